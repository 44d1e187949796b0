import * as api from "../../src/index.ts";

const SIDE = [0, 1];
const LONG_SUM = "sum(sin(k*x*y), k, 1, 10000)";
const dot = api.point([0, 0]);
const filled = (length, value) => new Array(length).fill(value);
const sparse = (length) => Object.assign([], { length });

function* endless(make) {
  for (let i = 0; ; i++) yield make(i);
}

function doubled(start, double) {
  return filled(60).reduce(double, start);
}

function stored(args) {
  const file = { ...dot.toJSON(), plots: [{ kind: "point", arguments: args }] };
  return api.fromJSON(file);
}

/** For each row of docs/limits.md, calls that go past it, with the words in which the error states that limit. */
// prettier-ignore
export const PAST = [
  ["characters of a formula", "may have 20000 characters", () => api.plot(`x${" ".repeat(20_000)}+1`)],
  ["signs of a formula", "3000 numbers, names and signs", () => api.plot(`x${"+x".repeat(1500)}`)],
  ["nesting of a formula", "may nest 100 levels", () => api.plot(`${"(".repeat(101)}x${")".repeat(101)}`)],
  ["terms of a sum", "10000 terms, but one runs from 1 to 10001", () => api.plot("sum(x^k, k, 1, 10001)").toSVG()],
  ["terms of nested sums", "may have 10000 terms", () => api.plot("sum(sum(x*j*k, j, 1, 101), k, 1, 100)").toSVG()],
  ["functions of a plot", "The list of functions has more than 2000 items", () => api.plot(filled(2001, "x"))],
  ["functions times points", "more than 1000000", () => api.plot(filled(11, "x"), SIDE, { plotPoints: 100_000 })],
  ["terms times density cells", "plotPoints of at most 436", () => api.densityPlot(LONG_SUM, SIDE, SIDE, { plotPoints: 2000 }).toSVG()],
  ["terms times contour cells", "plotPoints of at most 436", () => api.contourPlot(LONG_SUM, SIDE, SIDE, { plotPoints: 2000 }).toSVG()],
  ["points of a curve", "number from 2 to 1000000", () => api.plot("x", SIDE, { plotPoints: 1_000_001 })],
  ["refinement of a curve", "passed 2000000 points", () => api.generatePlotPoints(Math.random, SIDE, { adaptiveRecursion: 60, adaptiveTolerance: 1e-300 })],
  ["a sparse list", "points has more than 20000000 items", () => api.line(sparse(2 ** 32 - 1))],
  ["a typed array", "data has more than 20000000 items", () => api.listPlot(new Uint8Array(20_000_001))],
  ["an array-like", "points.x has more than 20000000 items", () => api.line({ x: { length: 1e10 }, y: { length: 1e10 } })],
  ["lists together", "data has more than 20000000 items", () => api.histogram(filled(21).map(() => filled(1e6, 1)))],
  ["markers", "The plot has more than 3000000 points", () => api.point({ x: new Float64Array(3_000_001), y: new Float64Array(3_000_001) }).toSVG()],
  ["corners of a polygon", "The plot has more than 3000000 points", () => api.polygon({ x: new Float64Array(3_000_001), y: new Float64Array(3_000_001) }).toSVG()],
  ["legend entries", "The legend has more than 10000 items", () => api.graphics(filled(10_001, api.point(SIDE, { legendLabel: "a" }))).toSVG()],
  ["endless numbers", "data has more than 1200000 items", () => api.histogram(endless((i) => i))],
  ["endless points", "points has more than 1200000 items", () => api.line(endless((i) => [i, i]))],
  ["endless rows", "matrix has more than 20000000 items", () => api.matrixPlot(endless(() => new Uint8Array(1000)))],
  ["an endless option", "ticks has more than 1200000 items", () => dot.with({ ticks: [endless((i) => i), null] })],
  ["an option of shared lists", "ticks has more than 5000000 items", () => dot.with({ ticks: filled(1e4, filled(1e4, filled(1e4, 1))) })],
  ["an option that holds itself", "nested too deeply, or holds itself", () => { const ticks = []; ticks.push(ticks); return dot.with({ ticks }); }],
  ["endless figures", "The sum has more than 120000 items", () => api.graphics(endless(() => dot))],
  ["a sum doubled", "The sum has more than 120000 items", () => doubled(dot, (sum) => sum.add(sum))],
  ["panels", "The array has more than 1024 items", () => api.graphicsArray(endless(() => dot))],
  ["rows times columns of panels", "may have 1024 cells", () => api.graphicsArray([dot], { nrows: 1000, ncols: 1000 })],
  ["listed ticks", "ticks[0] has more than 10000 items", () => dot.with({ ticks: [filled(10_001, 1), null] }).toSVG()],
  ["gridlines", "gridlines[0] has more than 10000 items", () => dot.with({ gridlines: [filled(10_001, 1), null] }).toSVG()],
  ["ticks of a colour bar", "colorbarOptions.ticks has more than 1000 items", () => api.contourPlot("x", SIDE, SIDE, { colorbarOptions: { ticks: filled(1001, 1) } })],
  ["a label", "a string of at most 10000 characters", () => api.text("a".repeat(10_001), SIDE)],
  ["TeX", "more than 5000 characters", () => api.text(`$${"a".repeat(5001)}$`, SIDE).toSVG()],
  ["nesting of TeX", "nested too deeply", () => api.text(`$${"{".repeat(101)}a${"}".repeat(101)}$`, SIDE).toSVG()],
  ["bins", "number from 1 to 100000", () => api.histogram([1], { bins: 100_001 })],
  ["data sets", "at most 100 data", () => api.histogram(filled(101, [1]))],
  ["bins times data sets", "more than 1000000 bars", () => api.histogram(filled(100, [1]), { bins: 100_000 })],
  ["contour levels", "number from 1 to 1000", () => api.contourPlot("x", SIDE, SIDE, { contours: 1001 })],
  ["contour grid", "more than 4000000 grid", () => api.contourPlot("x", SIDE, SIDE, { plotPoints: 2001 })],
  ["contour data", "The data has more than 16000000 values", () => api.contourPlot(filled(4001, filled(4000, 1)), SIDE, SIDE)],
  ["contour samples", "more than 500000 samples", () => api.contourPlot(filled(500_001, [1, 2, 3]))],
  ["implicit grid", "more than 4000000 grid", () => api.implicitPlot("x", SIDE, SIDE, { plotPoints: 2001 })],
  ["implicit levels", "contours has more than 100 items", () => api.implicitPlot("x", SIDE, SIDE, { contours: filled(101).map((_, i) => i) })],
  ["levels times implicit cells", "plotPoints of at most 1135", () => api.implicitPlot("x", SIDE, SIDE, { plotPoints: 2000, contours: filled(100).map((_, i) => i) }).toSVG()],
  ["terms times region cells", "plotPoints of at most 436", () => api.regionPlot(`${LONG_SUM} < 0`, SIDE, SIDE, { plotPoints: 2000 }).toSVG()],
  ["conditions", "f has more than 1000 items", () => api.regionPlot(filled(1001, "x < y"), SIDE, SIDE)],
  ["density grid", "more than 16000000 grid", () => api.densityPlot("x", SIDE, SIDE, { plotPoints: 4001 })],
  ["complex grid", "more than 4000000 grid", () => api.complexPlot("z", SIDE, SIDE, { plotPoints: 2001 })],
  ["matrix cells", "more than 16000000 cells", () => api.matrixPlot(filled(4001, filled(4000, 1)))],
  ["field marks", "more than 10000 grid", () => api.plotSlopeField("x", SIDE, SIDE, { plotPoints: 101 })],
  ["streamline starts", "at most 10000", () => api.streamlinePlot(["x", "y"], SIDE, SIDE, { startPoints: filled(10_001, SIDE) })],
  ["Bézier curves", "path has more than 100000 items", () => api.bezierPath(filled(100_001, [SIDE, SIDE]))],
  ["hyperbolic vertices", "points has more than 100000 items", () => api.hyperbolicPolygon(filled(100_001, SIDE))],
  ["hyperbolic sides", "number from 3 to 10000", () => api.hyperbolicRegularPolygon(10_001, 1)],
  ["vertices in a string", "The graph has more than 300000 vertices", () => api.graphPlot(":~~~~~~~~")],
  ["endless edges", "graph has more than 1200000 items", () => api.graphPlot(endless((i) => [i, i + 1]))],
  ["edges of a named graph", "The graph has more than 500000 edges", () => api.graphs.completeGraph(10_000)],
  ["a graph for Graphviz", "at most 1500 vertices", () => api.graphPlot(api.graphs.pathGraph(1000), { layout: "graphviz" }).toSVG()],
  ["hues", "number from 0 to 1000000", () => api.rainbow(1_000_001)],
  ["frames", "The animation has more than 10000 items", () => api.animate(endless(() => dot))],
  ["frames in a row", "The animation has more than 10000 items", () => doubled(api.animate([dot]), (film) => film.concat(film))],
  ["a figure's width", "number from 1 to 32768", () => dot.with({ width: 32_769 })],
  ["pixels of a still", "limit is 250 million", () => dot.toBytes("png", { width: 16_000, height: 16_000 })],
  ["pixels of a frame", "limit is 36 million", () => api.animate([dot]).toBytes("gif", { width: 6001, height: 6000 })],
  ["outlines of a still", "more than 100000000 rows", () => api.polygon(filled(100_000).map((_, i) => [i % 7, i % 2]), { aspectRatio: "auto" }).toBytes("png", { dpi: 1000 })],
  ["a list to store", "The stored figure has more than 8000000 values", () => api.listPlot(new Uint8Array(8_000_001)).toJSON()],
  ["lists to store", "The stored figure has more than 8000000 values", () => api.graphics(filled(3, api.listPlot(new Uint8Array(3e6)))).toJSON()],
  ["bytes of a file", "larger than 200 MB", () => api.fromJSON(new Uint8Array(200_000_001))],
  ["values of a file", "The stored figure has more than 8000000 values", () => api.fromJSON(`{"plots":[${"{},".repeat(3e6)}{}]}`)],
  ["a sparse list in a file", "The stored figure has more than 8000000 values", () => stored([sparse(2 ** 32 - 1)])],
  ["keys in a file", "The stored figure has more than 8000000 values", () => api.fromJSON(`{${'"key":1,'.repeat(1.2e6)}"key":1}`)],
  ["nesting of a file", "more than 48 deep", () => stored([doubled(1, (item) => [item])])],
];
