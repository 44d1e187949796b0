// The three ways to format a string. All come down to Python's specification of one field.
import { quote } from "@claryplot/core";
import { hasVariables, integerOf, isScalar, realOf } from "../math/scalars.ts";
import { itemOf } from "./indexing.ts";
import { allotText, LIMITS, Raised, spend } from "./machine.ts";
import { reprOf, textOf } from "./text.ts";
import { Dict, type Named, Tuple, type Value } from "./values.ts";

const SPECIFICATION = /^(?:(.)?([<>^=]))?([-+ ])?#?(0)?(\d+)?(,)?(?:\.(\d+))?([a-zA-Z%])?$/s;
const RADIXES: Readonly<Record<string, number>> = { d: 10, x: 16, X: 16, o: 8, b: 2 };
const MOST_PLACES = 100;

function exponential(size: number, places: number): string {
  return size.toExponential(places).replace(/e([-+])(\d)$/, "e$10$2");
}

function fixed(size: number, places: number): string {
  // Python rounds a tie to the even digit, and JavaScript rounds it up.
  const isTie =
    places < 20 && Number.isInteger(size * 2 ** (places + 1)) && (size * 10 ** places) % 2 === 0.5;
  if (size >= 1e21) return `${BigInt(size)}${(0).toFixed(places).slice(1)}`;
  return (isTie ? size - 0.25 / 10 ** places : size).toFixed(places);
}

function digitsOf(value: Value, letter: string, places = 6): string {
  if (letter in RADIXES) {
    const whole = typeof value === "bigint" ? value : integerOf(Math.trunc(realOf(value)));
    return whole.toString(RADIXES[letter]).replace("-", "");
  }
  const size = Math.abs(realOf(value));
  if (!Number.isFinite(size)) return Number.isNaN(size) ? "nan" : "inf";
  if (/f/i.test(letter)) return fixed(size, places);
  if (letter === "%") return `${fixed(100 * size, places)}%`;
  if (/e/i.test(letter)) return exponential(size, places);
  if (!/[gn]/i.test(letter))
    throw new Raised("ValueError", `"${letter}" is no format for a number. Use d, f, e, g or %.`);
  const [mantissa, power] = exponential(size, Math.max(1, places) - 1).split("e");
  const isPlain = Number(power) >= -4 && Number(power) < Math.max(1, places);
  return isPlain ? String(Number(`${mantissa}e${power}`)) : `${Number(mantissa)}e${power}`;
}

function usualAlignment(isNumber: boolean, hasZeros: boolean): string {
  if (!isNumber) return "<";
  return hasZeros ? "=" : ">";
}

export function formatField(value: Value, specification: string): string {
  const parts = SPECIFICATION.exec(specification);
  if (!parts)
    throw new Raised("ValueError", `${quote(specification)} is no format. Give one such as ".2f".`);
  const [, fill, align, plus, zero, width = "0", comma, precision, given] = parts as (
    string | undefined
  )[];
  const places = precision === undefined ? undefined : Math.min(Number(precision), MOST_PLACES);
  const isNumber = isScalar(value) && !hasVariables(value) && given !== "s" && specification !== "";
  const letter = given ?? (places === undefined ? undefined : "g");
  let sign = "";
  let body: string;
  if (isNumber || (given && given !== "s")) {
    body = letter ? digitsOf(value, letter, places) : textOf(value).replace(/^-/, "");
    // A whole number has no negative zero.
    const isZero = letter === "d" && body === "0";
    const isNegative = letter ? realOf(value) < 0 && !isZero : textOf(value).startsWith("-");
    if (isNegative) sign = "-";
    else if (plus === "+" || plus === " ") sign = plus;
    if (comma) body = body.replace(/^\d+/, (digits) => BigInt(digits).toLocaleString("en-US"));
    if (letter && /[A-Z%]/.test(letter)) body = body.toUpperCase();
  } else {
    body = textOf(value).slice(0, places);
  }
  allotText(Number(width));
  const spare = Math.max(0, Number(width) - sign.length - body.length);
  const padding = (count: number): string => (fill ?? zero ?? " ").repeat(count);
  const way = align ?? usualAlignment(isNumber, zero !== undefined);
  if (way === "=") return sign + padding(spare) + body;
  const before = { ">": spare, "^": Math.floor(spare / 2) }[way] ?? 0;
  return padding(before) + sign + body + padding(spare - before);
}

/** The conversion is "r", "s" or none. */
export function converted(value: Value, conversion: string | undefined): Value {
  if (!conversion) return value;
  return conversion === "r" ? reprOf(value) : textOf(value);
}

function replaceFields(
  template: string,
  pattern: RegExp,
  fill: (parts: (string | undefined)[]) => string,
): string {
  let length = template.length;
  return template.replace(pattern, (...parts: string[]) => {
    const text = fill(parts);
    spend(4 + text.length / 8);
    length += text.length;
    if (length > LIMITS.characters) allotText(length);
    return text;
  });
}

function tooFew(): Raised {
  return new Raised(
    "TypeError",
    "The string has more fields than there are values. Give one for each.",
  );
}

export function formatWithPercent(template: string, given: Value): string {
  const values = given instanceof Tuple ? given.items : [given];
  let used = 0;
  const text = replaceFields(
    template,
    /%(?:\((\w+)\))?([-+ 0#]*)(\d*)(\.\d+)?([a-zA-Z%])/g,
    ([, key, flags = "", width, precision = "", letter = ""]) => {
      if (letter === "%") return "%";
      if (!key && used >= values.length) throw tooFew();
      const value = key ? itemOf(given, key) : values[used++];
      const align = flags.includes("-") ? "<" : flags.includes("0") ? "0=" : ">";
      if (letter === "s" || letter === "r")
        return formatField(
          converted(value, letter),
          `${align.replace("0=", ">")}${width}${precision}`,
        );
      return formatField(
        value,
        `${align}${/[+ ]/.exec(flags)?.[0] ?? ""}${width}${precision}${letter === "i" ? "d" : letter}`,
      );
    },
  );
  if (used < values.length && !(given instanceof Dict))
    throw new Raised(
      "TypeError",
      "There are more values than the string has fields. Give one for each.",
    );
  return text;
}

export function formatWithBraces(template: string, args: readonly Value[], byName: Named): string {
  let used = 0;
  return replaceFields(
    template,
    /\{\{|\}\}|\{([^{}:![]*)(?:\[(\d+)\])?(?:!([rs]))?(?::([^{}]*))?\}/g,
    ([whole = "", key = "", index, conversion, specification = ""]) => {
      if (whole === "{{" || whole === "}}") return whole[0];
      const isPositional = /^\d*$/.test(key);
      const found = isPositional ? args.at(key ? Number(key) : used++) : byName.get(key);
      if (found === undefined && isPositional) throw tooFew();
      if (found === undefined)
        throw new Raised(
          "KeyError",
          `No value is named ${key}. For a brace of TeX, write {{ and }}.`,
        );
      const value = index ? itemOf(found, BigInt(index)) : found;
      return formatField(converted(value, conversion), specification);
    },
  );
}
