import fc from "fast-check";
import { expect, test } from "vitest";
import { graphLayout, graphPlot, graphs } from "../../src/index.ts";
import { draw, errorOf } from "../support.ts";

function crossings(edges, at) {
  const side = (...three) => {
    const [[ax, ay], [bx, by], [cx, cy]] = three.map((v) => at.get(v));
    return Math.sign(Math.round(1e9 * ((bx - ax) * (cy - ay) - (by - ay) * (cx - ax))));
  };
  const parts = ([a, b], [c, d]) => side(a, b, c) * side(a, b, d) < 0;
  const pairs = edges.flatMap((e, i) =>
    edges.slice(0, i).filter((f) => parts(e, f) && parts(f, e)),
  );
  return pairs.length + at.size - new Set([...at.values()].map(String)).size;
}

const anyForest = fc.array(fc.nat(), { maxLength: 60, size: "max" }).map((draws) => ({
  vertices: [...draws.keys(), draws.length],
  edges: draws.flatMap((draw, i) => (draw % 9 === 0 ? [] : [[draw % (i + 1), i + 1]])),
}));
const PETERSEN = graphs.petersenGraph();

test("forests have no crossings, in any orientation", async () => {
  const orientation = fc.constantFrom("up", "down", "left", "right");
  const property = fc.asyncProperty(anyForest, orientation, async (graph, treeOrientation) => {
    const at = await graphLayout(graph, { layout: "forest", treeOrientation });
    expect(crossings(graph.edges, at)).toBe(0);
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
});

test.each([
  ["down", 1, -1],
  ["up", 1, 1],
  ["top", 1, 1],
  ["left", 0, -1],
  ["right", 0, 1],
])("a tree grows %s from its root, a level for each step", async (treeOrientation, axis, sign) => {
  const at = await graphLayout(graphs.pathGraph(5), {
    layout: "tree",
    treeRoot: 1,
    treeOrientation,
  });
  expect([...at.values()].map((point) => sign * point[axis] + 0)).toEqual([1, 0, 1, 2, 3]);
});

test("a tree with no root hangs from its centre", async () => {
  const edges = [...graphs.pathGraph(5).edges, [5, 6], [6, 7]];
  const at = await graphLayout(edges, { layout: "forest", forestRoots: [7] });
  expect([...at].filter(([, [, y]]) => y === 0).map(([v]) => v)).toEqual([2, 7]);
});

test("a tree of 100,000 levels lays out", async () => {
  const edges = Array.from({ length: 99_999 }, (_, i) => [i, i + 1]);
  expect((await graphLayout(edges, { layout: "tree", treeRoot: 0 })).get(99_999)[1]).toBe(-99_999);
});

test("the circle runs anticlockwise from the top", async () => {
  const at = await graphLayout({ 0: [1, 2], 3: [0] }, { layout: "circular" });
  const rounded = [...at.values()].map((point) => point.map((value) => Math.round(value) + 0));
  expect(rounded.join(" ")).toBe("0,1 -1,0 0,-1 1,0");
});

test.each([
  ["spring", graphs.grid2dGraph(10, 10).edges],
  ["planar", graphs.dodecahedralGraph().edges],
  ["planar", Array.from({ length: 900 }, (_, i) => [((i * 7919) % 1013) % (i + 1), i + 1])],
])("%s gives no crossing", async (layout, edges) => {
  expect(crossings(edges, await graphLayout(edges, { layout }))).toBe(0);
});

test("heights are kept, and arrows of an acyclic layout rise", async () => {
  const ranked = await graphLayout(
    [
      ["a", "b"],
      ["b", "c"],
    ],
    { heights: { "-1.5": ["a", "c"], 2: ["b"] } },
  );
  expect([...ranked.values()].map(([, y]) => y)).toEqual([-1.5, 2, -1.5]);
  const cube = graphs.cubeGraph(4);
  const at = await graphLayout(cube, { layout: "acyclic", directed: true });
  expect(cube.edges.every(([u, v]) => at.get(v)[1] > at.get(u)[1])).toBe(true);
});

test("given positions stay, and springs place the rest", async () => {
  const pos = { 0: [10, 20], 1: [14, 20] };
  const at = await graphLayout(graphs.cycleGraph(3).edges, { pos });
  expect([at.get(0), at.get(1)]).toEqual([pos[0], pos[1]]);
  expect(Math.hypot(at.get(2)[0] - 12, at.get(2)[1] - 20)).toBeLessThan(8);
  const still = await graphLayout(PETERSEN, { layout: "spring", iterations: 0 });
  expect(Object.fromEntries(still)).toEqual(PETERSEN.pos);
  expect(Object.fromEntries(await graphLayout(PETERSEN, { spring: true }))).not.toEqual(
    PETERSEN.pos,
  );
});

test("each of Graphviz's programs gives its own picture, the same each time", async () => {
  const pictures = new Set();
  for (const prog of ["circo", "dot", "fdp", "neato", "twopi"]) {
    const options = { layout: "graphviz", prog };
    const at = await graphLayout(PETERSEN, options);
    expect(await graphLayout(PETERSEN, options)).toEqual(at);
    expect(new Set([...at.values()].map(String)).size).toBe(10);
    const [given, laidOut] = await Promise.all([
      draw(graphPlot(PETERSEN, { pos: at })),
      draw(graphPlot(PETERSEN, options)),
    ]);
    expect(given.panels[0].window).toEqual(laidOut.panels[0].window);
    pictures.add(String([...at]));
  }
  expect(pictures.size).toBe(5);
});

test.each([{}, { layout: "graphviz", prog: "neato" }])(
  "the seed chooses the picture of %j",
  async (options) => {
    const at = (seed) => graphLayout(PETERSEN.edges, { ...options, seed });
    expect(await at(3)).toEqual(await at(3));
    expect(await at(3)).not.toEqual(await at(4));
  },
);

test.each(["spring", "circular", "tree", "forest", "ranked", "acyclic", "planar", "graphviz"])(
  "%s takes the empty graph and a lone vertex",
  async (layout) => {
    expect((await graphLayout({}, { layout })).size).toBe(0);
    const heights = layout === "ranked" ? { 0: ["v"] } : null;
    expect(await graphPlot({ v: [] }, { layout, heights }).toSVG()).toContain(">v</text>");
  },
);

test.each([
  [PETERSEN, { layout: "planar" }, "invalid-layout", /not planar/],
  [PETERSEN, { layout: "tree" }, "invalid-layout", /not a tree: the edge .* closes a cycle/],
  [[[0, 0]], { layout: "forest" }, "invalid-layout", /not a forest/],
  [{ 0: [1], 2: [] }, { layout: "tree" }, "invalid-layout", /2 components/],
  [
    { 0: [1], 1: [2], 2: [1] },
    { layout: "acyclic", directed: true },
    "invalid-layout",
    /has a cycle through \[[12], [12]\]/,
  ],
  [PETERSEN, { layout: "acyclic" }, "invalid-layout", /not directed/],
  [[[0, 1]], { heights: { 0: [0] } }, "invalid-layout", /vertex 1 has none/],
  [[[0, 1]], { heights: { 0: [0, 1], 1: [1] } }, "invalid-option", /both 0 and 1/],
  [[[0, 1]], { layout: "forest", forestRoots: [0, 1] }, "invalid-option", /in one tree/],
  [[[0, 1]], { dim: 3 }, "unsupported", /plane only/],
  [[[0, 1]], { savePos: true }, "unsupported", /graphLayout/],
  [graphs.pathGraph(3000), { layout: "graphviz" }, "limit", /at most 1500/],
])("a layout that does not apply says why (%#)", (graph, options, code, message) => {
  expect(() => graphPlot(graph, options)).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  );
});

test.each([
  ["pos", { 7: [0, 0] }],
  ["heights", { 0: [7] }],
  ["treeRoot", 7],
  ["forestRoots", [7]],
  ["partition", [[7]]],
  ["vertexColors", { red: [7] }],
  ["vertexSize", { 7: 1 }],
  ["vertexShape", { 7: "s" }],
  ["vertexLabels", { 7: "x" }],
  ["edgeColors", { red: [[0, 7]] }],
])("an unknown vertex in %s is named", async (name, value) => {
  const { message } = await errorOf(() => graphPlot([[0, 1]], { [name]: value }));
  expect(message).toMatch(new RegExp(`${name} names the vertex "?7`));
});

test("an option of another layout gives a warning", async () => {
  const warnings = [];
  await graphPlot([[0, 1]], { treeRoot: 0, onWarning: (text) => warnings.push(text) }).toSVG();
  expect(warnings).toEqual(['treeRoot has no effect here: it is for layout: "tree".']);
});
