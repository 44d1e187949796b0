import { roughPolylines, toHex } from "@claryplot/core";
import { expect, test } from "vitest";
import { Color, graphPlot, graphs } from "../../src/index.ts";
import { draw, groupsOf, itemsOf, render, wordsOf } from "../support.ts";

const PAIR = { 0: [0, 0], 1: [1, 0] };
const RADIUS = (Math.sqrt(200) * 4) / 3 / 2;

/** The subpaths of the edges' strokes, or of their fills, as lists of [x, y]. */
function outlines(drawing, role) {
  return itemsOf(drawing, "edges")
    .filter((item) => item[role])
    .flatMap(({ path }) => roughPolylines(path))
    .map((line) => Array.from({ length: line.length / 2 }, (_, i) => line.slice(2 * i, 2 * i + 2)));
}
const pixelOf = ({ panels: [{ x, y }] }, [u, v]) => [x.toPixel(u), y.toPixel(v)];
const gap = ([x, y], [u, v]) => Math.hypot(x - u, y - v);
const nearest = (points, to) => Math.min(...points.map((point) => gap(point, to)));
const middle = (points) => points[points.length >> 1];

test.each([
  [{}, RADIUS],
  [{ talk: true }, (Math.sqrt(500) * 4) / 3 / 2],
  [{ vertexSize: { 1: 900 } }, 20],
  [{ vertexSize: 900, vertexShape: "D" }, 20 * Math.SQRT2],
  [{ vertexSize: 900, vertexShape: ">" }, 20],
])("an arrow stops at the rim with %j", async (options, rim) => {
  const drawing = await draw(graphPlot([[0, 1]], { directed: true, pos: PAIR, ...options }));
  const tip = nearest(outlines(drawing, "fill").flat(), pixelOf(drawing, PAIR[1]));
  expect(tip - rim).toBeGreaterThanOrEqual(0);
  expect(tip - rim).toBeLessThan(1.5);
});

test.each([1e-4, 1, 1e4])("parallel arrows and loops stay apart, at the scale %f", async (unit) => {
  const edges = [
    [0, 1],
    [1, 0],
    [0, 1],
    [0, 1],
    [0, 0],
    [0, 0],
    [1, 1],
  ];
  const pos = { 0: [0, 0], 1: [unit, 0] };
  const drawing = await draw(graphPlot(edges, { directed: true, pos }));
  const [shafts, heads] = [outlines(drawing, "stroke"), outlines(drawing, "fill")];
  expect([shafts.length, heads.length]).toEqual([7, 7]);
  for (const lines of [shafts, heads]) {
    const marks = lines.map(lines === shafts ? middle : (head) => head[0]);
    marks.forEach((mark, i) => expect(nearest(marks.slice(0, i), mark)).toBeGreaterThan(3));
  }
  const centres = [pixelOf(drawing, pos[0]), pixelOf(drawing, pos[1])];
  for (const head of heads) expect(nearest(centres, head[1])).toBeCloseTo(RADIUS + 2 / 3, 0);
});

test("dist, maxDist and loopSize are in data units", async () => {
  const reach = async (edges, options) => {
    const drawing = await draw(graphPlot(edges, { pos: PAIR, ...options }));
    return Math.min(
      ...outlines(drawing, "stroke")
        .flat()
        .map(([, y]) => drawing.panels[0].y.toValue(y)),
    );
  };
  const twice = [
    [0, 1],
    [0, 1],
  ];
  expect(await reach(twice, { dist: 0.2 })).toBeCloseTo(-0.2, 2);
  expect(await reach(twice, { dist: 0.2, maxDist: 0.4 })).toBeCloseTo(-0.1, 2);
  expect(
    await reach(
      [
        [0, 1],
        [0, 0],
      ],
      { loopSize: 0.3 },
    ),
  ).toBeCloseTo(-0.6, 2);
});

test("colours follow their order of precedence", async () => {
  const graph = [
    [0, 1, "a"],
    [0, 1, "b"],
    [1, 2, "a"],
    [2, 3],
  ];
  const colors = async (part, role, options) =>
    itemsOf(await draw(graphPlot(graph, options)), part).map((item) =>
      toHex(item[role].color ?? item[role]),
    );
  const vertexColors = new Map([
    [[0, 1, 0], [1]],
    [new Color("navy"), [2]],
  ]);
  expect(
    await colors("vertices", "fill", { partition: [[0], [1]], vertexColors, vertexColor: "gold" }),
  ).toEqual(["#ff0000", "#00ff00", "#000080", "#ffd700"]);
  expect(new Set(await colors("edges", "stroke", { colorByLabel: true }))).toEqual(
    new Set(["#ff0000", "#00ff00", "#0000ff"]),
  );
  const options = {
    colorByLabel: { a: "red", b: "red" },
    edgeColors: { blue: [[1, 0, "b"]] },
    edgeColor: "gray",
  };
  expect(new Set(await colors("edges", "stroke", options))).toEqual(
    new Set(["#ff0000", "#0000ff", "#808080"]),
  );
});

