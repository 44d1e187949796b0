import { PlotError, quote } from "@claryplot/core";
import {
  isList,
  isRecord,
  itemsOf,
  orNull,
  type RawOptions,
  readBoolean,
  readText,
  unknownOption,
} from "@claryplot/figure";
import {
  checkSize,
  type EdgeLabel,
  type Graph,
  MOST_EDGES,
  MOST_VERTICES,
  type Vertex,
} from "../graph.ts";
import { decodeGraph } from "./graph-strings.ts";

interface Draft {
  /** Vertices that need no edge to be in the graph. */
  readonly vertices: readonly Vertex[];
  /** Whether those are all, and in the order to keep. */
  readonly isListed: boolean;
  /** As tail, head, tail, head, … */
  readonly ends: readonly Vertex[];
  readonly labels: readonly EdgeLabel[];
  readonly isDirected: boolean;
  readonly pos?: unknown;
}

const FIELDS = ["vertices", "edges", "directed", "pos"];

function badGraph(name: string, value: unknown, wanted: string): PlotError {
  return new PlotError("invalid-graph", `${name} is ${quote(value)}. Give ${wanted}.`);
}

function readVertex(value: unknown, name: string): Vertex {
  if (typeof value === "string") return readText(value, name);
  if (typeof value === "number" && Number.isFinite(value)) return value;
  throw badGraph(name, value, "a finite number or a string as a vertex");
}

function readLabel(value: unknown, name: string): EdgeLabel {
  if (value === undefined || value === null) return null;
  return typeof value === "number" && Number.isFinite(value) ? value : readText(value, name);
}

function readItems(value: unknown, name: string, most: number): unknown[] {
  if (!isList(value)) throw badGraph(name, value, "a list");
  return Array.from(itemsOf(value, name, most));
}

function fromData(data: RawOptions, directed: boolean | undefined): Draft {
  const stranger = Object.keys(data).find((key) => !FIELDS.includes(key));
  if (stranger !== undefined) throw unknownOption("A graph", stranger, FIELDS);
  const vertices = readItems(data.vertices ?? [], "vertices", MOST_VERTICES).map((vertex, i) =>
    readVertex(vertex, `vertices[${i}]`),
  );
  const ends: Vertex[] = [];
  const labels = readItems(data.edges ?? [], "edges", MOST_EDGES).map((edge, i) => {
    const name = `edges[${i}]`;
    if (!Array.isArray(edge) || edge.length < 2 || edge.length > 3)
      throw badGraph(name, edge, "an edge as [u, v] or [u, v, label]");
    ends.push(readVertex(edge[0], `${name}[0]`), readVertex(edge[1], `${name}[1]`));
    return readLabel(edge[2], `The label of ${name}`);
  });
  const isDirected = directed ?? orNull(readBoolean)(data.directed, "directed") ?? false;
  return { vertices, isListed: vertices.length > 0, ends, labels, isDirected, pos: data.pos };
}

function isTable(value: unknown): value is RawOptions | Map<unknown, unknown> {
  return value instanceof Map || isRecord(value);
}

/** An object's keys are text, whatever was written, so those that spell numbers may be numbers. */
function entriesOf(table: RawOptions | Map<unknown, unknown>, areNumbers: boolean): unknown[][] {
  if (table instanceof Map) return [...table];
  return Object.entries(table).map(([key, value]) => {
    const isNumber = areNumbers && spellsNumber(key);
    return [isNumber ? Number(key) : key, value];
  });
}

function spellsNumber(value: unknown): boolean {
  return typeof value === "string" && Number.isFinite(+value) && String(+value) === value;
}

/** Each with its edge's label. */
function neighboursOf(row: unknown, name: string, areNumbers: boolean): unknown[][] {
  if (isList(row)) return readItems(row, name, MOST_EDGES).map((head) => [head]);
  if (!isTable(row)) throw badGraph(name, row, "a list of neighbours, as in { 0: [1, 2] }");
  return entriesOf(row, areNumbers).flatMap(([head, labels]) =>
    Array.isArray(labels) ? labels.map((label) => [head, label]) : [[head, labels]],
  );
}

