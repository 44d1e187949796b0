// Derivatives and Taylor polynomials.
import { bindFormula, taylorPolynomial, valueOfBound } from "@claryplot/formula";
import { differentiated } from "../math/algebra.ts";
import { vectorOfValues } from "../math/linear.ts";
import {
  countOf,
  hasVariables,
  parametersOf,
  total,
  treeOf,
  variablesIn,
  walked,
} from "../math/scalars.ts";
import {
  entriesOf,
  nameOf,
  rewritten,
  soleVariable,
  symbol,
  variablesOf,
} from "../math/symbolic.ts";
import { callNow } from "../runtime/calls.ts";
import { exactly, flatten, isSequence, itemsOf, listOf } from "../runtime/containers.ts";
import { pastLimit, spend, unsupported } from "../runtime/machine.ts";
import { Callable, Matrix, type Value, Vector } from "../runtime/values.ts";

const HIGHEST_ORDER = 100;

function orderOf(value: Value): number {
  const order = countOf(value);
  if (order >= 0 && order <= HIGHEST_ORDER) return order;
  throw pastLimit(`An order runs from 0 to ${HIGHEST_ORDER}`, "Take another.");
}

/** A function of the program's, such as sin, stands for its formula in x. */
export function asExpression(f: Value): Value {
  return f instanceof Callable ? callNow(f, symbol("x")) : f;
}

export function soleVariableOf(f: Value): string {
  return soleVariable(total(entriesOf(f)) ?? f);
}

/** Each variable may be followed by how often it is taken. */
export function derivative(given: Value, args: Value[]): Value {
  const f = asExpression(given);
  const variables = variablesOf(entriesOf(f));
  if (args.length === 0 && parametersOf(entriesOf(f)) && variables.length > 1)
    return f instanceof Vector ? jacobian(f, variables.map(symbol)) : gradient(f);
  const names: string[] = [];
  for (const arg of args.length > 0 ? flatten(args) : [1n]) {
    if (hasVariables(arg)) {
      names.push(nameOf(arg));
    } else {
      const count = orderOf(arg);
      const name = names.pop() ?? soleVariableOf(f);
      names.push(...Array<string>(count).fill(name));
    }
  }
  return names.reduce((value, name) => rewritten(value, (tree) => differentiated(tree, name)), f);
}

export function gradient(f: Value, variables: Value = variablesOf([f]).map(symbol)): Value {
  return vectorOfValues(itemsOf(variables).map((variable) => derivative(f, [variable])));
}

export function jacobian(functions: Value, variables: Value): Matrix {
  const all = listOf(variables);
  return new Matrix(listOf(functions).map((f) => itemsOf(gradient(f, all))));
}

export function taylor(f: Value, args: Value[]): Value {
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
