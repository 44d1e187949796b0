// Helpers for line styles and tick labels.
import {
  type Constant,
  invalid,
  type LineStyleName,
  listOf,
  oneOf,
  readLineStyle,
  readNumber,
} from "@claryplot/figure";
import { type Keyword, readKeyword } from "../color/keyword.ts";

const SPELLINGS = [
  { short: "-", long: "solid" },
  { short: "--", long: "dashed" },
  { short: "-.", long: "dashdot" },
  { short: ":", long: "dotted" },
  { short: "", long: "None" },
];
const STEPS = /^(steps(-pre|-mid|-post)?|default)?/;
const SIGNIFICANT_DIGITS = 12;

/**
 * A line style in its short spelling, such as "--", or its long one, such as "dashed". A way of
 * stepping stays before it, and null stays null.
 */
export function getMatplotlibLinestyle(
  linestyle: LineStyleName | null,
  returnType: Keyword<"returnType", "short" | "long">,
): string | null {
  const owner = "getMatplotlibLinestyle";
  const length = readKeyword(returnType, "returnType", oneOf("short", "long"), owner);
  if (!length) throw invalid("returnType", returnType, '"short" or "long"');
  if (linestyle === null) return null;
  const { dash } = readLineStyle(linestyle, "linestyle");
  const [spelling] = SPELLINGS.filter(({ short }) => readLineStyle(short, "").dash === dash);
  const steps = STEPS.exec(linestyle)?.[0] ?? "";
  // After a way of stepping, an empty style would be read as solid.
  return steps + (steps && dash === null ? "None" : spelling[length]);
}

function plainLabel(value: number): string {
  return String(Number(value.toPrecision(SIGNIFICANT_DIGITS))).replace(/^-/, "−");
}

/**
 * A `tickFormatter` that leaves the ticks at some values with no label. The others get theirs from
 * `formatter`, or are plain numbers if that is null.
 */
export function selectiveFormatter(
  formatter: ((value: number, index: number) => string | number) | null,
  skipValues: Iterable<Constant>,
): (value: number, index: number) => string | number {
  if (formatter !== null && typeof formatter !== "function")
    throw invalid("formatter", formatter, "a function of a tick's value, or null");
  // Compared as labels, so that a tick at 3 × 0.1 counts as one at 0.3.
  const skipped = new Set(listOf(readNumber)(skipValues, "skipValues").map(plainLabel));
  const label = formatter ?? plainLabel;
  return (value, index) => (skipped.has(plainLabel(value)) ? "" : label(value, index));
}
