import { expect, test } from "vitest";
import { describedFigure, isPlotAttribute } from "../../src/element/attributes.ts";
import { includeKinds } from "../../src/element/include.ts";
import * as api from "../../src/index.ts";
import { CALLS } from "./every-kind.ts";

includeKinds();

function figureOf(html) {
  const attributes = [...html.matchAll(/([\w-]+)(?:="(.*?)"|='(.*?)')?/g)];
  return describedFigure(new Map(attributes.map(([, name, a, b]) => [name, a ?? b ?? ""])));
}

const PLANE = 'xrange="-2, 2" yrange="[-2, 2]"';
const plane = [
  [-2, 2],
  [-2, 2],
];
const pairs = [
  [1, 2],
  [3, 4],
];

const BOX = `${PLANE} zrange="-2, 2"`;
const triples = [
  [1, 2, 3],
  [4, 5, 6],
];

/** Attributes, and the arguments that they stand for. */
const KINDS = {
  plot3d: [`formula="x*y" ${PLANE}`, "x*y", ...plane],
  parametricPlot3d: [
    'formulas="u; v; u*v" urange="-2, 2" vrange="-2, 2"',
    ["u", "v", "u*v"],
    ...plane,
  ],
  sphericalPlot3d: [
    'formula="phi" azimuth-range="-2, 2" inclination-range="-2, 2"',
    "phi",
    ...plane,
  ],
  cylindricalPlot3d: ['formula="z" angle-range="-2, 2" zrange="-2, 2"', "z", ...plane],
  implicitPlot3d: [`formula="x = y*z" ${BOX}`, "x = y*z", ...plane, plane[0]],
  plotVectorField3d: [`formulas="y; z; x" ${BOX}`, ["y", "z", "x"], ...plane, plane[0]],
  sphere: ['center="1, 2, 3" radius="2"', triples[0], 2],
  point3d: ['points="1, 2, 3; 4, 5, 6"', triples],
  line3d: ['points="1, 2, 3; 4, 5, 6"', triples],
  polygon3d: ['points="1, 2, 3; 4, 5, 6"', triples],
  bezier3d: ['path="[[[1, 2, 3], [4, 5, 6]]]"', [triples]],
  arrow3d: ['tail="1, 2, 3" head="4, 5, 6"', ...triples],
  text3d: ['text="Hi" point="1, 2, 3"', "Hi", triples[0]],
  arc: ['center="0, 1" radius="2" sector="0, pi"', [0, 1], 2],
  arrow: ['tail="0, 0" head="(1, 2)"', [0, 0], [1, 2]],
  barChart: ['data="3"', [3]],
  bezierPath: ['path="[[[1, 2], [3, 4]]]"', [pairs]],
  circle: ['center="0 1" radius="sqrt(2)"', [0, 1], "sqrt(2)"],
  complexPlot: [`formula="z" ${PLANE}`, "z", ...plane],
  contourPlot: [`data="1, 2; 3, 4" ${PLANE}`, pairs, ...plane],
  densityPlot: [`formula="max(x, y)" ${PLANE}`, "max(x, y)", ...plane],
  disk: ['center="0, 0" radius="1" angles="0, pi/2"', [0, 0], 1, [0, "pi/2"]],
  ellipse: ['center="0, 0" r1="2" r2="1"', [0, 0], 2, 1],
  graphPlot: ['graph="IheA@GUAo"', "IheA@GUAo"],
  handle: ['x="a" y="1"', "a", 1],
  histogram: ['data="1 2 2"', [1, 2, 2]],
  hyperbolicArc: ['a="0" b="1 + I"', 0, "1 + I"],
  hyperbolicPolygon: ['points="0, 1, I"', [0, 1, "I"]],
  hyperbolicRegularPolygon: ['sides="5" angle="pi/2"', 5, "pi/2"],
  hyperbolicTriangle: ['a="0" b="1" c="0, 1"', 0, 1, [0, 1]],
  implicitPlot: [`formula="(x)*(y) == 1" ${PLANE}`, "(x)*(y) == 1", ...plane],
  line: ['points="1,2 3,4"', pairs],
  listPlot: ['data="1, null, 3"', [1, null, 3]],
  listPlotLoglog: ['points="(1, 2), (3, 4)"', pairs],
  listPlotSemilogx: [`data='{ "1": 2 }'`, { 1: 2 }],
  listPlotSemilogy: ['data="[1, 2]"', [1, 2]],
  matrixPlot: ['matrix="1 2; 3 4"', pairs],
  parametricPlot: [
    'formula="(cos(t), sin(t))" range="t, 0, pi"',
    ["cos(t)", "sin(t)"],
    ["t", 0, "pi"],
  ],
  plot: ['formula="(x + 1)*(x - 1); x" xrange="-pi, pi"', ["(x + 1)*(x - 1)", "x"], ["-pi", "pi"]],
  plotLoglog: ['formula="x"', "x"],
  plotSemilogx: [`formulas='["x", "2"]'`, ["x", "2"]],
  plotSemilogy: ['formula="[x, x^2]"', ["x", "x^2"]],
  plotSlopeField: [`formula="x" ${PLANE}`, "x", ...plane],
  plotStepFunction: ['points="1, 2; 3, 4;"', pairs],
  plotVectorField: [`formula="y, -x" ${PLANE}`, ["y", "-x"], ...plane],
  point: ['points="1, 2"', [1, 2]],
  polarPlot: ['formula="t" trange="0, 1"', "t", [0, 1]],
  polygon: ['points="[[1, 2], [3, 4]]"', pairs],
  regionPlot: [`formula="x < y, y < 1" ${PLANE}`, ["x < y", "y < 1"], ...plane],
  scatterPlot: [`data='{ "x": [1], "y": [2] }'`, { x: [1], y: [2] }],
  streamlinePlot: [`formula="y, -x" ${PLANE}`, ["y", "-x"], ...plane],
  text: ['text="1.50, [a" point="1, 2"', "1.50, [a", [1, 2]],
  angleMark: ['p="1, 0" vertex="0, 0" q="a, 1"', [1, 0], [0, 0], ["a", 1]],
  brace: ['p="1, 2" q="3, 4"', ...pairs],
  hline: ['y="a"', "a"],
  vline: ['x="2"', 2],
  errorBars: [
    'points="2024-01-05, 2; 2024-01-06, 3" yerr="0.1, 0.2"',
    [
      ["2024-01-05", 2],
      ["2024-01-06", 3],
    ],
  ],
  fillBetween: [`data='{ "x": [1, 2], "low": 0, "high": "x" }'`, { x: [1, 2], low: 0, high: "x" }],
  boxPlot: ['data="1 2; 3 4"', pairs],
  pointDensity: ['points="1, 2; 3, 4"', pairs],
  infiniteLine: ['p="1, 2" q="3, 4"', ...pairs],
  rectangle: ['p="1, 2" q="3, 4"', ...pairs],
  tangentLine: ['formula="f(x)" a="a"', "f(x)", "a"],
  riemannSum: ['formula="x" xrange="0, b" n="n"', "x", [0, "b"]],
  odePlot: [
    `system='{ "y": "-y" }' initial='{ "y": 1 }' range="0, 1"`,
    { y: "-y" },
    { y: 1 },
    [0, 1],
  ],
};

