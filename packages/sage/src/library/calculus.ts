// What can be done with an expression. Most of these are both functions and methods.
import { clamp, interpolate } from "@claryplot/core";
import {
  bindFormula,
  call,
  type Expression,
  Integrator,
  isCondition,
  named,
  namesIn,
  printFormula,
  rootOf,
  substitute,
  taylorPolynomial,
  valueOfBound,
} from "@claryplot/formula";
import { findFit } from "@claryplot/sdk";
import { vectorOfValues } from "../math/linear.ts";
import {
  arithmetic,
  countOf,
  expression,
  hasVariables,
  parametersOf,
  product,
  realOf,
  type Scalar,
  total,
  treeOf,
  variablesIn,
  walked,
} from "../math/scalars.ts";
import {
  differentiated,
  entriesOf,
  evaluated,
  expanded,
  mapEntries,
  nameOf,
  rewritten,
  simplified,
  soleVariable,
  substituted,
  symbol,
  variablesOf,
  withParameters,
} from "../math/symbolic.ts";
import { type Body, builtin, callNow, type Table } from "../runtime/calls.ts";
import { dictOf, exactly, isSequence, itemsOf, lengthOf, pairsOf } from "../runtime/containers.ts";
import {
  machine,
  pastLimit,
  Raised,
  sideEffect,
  spend,
  unsupported,
  wrongType,
} from "../runtime/machine.ts";
import { compare, isTrue, operate } from "../runtime/operators.ts";
import { stringOf, texOf } from "../runtime/text.ts";
import { Callable, Dict, Matrix, Symbolic, Tuple, type Value, Vector } from "../runtime/values.ts";
import { stepsFrom } from "./mathematics.ts";
import { flatten } from "./python.ts";
import { realFunctionOf, treeFor } from "./tracing.ts";

const HIGHEST_ORDER = 100;
const SCAN_STEPS = 400;

function declare(names: Value[]): Value {
  const all = flatten(names)
    .flatMap((text) => stringOf(text).split(/[\s,]+/))
    .filter(Boolean);
  const symbols = all.map((name) => symbol(nameOf(name) && name));
  sideEffect();
  all.forEach((name, i) => machine().world.globals.names.set(name, symbols[i]));
  return symbols.length === 1 ? symbols[0] : new Tuple(symbols);
}

function orderOf(value: Value): number {
  const order = countOf(value);
  if (order >= 0 && order <= HIGHEST_ORDER) return order;
  throw pastLimit(`An order runs from 0 to ${HIGHEST_ORDER}`, "Take another.");
}

/** A function of the program's, such as sin, stands for its formula in x. */
function asExpression(f: Value): Value {
  return f instanceof Callable ? callNow(f, symbol("x")) : f;
}

function gradient(f: Value, variables: Value = variablesOf([f]).map(symbol)): Value {
  return vectorOfValues(itemsOf(variables).map((variable) => derivative(f, [variable])));
}

function jacobian(functions: Value, variables: Value): Matrix {
  return new Matrix(
    (isSequence(functions) ? itemsOf(functions) : [functions]).map((f) =>
      itemsOf(gradient(f, isSequence(variables) ? variables : [variables])),
    ),
  );
}

/** Each variable may be followed by how often it is taken. */
export function derivative(given: Value, args: Value[]): Value {
  const f = asExpression(given);
  const variables = variablesOf(entriesOf(f));
  if (args.length === 0 && parametersOf(entriesOf(f)) && variables.length > 1)
    return f instanceof Vector ? jacobian(f, variables.map(symbol)) : gradient(f);
  const names: string[] = [];
  for (const arg of args.length > 0 ? flatten(args) : [1n]) {
    if (hasVariables(arg)) names.push(nameOf(arg));
    else
      names.push(
        ...Array<string>(orderOf(arg) + 1)
          .fill(names.pop() ?? soleVariableOf(f))
          .slice(1),
      );
  }
  return names.reduce((value, name) => rewritten(value, (tree) => differentiated(tree, name)), f);
}

function soleVariableOf(f: Value): string {
  return soleVariable(total(entriesOf(f)) ?? f);
}

function taylor(f: Value, args: Value[]): Value {
  const [variable, center, degree] = args.length === 2 ? [...exactly(2, args[0]), args[1]] : args;
  if (degree === undefined || isSequence(variable))
    throw unsupported("This form of taylor", "Call it as taylor(f, x, a, n), in one variable.");
  const name = nameOf(variable);
  spend(100 * orderOf(degree) ** 2);
  return rewritten(asExpression(f), (tree) => {
    const isNumeric = !hasVariables(center) && variablesIn(tree).every((one) => one === name);
    return taylorPolynomial(tree, {
      variable: name,
      center: treeOf(center),
      degree: orderOf(degree),
      derive: (part) => differentiated(part, name),
      valueOf: isNumeric
        ? (part) => valueOfBound(bindFormula(walked(part), [], new Map()))
        : undefined,
    });
  });
}

