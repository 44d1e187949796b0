// Finds the formula of a program's function by calling it on symbols, or else wraps it for a plot to call.
import { PlotError, type RealFunction } from "@claryplot/core";
import {
  bindFormula,
  call,
  costOf,
  type Expression,
  isCondition,
  named,
  toRealFunction,
} from "@claryplot/formula";
import { differenceOf } from "../math/algebra.ts";
import { expression, isScalar, realOf, treeOf, variablesIn, walked } from "../math/scalars.ts";
import { called, soleVariable } from "../math/symbolic.ts";
import { callNow, NO_NAMES } from "../runtime/calls.ts";
import { isSequence, itemsOf, listOf } from "../runtime/containers.ts";
import { itemOf } from "../runtime/indexing.ts";
import {
  LIMITS,
  machine,
  Machine,
  Raised,
  spend,
  unsupported,
  within,
} from "../runtime/machine.ts";
import { Callable, Symbolic, type Value } from "../runtime/values.ts";

/** A function with more ways through its conditions than this is called instead. */
const MOST_BRANCHES = 24;
const STEPS = { trace: 300_000, call: 300_000, burst: 3 * LIMITS.steps };
/** After so many milliseconds with no call, a new drawing has begun. */
const REST = 250;

type Case = readonly [conditions: readonly Expression[], value: Value];

function conjunction(conditions: readonly Expression[]): Expression {
  return conditions.length > 0 ? conditions.reduce((a, b) => call("and", a, b)) : named("True");
}

/** Calls it once for each way through its conditions. */
function casesOf(callee: Callable, symbols: readonly Value[]): Case[] {
  const own = new Machine(machine().world, STEPS.trace);
  const cases: Case[] = [];
  const answers: boolean[] = [];
  try {
    for (;;) {
      const conditions: Expression[] = [];
      own.oracle = (condition) => {
        if (conditions.length >= MOST_BRANCHES || cases.length >= MOST_BRANCHES)
          throw unsupported("So many conditions");
        const answer = (answers[conditions.length] ??= true);
        conditions.push(answer ? condition : call("not", condition));
        return answer;
      };
      cases.push([conditions, within(own, () => callNow(callee, ...symbols))]);
      // The next way turns off at the last condition that has only been tried as true.
      while (answers.at(-1) === false) answers.pop();
      if (answers.length === 0) return cases;
      answers[answers.length - 1] = false;
    }
  } finally {
    spend(STEPS.trace - Math.max(0, own.steps));
  }
}

function joinCases(cases: readonly Case[]): Value {
  const [[, first]] = cases;
  if (cases.length === 1) return first;
  if (isSequence(first))
    return itemsOf(first).map((_, i) =>
      joinCases(cases.map(([conditions, value]) => [conditions, itemOf(value, BigInt(i))])),
    );
  if (
    cases.every(
      ([, value]) =>
        typeof value === "boolean" || (value instanceof Symbolic && isCondition(value.tree)),
    )
  ) {
    const ways = cases.flatMap(([conditions, value]) =>
      value === false
        ? []
        : [conjunction(value === true ? conditions : [...conditions, treeOf(value)])],
    );
    return ways.length > 0 && expression(ways.reduce((a, b) => call("or", a, b)));
  }
  const pieces = cases
    .filter(([, value]) => value !== null)
    .map(([conditions, value]) => [conjunction(conditions), treeOf(value)] as const);
  return expression({ type: "piecewise", cases: pieces });
}

/** An expression or a list of them in the variables, or undefined if the function is more than arithmetic. */
export function traced(callee: Callable, variables: readonly string[]): Value | undefined {
  try {
    const value = joinCases(
      casesOf(
        callee,
        variables.map((name) => new Symbolic(named(name))),
      ),
    );
    return listOf(value).every(isScalar) ? value : undefined;
  } catch (error) {
    if (!(error instanceof PlotError) || machine().steps < 0) throw error;
    return undefined;
  }
}

/** A plot calls it long after the program has ended, so it has limits of its own. */
export function callback<Args extends unknown[], Result>(
  work: (...args: Args) => Result,
): (...args: Args) => Result {
  const { world, place } = machine();
  let [left, lastCall] = [0, -Infinity];
  return (...args) => {
    if (Date.now() - lastCall > REST) left = STEPS.burst;
    const allowed = Math.min(left, STEPS.call);
    const own = Object.assign(new Machine(world, allowed), { place });
    try {
      return within(own, () => work(...args));
    } finally {
      left -= allowed - own.steps;
      lastCall = Date.now();
    }
  };
}

/** A fault of one point leaves a gap, but a wrong name or an endless loop should stop the program at its line. */
export function probe(callee: Value, args: readonly Value[]): Value | undefined {
  const { place } = machine();
  try {
    return callNow(callee, ...args);
  } catch (error) {
    if (
      !(error instanceof Raised) ||
      /^(Name|Attribute)Error$/.test(error.type) ||
      /is given|needs a value/.test(error.text)
    )
      throw error;
    machine().place = place;
    return undefined;
  }
}

/** The tree of a function of some variables, if it has one. */
export function treeFor(f: Value, variables: readonly string[]): Expression | undefined {
  const value = f instanceof Callable ? traced(f, variables) : f;
  if (value === undefined) return undefined;
  const own = value instanceof Symbolic && f === value ? value.parameters : undefined;
  // A definition's own names give way to those of the ranges.
  const isRenamed =
    own &&
    own.length <= variables.length &&
    own.some((name) => !variables.includes(name)) &&
    variablesIn(treeOf(value)).some((name) => !variables.includes(name));
  const tree = treeOf(
    isRenamed
      ? called(
          value,
          variables.slice(0, own.length).map((name) => new Symbolic(named(name))),
          NO_NAMES,
        )
      : value,
  );
  const stray = variablesIn(walked(tree)).find((name) => !variables.includes(name));
  if (stray)
    throw new Raised(
      "ValueError",
      `${stray} has no value here, where the ${variables.length > 1 ? "variables are" : "variable is"} ${variables.join(" and ")}. Give it a value, or name it in a range, as in (${stray}, 0, 1).`,
    );
  return tree;
}

/** For where a function that has no tree is a fault. */
export function neededTree(f: Value, variables: readonly string[]): Expression {
  return treeFor(f, variables) ?? treeOf(f);
}

/** For the program's own use, while it runs. */
export function realFunctionOf(
  f: Value,
  variable = f instanceof Callable ? "x" : soleVariable(f),
): RealFunction {
  const tree = treeFor(f, [variable]);
  if (!tree) return { at: (t) => realOf(callNow(f, t)), costAt: () => 1 };
  const root = bindFormula(differenceOf(tree), [variable], new Map());
  const [own, cost] = [toRealFunction(root), 1 + costOf(root) / 2];
  return {
    ...own,
    at(t) {
      spend(cost);
      return own.at(t);
    },
  };
}
