// What claryplot-element.js can draw from its first request. The build runs this, and sets aside each function that it does not call.
import { Composer, FAMILIES, fetchFile, plot, Supplies } from "../../packages/sdk/src/internal.ts";

const CURVES = [
  { formula: "sin(x)/x", xrange: "-10, 10" },
  { formula: "tan(x)", xrange: "-2pi, 2*pi", color: "purple", title: "A title" },
  { formula: "x^2 - 3x + 1, sqrt(x), exp(-x^2), cos(x)", stylesheet: "auto", frame: "" },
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

Object.assign(FAMILIES.get("plot") ?? {}, { module: { plot } });
for (const curve of CURVES) {
  const source = {
    tag: "clary-plot",
    attributes: new Map(Object.entries(curve)),
    children: [],
    text: "",
  };
  await new Composer(new Supplies(fetchFile)).compose(source)?.toSVG();
}