test.each(Object.keys(CALLS))("attributes describe %s", (name) => {
  const [html, ...args] = KINDS[name];
  const kind = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  const [made] = figureOf(`kind="${kind}" ${html}`).toJSON().plots;
  expect([made.kind, made.arguments]).toEqual([api[name].name, args]);
});

test.each([
  ['frame axes="false" flip-x="flip-x"', { frame: true, axes: false, flipX: true }],
  ['title="1.50" legend-label="a, b"', { title: "1.50", legendLabel: "a, b" }],
  ['title="true" legend-label="[0, 1]"', { title: "true", legendLabel: "[0, 1]" }],
  [`legend-label='["a", "b"]' title=""`, { legendLabel: ["a", "b"], title: "" }],
  ['axes-labels="$a, b$, 1.0"', { axesLabels: ["$a, b$", "1.0"] }],
  ['color="0.8" fillcolor="rgb(1, 2, 3)"', { color: "0.8", fillcolor: "rgb(1, 2, 3)" }],
  ['color="red, blue" rgbcolor="1, 0, 0"', { color: ["red", "blue"], rgbcolor: [1, 0, 0] }],
  ['marker="," linestyle="--" exclude="1"', { marker: ",", linestyle: "--", exclude: [1] }],
  [
    'ticks="pi/2" tick-formatter="pi" yrange="0, 2"',
    { ticks: "pi/2", tickFormatter: "pi", ymin: 0, ymax: 2 },
  ],
  [`params='{ "a": 1 }' legend-loc="upper left"`, { params: { a: 1 }, legendLoc: "upper left" }],
])("%s are options", (html, options) => {
  expect(figureOf(`formula="x" ${html}`).toJSON().plots[0].options).toEqual(options);
});

test.each([
  ['formula="x" legendlabel="a"', /no attribute "legendlabel". Did you mean "legend-label"/],
  ['formula="x" plot_points="9"', /Did you mean "plot-points"/],
  ['fomula="x"', /Did you mean "formula"/],
  ['formula="x" plot-points="-3"', /^plot-points is -3/],
  ['formula="x" params="{ a: 1 }"', /params.*not valid JSON/],
  ['kind="contour" formula="x"', /Did you mean "contour-plot"/],
  ['kind="circle" center="0, 0"', /needs the attribute radius/],
  ['formula="x" range="0, 1" xrange="0, 2"', /both range and xrange/],
])("%s is refused", (html, message) => expect(() => figureOf(html)).toThrow(message));

test("the page's own attributes are not the plot's", () => {
  const foreign =
    "id class style hidden data-a aria-label onclick _ngcontent-c1 ng-version x-data :a wire:id";
  expect(foreign.split(" ").filter(isPlotAttribute)).toEqual([]);
  const own = Object.values(api).flatMap((value) => Object.keys(value.options ?? {}));
  expect(own.filter((name) => !isPlotAttribute(name))).toEqual([]);
});

test("the element knows where each kind is", async () => {
  const { FAMILIES } = await import("../../src/element/library.ts");
  const { KINDS: all } = await import("../../src/stored/kinds.ts");
  expect([...FAMILIES.keys()].sort()).toEqual(Object.keys(all).sort());
  for (const [name, part] of FAMILIES) expect((await part.get())[name]).toBe(all[name]);
  includeKinds();
});
