// Exact integers and fractions, floats and complex numbers.
import { definitionOf } from "@claryplot/formula";
import { LIMITS, pastLimit, Raised, spend, wrongType } from "../runtime/machine.ts";
import { ComplexNumber, Fraction } from "../runtime/values.ts";

export type Exact = bigint | Fraction;
export type Numeric = Exact | number | ComplexNumber;
export type Operator = "+" | "-" | "*" | "/" | "^" | "%" | "//";

const MOST_BITS = LIMITS.digits * Math.log2(10);
const SMALL = 2n ** 62n;

export function isExact(value: unknown): value is Exact {
  return typeof value === "bigint" || value instanceof Fraction;
}

export function isNumeric(value: unknown): value is Numeric {
  return isExact(value) || typeof value === "number" || value instanceof ComplexNumber;
}

export function bitsOf(n: bigint): number {
  return n < SMALL && n > -SMALL ? Math.log2(Math.abs(Number(n)) + 1) : 4 * n.toString(16).length;
}

export function allotBits(bits: number): void {
  if (!(bits <= MOST_BITS))
    throw pastLimit(
      `An exact number may have ${LIMITS.digits} digits`,
      "Use floats, as in 2.0 or float(n).",
    );
  if (bits > 64) spend(bits / 64);
}

export function gcd(a: bigint, b: bigint): bigint {
  const cost = bitsOf(b) / 2000;
  while (b !== 0n) {
    [a, b] = [b, a % b];
    spend(0.1 + cost);
  }
  return a < 0n ? -a : a;
}

function byZero(): Raised {
  return new Raised("ZeroDivisionError", "This divides by zero. Check the divisor.");
}

export function fraction(top: bigint, bottom: bigint): Exact {
  if (bottom === 0n) throw byZero();
  allotBits(Math.max(bitsOf(top), bitsOf(bottom)));
  if (bottom === 1n) return top;
  const common = gcd(top, bottom) * (bottom < 0n ? -1n : 1n);
  return bottom === common ? top / common : new Fraction(top / common, bottom / common);
}

export function partsOf(exact: Exact): [top: bigint, bottom: bigint] {
  return typeof exact === "bigint" ? [exact, 1n] : [exact.top, exact.bottom];
}

export function floorOf(exact: Exact): bigint {
  const [top, bottom] = partsOf(exact);
  return top / bottom - BigInt(top % bottom < 0n);
}

export function floatOf(value: Exact | number): number {
  if (!(value instanceof Fraction)) return Number(value);
  // Both parts may be beyond doubles while their quotient is not.
  const extra = BigInt(
    Math.max(0, Math.ceil(Math.max(bitsOf(value.top), bitsOf(value.bottom))) - 1000),
  );
  return Number(value.top >> extra) / Number(value.bottom >> extra);
}

/** The simplest fraction within a share of a float, if its denominator is at most `most`. */
export function fractionNear(value: number, most: number, share = 1e-14): Exact | undefined {
  if (!Number.isFinite(value)) return undefined;
  // The denominators are those of its continued fraction.
  let [rest, before, bottom] = [Math.abs(value), 0, 1];
  while (bottom <= most) {
    const top = Math.round(value * bottom);
    if (Math.abs(top / bottom - value) <= share * Math.abs(value))
      return fraction(BigInt(top), BigInt(bottom));
    rest = 1 / (rest % 1);
    [before, bottom] = [bottom, Math.floor(rest) * bottom + before];
  }
  return undefined;
}

export function complexOf(value: Numeric): ComplexNumber {
  return value instanceof ComplexNumber ? value : new ComplexNumber(floatOf(value), 0);
}

/** A float where there is no imaginary part. */
export function fromParts({ re, im }: ComplexNumber): number | ComplexNumber {
  return im === 0 || Number.isNaN(im) ? re : new ComplexNumber(re, im);
}

/** Whether its imaginary part is no more than rounding. */
export function isNearlyReal({ re, im }: ComplexNumber): boolean {
  return im === 0 || Math.abs(im) <= 1e-12 * Math.abs(re);
}

/** A function of the formula language, on floats. Its value is complex where it has no real one. */
export function applyToFloats(name: string, args: readonly Numeric[]): number | ComplexNumber {
  const { real, complex, cost = 1 } = definitionOf(name);
  const points = args.map(complexOf);
  spend(cost);
  const value = points.every(({ im }) => im === 0) ? real(...points.map(({ re }) => re)) : NaN;
  if (!Number.isNaN(value)) return value;
  return complex ? fromParts(complex(...points)) : NaN;
}

function exactPower(base: Exact, power: bigint): Exact {
  const [top, bottom] = partsOf(base);
  const size = power < 0n ? -power : power;
  const isUnit = bottom === 1n && top >= -1n && top <= 1n;
  const exponent = isUnit && size > 2n ? 2n + (size % 2n) : size;
  allotBits(Number(exponent) * (Math.max(bitsOf(top), bitsOf(bottom)) - 0.6));
  return power < 0n
    ? fraction(bottom ** exponent, top ** exponent)
    : fraction(top ** exponent, bottom ** exponent);
}

function calculateExactly(operator: Operator, left: Exact, right: Exact): Exact | undefined {
  const [[a, b], [c, d]] = [partsOf(left), partsOf(right)];
  switch (operator) {
    case "+":
      return fraction(a * d + c * b, b * d);
    case "-":
      return fraction(a * d - c * b, b * d);
    case "*":
      return fraction(a * c, b * d);
    case "/":
      return fraction(a * d, b * c);
    case "//":
      return floorOf(fraction(a * d, b * c));
    case "%":
      return fraction(a * d - floorOf(fraction(a * d, b * c)) * c * b, b * d);
    case "^":
      return d === 1n ? exactPower(left, c) : undefined;
  }
}

/** Undefined for an exact root, which stays a symbol. */
export function calculate(operator: Operator, left: Numeric, right: Numeric): Numeric | undefined {
  if (isExact(left) && isExact(right)) return calculateExactly(operator, left, right);
  if (left instanceof ComplexNumber || right instanceof ComplexNumber || operator === "^") {
    if (operator === "//" || operator === "%") throw wrongType("a real number", complexOf(left));
    return applyToFloats(operator, [left, right]);
  }
  const [a, b] = [floatOf(left), floatOf(right)];
  if (b === 0 && operator !== "+" && operator !== "-" && operator !== "*") throw byZero();
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "/":
      return a / b;
    case "//":
      return Math.floor(a / b);
    case "%":
      return a - b * Math.floor(a / b);
  }
}