/** Undefined unless it is a polynomial in the variable. */
function antiderivative(tree: Expression, name: string): Scalar | undefined {
  const terms: Scalar[] = [];
  const [x, atZero] = [symbol(name), new Map([[name, 0n]])];
  let [rest, divisor]: [Expression, Scalar] = [expanded(tree), 1n];
  if (!isPolynomial(rest, name)) return undefined;
  for (let k = 1n; printFormula(rest) !== "0"; k++) {
    divisor = product([divisor, k]);
    terms.push(product([arithmetic("/", evaluated(rest, atZero), divisor), arithmetic("^", x, k)]));
    rest = differentiated(rest, name);
  }
  return total(terms);
}

function isPolynomial(tree: Expression, name: string): boolean {
  if (tree.type === "name" || !namesIn(tree).has(name)) return true;
  if (tree.type !== "call") return false;
  const [first, second] = tree.args;
  if (tree.name === "^")
    return second.type === "number" && Number.isInteger(second.value) && isPolynomial(first, name);
  if (tree.name === "/") return !namesIn(second).has(name) && isPolynomial(first, name);
  return /^([-+*]|neg)$/.test(tree.name) && tree.args.every((part) => isPolynomial(part, name));
}

function integral(given: Value, args: Value[]): Value {
  const f = asExpression(given);
  const parts = flatten(args);
  const name = parts.length % 2 === 1 ? nameOf(parts.shift()) : soleVariableOf(f);
  if (parts.length > 2)
    throw new Raised(
      "TypeError",
      "integral is given too many values. Call it as integral(f, x, a, b).",
    );
  return mapEntries(f, (entry) => {
    const tree = treeOf(entry);
    const exact = antiderivative(tree, name);
    if (exact !== undefined) {
      const [from, to] = parts.map((end) => substituted(exact, new Map([[name, end]])));
      return parts.length > 0
        ? rewritten(operate("-", to, from), expanded)
        : withParameters(exact, parametersOf([entry]));
    }
    if (parts.length === 0)
      throw unsupported(
        "An antiderivative of anything but a polynomial",
        `Give ends, as in integral(f, ${name}, 0, ${name}), which can be plotted.`,
      );
    const value = evaluated({
      type: "integral",
      term: tree,
      index: name,
      from: treeOf(parts[0]),
      to: treeOf(parts[1]),
    });
    if (Number.isNaN(value))
      throw new Raised(
        "ValueError",
        "The integral diverges, or its function has no value somewhere. Check its ends.",
      );
    return value;
  });
}

/** Python's sum of a list, or Sage's of a term over an index. */
function sum(first: Value, rest: Value[]): Value {
  if (rest.length !== 3)
    return itemsOf(first).reduce((all, item) => operate("+", all, item), rest[0] ?? 0n);
  const [index, from, to] = [nameOf(rest[0]), rest[1], rest[2]];
  if (hasVariables(from) || hasVariables(to))
    return expression({
      type: "sum",
      term: treeOf(first),
      index,
      from: treeOf(from),
      to: treeOf(to),
    });
  if (!Number.isFinite(realOf(to) - realOf(from)))
    throw unsupported("An infinite sum", "Give a last term.");
  return sum(
    stepsFrom(from, to, 1n, true).map((k) => substituted(first, new Map([[index, k]]))),
    [],
  );
}

function findRoot(f: Value, a: Value, b: Value, variable?: Value): number {
  const root = rootOf(
    realFunctionOf(f, variable === undefined ? undefined : nameOf(variable)),
    realOf(a),
    realOf(b),
  );
  if (Number.isNaN(root))
    throw new Raised(
      "RuntimeError",
      "The function has no zero between these ends. Plot it, and give others.",
    );
  return root;
}

/** The best of a scan, and then of ever narrower ones. */
function findExtreme(sign: number): Body {
  return (f: Value, a: Value, b: Value) => {
    const { at } = realFunctionOf(f);
    let [from, to, best] = [realOf(a), realOf(b), realOf(a)];
    for (let round = 0; round < 4; round++) {
      const places = Array.from({ length: SCAN_STEPS + 1 }, (_, i) =>
        interpolate(from, to, i / SCAN_STEPS),
      );
      const values = places.map((t) => sign * at(t));
      const index = values.indexOf(Math.max(...values.filter((value) => !Number.isNaN(value))));
      [from, best, to] = [-1, 0, 1].map((step) => places[clamp(index + step, 0, SCAN_STEPS)]);
    }
    return new Tuple([at(best), best]);
  };
}

function substitution(value: Value, args: Value[], byName: Dict): Value {
  const given = args
    .flatMap((arg) => (isSequence(arg) ? itemsOf(arg) : [arg]))
    .flatMap((arg): (readonly Value[])[] => {
      if (arg instanceof Dict) return pairsOf(arg);
      const tree = treeOf(arg);
      if (tree.type === "call" && tree.name === "==")
        return [tree.args.map((side) => evaluated(side))];
      throw wrongType("an equation, a dictionary or a named value", arg);
    });
  const values = new Map([...given, ...pairsOf(byName)].map(([key, own]) => [nameOf(key), own]));
  return withParameters(substituted(value, values), parametersOf(entriesOf(value)));
}

