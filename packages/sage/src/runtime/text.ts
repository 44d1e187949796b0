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
  if (!Number.isFinite(value))
    return Number.isNaN(value) ? "nan" : value > 0 ? "+Infinity" : "-Infinity";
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
  if (value instanceof Symbolic || value instanceof Vector) {
    const { parameters = [] } = value;
    const head = parameters.length > 1 ? `(${parameters.join(", ")})` : parameters[0];
    const bare = (entry: Value): string =>
      entry instanceof Symbolic ? printFormula(simplified(entry.tree)) : textOf(entry);
    return (
      (head ? `${head} |--> ` : "") +
      (value instanceof Vector ? `(${listed(value.items, bare)})` : bare(value))
    );
  }
  if (value instanceof Dict) {
    const entries = Array.from(value.entries.values(), (pair) =>
      value.isSet ? reprOf(pair[0]) : pair.map(reprOf).join(": "),
    );
    return value.isSet && entries.length === 0 ? "set()" : `{${joined(entries, ", ")}}`;
  }
  if (value instanceof Matrix) {
    const cells = value.rows.map((row) => (allot(row.length), row.map(textOf)));
    const width = cells.flat().reduce((most, cell) => Math.max(most, cell.length), 0);
    allotText(width * cells.flat().length);
    return joined(
      cells.map((row) => `[${row.map((cell) => cell.padStart(width)).join(" ")}]`),
      "\n",
    );
  }
  if (value instanceof Range)
    return `range(${value.start}, ${value.start + BigInt(value.length) * value.step}${value.step === 1n ? "" : `, ${value.step}`})`;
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
