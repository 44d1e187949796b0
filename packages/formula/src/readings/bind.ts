import { didYouMean, PlotError } from "@claryplot/core";
import { inRange } from "../functions/arithmetic.ts";
import type { Definition } from "../functions/definition.ts";
import { definitionOf, FUNCTION_NAMES } from "../functions/table.ts";
import { canLeaveRange } from "../functions/wide-forms.ts";
import { CONSTANTS } from "../syntax/constants.ts";
import type { Expression } from "../syntax/expression.ts";

/** The parameters by name. A Map will do. */
export interface ParamValues {
  keys(): Iterable<string>;
  get(name: string): number | undefined;
}

/** A formula with its names looked up and its constant parts worked out. */
export type Bound =
  | { readonly type: "constant"; readonly value: number }
  | { readonly type: "imaginary-unit" }
  | { readonly type: "slot"; readonly slot: number }
  | { readonly type: "call"; readonly definition: Definition; readonly args: readonly Bound[] }
  | { readonly type: "piecewise"; readonly cases: readonly (readonly [Bound, Bound])[] }
  | BoundSeries;

export interface BoundSeries {
  readonly type: "sum" | "product";
  readonly term: Bound;
  readonly slot: number;
  readonly from: Bound;
  readonly to: Bound;
}

/** Variables take the first slots, in order; the indices of sums take the next. */
export function bind(expression: Expression, slots: readonly string[], params: ParamValues): Bound {
  const inner = (part: Expression): Bound => bind(part, slots, params);
  switch (expression.type) {
    case "number":
      return { type: "constant", value: expression.value };
    case "name":
      return bindName(expression.name, slots, params);
    case "call":
      return bindCall(expression.name, expression.args.map(inner));
    case "piecewise":
      return {
        type: "piecewise",
        cases: expression.cases.map(([condition, value]) => [inner(condition), inner(value)]),
      };
    case "sum":
    case "product":
      return {
        type: expression.type,
        term: bind(expression.term, [...slots, expression.index], params),
        slot: slots.length,
        from: inner(expression.from),
        to: inner(expression.to),
      };
  }
}

function bindName(name: string, slots: readonly string[], params: ParamValues): Bound {
  if (slots.includes(name)) return { type: "slot", slot: slots.lastIndexOf(name) };
  const value = params.get(name) ?? CONSTANTS.get(name)?.value;
  if (value === undefined) throw unknownName(name, slots, params);
  return Number.isNaN(value) ? { type: "imaginary-unit" } : { type: "constant", value };
}

function bindCall(name: string, args: readonly Bound[]): Bound {
  const [first, second] = args;
  if (name === "^" && first.type === "constant" && first.value === Math.E) {
    return bindCall("exp", [second]);
  }
  const definition = definitionOf(name);
  const values = args.flatMap((argument) => (argument.type === "constant" ? [argument.value] : []));
  let value = values.length === args.length ? definition.real(...values) : NaN;
  if (canLeaveRange(definition)) value = inRange(value, values[0], values[values.length - 1]);
  return Number.isNaN(value) ? { type: "call", definition, args } : { type: "constant", value };
}

function unknownName(name: string, variables: readonly string[], params: ParamValues): PlotError {
  const given = [...variables, ...params.keys()];
  const factors = [...name].filter((letter) => !given.includes(letter));
  if (/^\p{L}{2}$/u.test(name) && factors.length === 1) {
    const cure = `If "${name}" is a product, give it one, as in { params: { ${factors[0]}: 1 } }.`;
    return new PlotError("unknown-name", `The name "${factors[0]}" has no value. ${cure}`);
  }
  const known = [...given, ...CONSTANTS.keys(), ...FUNCTION_NAMES];
  const runOn = /^(\p{L})(\d+)$/u.exec(name);
  const advice = runOn
    ? ` Did you mean "${runOn[1]}^${runOn[2]}" or "${runOn[2]}*${runOn[1]}"?`
    : didYouMean(name, known);
  const cure =
    variables.length === 0
      ? " Only numbers and constants such as pi can stand here."
      : ` ${variables.length === 1 ? "The variable is" : "The variables are"} ${variables.join(" and ")}. Give it a value, as in { params: { ${name}: 1 } }, or name it in a range, as in ["${name}", 0, 1].`;
  return new PlotError("unknown-name", `The name "${name}" has no value.${advice}${cure}`);
}

/** The parts directly below a node. */
export function childrenOf(node: Bound): readonly Bound[] {
  switch (node.type) {
    case "constant":
    case "imaginary-unit":
    case "slot":
      return [];
    case "call":
      return node.args;
    case "piecewise":
      return node.cases.flat();
    case "sum":
    case "product":
      return [node.term, node.from, node.to];
  }
}
