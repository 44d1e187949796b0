import { readGraph } from "@claryplot/plots";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { graphLayout, graphPlot, graphs } from "../../src/index.ts";
import { errorOf } from "../support.ts";

function edgesOf(input, directed) {
  const { topology, vertices } = readGraph(input, directed);
  const ends = Array.from(topology.edges, (end) => vertices[end]);
  return Array.from({ length: ends.length / 2 }, (_, i) => ends.slice(2 * i, 2 * i + 2));
}
const sorted = (edges) => edges.map(String).sort();

// Writers for the three formats, straight from their specification.
const binary = (value, width) => (width === 0 ? "" : value.toString(2).padStart(width, "0"));
function letters(bits, pad = "0") {
  const groups = bits.padEnd(6 * Math.ceil(bits.length / 6), pad).match(/.{6}/g) ?? [];
  return groups.map((group) => String.fromCharCode(63 + parseInt(group, 2))).join("");
}
const size = (n) => (n < 63 ? letters(binary(n, 6)) : `~${letters(binary(n, 18))}`);
const bit = (edges, u, v) => (edges.some(([a, b]) => a === u && b === v) ? "1" : "0");
const upTo = (n) => [...Array(n).keys()];
const graph6 = (n, edges) =>
  size(n) +
  letters(
    upTo(n)
      .flatMap((v) => upTo(v).map((u) => bit(edges, u, v)))
      .join(""),
  );
const dig6 = (n, edges) =>
  size(n) +
  letters(
    upTo(n)
      .flatMap((u) => upTo(n).map((v) => bit(edges, u, v)))
      .join(""),
  );
function sparse6(n, edges) {
  const k = Math.ceil(Math.log2(n));
  let [bits, at] = ["", 0];
  for (const [u, v] of edges.toSorted((a, b) => a[1] - b[1])) {
    if (v > at + 1) bits += `1${binary(v, k)}0${binary(u, k)}`;
    else bits += `${v - at}${binary(u, k)}`;
    at = v;
  }
  const isTrap = n === 2 ** k && at === n - 2 && (6 - (bits.length % 6)) % 6 > k;
  return `:${size(n)}${letters(bits + (isTrap ? "0" : ""), "1")}`;
}

const anyGraph = fc
  .oneof(fc.integer({ min: 1, max: 17 }), fc.integer({ min: 61, max: 66 }))
  .chain((n) => {
    const vertex = fc.nat(n - 1);
    return fc.tuple(fc.constant(n), fc.uniqueArray(fc.tuple(vertex, vertex), { selector: String }));
  });

describe("strings", () => {
  test("the specification's own examples", () => {
    expect(sorted(edgesOf("DQc"))).toEqual(["0,2", "0,4", "1,3", "3,4"]);
    expect(sorted(edgesOf(":Fa@x^"))).toEqual(["0,1", "0,2", "1,2", "5,6"]);
    expect(sorted(edgesOf("&DI?AO?"))).toEqual(["0,2", "0,4", "3,1", "3,4"]);
  });

  test("what is written is read back, with any header and line end", () => {
    const ending = fc.constantFrom("", "\n", "\r\n");
    const property = fc.property(anyGraph, fc.boolean(), ending, ([n, arcs], hasHeader, end) => {
      const wrap = (name, text) => (hasHeader ? `>>${name}<<` : "") + text + end;
      const multi = arcs.map(([u, v]) => [Math.min(u, v), Math.max(u, v)]);
      const simple = arcs.filter(([u, v]) => u < v);
      expect(sorted(edgesOf(wrap("graph6", graph6(n, simple))))).toEqual(sorted(simple));
      expect(sorted(edgesOf(wrap("sparse6", sparse6(n, multi))))).toEqual(sorted(multi));
      expect(sorted(edgesOf(wrap("digraph6", `&${dig6(n, arcs)}`)))).toEqual(sorted(arcs));
      expect(sorted(edgesOf(dig6(n, arcs), n === 2 || undefined))).toEqual(sorted(arcs));
    });
    fc.assert(property, { seed: 6, numRuns: 300 });
  });

  test("eight characters can give the number of vertices", () => {
    expect(readGraph(`:~~${letters(binary(300_000, 36))}`).vertices).toHaveLength(300_000);
  });

  test.each([
    ["", /ends before/],
    ["DQ", /need 2 characters/],
    ["DQcc", /need 2 characters/],
    ["DQd", /stray bits/],
    ["D Qc", /holds " "/],
    ["DQc\nDQc", /several lines/],
    [">>graph7<<DQc", /header/],
    [">>sparse6<<DQc", /disagree/],
    [":B~~~", /beyond its 3 vertices/],
    ["~~~~~~~~", /characters/],
  ])("%j is malformed", async (text, message) => {
    const error = await errorOf(() => graphPlot(text));
    expect([error.code, error.message]).toEqual(["invalid-graph", expect.stringMatching(message)]);
  });

  test("a short string cannot ask for a vast graph", async () => {
    expect((await errorOf(() => graphPlot(":~~~~~~~~"))).code).toBe("limit");
  });
});

