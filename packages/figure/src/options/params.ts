// Parameters as users give them.
import { PlotError, quote, readColor, toHex } from "@claryplot/core";
import { GREEK_NAMES, isFormula } from "@claryplot/formula";
import { isUnknownName, withParams } from "./following.ts";
import {
  checkCount,
  invalid,
  isList,
  isRecord,
  itemsOf,
  oneOf,
  readBoolean,
  readNumber,
  readPositive,
  readRawText,
} from "./readers.ts";
import { type RawOptions, readRecord, tableOf } from "./table.ts";

/** The values that a slider offers. */
export interface SliderRange {
  readonly min: number;
  readonly max: number;
  readonly step?: number;
}

/** A number, or a formula. */
export type ParamValue = number | string;

/** How a reader may change a parameter. */
export type Control = { readonly label?: string; readonly given: RawOptions } & (
  | ({ readonly type: "slider"; readonly isShown: boolean; readonly play: boolean } & SliderRange)
  | {
      readonly type: "menu" | "buttons";
      readonly choices: readonly (readonly [label: string, value: ParamValue])[];
    }
  | { readonly type: "checkbox" | "input" | "text" | "color" }
);

export interface Parameter {
  readonly value: ParamValue;
  /** If it is a function. */
  readonly args?: readonly string[];
  readonly control?: Control;
  /** Whether formulas take its name for their variable, so that only coordinates see it. */
  readonly isHidden?: boolean;
}

export type ParameterTable = ReadonlyMap<string, Parameter>;

export const NO_PARAMS: ParameterTable = /* @__PURE__ */ new Map();

const MOST_PARAMS = 10_000;
const MOST_CHOICES = 1000;

/** A formula with no names is just a number, which a handle may then set. */
export function readPlain(value: unknown, name: string, keepsText = false): ParamValue {
  if (typeof value === "boolean") return Number(value);
  if (!isFormula(value)) return readNumber(value, name);
  try {
    return keepsText || /\b[eiI]\b/.test(String(value)) ? String(value) : readNumber(value, name);
  } catch (error) {
    if (isUnknownName(error)) return String(value);
    throw error;
  }
}

function readChoices(value: unknown, name: string): [string, ParamValue][] {
  const entries = isList(value)
    ? Array.from(itemsOf(value, name, MOST_CHOICES), (item) => [String(item), item] as const)
    : Object.entries(readRecord(value, name));
  return entries.map(([label, item]) => [label, readPlain(item, `${name}[${quote(label)}]`, true)]);
}

const readFields = tableOf({
  value: (value) => value,
  label: readRawText,
  min: readNumber,
  max: readNumber,
  step: readPositive,
  slider: readBoolean,
  play: readBoolean,
  choices: readChoices,
  buttons: readBoolean,
  input: oneOf(true, false, "text", "color"),
});

function readParameter(param: unknown, name: string): Parameter {
  if (!isRecord(param) || isFormula(param)) return { value: readPlain(param, name) };
  const { value: raw, label, ...fields } = readFields(param, name);
  const {
    min = NaN,
    max = NaN,
    step,
    slider = true,
    play = false,
    choices,
    buttons,
    input,
  } = fields;
  const hasOnly = (...keys: string[]): boolean =>
    Object.keys(fields).every((key) => keys.includes(key));
  const shared = { label, given: param };
  const valueName = `${name}.value`;

  if (typeof raw === "boolean" && hasOnly())
    return { value: Number(raw), control: { ...shared, type: "checkbox" } };
  if (typeof input === "string" && hasOnly("input"))
    return {
      value: input === "text" ? readRawText(raw, valueName) : toHex(readColor(raw, valueName)),
      control: { ...shared, type: input },
    };
  if (input && hasOnly("input"))
    return { value: readPlain(raw, valueName, true), control: { ...shared, type: "input" } };
  if (choices && hasOnly("choices", "buttons")) {
    const given = raw === undefined ? choices[0]?.[1] : readPlain(raw, valueName, true);
    const [, value] =
      choices.find(([, one]) => one === given) ?? choices.find(([text]) => text === given) ?? [];
    if (value === undefined) throw invalid(valueName, raw, "one of its choices");
    return { value, control: { ...shared, type: buttons ? "buttons" : "menu", choices } };
  }
  if (raw !== undefined && !slider && hasOnly("slider"))
    return { value: readPlain(raw, valueName) };
  if (raw !== undefined && hasOnly("min", "max", "step", "slider", "play") && (slider || !play)) {
    const value = min < max ? readNumber(raw, valueName) : NaN;
    if (value >= min && value <= max)
      return {
        value,
        control: { ...shared, type: "slider", min, max, step, isShown: slider, play },
      };
  }
  const forms = "{ value, choices }, { value: true } or { value, input: true }";
  throw invalid(
    name,
    param,
    `a number, a formula, { value, min, max } with the value between min and max, ${forms}`,
  );
}

/** A name as formulas know it: θ is theta. */
export function readName(value: unknown, role: string): string {
  if (typeof value === "string" && /^\p{L}[\p{L}\d_]*$/u.test(value))
    return GREEK_NAMES.get(value) ?? value;
  const cure = "Start it with a letter, and use only letters, digits and _.";
  throw new PlotError("invalid-option", `${role} is ${quote(value)}, which is not a name. ${cure}`);
}

/** A key is a name, or a function's head such as "g(x, y)". */
export function readKey(key: string, role: string): { name: string; args?: string[] } {
  const [, name = key, list] = /^(.+?)\s*\((.*)\)$/.exec(key) ?? [];
  const args = list
    ?.split(",")
    .map((argument) => readName(argument.trim(), `An argument in ${quote(key)}`));
  if (args && new Set(args).size < args.length)
    throw invalid(role, key, "each argument a name of its own");
  return { name: readName(name, role), args };
}

export function keyOfParameter(name: string, { args }: Parameter): string {
  return args ? `${name}(${args.join(", ")})` : name;
}

export function readParams(value: unknown, name: string): ParameterTable {
  const entries = Object.entries(readRecord(value, name));
  checkCount(entries.length, name, MOST_PARAMS);
  const table = new Map<string, Parameter>();
  for (const [key, param] of entries) {
    const { name: own, args } = readKey(key, `A key of ${name}`);
    table.set(own, {
      ...withParams(new Map(), () => readParameter(param, `${name}.${key}`)),
      args,
    });
  }
  return table;
}

/** Later parameters win, except that a hidden one never takes the place of one that formulas see. */
export function overrideParams(earlier: ParameterTable, later: ParameterTable): ParameterTable {
  const winners = [...later].filter(([name, { isHidden }]) => !isHidden || !earlier.has(name));
  return new Map([...earlier, ...winners]);
}

/** Whether its value is for a function of `interact` to read, and is no formula. */
export function isVerbatim(parameter: Parameter | undefined): boolean {
  return parameter?.control?.type === "text" || parameter?.control?.type === "color";
}
