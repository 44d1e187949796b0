// Values as text and as TeX.
import { printFormula, printTex } from "@claryplot/formula";
import { simplified } from "../math/algebra.ts";
import { bitsOf } from "../math/numbers.ts";
import { treeOf } from "../math/scalars.ts";
import { allot, allotText, spend, wrongType } from "./machine.ts";
import {
  Callable,
  ComplexNumber,
  Dict,
  Exception,
  Fraction,
  Matrix,
  Network,
  Paint,
  Plot,
  Range,
  Symbolic,
  Tuple,
  typeOf,
  type Value,
  Vector,
} from "./values.ts";

function floatText(value: number): string {
  if (Number.isNaN(value)) return "nan";
  if (!Number.isFinite(value)) return value > 0 ? "+Infinity" : "-Infinity";
  const text = String(Number(value.toPrecision(15)));
  return /[.e]/.test(text) ? text : `${text}.0`;
}

export function joined(parts: readonly string[], separator = ""): string {
  allotText(parts.reduce((sum, part) => sum + part.length + separator.length, 0));
  return parts.join(separator);
}

function listed(items: readonly Value[], spell = reprOf): string {
  allot(items.length);
  return joined(
    items.map((item) => spell(item)),
    ", ",
  );
}

/** What a definition starts with, such as "x |--> ". */
function headOf({ parameters = [] }: Symbolic | Vector): string {
  if (parameters.length === 0) return "";
  return parameters.length > 1 ? `(${parameters.join(", ")}) |--> ` : `${parameters[0]} |--> `;
}

function bodyOf(value: Value): string {
  return value instanceof Symbolic ? printFormula(simplified(value.tree)) : textOf(value);
}

function dictText({ entries, isSet }: Dict): string {
  const texts = Array.from(entries.values(), (pair) =>
    isSet ? reprOf(pair[0]) : pair.map(reprOf).join(": "),
  );
  return isSet && texts.length === 0 ? "set()" : `{${joined(texts, ", ")}}`;
}

function matrixText({ rows }: Matrix): string {
  const cells = rows.map((row) => {
    allot(row.length);
    return row.map(textOf);
  });
  const all = cells.flat();
  const width = all.reduce((most, cell) => Math.max(most, cell.length), 0);
  allotText(width * all.length);
  const lines = cells.map((row) => `[${row.map((cell) => cell.padStart(width)).join(" ")}]`);
  return joined(lines, "\n");
}

function rangeText({ start, step, length }: Range): string {
  const stop = start + BigInt(length) * step;
  return step === 1n ? `range(${start}, ${stop})` : `range(${start}, ${stop}, ${step})`;
}

/** As `repr` gives it. */
export function reprOf(value: Value): string {
  if (typeof value === "string")
    return `'${value.replace(/[\\']/g, "\\$&").replaceAll("\n", "\\n")}'`;
  return value instanceof Exception ? `${value.type}(${reprOf(value.message)})` : textOf(value);
}

/** As `str` and `print` give it. */
export function textOf(value: Value): string {
  if (value === null) return "None";
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value === "number") return floatText(value);
  if (typeof value === "bigint") spend(bitsOf(value) / 8);
  if (typeof value !== "object") return String(value);
  if (Array.isArray(value)) return `[${listed(value)}]`;
  if (value instanceof Tuple)
    return `(${listed(value.items)}${value.items.length === 1 ? "," : ""})`;
  if (value instanceof Fraction) return `${textOf(value.top)}/${textOf(value.bottom)}`;
  if (value instanceof ComplexNumber)
    return `${floatText(value.re)} ${value.im < 0 ? "-" : "+"} ${floatText(Math.abs(value.im))}*I`;
  if (value instanceof Symbolic) return headOf(value) + bodyOf(value);
  if (value instanceof Vector) return `${headOf(value)}(${listed(value.items, bodyOf)})`;
  if (value instanceof Dict) return dictText(value);
  if (value instanceof Matrix) return matrixText(value);
  if (value instanceof Range) return rangeText(value);
  if (value instanceof Exception) return value.message;
  if (value instanceof Paint)
    return "rgb" in value.paint ? String(value.paint) : `<colour map ${value.paint.name ?? ""}>`;
  if (value instanceof Network)
    return `${value.isDirected ? "Digraph" : "Graph"} on ${value.vertices.entries.size} vertices`;
  if (value instanceof Plot && "primitives" in value.figure)
    return `A figure of ${value.figure.primitives.length} parts`;
  return `<${value instanceof Callable ? `function ${value.name}` : typeOf(value).replace(/^an? /, "")}>`;
}

export function texOf(value: Value): string {
  if (value instanceof Matrix) {
    const rows = value.rows.map((row) => joined(row.map(texOf), " & "));
    return `\\begin{pmatrix}${joined(rows, " \\\\ ")}\\end{pmatrix}`;
  }
  if (Array.isArray(value)) return `\\left[${listed(value, texOf)}\\right]`;
  if (value instanceof Tuple || value instanceof Vector)
    return `\\left(${listed(value.items, texOf)}\\right)`;
  if (value instanceof Fraction)
    return `${value.top < 0n ? "-" : ""}\\frac{${textOf(value.top).replace("-", "")}}{${textOf(value.bottom)}}`;
  if (typeof value === "bigint" || typeof value === "number")
    return textOf(value)
      .replace(/e\+?(.+)/, " \\times 10^{$1}")
      .replace(/\+?Infinity/, "\\infty");
  if (value instanceof Symbolic || value instanceof ComplexNumber)
    return printTex(simplified(treeOf(value)));
  return `\\text{${textOf(value)
    .replace(/[\\^~]/g, " ")
    .replace(/[{}$%&#_]/g, "\\$&")}}`;
}

export function stringOf(value: Value | undefined): string {
  if (typeof value === "string") return value;
  throw wrongType("a string", value);
}
