import { PlotError, quote } from "@claryplot/core";
import { GREEK_NAMES, type ParamValues } from "@claryplot/formula";
import { invalid, isRecord, readNumber, readPositive, readText } from "./readers.ts";
import { readRecord, tableOf } from "./table.ts";

/** The values that a slider offers. */
export interface SliderRange {
  readonly min: number;
  readonly max: number;
  readonly step?: number;
  readonly label?: string;
}

export interface Parameter {
  readonly value: number;
  readonly slider?: SliderRange;
  /** Whether formulas take its name for their variable, so that only handles see it. */
  readonly isHidden?: boolean;
}

export type ParameterTable = ReadonlyMap<string, Parameter>;

export const NO_PARAMS: ParameterTable = /* @__PURE__ */ new Map();

const readRanged = tableOf({
  value: readNumber,
  min: readNumber,
  max: readNumber,
  step: readPositive,
  label: readText,
});

function readParameter(param: unknown, name: string): Parameter {
  if (!isRecord(param)) return { value: readNumber(param, name) };
  const { value, min, max, ...rest } = readRanged(param, name);
  if (value !== undefined && min !== undefined && max !== undefined) {
    if (min < max && value >= min && value <= max) return { value, slider: { min, max, ...rest } };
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

export function readParams(value: unknown, name: string): ParameterTable {
  const entries = Object.entries(readRecord(value, name));
  return new Map(
    entries.map(([key, param]) => [
      readName(key, `A key of ${name}`),
      readParameter(param, `${name}.${key}`),
    ]),
  );
}

/** The values that formulas see. */
export function valuesOf(params: ParameterTable): ParamValues {
  return new Map(
    [...params].flatMap(([name, { value, isHidden }]) => (isHidden ? [] : [[name, value]])),
  );
}

/** Later parameters win, except that a hidden one never takes the place of one that formulas see. */
export function overrideParams(earlier: ParameterTable, later: ParameterTable): ParameterTable {
  const winners = [...later].filter(([name, { isHidden }]) => !isHidden || !earlier.has(name));
  return new Map([...earlier, ...winners]);
}
