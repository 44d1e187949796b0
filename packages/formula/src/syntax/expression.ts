/** A parsed formula. It is plain data, so it can be stored or sent to a worker. */
export type Expression = NumberLiteral | Name | Call | Piecewise | Series;

export interface NumberLiteral {
  readonly type: "number";
  readonly value: number;
}

/** A variable, a parameter or a constant. */
export interface Name {
  readonly type: "name";
  readonly name: string;
}

/** A function or an operator, by the first of its names. A condition has the value 1 or 0. */
export interface Call {
  readonly type: "call";
  readonly name: string;
  readonly args: readonly Expression[];
}

/** The value of the first case whose condition holds; with none, no value. */
export interface Piecewise {
  readonly type: "piecewise";
  readonly cases: readonly (readonly [condition: Expression, value: Expression])[];
}

/** A term whose index runs between two ends. A root is a value of the index at which the term is zero. */
export interface Series {
  readonly type: "sum" | "product" | "integral" | "find_root";
  readonly term: Expression;
  readonly index: string;
  readonly from: Expression;
  readonly to: Expression;
}

export function literal(value: number): Expression {
  return { type: "number", value };
}

export function named(name: string): Expression {
  return { type: "name", name };
}

export function call(name: string, ...args: Expression[]): Expression {
  return { type: "call", name, args };
}

export const COMPARISONS: readonly string[] = ["<", "<=", ">", ">=", "==", "!="];

export function isCondition(expression: Expression): boolean {
  if (expression.type === "name") return ["True", "False"].includes(expression.name);
  return (
    expression.type === "call" && [...COMPARISONS, "and", "or", "not"].includes(expression.name)
  );
}

/** Every name that is no index, constants included, in order of appearance. */
export function namesIn(expression: Expression, found = new Set<string>()): Set<string> {
  switch (expression.type) {
    case "number":
      break;
    case "name":
      found.add(expression.name);
      break;
    case "call":
      for (const argument of expression.args) namesIn(argument, found);
      break;
    case "piecewise":
      for (const part of expression.cases.flat()) namesIn(part, found);
      break;
    case "sum":
    case "product":
    case "integral":
    case "find_root":
      for (const name of namesIn(expression.term)) {
        if (name !== expression.index) found.add(name);
      }
      namesIn(expression.from, found);
      namesIn(expression.to, found);
  }
  return found;
}
