// From one type of number to another.
import { quote } from "@claryplot/core";
import { complexOf, fractionNear, isExact, partsOf } from "../math/numbers.ts";
import { countOf, hasVariables, integerOf, numericOf, realOf } from "../math/scalars.ts";
import { mapEntries } from "../math/symbolic.ts";
import { LIMITS, machine, Raised, unsupported } from "../runtime/machine.ts";
import { operate } from "../runtime/operators.ts";
import { ComplexNumber, type Value } from "../runtime/values.ts";

const MOST_DIGITS = 15;

function parsed(text: string, pattern: RegExp): string {
  if (pattern.test(text.trim()) && text.length < LIMITS.digits) return text.trim();
  throw new Raised("ValueError", `${quote(text)} is not such a number. Check its spelling.`);
}

/** While a function is traced, a symbol stands for a float. */
function standsForFloat(value: Value): boolean {
  return hasVariables(value) && machine().oracle !== undefined;
}

export function toFloat(value: Value): Value {
  if (typeof value === "string")
    return Number(
      parsed(value, /^[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|nan)$/i).replace(/inf/i, "Infinity"),
    );
  return standsForFloat(value) ? value : realOf(value);
}

export function toInteger(value: Value): Value {
  if (typeof value === "string") return BigInt(parsed(value, /^[-+]?\d+$/));
  const number = numericOf(value);
  return isExact(number)
    ? partsOf(number)[0] / partsOf(number)[1]
    : integerOf(Math.trunc(realOf(number)));
}

export function toComplex(re: Value = 0n, im: Value = 0n): Value {
  const value = operate("+", re, operate("*", im, new ComplexNumber(0, 1)));
  return standsForFloat(value) ? value : complexOf(numericOf(value));
}

export function toRational(value: Value): Value {
  const number = numericOf(typeof value === "string" ? machine().world.evaluate(value) : value);
  return (
    (isExact(number) ? number : fractionNear(realOf(number), 1e15, 2e-16)) ?? integerOf(number)
  );
}

export function approximated(value: Value, prec?: Value, digits?: Value): Value {
  const wanted =
    digits === undefined ? Math.floor((countOf(prec ?? 53n) - 1) * Math.log10(2)) : countOf(digits);
  if (wanted > MOST_DIGITS)
    throw unsupported(`A precision of ${wanted} digits`, `Floats have ${MOST_DIGITS}.`);
  const rounded = (part: number): number =>
    wanted === MOST_DIGITS ? part : Number(part.toPrecision(Math.max(1, wanted)));
  return mapEntries(value, (entry) => {
    if (standsForFloat(entry)) return entry;
    const { re, im } = complexOf(numericOf(entry));
    return im === 0 ? rounded(re) : new ComplexNumber(rounded(re), rounded(im));
  });
}