function fromAdjacency(table: RawOptions | Map<unknown, unknown>, isDirected: boolean): Draft {
  const rows = table instanceof Map ? [...table.values()] : Object.values(table);
  const areNumbers = !rows.some((row) => Array.isArray(row) && row.some(spellsNumber));
  const ends: Vertex[] = [];
  const labels: EdgeLabel[] = [];
  // An undirected edge may be listed from both of its ends.
  const unanswered = new Map<string, number>();
  const vertices = entriesOf(table, areNumbers).map(([key, row]) => {
    const tail = readVertex(key, "A key of the graph");
    const name = `The entry for the vertex ${quote(tail)}`;
    for (const [neighbour, given] of neighboursOf(row, name, areNumbers)) {
      const head = readVertex(neighbour, `A neighbour of ${quote(tail)}`);
      const label = readLabel(given, `The label of the edge ${quote([tail, head])}`);
      const [there, back] = [
        JSON.stringify([tail, head, label]),
        JSON.stringify([head, tail, label]),
      ];
      const owed = isDirected || tail === head ? 0 : (unanswered.get(back) ?? 0);
      if (owed > 0) {
        unanswered.set(back, owed - 1);
        continue;
      }
      unanswered.set(there, (unanswered.get(there) ?? 0) + 1);
      ends.push(tail, head);
      labels.push(label);
      checkSize(0, labels.length);
    }
    return tail;
  });
  return { vertices, isListed: false, ends, labels, isDirected };
}

/** Two rows are far likelier to be two edges. */
function isMatrix(rows: readonly unknown[]): boolean {
  const isRow = (row: unknown): boolean =>
    Array.isArray(row) &&
    row.length === rows.length &&
    row.every((cell) => cell === 0 || cell === 1);
  return rows.length > 2 && rows.every(isRow);
}

function draftOf(value: unknown, directed: boolean | undefined): Draft {
  if (typeof value === "string") {
    const { order, ends, isDirected } = decodeGraph(value, directed);
    const vertices = Array.from({ length: order }, (_, vertex) => vertex);
    const labels = new Array<null>(ends.length / 2).fill(null);
    return { vertices, isListed: true, ends, labels, isDirected: directed ?? isDirected };
  }
  if (Array.isArray(value) && isMatrix(value)) {
    const cure = "Give its edges as [u, v] pairs. If these are edges with labels, write { edges }.";
    throw new PlotError("invalid-graph", `The graph ${quote(value)} looks like a matrix. ${cure}`);
  }
  if (isList(value)) return fromData({ edges: value }, directed);
  if (isRecord(value) && ("edges" in value || "vertices" in value))
    return fromData(value, directed);
  if (isTable(value)) return fromAdjacency(value, directed ?? false);
  const forms = "{ edges: [[0, 1], [1, 2]] }, an object such as { 0: [1, 2] }, or a graph6 string";
  throw badGraph("The graph", value, forms);
}

/** `directed`, if it is given, overrules the graph's own word. */
export function readGraph(value: unknown, directed: boolean | undefined): Graph {
  const { vertices: named, isListed, ends, labels, isDirected, pos } = draftOf(value, directed);
  const vertices = [...new Set([...named, ...ends])];
  checkSize(vertices.length, labels.length);
  const isNumbered = (all: Vertex[]): all is number[] => all.every((v) => typeof v === "number");
  if (!isListed && isNumbered(vertices)) vertices.sort((a, b) => a - b);

  const indices = new Map<string, number>();
  vertices.forEach((vertex, index) => {
    const isNew = !indices.has(String(vertex));
    indices.set(String(vertex), index);
    if (isNew) return;
    const problem = `The graph has both the number ${vertex} and the string "${vertex}" as vertices.`;
    throw new PlotError("invalid-graph", `${problem} Write it the same way throughout.`);
  });
  const edges = Int32Array.from(ends, (end) => indices.get(String(end)) ?? 0);
  return {
    topology: { order: vertices.length, edges },
    vertices,
    indices,
    labels,
    isDirected,
    pos,
  };
}
