import fc from "fast-check";
import { SIGNATURE } from "../../src/figure/constructor.ts";
import * as api from "../../src/index.ts";
import { CALLS } from "../stored/every-kind.ts";

// prettier-ignore
export const SHOW_OPTIONS = [
  "xmin", "xmax", "ymin", "ymax", "axesPad", "scale", "base", "flipX", "flipY", "aspectRatio", "width", "height", "figsize",
  "figTight", "dpi", "margin", "stylesheet", "axes", "frame", "axesWidth", "axesLabels", "axesLabelsSize", "fontsize", "title",
  "titlePos", "ticks", "tickFormatter", "ticksInteger", "gridlines", "legendLabel", "legendLoc", "legendNcol", "legendFontSize", "params",
  "axesArrows", "alt",
];

// prettier-ignore
const NUMBERS = [0, 1, 2, 3, 30, -1, 0.5, 1e-9, 1.0000001, 5e-324, 1e-300, 1e17, 1e300, -1e308, 1e308, NaN, Infinity];

// prettier-ignore
const VALUES = [
  ...NUMBERS, true, false, null, "", "pi", "red", "minor", "loglog", "semilogy", "polar", "textbook", "latex", "auto", "$x$", "--", "o", "1/0", "constructor",
  [], [0, 0], [1, 2], [0.1, 30], [1e-300, 1e300], [-1e308, 1e308], ["a", ""], [[1], [2, 3]], [null, 1], [[]], new Array(2),
  {}, { 0: 1 }, { length: -1 }, Object.create(null), new Map([[0, 1]]), new Set([1, 2]), new Float64Array(2), 2n, Symbol("s"),
  () => [1], () => 1, () => NaN,
];

export const anyValue = fc.constantFrom(...VALUES);
const anyNumber = fc.constantFrom(...NUMBERS);

// prettier-ignore
const FORMS = [
  "A + B", "A - B", "A*B", "A/B", "(A)^(B)", "(A) % (B)", "(A)!", "|A|", "sin(A)", "tan(A)", "log(A)", "sqrt(A)", "exp(A)", "floor(A)",
  "gamma(A)", "zeta(A)", "erf(A)", "bessel_J(A, B)", "binomial(A, B)", "atan2(A, B)", "max(A, B)", "piecewise(A < 1, B, 0)", "sum(k*(A), k, 1, 3)",
];

export const soundFormulas = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom("x", "x", "x", "0", "2", "pi", "1e300", "1e-300"),
    fc
      .tuple(fc.constantFrom(...FORMS), tie("formula"), tie("formula"))
      .map(([form, a, b]) => form.replace(/[AB]/g, (slot) => (slot === "A" ? a : b))),
  ),
})).formula;

export function optionNamesOf(name) {
  return Object.keys(api[name][SIGNATURE].readers);
}

/** A call's arguments apart from its options. */
export function splitCall(name) {
  const { parameters } = api[name][SIGNATURE];
  const all = CALLS[name];
  const hasOptions = all.length > parameters.length || name === "plot";
  return hasOptions ? { args: all.slice(0, -1), options: all.at(-1) } : { args: all, options: {} };
}

export function entriesOf(names, count) {
  return fc.array(fc.tuple(fc.constantFrom(...names), anyValue), {
    minLength: count,
    maxLength: count,
  });
}

function isNested(value) {
  return Array.isArray(value) || value?.constructor === Object;
}

function pathsIn(value) {
  if (!isNested(value)) return [];
  return Object.entries(value).flatMap(([key, item]) => [
    [key],
    ...pathsIn(item).map((path) => [key, ...path]),
  ]);
}

function replaced(value, [key, ...rest], replacement) {
  if (key === undefined) return replacement;
  if (!isNested(value)) return value;
  const copy = Array.isArray(value) ? [...value] : { ...value };
  return Object.defineProperty(copy, key, {
    value: replaced(value[key], rest, replacement),
    enumerable: true,
  });
}

/** Copies of some data with one or two of its parts replaced. */
export function damagedCopies(data, values = anyValue) {
  const change = fc.tuple(fc.constantFrom(...pathsIn(data)), fc.oneof(anyNumber, values));
  return fc
    .array(change, { minLength: 1, maxLength: 2 })
    .map((changes) => changes.reduce((copy, [path, value]) => replaced(copy, path, value), data));
}

/** Copies of a text with a few stretches cut out or replaced by pieces. */
export function damagedTexts(text, pieces) {
  const edit = fc.tuple(fc.nat(text.length), fc.nat(2), fc.constantFrom("", ...pieces));
  const apply = (copy, [at, cut, piece]) => copy.slice(0, at) + piece + copy.slice(at + cut);
  return fc.array(edit, { minLength: 1, maxLength: 2 }).map((edits) => edits.reduce(apply, text));
}
