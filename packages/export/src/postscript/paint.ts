// Flattened steps as PostScript.
import { faded, type MarkersItem, type Rgba, type Stroke, type TextItem } from "@claryplot/core";
import type { Faces } from "../fonts/faces.ts";
import { setText } from "../fonts/set-text.ts";
import type { Subsets } from "../fonts/subsets.ts";
import { IDENTITY } from "../matrices.ts";
import {
  channels,
  decimal,
  decimals,
  hex,
  inLines,
  markerPlaces,
  matrixOperator,
  pathOperators,
  penOperators,
} from "../vector/operators.ts";
import { over, type Step } from "./flatten.ts";
import { imageOperators } from "./image.ts";

export interface Lettering {
  readonly faces: Faces;
  readonly subsets: Subsets;
  readonly warn: (message: string) => void;
}

type Recolor = (color: Rgba) => Rgba;

/** PDF's names for PostScript's operators, and one to show text: string x y size font T. */
export const PROCEDURES = [
  ...Object.entries({
    m: "moveto",
    l: "lineto",
    c: "curveto",
    h: "closepath",
    f: "fill",
    S: "stroke",
    q: "gsave",
    Q: "grestore",
    w: "setlinewidth",
    J: "setlinecap",
    j: "setlinejoin",
    M: "setmiterlimit",
    d: "setdash",
    rg: "setrgbcolor",
  }).map(([name, operator]) => `/${name} /${operator} load def`),
  "/cm {6 array astore concat} bind def",
  "/W {clip newpath} bind def",
  "/T {exch dup neg 0 0 3 -1 roll 0 0 6 array astore makefont setfont moveto show} bind def",
];

function inking(color: Rgba, stroke: Stroke | undefined): string {
  return `${channels(color)} rg ${stroke ? `${penOperators(stroke)} S` : "f"}`;
}

function textOperators(item: TextItem, color: Rgba, { faces, subsets, warn }: Lettering): string {
  const shown = subsets
    .runsOf(setText(item, faces, warn))
    .map(
      ({ subset, codes, x, y, size }) =>
        `<${inLines(hex(Uint8Array.from(codes)))}> ${decimals([x, y])} ${decimal(size, 3)} F${subset.id} T`,
    );
  return [`${channels(color)} rg`, ...shown].join("\n");
}

function markerOperators(item: MarkersItem, recolor: Recolor): string {
  const { shape, fill, stroke } = item;
  return [
    `/P {q translate ${pathOperators(shape)}`,
    ...(fill ? [`q ${inking(recolor(fill), undefined)} Q`] : []),
    ...(stroke ? [inking(recolor(stroke.color), stroke)] : []),
    "Q} bind def",
    ...markerPlaces(item).map((place) => `${place} P`),
  ].join("\n");
}

function figureOperators({ mark, region, ground, veils }: Step, lettering: Lettering): string {
  const { figure, opacity, matrix } = mark;
  const recolor: Recolor = (color) => veils.reduce(over, over(ground, faded(color, opacity)));
  if (figure.type === "markers") return markerOperators(figure.item, recolor);
  if (figure.type === "image") {
    return imageOperators(
      figure.item,
      figure.pixels,
      matrix === IDENTITY ? region : figure.item.box,
      recolor,
    );
  }
  if (figure.text) return textOperators(figure.text, recolor(figure.color), lettering);
  return `${pathOperators(figure.path)}\n${inking(recolor(figure.color), figure.stroke)}`;
}

export function stepOperators(step: Step, lettering: Lettering): string {
  const { clips, matrix, figure } = step.mark;
  const placing = matrix === IDENTITY ? "" : matrixOperator(matrix);
  const lines = ["q", ...clips.map((clip) => `${pathOperators(clip).replaceAll("\n", " ")} W`)];
  const own = `${placing} ${figureOperators(step, lettering)}`.trimStart();
  if (figure.type !== "shape" || step.beneath.length === 0) return [...lines, own, "Q"].join("\n");
  const widening = figure.stroke ? `${penOperators(figure.stroke)} strokepath` : "";
  return [
    ...lines,
    `q ${own}\nQ matrix currentmatrix ${placing}`,
    `${pathOperators(figure.path)} ${widening} W setmatrix`,
    ...step.beneath.map((lower) => stepOperators(lower, lettering)),
    "Q",
  ].join("\n");
}
