// Formulas in any number of variables.
import * as C from "../numbers/complex.ts";
import type { Complex } from "../numbers/complex.ts";
import { bind, type ParamValues } from "./bind.ts";
import { compile } from "./compile.ts";
import { CONSTANTS } from "./constants.ts";
import { namesIn } from "./expression.ts";
import { findDefinition } from "./functions/table.ts";
import { parseFormula } from "./parse.ts";
import { asReal, complexReading, realReading } from "./readings.ts";

/** A leading "f(x, y) =". */
const HEAD = /^\s*(\p{L}\w*)\s*\(\s*(\p{L}\w*(?:\s*,\s*\p{L}\w*)*)\s*\)\s*=(?!=)/u;

function headOf(source: string): { declared: string[]; length: number } {
  const [whole, name, list] = HEAD.exec(source) ?? [];
  if (whole === undefined || findDefinition(name)) return { declared: [], length: 0 };
  return { declared: list.split(/\s*,\s*/), length: whole.length };
}

/** The variables that a leading "f(x, y) =" declares, and the other names that have no value. */
export function variablesOf(
  source: string,
  params: ParamValues,
): { declared: string[]; free: string[] } {
  const { declared, length } = headOf(source);
  const scope = { variables: declared, params: [...params.keys()] };
  const free = [...namesIn(parseFormula(source, scope, length))].filter(
    (name) => !declared.includes(name) && !params.has(name) && !CONSTANTS.has(name),
  );
  return { declared, free };
}

/** It gives NaN where the formula has no real value. */
export function functionOfMany(
  source: string,
  variables: readonly string[],
  params: ParamValues,
): (...values: number[]) => number {
  const scope = { variables, params: [...params.keys()] };
  const root = bind(parseFormula(source, scope, headOf(source).length), variables, params);
  const reals: number[] = [];
  const complexes: Complex[] = [];
  const real = compile(root, realReading, reals);
  const complex = compile(root, complexReading, complexes);
  return (...values) => {
    for (let i = 0; i < variables.length; i++) reals[i] = values[i] ?? NaN;
    const value = real();
    if (!Number.isNaN(value)) return value;
    for (let i = 0; i < variables.length; i++) complexes[i] = C.complex(reals[i]);
    return asReal(complex());
  };
}
