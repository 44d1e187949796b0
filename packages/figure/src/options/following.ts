// Lets every reader of numbers and text follow the parameters, so that no kind of plot needs code for that.
import { PlotError } from "@claryplot/core";
import {
  evaluateConstant,
  isFormula,
  namesIn,
  type ParamValues,
  readFormula,
} from "@claryplot/formula";

const NONE: ParamValues = /* @__PURE__ */ new Map();
let current = NONE;

/** Formulas that are read meanwhile see these parameters. */
export function withParams<Result>(params: ParamValues, read: () => Result): Result {
  const outer = current;
  current = params;
  try {
    return read();
  } finally {
    current = outer;
  }
}

export function currentParams(): ParamValues {
  return current;
}

/** A value that does not suit its place just now, so that its mark is hidden. A message becomes a warning. */
export class NoValue extends Error {}

export function isUnknownName(error: unknown): error is PlotError {
  return error instanceof PlotError && error.code === "unknown-name";
}

/** Whether a value that has been read is a formula of the parameters. */
export function followsParams(value: unknown): boolean {
  if (!isFormula(value)) return false;
  const { expression } = readFormula(value, [], current, "relation");
  return [...namesIn(expression)].some((name) => current.get(name) !== undefined);
}

/** In a JavaScript string, an undoubled backslash makes a vertical tab of the v. */
const VALUE = /(?:\\v|\v)al(?:\[(\d{1,2})\])?\{((?:[^{}]|\{[^{}]*\})*)\}/g;
const DIGITS = 4;

function valueTex(value: number, places: string | undefined): string {
  if (!Number.isFinite(value)) return value > 0 ? "\\infty" : "-\\infty";
  const short = Number(value.toPrecision(DIGITS));
  const isLong =
    Math.abs(value) >= (places ? 1e21 : 1e7) || (!places && value !== 0 && Math.abs(value) < 1e-4);
  if (isLong) return short.toExponential().replace(/e\+?(.*)/, " \\times 10^{$1}");
  return places ? value.toFixed(Number(places)).replace(/^-(?=[0.]*$)/, "") : String(short);
}

/** Puts in the value of each \val{…}. `isWhole` is false if one of them is undefined. */
export function fillValues(text: string): { text: string; isWhole: boolean } {
  let isWhole = true;
  const filled = text.replace(
    VALUE,
    (_, places: string | undefined, formula: string, at: number) => {
      const value = evaluateConstant(formula, current);
      const before = text.slice(0, at).replaceAll("$$", "$");
      const isInTex = before.split(/(?<!\\)\$/).length % 2 === 0 && text.includes("$", at);
      isWhole &&= !Number.isNaN(value);
      if (Number.isNaN(value)) return isInTex ? "\\text{undefined}" : "undefined";
      const tex = valueTex(value, places);
      if (isInTex) return `{${tex}}`;
      // A digit straight after TeX would make a price of it.
      const lead = /\s[^$]*\$$/.test(before) ? " " : "";
      return lead + (tex.includes("\\") ? `$${tex}$` : tex.replace("-", "−"));
    },
  );
  return { text: filled, isWhole };
}