describe("lists and objects", () => {
  test("an edge listed from both ends is one edge, unless the graph is directed", () => {
    const adjacency = { 0: [1, 2, 2], 1: [0, 1] };
    expect(sorted(edgesOf(adjacency))).toEqual(["0,1", "0,2", "0,2", "1,1"]);
    expect(edgesOf(adjacency, true)).toHaveLength(5);
  });

  test("vertices keep their types, and numbers their order", async () => {
    const keys = async (graph) => [...(await graphLayout(graph)).keys()];
    expect(await keys({ 4: [1], 2: [3] })).toEqual([1, 2, 3, 4]);
    expect(await keys({ 1: ["2"], a: [] })).toEqual(["1", "a", "2"]);
    expect(await keys(new Map([["edges", ["__proto__"]]]))).toEqual(["edges", "__proto__"]);
    expect(await keys({ vertices: [9, 5], edges: [[5, 1]] })).toEqual([9, 5, 1]);
  });

  test("nested objects give labels", () => {
    expect(readGraph({ a: { b: "x", c: [1, 2] } }).labels).toEqual(["x", 1, 2]);
  });

  test.each([
    [7, /The graph is 7/],
    [
      [
        [0, 1, 1],
        [1, 0, 1],
        [1, 1, 0],
      ],
      /looks like a matrix/,
    ],
    [[[0]], /edges\[0\]/],
    [[[0, NaN]], /edges\[0\]\[1\]/],
    [{ edges: [], directd: true }, /Did you mean "directed"/],
    [{ 0: 1 }, /list of neighbours/],
    [[[1, "1"]], /both the number 1 and the string/],
  ])("%j is refused", async (graph, message) => {
    expect((await errorOf(() => graphPlot(graph))).message).toMatch(message);
  });
});

describe("named graphs", () => {
  function invariants({ vertices, edges }) {
    const next = new Map(vertices.map((v) => [v, []]));
    for (const [u, v] of edges) {
      next.get(u).push(v);
      next.get(v).push(u);
    }
    let girth = Infinity;
    for (const start of vertices) {
      const depths = new Map([[start, [0, null]]]);
      for (const [v, [depth, parent]] of depths) {
        for (const w of next.get(v)) {
          if (!depths.has(w)) depths.set(w, [depth + 1, v]);
          else if (w !== parent) girth = Math.min(girth, depth + depths.get(w)[0] + 1);
        }
      }
    }
    return [vertices.length, [...new Set([...next.values()].map((all) => all.length))], girth];
  }

  test.each([
    ["petersenGraph", [], 10, [3], 5],
    ["chvatalGraph", [], 12, [4], 4],
    ["heawoodGraph", [], 14, [3], 6],
    ["dodecahedralGraph", [], 20, [3], 5],
    ["hoffmanSingletonGraph", [], 50, [7], 5],
    ["completeGraph", [7], 7, [6], 3],
    ["completeBipartiteGraph", [2, 5], 7, [5, 2], 4],
    ["cubeGraph", [5], 32, [5], 4],
    ["wheelGraph", [15], 15, [14, 3], 3],
    ["cycleGraph", [9], 9, [2], 9],
    ["pathGraph", [25], 25, [1, 2], Infinity],
    ["starGraph", [6], 7, [6, 1], Infinity],
    ["grid2dGraph", [3, 4], 12, [2, 3, 4], 4],
  ])("%s%j has its order, degrees and girth", (name, args, ...expected) => {
    const graph = graphs[name](...args);
    expect(invariants(graph)).toEqual(expected);
    expect(Object.keys(graph.pos)).toHaveLength(graph.vertices.length);
  });

  test("trees(n) has as many as there are", () => {
    const counts = upTo(12).map((n) => graphs.trees(n + 1).length);
    expect(counts).toEqual([1, 1, 1, 2, 3, 6, 11, 23, 47, 106, 235, 551]);
  });
});