/** A tuple is an open interval, and a list a closed one. */
function piecewise(pieces: Value, variable?: Value): Value {
  const pairs = pairsOf(pieces);
  const x = variable ?? symbol(soleVariable(total(pairs.map(([, f]) => asExpression(f)))));
  const cases = pairs.map(([interval, f]) => {
    const [from, to] = exactly(2, interval).map(treeOf);
    const sign = interval instanceof Tuple ? "<" : "<=";
    return [
      call("and", call(sign, from, treeOf(x)), call(sign, treeOf(x), to)),
      treeOf(f instanceof Callable ? callNow(f, x) : f),
    ] as const;
  });
  return expression({ type: "piecewise", cases });
}

function fit(
  data: Value,
  model: Value,
  guess?: Value,
  parameters?: Value,
  variables?: Value,
  isDict?: Value,
): Value {
  const [variable, ...others] =
    variables === undefined ? (parametersOf([model]) ?? ["x"]) : itemsOf(variables).map(nameOf);
  if (others.length > 0) throw unsupported("A fit in several variables", "Give a model of one.");
  const unknowns =
    parameters === undefined
      ? variablesIn(treeOf(model)).filter((name) => name !== variable)
      : itemsOf(parameters).map(nameOf);
  const start =
    guess === undefined ? unknowns.map(() => 1) : exactly(unknowns.length, guess).map(realOf);
  const names = [variable, ...unknowns];
  const tree = substitute(
    treeFor(model instanceof Symbolic ? new Symbolic(model.tree) : model, names) ?? treeOf(model),
    new Map(names.map((name, i) => [name, named(i === 0 ? "x" : `p_${i}`)])),
  );
  const points = itemsOf(data).map((point) => exactly(2, point).map(realOf));
  spend(50 * points.length * unknowns.length);
  const found = Object.values(
    findFit(
      points,
      printFormula(tree),
      Object.fromEntries(start.map((value, i) => [`p_${i + 1}`, value])),
    ),
  );
  const pairs = unknowns.map((name, i) => [symbol(name), found[i]] as const);
  return isTrue(isDict) ? dictOf(pairs) : pairs.map((pair) => compare("==", ...pair));
}

function side(index: number): Body {
  return (relation: Value) => {
    const tree = treeOf(relation);
    if (tree.type === "call" && isCondition(tree)) return evaluated(tree.args[index]);
    throw wrongType("an equation", relation);
  };
}

/** Each is also a method of expressions, and where it can be, of vectors and matrices. */
export const OF_EXPRESSIONS: Table = {
  "diff|derivative|differentiate(f, *variables)": derivative,
  "taylor(f, *where)": taylor,
  "integral|integrate(f, *where)": integral,
  "expand(f)": (f: Value) => rewritten(f, expanded),
  "simplify|simplify_full|full_simplify|simplify_trig|trig_simplify|canonicalize_radical(f)": (
    f: Value,
  ) => rewritten(f, simplified),
  "find_root(f, a, b, var?)": findRoot,
  "find_local_maximum(f, a, b)": findExtreme(1),
  "find_local_minimum(f, a, b)": findExtreme(-1),
  "latex(value)": (value: Value) => (typeof value === "string" ? value : texOf(value)),
};

export const EXPRESSION_METHODS: Table = {
  "subs|substitute(*values, **named)": substitution,
  "function(*variables)": (f: Value, variables: Value[]) =>
    withParameters(f, variables.map(nameOf)),
  "variables()": (f: Value) =>
    new Tuple(variablesOf(entriesOf(f).map((entry) => new Symbolic(treeOf(entry)))).map(symbol)),
  "arguments|args()": (f: Value) => new Tuple(variablesOf(entriesOf(f)).map(symbol)),
  "gradient(variables?)": gradient,
  "hessian()": (f: Value) => jacobian(gradient(f), variablesOf([f]).map(symbol)),
  "lhs|left()": side(0),
  "rhs|right()": side(1),
};

export const CALCULUS: Table = {
  "var(*names, domain?, latex_name?)": declare,
  "function(name)": (name: Value) => {
    const unknown = builtin(
      `${nameOf(name)}(variable)`,
      (variable: Value) => new Symbolic(named(`${nameOf(name)}(${nameOf(variable)})`)),
    );
    machine().world.globals.names.set(stringOf(name), unknown);
    return unknown;
  },
  "sum|add(items, *more)": sum,
  "jacobian(functions, variables)": jacobian,
  "piecewise(pieces, var?)": piecewise,
  "numerical_integral|integral_numerical(f, a, b?)": (f: Value, a: Value, b?: Value) => {
    const [from, to] = (b === undefined ? exactly(2, a) : [a, b]).map(realOf);
    const value = new Integrator(realFunctionOf(f)).between(from, to);
    return new Tuple([value, 1e-12 * Math.abs(value)]);
  },
  "find_fit(data, model, initial_guess?, parameters?, variables?, solution_dict?)": fit,
  "fast_callable|fast_float(f, *names, vars?, domain?)": (
    f: Value,
    names: Value[],
    variables: Value = names,
  ) => (lengthOf(variables) > 0 ? withParameters(f, itemsOf(variables).map(nameOf)) : f),
};
