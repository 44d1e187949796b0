// From a program's values to the arguments and the options of our constructors, and back.
import { PlotError } from "@claryplot/core";
import { printFormula } from "@claryplot/formula";
import { Color } from "@claryplot/sdk";
import { callback } from "../library/tracing.ts";
import { simplified } from "../math/algebra.ts";
import { complexOf } from "../math/numbers.ts";
import { hasVariables, isScalar, numericOf, walked } from "../math/scalars.ts";
import { callNow } from "../runtime/calls.ts";
import { dictOf, itemsOf, pairsOf } from "../runtime/containers.ts";
import { Raised, spend } from "../runtime/machine.ts";
import {
  Callable,
  ComplexNumber,
  Dict,
  type Named,
  Paint,
  Plot,
  Symbolic,
  Tuple,
  type Value,
} from "../runtime/values.ts";

export function toCamelCase(name: string): string {
  return name.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase());
}

export function toSnakeCase(text: string): string {
  return text.replace(/(?<=[a-z])[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}

function isName(key: unknown): key is string {
  return typeof key === "string" && /^[a-z]\w*$/i.test(key);
}

/** With `keepsSymbols`, a constant such as pi/3 becomes its formula, and not its value. */
export function toPlain(value: Value, keepsSymbols = false): unknown {
  spend(2);
  if (value === null || typeof value === "string" || typeof value === "boolean") return value;
  if (value instanceof Symbolic && (keepsSymbols || hasVariables(value)))
    return printFormula(keepsSymbols ? simplified(value.tree) : walked(value.tree));
  if (isScalar(value)) {
    const { re, im } = complexOf(numericOf(value));
    return im === 0 && !(value instanceof ComplexNumber) ? re : { re, im };
  }
  if (value instanceof Paint) return value.paint;
  if (value instanceof Plot) return value.figure;
  if (value instanceof Callable) {
    const count = value.parameters?.size;
    return callback((...args: unknown[]) =>
      toPlain(callNow(value, ...args.slice(0, count ?? 1).map((arg) => fromPlain(arg, true)))),
    );
  }
  if (value instanceof Dict && !value.isSet) {
    const pairs = pairsOf(value).map(
      ([key, item]) => [toPlain(key), toPlain(item, keepsSymbols)] as const,
    );
    return pairs.every(([key]) => isName(key))
      ? Object.fromEntries(pairs.map(([key, item]) => [toCamelCase(key as string), item]))
      : new Map(pairs);
  }
  return itemsOf(value).map((item) => toPlain(item, keepsSymbols));
}

/** For the results of the library. With `isExact`, a whole number is an integer. */
export function fromPlain(value: unknown, isExact = false): Value {
  if (typeof value === "number")
    return isExact && Number.isSafeInteger(value) ? BigInt(value) : value;
  if (typeof value === "string" || typeof value === "boolean") return value;
  if (value instanceof Color) return new Paint(value);
  if (Array.isArray(value)) return new Tuple(value.map((item) => fromPlain(item, isExact)));
  if (typeof value !== "object" || value === null) return null;
  const pairs =
    value instanceof Map
      ? [...value]
      : Object.entries(value).map(([key, item]) => [toSnakeCase(key), item]);
  return dictOf(pairs.map(([key, item]) => [fromPlain(key, true), fromPlain(item, isExact)]));
}

/** These choose among Sage's viewers and tune its samplers, and have no meaning here. */
const IGNORED_OPTIONS =
  /^(viewer|online|adaptive|max_bend|max_depth|initial_depth|smooth|use_ffmpeg|verify|linkmode|shade|threejs_flat_shading|theme|projection_type)$/;

export function plainOptions(options: Named): Record<string, unknown> {
  const entries = [...options].filter(([name]) => !IGNORED_OPTIONS.test(name));
  return Object.fromEntries(
    entries.map(([name, value]) => [
      toCamelCase(name),
      toPlain(value, /^(ticks|tick_formatter)$/.test(name)),
    ]),
  );
}

/** Removes an option, and gives its value. */
export function takeOption(options: Map<string, Value>, name: string): Value | undefined {
  const value = options.get(name);
  options.delete(name);
  return value;
}

/** The library's errors spell its names as JavaScript does. */
export function inSageWords<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof PlotError) || error instanceof Raised || error.line !== undefined)
      throw error;
    const message = error.message.replace(/\b[a-z]+(?:[A-Z][a-z]+\d?d?)+\b/g, toSnakeCase);
    throw new PlotError(error.code, message, { cause: error });
  }
}
