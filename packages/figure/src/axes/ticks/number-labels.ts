// Labels are written from whole numbers and powers of ten, so that rounding never shows in them.
import type { LabelText } from "@claryplot/core";

/** digits × 10^exponent */
export interface Decimal {
  readonly digits: bigint;
  readonly exponent: number;
}

const MINUS = "−";

export function withMinus(text: string | number): string {
  return String(text).replace("-", MINUS);
}

export function decimalValue({ digits, exponent }: Decimal): number {
  return Number(`${digits}e${exponent}`);
}

/** The shortest decimal that agrees with a number to so many significant digits. */
export function toDecimal(value: number, significant: number): Decimal {
  const [mantissa, power] = Number(value.toPrecision(significant)).toExponential().split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  return { digits: BigInt(whole + fraction), exponent: Number(power) - fraction.length };
}

function unsigned({ digits }: Decimal): string {
  return String(digits).replace("-", "");
}

function magnitudeOf(decimal: Decimal): number {
  return unsigned(decimal).length - 1 + decimal.exponent;
}

function fixed(decimal: Decimal): string {
  const { digits, exponent } = decimal;
  const sign = digits < 0n ? MINUS : "";
  if (exponent >= 0) return digits === 0n ? "0" : sign + unsigned(decimal) + "0".repeat(exponent);
  const padded = unsigned(decimal).padStart(1 - exponent, "0");
  return `${sign}${padded.slice(0, exponent)}.${padded.slice(exponent)}`;
}

function scientific(decimal: Decimal): LabelText {
  const power = magnitudeOf(decimal);
  if (decimal.digits === 0n) return "0";
  const mantissa = fixed({ digits: decimal.digits, exponent: decimal.exponent - power });
  return { base: `${mantissa}×10`, exponent: withMinus(power) };
}

/** Labels for the ticks of one axis, in one notation. Each carries its own power of ten. */
export function numberLabels(decimals: readonly Decimal[]): LabelText[] {
  const nonzero = decimals.filter(({ digits }) => digits !== 0n);
  const power = Math.max(...nonzero.map(magnitudeOf));
  const finest = Math.min(...nonzero.map(({ exponent }) => exponent));
  // The zeros that plain notation would add, before the digits or after them.
  const isPlainShort = power < 0 ? power >= -4 : power < 6 || finest < 4;
  if (nonzero.length === 0 || isPlainShort) return decimals.map(fixed);
  return decimals.map(scientific);
}

/** Labels for any values: exact where a short decimal is, else with enough digits to tell them apart. */
export function labelsForValues(values: readonly number[]): LabelText[] {
  const isShort = (value: number): boolean => unsigned(toDecimal(value, 14)).length <= 10;
  for (let significant = 4; ; significant++) {
    const decimals = values.map((value) =>
      toDecimal(value, isShort(value) && significant < 14 ? 14 : significant),
    );
    const areApart = new Set(decimals.map(decimalValue)).size === new Set(values).size;
    if (areApart || significant === 17) return numberLabels(decimals);
  }
}

/** The same label, set by TeX. */
export function labelAsTex(label: LabelText): string {
  const tex = typeof label === "string" ? label : `${label.base}^{${label.exponent}}`;
  return `$${tex.replaceAll(MINUS, "-").replace("×", "\\times ")}$`;
}
