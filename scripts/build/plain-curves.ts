// What claryplot-element.js can draw from its first request. The build runs this, and sets aside each function that it does not call.
import { Composer, FAMILIES, fetchFile, plot, Supplies } from "../../packages/sdk/src/internal.ts";
import { drawFigure, readShowOptions, reportWarnings } from "../../packages/figure/src/index.ts";
import { type Drawable, newHost, SHEET } from "../../packages/svg/src/index.ts";
import { sceneToNodes } from "../../packages/svg/src/write/nodes.ts";
import { ownAttributes } from "../../packages/sdk/src/element/attributes.ts";

const CURVES = [
  { formula: "sin(x)/x", xrange: "-10, 10" },
  { formula: "tan(x)", xrange: "-2pi, 2*pi", color: "purple", title: "A title" },
  { formula: "x^2 - 3x + 1, sqrt(x), exp(-x^2), cos(x)", stylesheet: "auto", frame: "" },
  { formula: "e^x", linestyle: "dashed" },
  { formula: "y = 1/x + abs(x) + log(x)", xrange: "0, 300", thickness: "2", color: "#1f77b4" },
  {
    formula: "2^x",
    color: "rgb(0, 0, 0)",
    ymin: "-1",
    ymax: "5",
    width: "600",
    height: "400",
    "axes-labels": "x, y",
    alt: "A curve",
  },
];

// Strokes are cut up by their width on the screen.
Object.assign(globalThis, { devicePixelRatio: 2 });
Object.assign(FAMILIES.get("plot") ?? {}, { module: { plot } });
for (const curve of CURVES) {
  const source = {
    tag: "clary-plot",
    attributes: ownAttributes("clary-plot", new Map(Object.entries(curve))),
    children: [],
    text: "",
  };
  const figure = new Composer(new Supplies(fetchFile)).compose(source) as Drawable;
  // As a view does it.
  const host = newHost();
  const sheet = figure[SHEET](readShowOptions({}, "show"), host.cache);
  const { scene, warnings } = drawFigure(sheet, host, { availableWidth: 700 });
  reportWarnings(sheet.settings, warnings);
  sceneToNodes(scene, { prefix: "trial", known: new WeakMap() });
  host.cache.clear();
}
