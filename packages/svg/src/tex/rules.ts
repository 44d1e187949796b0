// What KaTeX draws with CSS borders and backgrounds: bars, table rules, \rule and frames.
import type { Box } from "./box.ts";
import type { Rectangle } from "./contour.ts";
import type { Color, Ink } from "./ink.ts";
import { byClass, ems, type HtmlNode } from "./katex-tree.ts";
import type { TextStyle } from "./text-style.ts";

const STRIKE_OUT_THICKNESS = 0.08;
const ANGLE_THICKNESS = "0.049em";
const DASH_LENGTH_PER_THICKNESS = 3;

const LAYOUTS = {
  "frac-line": horizontalRule,
  "overline-line": horizontalRule,
  "underline-line": horizontalRule,
  "katex-hline": horizontalRule,
  "katex-hdashline": horizontalRule,
  "katex-sout": horizontalRule,
  "vertical-separator": verticalRule,
  "katex-rule": solidRule,
  fbox: frame,
  fcolorbox: frame,
  colorbox: frame,
  angl: actuarialAngle,
};

/** Undefined if the node is not a rule. */
export function layOutRule(node: HtmlNode, style: TextStyle): Box | undefined {
  return byClass(node, LAYOUTS)?.(node, style);
}

function horizontalRule(node: HtmlNode, { size, color }: TextStyle): Box {
  const height = (ems(node.style.borderBottomWidth) || STRIKE_OUT_THICKNESS) * size;
  return {
    width: 0,
    stretches: true,
    paint(ink, x, y, room) {
      const isDashed = node.classes.includes("katex-hdashline");
      for (const [start, width] of isDashed ? dashes(room, height) : [[0, room]]) {
        ink.fillRectangle({ x: x + start, y: y - height, width, height }, color);
      }
    },
  };
}

/** It is centred on its place, and takes no width. */
function verticalRule(node: HtmlNode, { size, color }: TextStyle): Box {
  const width = ems(node.style.borderRightWidth) * size;
  const length = ems(node.style.height) * size;
  const rise = length + ems(node.style.verticalAlign) * size;
  return {
    width: 0,
    paint(ink, x, y) {
      const isDashed = node.style.borderRightStyle === "dashed";
      for (const [start, height] of isDashed ? dashes(length, width) : [[0, length]]) {
        ink.fillRectangle({ x: x - width / 2, y: y - rise + start, width, height }, color);
      }
    },
  };
}

/** Equal dashes and gaps, with a dash at each end. */
function dashes(length: number, thickness: number): [start: number, length: number][] {
  const gapCount = Math.round(length / (2 * DASH_LENGTH_PER_THICKNESS * thickness));
  const dash = length / (2 * gapCount + 1);
  return Array.from({ length: gapCount + 1 }, (_, index) => [2 * index * dash, dash]);
}

function solidRule(node: HtmlNode, { size, color }: TextStyle): Box {
  const width = Math.max(0, ems(node.style.borderRightWidth) * size);
  const height = ems(node.style.borderTopWidth) * size;
  return {
    width,
    paint(ink, x, y) {
      ink.fillRectangle({ x, y: y - height, width, height }, color);
    },
  };
}

function frame(node: HtmlNode, { size, color }: TextStyle): Box {
  const { backgroundColor, borderColor = color, borderWidth } = node.style;
  const height = ems(node.style.height) * size;
  const thickness = ems(borderWidth) * size;
  return {
    width: 0,
    stretches: true,
    paint(ink, x, y, room) {
      const area = { x, y: y - height, width: room, height };
      if (backgroundColor) ink.fillBackground(area, backgroundColor);
      fillTopAndRight(ink, area, thickness, borderColor);
      ink.fillRectangle({ ...area, width: thickness }, borderColor);
      ink.fillRectangle({ ...area, y: y - thickness, height: thickness }, borderColor);
    },
  };
}

function actuarialAngle(node: HtmlNode, { size, color }: TextStyle): Box {
  const height = ems(node.style.height) * size;
  const thickness = ems(node.style.borderTopWidth ?? ANGLE_THICKNESS) * size;
  return {
    width: 0,
    stretches: true,
    paint(ink, x, y, room) {
      fillTopAndRight(ink, { x, y: y - height, width: room, height }, thickness, color);
    },
  };
}

function fillTopAndRight(ink: Ink, area: Rectangle, thickness: number, color: Color): void {
  ink.fillRectangle({ ...area, height: thickness }, color);
  ink.fillRectangle({ ...area, x: area.x + area.width - thickness, width: thickness }, color);
}
