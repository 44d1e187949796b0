import { PlotError, quote } from "../errors.ts";
import type { ParamValues } from "../formula/bind.ts";
import { GREEK_NAMES } from "../formula/constants.ts";
import { invalid, isRecord, readNumber, readPositive, readText } from "./readers.ts";
import { readRecord, tableOf } from "./table.ts";

/** The values that a slider offers. */
export interface Travel {
  readonly min: number;
  readonly max: number;
  readonly step?: number;
  readonly label?: string;
}

/** A parameter as a reader meets it. */
export interface Control {
  readonly value: number;
  readonly travel?: Travel;
}

export type Controls = ReadonlyMap<string, Control>;

const readRanged = tableOf({
  value: readNumber,
  min: readNumber,
  max: readNumber,
  step: readPositive,
  label: readText,
});

function readControl(param: unknown, name: string): Control {
  if (!isRecord(param)) return { value: readNumber(param, name) };
  const { value, min, max, ...rest } = readRanged(param, name);
  if (value !== undefined && min !== undefined && max !== undefined) {
    if (min < max && value >= min && value <= max) return { value, travel: { min, max, ...rest } };
  }
  throw invalid(name, param, "a number, or { value, min, max } with the value between min and max");
}

/** A name as formulas know it: θ is theta. */
export function readName(value: unknown, role: string): string {
  if (typeof value === "string" && /^\p{L}[\p{L}\d_]*$/u.test(value))
    return GREEK_NAMES.get(value) ?? value;
  const cure = "Start it with a letter, and use only letters, digits and _.";
  throw new PlotError("invalid-option", `${role} is ${quote(value)}, which is not a name. ${cure}`);
}

export function readControls(value: unknown, name: string): Controls {
  const entries = Object.entries(readRecord(value, name));
  return new Map(
    entries.map(([key, param]) => [
      readName(key, `A key of ${name}`),
      readControl(param, `${name}.${key}`),
    ]),
  );
}

export function valuesOf(controls: Controls): ParamValues {
  return new Map(Array.from(controls, ([name, { value }]) => [name, value]));
}

export function readParams(value: unknown, name: string): ParamValues {
  return valuesOf(readControls(value, name));
}
