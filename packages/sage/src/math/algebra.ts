// Differentiating, expanding and simplifying trees.
import {
  call,
  derivativeOf,
  type Expression,
  isCondition,
  named,
  printFormula,
  tidy,
} from "@claryplot/formula";
import { spend } from "../runtime/machine.ts";
import { Symbolic } from "../runtime/values.ts";
import { total, treeOf, variablesIn, walked } from "./scalars.ts";

/** As "y(x)" or "y'(x)": a function that is only known by its name. */
const UNKNOWN = /^(\w+'*)\((\w+)\)$/;
const HIGHEST_POWER = 64;

/** In steps, before a factor for the kind of work. */
function costOfRewriting(tree: Expression): number {
  return Math.min(printFormula(walked(tree)).length, 50_000);
}

export function differentiated(tree: Expression, variable: string): Expression {
  spend(20 * costOfRewriting(tree));
  return variablesIn(tree).reduce((sum, name) => {
    const [, unknown, argument] = UNKNOWN.exec(name) ?? [];
    if (argument !== variable) return sum;
    return tidy(
      call(
        "+",
        sum,
        call("*", derivativeOf(tree, name).expression, named(`${unknown}'(${variable})`)),
      ),
    );
  }, derivativeOf(tree, variable).expression);
}

/** The terms of a sum, with products and whole powers multiplied out. */
function termsOf(tree: Expression): Expression[] {
  if (tree.type !== "call") return [tree];
  const [a, b] = tree.args;
  const negative = (terms: Expression[]): Expression[] => terms.map((term) => call("neg", term));
  const times = (first: Expression[], second: Expression[]): Expression[] => {
    spend(300 * first.length * second.length);
    const products = first.flatMap((one) => second.map((other) => call("*", one, other)));
    return products.length > 1
      ? addendsOf(tidy(treeOf(total(products.map((one) => new Symbolic(one))))))
      : products;
  };
  switch (tree.name) {
    case "+":
      return [...termsOf(a), ...termsOf(b)];
    case "-":
      return [...termsOf(a), ...negative(termsOf(b))];
    case "neg":
      return negative(termsOf(a));
    case "*":
      return times(termsOf(a), termsOf(b));
    case "/":
      return termsOf(a).map((term) => call("/", term, b));
  }
  const isPower =
    tree.name === "^" &&
    b.type === "number" &&
    Number.isInteger(b.value) &&
    b.value > 1 &&
    b.value <= HIGHEST_POWER;
  return isPower ? Array<Expression[]>(b.value).fill(termsOf(a)).reduce(times) : [tree];
}

function addendsOf(tree: Expression): Expression[] {
  if (tree.type !== "call" || (tree.name !== "+" && tree.name !== "-")) return [tree];
  return [...addendsOf(tree.args[0]), tree.name === "-" ? call("neg", tree.args[1]) : tree.args[1]];
}

/** With like terms collected, on each side of a relation. */
export function simplified(tree: Expression): Expression {
  spend(costOfRewriting(tree) * 5);
  return tree.type === "call" && isCondition(tree)
    ? call(tree.name, ...tree.args.map(simplified))
    : tidy(tree);
}

export function expanded(tree: Expression): Expression {
  if (tree.type === "call" && isCondition(tree)) return call(tree.name, ...tree.args.map(expanded));
  return simplified(treeOf(total(termsOf(tree).map((term) => new Symbolic(term)))));
}

/** An equation stands for the difference of its sides. */
export function differenceOf(tree: Expression): Expression {
  return tree.type === "call" && tree.name === "==" ? call("-", ...tree.args) : tree;
}
