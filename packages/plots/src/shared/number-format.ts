import { messageOf, PlotError } from "@claryplot/core";
import { invalid, isRecord, readText } from "@claryplot/figure";

/** A printf-style format such as `"%.2f"`, labels keyed by value, or a function. */
export type NumberFormat =
  | string
  | Readonly<Record<number, string>>
  | ReadonlyMap<number, string>
  | ((value: number) => string | number);

const FIELD = /%([+ ]?)(0?)(\d{0,2})(?:\.(\d{1,2}))?([difeEgGs])/;

function exponential(value: number, digits: number): string {
  return value.toExponential(digits).replace(/e([+-])(\d)$/, "e$10$2");
}

function general(value: number, significant: number): string {
  const [mantissa, power] = exponential(value, significant - 1).split("e");
  const isPlain = Number(power) >= -4 && Number(power) < significant;
  return isPlain ? String(Number(value.toPrecision(significant))) : `${Number(mantissa)}e${power}`;
}

function formatField(
  value: number,
  [, sign, zero, width, precision, letter]: readonly string[],
): string {
  const size = Math.abs(value);
  const digits = Number(precision ?? 6);
  const forms: Readonly<Record<string, () => string>> = {
    d: () => Math.trunc(size).toFixed(0),
    i: () => Math.trunc(size).toFixed(0),
    f: () => size.toFixed(digits),
    e: () => exponential(size, digits),
    g: () => general(size, Math.max(1, digits)),
    s: () => String(Number(size.toPrecision(12))),
  };
  const text = forms[letter.toLowerCase()]();
  const lead = value < 0 && /[1-9]/.test(text.split("e")[0]) ? "-" : sign;
  const padded = zero ? lead + text.padStart(Number(width) - lead.length, "0") : lead + text;
  return letter < "a" ? padded.toUpperCase() : padded;
}

export function readNumberFormat(value: unknown, name: string): (value: number) => string {
  if (typeof value === "function") {
    return (number) => {
      let label: unknown;
      try {
        label = value(number);
      } catch (cause) {
        const problem = `${name} threw for ${number}: ${messageOf(cause)}.`;
        throw new PlotError("invalid-option", `${problem} Make it return a label.`, { cause });
      }
      return readText(label, `The result of ${name}`);
    };
  }
  if (isRecord(value)) {
    const labels = new Map(
      Object.entries(value).map(([key, label]) => [
        Number(key),
        readText(label, `${name}[${key}]`),
      ]),
    );
    if (labels.has(NaN)) throw invalid(name, value, "labels keyed by number");
    return (number) => labels.get(number) ?? general(number, 6).replace("-", "−");
  }
  // Each %% stands for a percent sign, and is kept out of the search for the field.
  const format = typeof value === "string" ? value.replaceAll("%%", "\0") : "";
  const field = FIELD.exec(format);
  if (!field || format.replace(FIELD, "").includes("%")) {
    throw invalid(
      name,
      value,
      'a format with one field, such as "%.2f", labels keyed by value, or a function',
    );
  }
  const isTex = format.includes("$");
  return (number) => {
    const text = formatField(number, field);
    return format.replace(FIELD, isTex ? text : text.replace(/^-/, "−")).replaceAll("\0", "%");
  };
}
