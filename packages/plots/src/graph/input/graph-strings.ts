// Reads graph6, sparse6 and digraph6 as Brendan McKay's formats.txt defines them, and Sage's dig6,
// which is digraph6 without its "&".
import { PlotError, quote } from "@claryplot/core";
import { checkSize } from "../graph.ts";

export interface DecodedGraph {
  readonly order: number;
  /** As tail, head, tail, head, … */
  readonly ends: number[];
  readonly isDirected: boolean;
}

type Format = "graph6" | "sparse6" | "dig6";

const HEADERS: ReadonlyMap<string, Format> = new Map([
  ["graph6", "graph6"],
  ["sparse6", "sparse6"],
  ["digraph6", "dig6"],
  ["dig6", "dig6"],
]);
/** A character stands for six bits: its code less this. */
const BIAS = 63;
const LONG_ORDER = "~";

function malformed(text: string, format: Format, problem: string): PlotError {
  const cure = "Check that it was copied whole, with each backslash doubled in JavaScript.";
  return new PlotError(
    "invalid-graph",
    `${quote(text)} is not valid ${format}: ${problem}. ${cure}`,
  );
}

function bitsAt(body: string, start: number, count: number): number {
  let value = 0;
  for (let i = start; i < start + count; i++)
    value = 2 * value + (((body.charCodeAt(Math.floor(i / 6)) - BIAS) >> (5 - (i % 6))) & 1);
  return value;
}

/** The number of vertices takes one, four or eight characters. Undefined if they are cut short. */
function splitOrder(data: string): { order: number; body: string } | undefined {
  const marks = data[0] === LONG_ORDER ? (data[1] === LONG_ORDER ? 2 : 1) : 0;
  const digits = marks === 0 ? 1 : 3 * marks;
  if (data.length < marks + digits) return undefined;
  return { order: bitsAt(data, 6 * marks, 6 * digits), body: data.slice(marks + digits) };
}

function matrixBits(order: number, format: Format): number {
  return format === "dig6" ? order * order : (order * (order - 1)) / 2;
}

/** What keeps the body from being a whole adjacency matrix, if anything does. */
function matrixFault(order: number, body: string, format: Format): string | undefined {
  const bits = matrixBits(order, format);
  const length = Math.ceil(bits / 6);
  if (body.length !== length)
    return `${order} vertices need ${length} characters after their number, and it has ${body.length}`;
  return bitsAt(body, bits, 6 * length - bits) === 0
    ? undefined
    : "its last character has stray bits";
}

/** graph6 lists the upper triangle by columns, and dig6 the whole matrix by rows. */
function matrixEnds(order: number, body: string, format: Format): number[] {
  const ends: number[] = [];
  let bit = 0;
  for (let i = 0; i < order; i++) {
    for (let j = 0; j < (format === "dig6" ? order : i); j++) {
      if (bitsAt(body, bit++, 1) === 1) ends.push(...(format === "dig6" ? [i, j] : [j, i]));
    }
    checkSize(order, ends.length / 2);
  }
  return ends;
}

/** Undefined if it names a vertex beyond the last. */
function sparseEnds(order: number, body: string): number[] | undefined {
  const width = 32 - Math.clz32(Math.max(0, order - 1));
  const length = 6 * body.length;
  const ends: number[] = [];
  let current = 0;
  for (let bit = 0; bit + width < length; bit += width + 1) {
    current += bitsAt(body, bit, 1);
    const other = bitsAt(body, bit + 1, width);
    // Padding runs past the last vertex too, but is shorter than a character.
    if (Math.max(current, other) >= order) return length - bit < 6 ? ends : undefined;
    if (other > current) current = other;
    else ends.push(other, current);
    checkSize(order, ends.length / 2);
  }
  return ends;
}

/** A string with no mark or header is dig6 if it is said to be directed, or if only that fits it. */
export function decodeGraph(text: string, isDirected?: boolean): DecodedGraph {
  const [, header = "", mark, data] = /^(?:>>(\w+)<<)?\s*([:&]?)(.*)$/s.exec(text.trim()) ?? [];
  const marked = mark === ":" ? "sparse6" : mark === "&" ? "dig6" : undefined;
  const stated = HEADERS.get(header) ?? marked;
  let format = stated ?? (isDirected ? "dig6" : "graph6");
  const fail = (problem: string): PlotError => malformed(text, format, problem);

  if (header && !HEADERS.has(header)) throw fail(`its header names ${quote(header)}`);
  if ((format === "sparse6" || marked) && marked !== format)
    throw fail("its header and its first character disagree");
  if (/[\r\n]/.test(data)) throw fail("it has several lines, and a figure takes one graph");
  const stray = /[^?-~]/u.exec(data);
  if (stray) throw fail(`it holds ${quote(stray[0])}, and only ? to ~ may occur`);
  const { order, body } = splitOrder(data) ?? {};
  if (order === undefined || body === undefined)
    throw fail("it ends before its number of vertices");

  if (format === "sparse6") {
    checkSize(order, 0);
    const ends = sparseEnds(order, body);
    if (!ends) throw fail(`an edge runs beyond its ${order} vertices`);
    return { order, ends, isDirected: false };
  }
  const isOpen = !stated && isDirected === undefined;
  if (isOpen && matrixFault(order, body, format) && !matrixFault(order, body, "dig6"))
    format = "dig6";
  const fault = matrixFault(order, body, format);
  if (fault) throw fail(fault);
  return { order, ends: matrixEnds(order, body, format), isDirected: format === "dig6" };
}
