import { PlotError } from "@claryplot/core";
import { call, type Expression, named, namesIn } from "../syntax/expression.ts";

/** The parts directly below a node. */
export function subtreesOf(expression: Expression): readonly Expression[] {
  switch (expression.type) {
    case "number":
    case "name":
      return [];
    case "call":
      return expression.args;
    case "piecewise":
      return expression.cases.flat();
    case "sum":
    case "product":
    case "integral":
    case "find_root":
      return [expression.term, expression.from, expression.to];
  }
}

const [MOST_NODES, DEEPEST_TREE] = [20_000, 1500];

/** Substitution and differentiation can double a formula at each step. */
export function checkSize(expression: Expression): Expression {
  const stack: [Expression, number][] = [[expression, 0]];
  for (let count = 0, next = stack.pop(); next; next = stack.pop()) {
    const [node, depth] = next;
    if (++count > MOST_NODES || depth > DEEPEST_TREE) {
      const problem = `Written out, a formula may have ${MOST_NODES} steps, ${DEEPEST_TREE} deep.`;
      throw new PlotError("limit", `${problem} Take a lower derivative, or nest fewer functions.`);
    }
    for (const part of subtreesOf(node)) stack.push([part, depth + 1]);
  }
  return expression;
}

/** A name like `wanted` that none of some formulas uses. */
export function freshName(wanted: string, users: readonly Expression[]): string {
  const taken = new Set<string>();
  for (const user of users) namesIn(user, taken);
  let name = wanted;
  for (let i = 1; taken.has(name); i++) name = `${wanted.split("_")[0]}_${i}`;
  return name;
}

/** Replaces names, all at once. An index is renamed if it would capture one of theirs. */
export function substitute(
  expression: Expression,
  values: ReadonlyMap<string, Expression>,
): Expression {
  const inner = (part: Expression): Expression => substitute(part, values);
  switch (expression.type) {
    case "number":
      return expression;
    case "name":
      return values.get(expression.name) ?? expression;
    case "call":
      return call(expression.name, ...expression.args.map(inner));
    case "piecewise":
      return {
        type: "piecewise",
        cases: expression.cases.map(([condition, value]) => [inner(condition), inner(value)]),
      };
    case "sum":
    case "product":
    case "integral":
    case "find_root": {
      const { type, term, from, to } = expression;
      const free = [...namesIn(term)].filter((name) => name !== expression.index);
      const index = freshName(
        expression.index,
        free.map((name) => inner(named(name))),
      );
      const renamed = new Map(values).set(expression.index, named(index));
      return { type, term: substitute(term, renamed), index, from: inner(from), to: inner(to) };
    }
  }
}

export function valueWith(expression: Expression, name: string, value: Expression): Expression {
  return substitute(expression, new Map([[name, value]]));
}
