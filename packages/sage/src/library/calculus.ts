// The functions and the methods of expressions, by their names.
import { call, Integrator, isCondition, named } from "@claryplot/formula";
import { expanded, simplified } from "../math/algebra.ts";
import { expression, parametersOf, realOf, total, treeOf } from "../math/scalars.ts";
import {
  entriesOf,
  evaluated,
  nameOf,
  rewritten,
  soleVariable,
  substituted,
  symbol,
  variablesOf,
  withParameters,
} from "../math/symbolic.ts";
import { type Body, builtin, callNow, type Table } from "../runtime/calls.ts";
import { exactly, flatten, itemsOf, lengthOf, listOf, pairsOf } from "../runtime/containers.ts";
import { machine, sideEffect, wrongType } from "../runtime/machine.ts";
import { stringOf, texOf } from "../runtime/text.ts";
import { Callable, Dict, Symbolic, Tuple, type Value } from "../runtime/values.ts";
import { asExpression, derivative, gradient, jacobian, taylor } from "./derivatives.ts";
import { integral, sum } from "./integrals.ts";
import { findExtreme, findRoot, fit } from "./searches.ts";
import { realFunctionOf } from "./tracing.ts";

function declare(names: Value[]): Value {
  const all = flatten(names)
    .flatMap((text) => stringOf(text).split(/[\s,]+/))
    .filter(Boolean);
  const symbols = all.map((name) => symbol(nameOf(name)));
  sideEffect();
  all.forEach((name, i) => machine().world.globals.names.set(name, symbols[i]));
  return symbols.length === 1 ? symbols[0] : new Tuple(symbols);
}

function substitution(value: Value, args: Value[], byName: Dict): Value {
  const given = args.flatMap(listOf).flatMap((arg): (readonly Value[])[] => {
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

function side(index: number): Body {
  return (relation: Value) => {
    const tree = treeOf(relation);
    if (tree.type === "call" && isCondition(tree)) return evaluated(tree.args[index]);
    throw wrongType("an equation", relation);
  };
}

/** Each is also a method of expressions, and where it can be, of vectors and matrices. */
export const EXPRESSION_FUNCTIONS: Table = {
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