test("labels are text or TeX, and an edge with none shows none", async () => {
  const graph = [
    ["<a>", "$x^2$", "$\\pi$"],
    ["<a>", 3, 0],
    [3, 4],
  ];
  const drawing = await draw(graphPlot(graph, { edgeLabels: true }));
  expect(wordsOf(drawing, "edge-labels")).toHaveLength(2);
  expect(wordsOf(drawing, "vertex-labels")).toEqual(["<a>", expect.any(String), "3", "4"]);
  expect(groupsOf(drawing.scene.items, "tex")).toHaveLength(2);
  const named = await draw(graphPlot([[0, 1]], { vertexLabels: (v) => `v${v}` }));
  expect(wordsOf(named, "vertex-labels")).toEqual(["v0", "v1"]);
});

test("a label does not hide a short arrow", async () => {
  const { edges, ...rest } = graphs.cycleGraph(24);
  const graph = { ...rest, edges: edges.map(([u, v]) => [u, v, "a long one"]), directed: true };
  const drawing = await draw(graphPlot(graph, { edgeLabels: true }));
  const [grounds] = itemsOf(drawing, "edge-labels");
  const boxes = roughPolylines(grounds.path);
  const isHidden = ([x, y]) =>
    boxes.some((box) => x > box[0] && x < box[4] && y > box[1] && y < box[5]);
  expect(outlines(drawing, "fill").flat().filter(isHidden)).toEqual([]);
});

test.each([
  [graphs.petersenGraph(), { vertexSize: 4000, vertexShape: "s" }],
  [
    [
      ["a rather long name", "b"],
      ["b", "b", "a loop"],
      ["b", "b", "two"],
    ],
    { edgeLabels: true, directed: true },
  ],
  [Array(7).fill([0, 1]), { pos: PAIR, directed: true }],
  [[[0, 0]], { loopSize: 5 }],
  [graphs.cubeGraph(3), { graphBorder: true, talk: true }],
])("nothing is cut off at the edge (%#)", async (graph, options) => {
  const figure = graphPlot(graph, options);
  expect(groupsOf((await draw(figure)).scene.items, "data")[0].clip).toBeUndefined();
  const { width, height, rgbAt } = await render(figure);
  const rim = [];
  for (let x = 0; x < width; x++) rim.push(...rgbAt(x, 0), ...rgbAt(x, height - 1));
  for (let y = 0; y < height; y++) rim.push(...rgbAt(0, y), ...rgbAt(width - 1, y));
  expect(Math.min(...rim)).toBe(255);
});

test("a crowd shrinks until it is zoomed, unless sizes are given", async () => {
  const grid = graphs.grid2dGraph(50, 50);
  const radius = (drawing) => itemsOf(drawing, "vertices")[0].radius;
  const whole = await draw(graphPlot(grid));
  expect(2 * radius(whole)).toBeLessThan(whole.panels[0].x.slopeAt(0));
  expect(wordsOf(whole, "vertex-labels")).toEqual([]);
  const near = await draw(graphPlot(grid, { xmin: 0, xmax: 5, ymin: -5, ymax: 0 }));
  expect(radius(near)).toBeCloseTo(RADIUS);
  expect(wordsOf(near, "vertex-labels")).toHaveLength(36);
  expect(radius(await draw(graphPlot(grid, { vertexSize: 200 })))).toBeCloseTo(RADIUS);
});

test("bounds count the border, and the description the parts", () => {
  const figure = graphPlot(graphs.grid2dGraph(2, 11), { graphBorder: true });
  expect(figure.bounds()).toEqual({ xmin: -1, xmax: 11, ymin: -1.1, ymax: 0.1 });
  expect(figure.description()).toBe("Graph with 22 vertices and 31 edges.");
});

test("an edge bows round a vertex that a layout has put in its way", async () => {
  const drawing = await draw(graphPlot(graphs.cycleGraph(3).edges, { heights: { 0: [0, 1, 2] } }));
  const { x, y } = drawing.panels[0];
  const bowed = outlines(drawing, "stroke").filter((line) => line.length > 2);
  expect(bowed).toHaveLength(1);
  expect(nearest(bowed[0], [(x.start + x.end) / 2, y.toPixel(0)])).toBeGreaterThan(RADIUS + 3);
});

test("long names shrink until every arrow between them shows", async () => {
  const names = "download extract configure compile link tests package sign upload announce".split(
    " ",
  );
  const drawing = await draw(
    graphPlot(
      names.slice(1).map((name, i) => [names[i], name]),
      { directed: true },
    ),
  );
  const lengths = outlines(drawing, "fill").map((arrow) =>
    Math.max(...arrow.map((corner) => gap(corner, arrow[0]))),
  );
  expect(lengths).toHaveLength(9);
  expect(Math.min(...lengths)).toBeGreaterThan(10);
});
