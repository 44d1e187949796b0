import { PlotError, quote } from "../errors.ts";
import type { ParamValues } from "../formula/bind.ts";
import { GREEK_NAMES } from "../formula/constants.ts";
import { invalid, isRecord, readNumber, readPositive, readText } from "./readers.ts";
import { readRecord, tableOf } from "./table.ts";

const readRanged = tableOf({
  value: readNumber,
  min: readNumber,
  max: readNumber,
  step: readPositive,
  label: readText,
});

function readParam(param: unknown, name: string): number {
  if (!isRecord(param)) return readNumber(param, name);
  const { value, min, max } = readRanged(param, name);
  if (value !== undefined && min !== undefined && max !== undefined) {
    if (min < max && value >= min && value <= max) return value;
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

export function readParams(value: unknown, name: string): ParamValues {
  const entries = Object.entries(readRecord(value, name));
  return new Map(
    entries.map(([key, param]) => [
      readName(key, `A key of ${name}`),
      readParam(param, `${name}.${key}`),
    ]),
  );
}
