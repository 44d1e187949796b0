import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as api from "../../src/index.ts";
import { KINDS } from "../../src/stored/kinds.ts";
import { CALLS, everyKind } from "./every-kind.ts";

const { circle, fromJSON, graphics, graphicsArray, graphPlot, line, listPlot, plot, point } = api;

async function expectRoundTrip(figure) {
  const text = JSON.stringify(figure);
  expect(JSON.parse(text)).toStrictEqual(figure.toJSON());
  const opened = fromJSON(text);
  expect(opened.constructor).toBe(figure.constructor);
  expect(await opened.toSVG()).toBe(await figure.toSVG());
  expect(opened.toJSON()).toEqual(figure.toJSON());
}

test("the table has every exported constructor, and these tests call each", () => {
  const exported = Object.entries(api).filter(([, value]) => value.withDefaults);
  expect(KINDS).toEqual(Object.fromEntries(exported));
  expect(new Set(Object.keys(CALLS))).toEqual(new Set(exported.map(([, { name }]) => name)));
});

test.each(Object.keys(CALLS))("%s draws the same bytes", (name) =>
  expectRoundTrip(api[name](...CALLS[name])),
);

class Vector {
  #values;
  constructor(...values) {
    this.#values = values;
  }
  get x() {
    return this.#values[0];
  }
  get y() {
    return this.#values[1];
  }
}
const many = (item) => Array.from({ length: 150 }, (_, i) => item(i));
const once = (items) => items.values();
const curve = plot("sin(x)", [0, 3]);

test.each(
  Object.entries({
    empty: () => graphics(),
    "no primitive": () =>
      line([], { title: "None" }).add(
        api.arrow(undefined, undefined, {
          path: [
            [
              [0, 0],
              [1, 1],
            ],
          ],
        }),
      ),
    defaults: () =>
      plot.withDefaults({ color: "red", frame: true }).withDefaults({ thickness: 3 })("x"),
    "a range from xmin": () => plot("x^2", { xmin: 2, xmax: 5 }).with({ xmin: 0 }),
    sums: () =>
      curve
        .with({ flipX: true })
        .add(circle([0, 0], 1))
        .with({ flipX: false, aspectRatio: 0.5 }),
    "cleared options": () =>
      plot("x", { legendLabel: "a", legendTitle: "T" })
        .with({ legendOptions: null })
        .with({ legendLoc: 3 }),
    "ragged array": () => graphicsArray([[curve, curve], [curve]], { title: "All" }),
    "empty array": () => graphicsArray([]),
    placed: () => api.multiGraphics([curve, [curve, [0.5, 0.5, 0.3, 0.3]]]),
    inset: () => curve.with({ figsize: 4 }).inset(curve, { fontsize: 5 }),
    "long pairs with gaps": () =>
      line(
        many(
          (i) =>
            [[i, -0], null, [i, NaN], { x: i, y: 2 }, [i, "pi"], [i, undefined]][i % 11] ?? [
              i,
              i % 7,
            ],
        ),
      ),
    "long objects": () => line(many((i) => (i % 9 ? { x: i, y: i % 5 } : [i, 1]))),
    "long complex": () => listPlot(many((i) => ({ re: i, im: i % 5 }))),
    "long edges": () =>
      graphPlot(once(many((i) => (i % 2 ? [i, i + 1] : [i, i + 1, "a"]))), { layout: "circular" }),
    generators: () => line(once([once([0, 0]), new Set([1, 2])])),
    "generator columns": () => line({ x: once([0, 1]), y: new BigInt64Array([1n, 5n]) }),
    "generator options": () => curve.with({ ticks: [once([1, 2]), null] }),
    "array-likes": () => listPlot({ length: 2, 0: 4, 1: 5 }),
    "typed rows": () => api.matrixPlot([Buffer.from([1, 2]), new Int8Array([3, -4])]),
    sparse: () => api.matrixPlot({ rows: 3, columns: 3, entries: new Set([[0, 1, 5]]) }),
    samples: () =>
      api.contourPlot([
        [0, 0, 1],
        [1, 0, 2],
        [0, 1, 3],
      ]),
    "ordered map": () =>
      graphPlot(
        new Map([
          ["b", new Map([[2, "u"]])],
          [2, new Set([1])],
        ]),
        { edgeLabels: true },
      ),
    "vertices x and y": () =>
      graphPlot({ x: { x: 1, y: 2, w: 3 }, y: ["w"], v: [] }, { edgeLabels: true }),
    "named graph": () => graphPlot(api.graphs.petersenGraph()),
    getters: () =>
      line([new Vector(0, 1), new Vector(2, 3)]).add(
        api.hyperbolicRegularPolygon(5, 1, { center: new Vector(0, 2) }),
      ),
    "points with other fields": () => {
      const node = { x: 1, y: 2, onClick() {} };
      node.links = [node];
      return point([node, node]).add(circle(node, 1));
    },
    colours: () => plot(["x", "-x"], { color: [api.colors.teal, { rgb: () => [1, 0, 0, 0.5] }] }),
  }),
)("%s survive", (_, make) => expectRoundTrip(make()));

