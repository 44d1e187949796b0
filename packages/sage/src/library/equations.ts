// Sage's numerical solvers of differential equations.
import { extentOf } from "@claryplot/core";
import { bindFormula, costOf, toManyFunction } from "@claryplot/formula";
import { solveOde } from "@claryplot/sdk/internal";
import { differenceOf } from "../math/algebra.ts";
import { arithmetic, realOf, treeOf } from "../math/scalars.ts";
import { evaluated, nameOf, substituted, symbol, variablesOf } from "../math/symbolic.ts";
import { draw } from "../plots/constructors.ts";
import { namedIn, NO_NAMES, type Table } from "../runtime/calls.ts";
import { exactly, isSequence, itemsOf, listOf } from "../runtime/containers.ts";
import { allot, Raised, spend } from "../runtime/machine.ts";
import { operate } from "../runtime/operators.ts";
import { type Dict, Matrix, Symbolic, type Value, Vector } from "../runtime/values.ts";
import { neededTree } from "./tracing.ts";

type Rates = (t: number, state: readonly number[]) => number[];

const USUAL = { step: 0.1, reach: 10 };
/** The independent variable of equations that do not name one. */
const UNNAMED = "_t";

function ratesOf(functions: readonly Value[], variables: readonly string[]): Rates {
  const roots = functions.map((f) =>
    bindFormula(neededTree(new Symbolic(treeOf(f)), variables), variables, new Map()),
  );
  const parts = roots.map((root) => toManyFunction(root, variables.length));
  const cost = roots.reduce((sum, root) => sum + costOf(root), 4);
  return (t, state) => {
    spend(cost / 2);
    return parts.map((part) => part(t, ...state));
  };
}

function independentVariable(
  functions: readonly Value[],
  unknowns: readonly string[],
  given?: Value,
): string {
  if (given !== undefined) return nameOf(given);
  const others = variablesOf(functions.map((f) => new Symbolic(treeOf(f)))).filter(
    (name) => !unknowns.includes(name),
  );
  if (others.length <= 1) return others[0] ?? UNNAMED;
  throw new Raised(
    "ValueError",
    `${others.join(" and ")} have no values. Name the variable with ivar, and give the others values.`,
  );
}

/** Rows of the variable and the state, by the classical method of Runge and Kutta. It stops where the state has no value. */
function rungeKutta(
  rates: Rates,
  [start, ...initial]: readonly number[],
  end: number,
  size: number,
): number[][] {
  const step = Math.sign(end - start) * size;
  const count = Math.floor(Math.abs(end - start) / size + 1e-9);
  allot(count);
  const rows = [[start, ...initial]];
  for (let i = 0, state = initial; i < count; i++) {
    const t = start + i * step;
    const along = (slope: readonly number[], share: number): number[] =>
      rates(
        t + share * step,
        state.map((value, k) => value + share * step * slope[k]),
      );
    const first = rates(t, state);
    const second = along(first, 0.5);
    const third = along(second, 0.5);
    const fourth = along(third, 1);
    state = state.map(
      (value, k) => value + (step * (first[k] + 2 * second[k] + 2 * third[k] + fourth[k])) / 6,
    );
    if (!state.every(Number.isFinite)) break;
    rows.push([t + step, ...state]);
  }
  return rows;
}

function solveSystem(
  des: Value,
  vars: Value,
  ics: Value,
  ivar?: Value,
  ends?: Value,
  step: Value = USUAL.step,
): number[][] {
  const unknowns = itemsOf(vars).map(nameOf);
  const functions = exactly(unknowns.length, des);
  const rates = ratesOf(functions, [independentVariable(functions, unknowns, ivar), ...unknowns]);
  const initial = exactly(unknowns.length + 1, ics).map(realOf);
  const given = listOf(ends ?? initial[0] + USUAL.reach).map(realOf);
  if (!(realOf(step) > 0)) throw new Raised("ValueError", "The step must be above 0.");
  const [back, forth] = [Math.min, Math.max].map((pick) =>
    rungeKutta(rates, initial, pick(initial[0], ...given), realOf(step)),
  );
  return [...back.slice(1).reverse(), ...forth];
}

/** `de` is the rate, or an equation that is linear in the derivative of an unknown function. */
function solveOne(
  de: Value,
  dvar: Value,
  ics: Value,
  ivar: Value | undefined,
  ends: Value | undefined,
  step: Value | undefined,
  output: Value = "list",
  options: Dict,
): Value {
  const [, name, argument] = /^(\w+)\((\w+)\)$/.exec(nameOf(dvar)) ?? [];
  let rate = de;
  if (name && variablesOf([de]).includes(`${name}'(${argument})`)) {
    const [atZero, atOne] = [0n, 1n].map((slope) =>
      evaluated(differenceOf(treeOf(de)), new Map([[`${name}'(${argument})`, slope]])),
    );
    rate = arithmetic("/", atZero, arithmetic("-", atZero, atOne));
  }
  const variable = ivar ?? argument ?? independentVariable([rate], [nameOf(dvar)]);
  const rows = solveSystem(
    [rate],
    [dvar],
    ics,
    variable === UNNAMED ? undefined : variable,
    ends,
    step,
  );
  if (output === "list") return rows;
  const curve = draw("line", [rows], namedIn(options));
  if (output === "plot") return curve;
  const [across, up] = [0, 1].map((i) => extentOf(rows.map((row) => row[i])));
  const slope = substituted(rate, new Map([[nameOf(dvar), symbol("y_0")]]));
  return operate(
    "+",
    draw(
      "plotSlopeField",
      [slope, [variable === UNNAMED ? "x" : variable, ...across], [symbol("y_0"), ...up]],
      NO_NAMES,
    ),
    curve,
  );
}

function solveAtTimes(des: Value, ics: Value, times: Value, dvars: Value, ivar?: Value): Value {
  const [functions, unknowns] = [listOf(des), listOf(dvars).map(nameOf)];
  const rates = ratesOf(exactly(unknowns.length, functions), [
    independentVariable(functions, unknowns, ivar),
    ...unknowns,
  ]);
  const [moments, initial] = [
    itemsOf(times).map(realOf),
    exactly(unknowns.length, listOf(ics)).map(realOf),
  ];
  const { steps } = solveOde(rates, moments[0], initial, moments[moments.length - 1]);
  let at = 0;
  const rows = moments.map((t, i) => {
    const shareOf = ({ from, to }: (typeof steps)[number]): number => (t - from) / (to - from);
    while (at < steps.length && shareOf(steps[at]) > 1 + 1e-9) at++;
    return i === 0 ? initial : (steps[at]?.at(shareOf(steps[at])) ?? initial.map(() => NaN));
  });
  return isSequence(des)
    ? Object.assign(new Matrix(rows), { isArray: true })
    : new Vector(rows.flat());
}

export const EQUATIONS: Table = {
  "desolve_rk4(de, dvar, ics, ivar?, end_points?, step?, output?, **options)": solveOne,
  "desolve_system_rk4(des, vars, ics, ivar?, end_points?, step?)": solveSystem,
  "desolve_odeint(des, ics, times, dvars, ivar?)": solveAtTimes,
};
