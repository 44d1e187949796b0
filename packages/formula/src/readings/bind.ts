import { didYouMean, PlotError } from "@claryplot/core";
import { inRange } from "../functions/arithmetic.ts";
import type { Definition } from "../functions/definition.ts";
import { definitionOf, FUNCTION_NAMES } from "../functions/table.ts";
import { canLeaveRange } from "../functions/wide-forms.ts";
import { CONSTANTS } from "../syntax/constants.ts";
import { type Expression, named, type Series } from "../syntax/expression.ts";

/** The parameters by name. A Map will do. */
export interface ParamValues {
  keys(): Iterable<string>;
  /** NaN for a value that is undefined just now. */
  get(name: string): number | undefined;
  /** For a parameter that is given by a formula. */
  formulaOf?(name: string): NamedFormula | undefined;
}

export interface NamedFormula {
  readonly text: string;
  /** Absent if its name has no brackets. */
  readonly args?: readonly string[];
}

/** Makes a function of an integral or a root. It takes the two ends, and then the variables in `names`. */
export type Solver = (
  series: Series,
  slots: readonly string[],
  params: ParamValues,
) => { definition: Definition; names: readonly string[] };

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
export function bind(
  expression: Expression,
  slots: readonly string[],
  params: ParamValues,
  solve?: Solver,
): Bound {
  const inner = (part: Expression): Bound => bind(part, slots, params, solve);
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
        term: bind(expression.term, [...slots, expression.index], params, solve),
        slot: slots.length,
        from: inner(expression.from),
        to: inner(expression.to),
      };
    case "integral":
    case "find_root": {
      if (!solve) throw new Error("Only bindFormula can bind an integral or a root.");
      const { definition, names } = solve(expression, slots, params);
      return folded(definition, [expression.from, expression.to, ...names.map(named)].map(inner));
    }
  }
}

function bindName(name: string, slots: readonly string[], params: ParamValues): Bound {
  if (slots.includes(name)) return { type: "slot", slot: slots.lastIndexOf(name) };
  const given = params.get(name);
  if (given !== undefined) return { type: "constant", value: given };
  const value = CONSTANTS.get(name)?.value;
  if (value === undefined) throw unknownName(name, slots, params);
  return Number.isNaN(value) ? { type: "imaginary-unit" } : { type: "constant", value };
}

function bindCall(name: string, args: readonly Bound[]): Bound {
  const [first, second] = args;
  if (name === "^" && first.type === "constant" && first.value === Math.E) {
    return bindCall("exp", [second]);
  }
  return folded(definitionOf(name), args);
}

function folded(definition: Definition, args: readonly Bound[]): Bound {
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
      ? ` Give it one, as in { params: { ${name}: 1 } }.`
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