test("a generator draws what its list draws", async () => {
  const points = many((i) => [i, i % 7]);
  expect(await line(once(points)).toSVG()).toBe(await line(points).toSVG());
});

test("changing the arguments, or the stored form, changes no figure", async () => {
  const [short, long, bytes] = [
    [
      [0, 0],
      [1, 1],
    ],
    many((i) => [i, 1]),
    Buffer.from([1, 2]),
  ];
  const [graph, table] = [api.graphs.petersenGraph(), new Map([[1, 2]])];
  const center = new (class {
    x = 0;
    y = 2;
  })();
  const figure = graphics(
    line(short),
    line(long),
    listPlot(bytes),
    graphPlot(graph),
    listPlot(table),
    api.hyperbolicRegularPolygon(5, 1, { center }),
  );
  const text = JSON.stringify(figure);
  short[1][1] = long[5][1] = bytes[0] = graph.pos[0][0] = center.y = 9;
  graph.edges.pop();
  table.clear();
  figure.toJSON().plots[0].arguments[0].pop();
  expect(JSON.stringify(figure)).toBe(text);
  expect(await figure.toSVG()).toBe(await fromJSON(text).toSVG());
});

test("a long chain of sums is stored", () => {
  let sum = graphics();
  for (let i = 0; i < 10_000; i++) sum = sum.add(point([i, 0]));
  expect(fromJSON(sum.toJSON()).primitives).toHaveLength(10_000);
});

test("a function is refused by its place, and a listener is left out", () => {
  expect(() => curve.add(plot(["x", Math.sin])).toJSON()).toThrow(
    /plot 1 .*arguments\[0\]\[1\] is a JavaScript function.*formula/,
  );
  expect(() => graphicsArray([curve, curve.with({ tickFormatter: String })]).toJSON()).toThrow(
    /panel 1.*tickFormatter/,
  );
  expect(JSON.stringify(plot("x", { onWarning() {} }))).toBe(JSON.stringify(plot("x")));
});

// The files of a released version are never rewritten.
test.each([1, 2].flatMap((version) => Object.keys(everyKind()).map((type) => [version, type])))(
  "version %i of %s opens",
  async (version, type) => {
    const stored = JSON.parse(
      readFileSync(new URL(`version-${version}/${type}.json`, import.meta.url), "utf8"),
    );
    expect(stored).toMatchObject({ version, type });
    const [opened, made] = [fromJSON(stored), everyKind(version)[type]];
    const panelsOf = (figure) => (api.isGraphics(figure) ? [figure] : [...figure]);
    const drawn = panelsOf(opened).filter((panel) => panel.primitives.length > 0);
    expect(drawn.length).toBeGreaterThan(0);
    for (const [i, panel] of drawn.entries())
      expect(await panel.toSVG()).toBe(await panelsOf(made)[i].toSVG());
  },
);
