/** The shortest decimal that lies within half of `precision` of a value. */
export function roundedTo(value: number, precision: number): number {
  const digits = Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(precision)) + 1;
  if (!(digits <= 17)) return value;
  return digits < 1 ? 0 : Number(value.toPrecision(digits));
}

/** A number for a reader, to six digits or as many more as `precision` calls for. */
export function readable(value: number, precision = Infinity): string {
  const short = Number(value.toPrecision(6));
  const shown = Math.abs(short - value) < precision / 2 ? short : roundedTo(value, precision);
  const isLong = shown !== 0 && (Math.abs(shown) < 1e-4 || Math.abs(shown) >= 1e9);
  return (isLong ? shown.toExponential() : String(shown)).replace("e+", "e").replaceAll("-", "−");
}
