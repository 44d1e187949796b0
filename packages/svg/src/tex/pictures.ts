// What KaTeX draws with inline SVG: radicals, arrows, braces, wide accents and tall delimiters.
import type { Box } from "./box.ts";
import { clipContour } from "./clip.ts";
import { type Contour, mapContour, type Point, polygon, type Rectangle } from "./contour.ts";
import {
  byClass,
  ems,
  type HtmlNode,
  pictureIn,
  spansIn,
  type KatexSvg,
  type SvgShape,
} from "./katex-tree.ts";
import { parsePathData } from "./path-data.ts";
import type { TextStyle } from "./text-style.ts";

/** Where the parts of two-headed arrows and of braces go, as fractions of the whole width. */
const PARTS = {
  "halfarrow-left": [0, 0.502],
  "halfarrow-right": [0.498, 1],
  "brace-left": [0, 0.251],
  "brace-center": [0.25, 0.75],
  "brace-right": [0.749, 1],
};

/** Undefined if the node is not a picture. A picture stands on the baseline. */
export function layOutPicture(node: HtmlNode, { size, color }: TextStyle): Box | undefined {
  const parts = node.classes.includes("katex-stretchy") ? spansIn(node) : [node];
  if (!parts.some(pictureIn)) return undefined;
  const stretches = node.style.width === undefined;
  const ownWidth = ems(node.style.width ?? node.style.minWidth) * size;
  const height = ems(node.style.height) * size;
  return {
    width: ownWidth,
    stretches,
    paint(ink, x, y, room) {
      const width = stretches ? room : ownWidth;
      if (width <= 0 || height <= 0) return;
      for (const part of parts) {
        const [from, to] = byClass(part, PARTS) ?? [0, 1];
        const viewport = { x: x + from * width, y: y - height, width: (to - from) * width, height };
        for (const shape of shapesOf(pictureIn(part), viewport, size)) ink.fill(shape, color);
      }
    },
  };
}

function shapesOf(picture: KatexSvg | undefined, viewport: Rectangle, size: number): Contour[][] {
  if (!picture) return [];
  return picture.children.map((shape) => {
    const contours = shape.attributes
      ? [strokeOf(shape.attributes, viewport, size)]
      : pathOf(shape).map((contour) => mapContour(contour, viewBoxMap(picture, viewport)));
    const clipped = contours.map((contour) => clipContour(contour, viewport));
    return clipped.filter((contour) => contour.length > 0);
  });
}

function pathOf(shape: SvgShape): Contour[] {
  return parsePathData(shape.toMarkup().split('"')[1]);
}

/** SVG's rule for fitting a viewBox to a viewport. KaTeX's viewBoxes all begin at the origin. */
function viewBoxMap({ attributes }: KatexSvg, viewport: Rectangle): (point: Point) => Point {
  const { viewBox = "", preserveAspectRatio: fit = "xMidYMid" } = attributes;
  const [, , boxWidth, boxHeight] = viewBox.split(" ").map(Number);
  let scaleX = viewport.width / boxWidth;
  let scaleY = viewport.height / boxHeight;
  if (fit !== "none") {
    scaleX = fit.endsWith("slice") ? Math.max(scaleX, scaleY) : Math.min(scaleX, scaleY);
    scaleY = scaleX;
  }
  const left = viewport.x + shareBefore(fit, "x") * (viewport.width - boxWidth * scaleX);
  const top = viewport.y + shareBefore(fit, "Y") * (viewport.height - boxHeight * scaleY);
  return ([x, y]) => [left + x * scaleX, top + y * scaleY];
}

function shareBefore(fit: string, axis: "x" | "Y"): number {
  if (fit.includes(`${axis}Max`)) return 1;
  return fit.includes(`${axis}Mid`) ? 0.5 : 0;
}

/** The outline of a stroke of \cancel, whose ends are given as percentages. */
function strokeOf(
  line: Readonly<Record<string, string>>,
  viewport: Rectangle,
  size: number,
): Contour {
  const pointAt = (across: string, down: string): Point => [
    viewport.x + (Number.parseFloat(across) / 100) * viewport.width,
    viewport.y + (Number.parseFloat(down) / 100) * viewport.height,
  ];
  const [x1, y1] = pointAt(line.x1, line.y1);
  const [x2, y2] = pointAt(line.x2, line.y2);
  const scale = (ems(line["stroke-width"]) * size) / 2 / Math.hypot(x2 - x1, y2 - y1);
  const normalX = (y2 - y1) * scale;
  const normalY = (x1 - x2) * scale;
  return polygon([
    [x1 + normalX, y1 + normalY],
    [x2 + normalX, y2 + normalY],
    [x2 - normalX, y2 - normalY],
    [x1 - normalX, y1 - normalY],
  ]);
}
