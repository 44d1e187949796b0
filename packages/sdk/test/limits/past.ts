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

/** For each row of docs/limits.md, calls that go past it. */
// prettier-ignore
export const PAST = {
  "characters of a formula": () => api.plot(`x${" ".repeat(20_000)}+1`),
  "signs of a formula": () => api.plot(`x${"+x".repeat(1500)}`),
  "nesting of a formula": () => api.plot(`${"(".repeat(101)}x${")".repeat(101)}`),
  "terms of a sum": () => api.plot("sum(x^k, k, 1, 10001)").toSVG(),
  "terms of nested sums": () => api.plot("sum(sum(x*j*k, j, 1, 101), k, 1, 100)").toSVG(),
  "functions of a plot": () => api.plot(filled(2001, "x")),
  "functions times points": () => api.plot(filled(11, "x"), SIDE, { plotPoints: 100_000 }),
  "terms times density cells": () => api.densityPlot(LONG_SUM, SIDE, SIDE, { plotPoints: 2000 }).toSVG(),
  "terms times contour cells": () => api.contourPlot(LONG_SUM, SIDE, SIDE, { plotPoints: 2000 }).toSVG(),
  "points of a curve": () => api.plot("x", SIDE, { plotPoints: 1_000_001 }),
  "refinement of a curve": () => api.generatePlotPoints(Math.random, SIDE, { adaptiveRecursion: 60, adaptiveTolerance: 1e-300 }),
  "a sparse list": () => api.line(sparse(2 ** 32 - 1)),
  "a typed array": () => api.listPlot(new Uint8Array(20_000_001)),
  "an array-like": () => api.line({ x: { length: 1e10 }, y: { length: 1e10 } }),
  "lists together": () => api.histogram(filled(21).map(() => filled(1e6, 1))),
  "markers": () => api.point({ x: new Float64Array(3_000_001), y: new Float64Array(3_000_001) }).toSVG(),
  "corners of a polygon": () => api.polygon({ x: new Float64Array(3_000_001), y: new Float64Array(3_000_001) }).toSVG(),
  "legend entries": () => api.graphics(filled(10_001, api.point(SIDE, { legendLabel: "a" }))).toSVG(),
  "endless numbers": () => api.histogram(endless((i) => i)),
  "endless points": () => api.line(endless((i) => [i, i])),
  "endless rows": () => api.matrixPlot(endless(() => new Uint8Array(1000))),
  "an endless option": () => dot.with({ ticks: [endless((i) => i), null] }),
  "an option of shared lists": () => dot.with({ ticks: filled(1e4, filled(1e4, filled(1e4, 1))) }),
  "an option that holds itself": () => { const ticks = []; ticks.push(ticks); return dot.with({ ticks }); },
  "endless figures": () => api.graphics(endless(() => dot)),
  "a sum doubled": () => doubled(dot, (sum) => sum.add(sum)),
  "panels": () => api.graphicsArray(endless(() => dot)),
  "rows times columns of panels": () => api.graphicsArray([dot], { nrows: 1000, ncols: 1000 }),
  "listed ticks": () => dot.with({ ticks: [filled(10_001, 1), null] }).toSVG(),
  "gridlines": () => dot.with({ gridlines: [filled(10_001, 1), null] }).toSVG(),
  "ticks of a colour bar": () => api.contourPlot("x", SIDE, SIDE, { colorbarOptions: { ticks: filled(1001, 1) } }),
  "a label": () => api.text("a".repeat(10_001), SIDE),
  "TeX": () => api.text(`$${"a".repeat(5001)}$`, SIDE).toSVG(),
  "nesting of TeX": () => api.text(`$${"{".repeat(101)}a${"}".repeat(101)}$`, SIDE).toSVG(),
  "bins": () => api.histogram([1], { bins: 100_001 }),
  "data sets": () => api.histogram(filled(101, [1])),
  "bins times data sets": () => api.histogram(filled(100, [1]), { bins: 100_000 }),
  "contour levels": () => api.contourPlot("x", SIDE, SIDE, { contours: 1001 }),
  "contour grid": () => api.contourPlot("x", SIDE, SIDE, { plotPoints: 2001 }),
  "contour data": () => api.contourPlot(filled(4001, filled(4000, 1)), SIDE, SIDE),
  "contour samples": () => api.contourPlot(filled(500_001, [1, 2, 3])),
  "implicit grid": () => api.implicitPlot("x", SIDE, SIDE, { plotPoints: 2001 }),
  "implicit levels": () => api.implicitPlot("x", SIDE, SIDE, { contours: filled(101).map((_, i) => i) }),
  "levels times implicit cells": () => api.implicitPlot("x", SIDE, SIDE, { plotPoints: 2000, contours: filled(100).map((_, i) => i) }).toSVG(),
  "terms times region cells": () => api.regionPlot(`${LONG_SUM} < 0`, SIDE, SIDE, { plotPoints: 2000 }).toSVG(),
  "conditions": () => api.regionPlot(filled(1001, "x < y"), SIDE, SIDE),
  "density grid": () => api.densityPlot("x", SIDE, SIDE, { plotPoints: 4001 }),
  "complex grid": () => api.complexPlot("z", SIDE, SIDE, { plotPoints: 2001 }),
  "matrix cells": () => api.matrixPlot(filled(4001, filled(4000, 1))),
  "field marks": () => api.plotSlopeField("x", SIDE, SIDE, { plotPoints: 101 }),
  "streamline starts": () => api.streamlinePlot(["x", "y"], SIDE, SIDE, { startPoints: filled(10_001, SIDE) }),
  "Bézier curves": () => api.bezierPath(filled(100_001, [SIDE, SIDE])),
  "hyperbolic vertices": () => api.hyperbolicPolygon(filled(100_001, SIDE)),
  "hyperbolic sides": () => api.hyperbolicRegularPolygon(10_001, 1),
  "vertices in a string": () => api.graphPlot(":~~~~~~~~"),
  "endless edges": () => api.graphPlot(endless((i) => [i, i + 1])),
  "edges of a named graph": () => api.graphs.completeGraph(10_000),
  "a graph for Graphviz": () => api.graphPlot(api.graphs.pathGraph(1000), { layout: "graphviz" }).toSVG(),
  "hues": () => api.rainbow(1_000_001),
  "frames": () => api.animate(endless(() => dot)),
  "frames in a row": () => doubled(api.animate([dot]), (film) => film.concat(film)),
  "a figure's width": () => dot.with({ width: 32_769 }),
  "pixels of a still": () => dot.toBytes("png", { width: 16_000, height: 16_000 }),
  "pixels of a frame": () => api.animate([dot]).toBytes("gif", { width: 6001, height: 6000 }),
  "outlines of a still": () => api.polygon(filled(100_000).map((_, i) => [i % 7, i % 2]), { aspectRatio: "auto" }).toBytes("png", { dpi: 1000 }),
  "a list to store": () => api.listPlot(new Uint8Array(8_000_001)).toJSON(),
  "lists to store": () => api.graphics(filled(3, api.listPlot(new Uint8Array(3e6)))).toJSON(),
  "bytes of a file": () => api.fromJSON(new Uint8Array(200_000_001)),
  "values of a file": () => api.fromJSON(`{"plots":[${"{},".repeat(3e6)}{}]}`),
  "a sparse list in a file": () => stored([sparse(2 ** 32 - 1)]),
  "keys in a file": () => api.fromJSON(`{${'"key":1,'.repeat(1.2e6)}"key":1}`),
  "nesting of a file": () => stored([doubled(1, (item) => [item])]),
};
