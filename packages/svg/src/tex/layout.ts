// As much of CSS layout as KaTeX's spans rely on. The lengths in the tables are from katex.css.
import { sideBySide, type Box } from "./box.ts";
import type { FontShelf } from "./glyphs.ts";
import { byClass, ems, spansIn, type HtmlNode } from "./katex-tree.ts";
import { layOutPicture } from "./pictures.ts";
import { layOutRule } from "./rules.ts";
import { layOutSymbol } from "./symbols.ts";
import { styleOf, type TextStyle } from "./text-style.ts";

type Sides = readonly [left: number, right: number];

const NULL_DELIMITER_WIDTH = 0.12;

const MARGINS: Readonly<Record<string, Sides>> = {
  "katex-root": [5 / 18, -10 / 18],
  "cancel-lap": [-0.2, -0.2],
};

const PADDINGS: Readonly<Record<string, Sides>> = {
  "x-arrow-pad": [0.5, 0.5],
  "cd-arrow-pad": [0.27778, 0.55556],
  boxpad: [0.3, 0.3],
  "cancel-pad": [0.2, 0.2],
  anglpad: [0.03889, 0.03889],
};

/** Spans of no width, and the share of their content that hangs out on the left. */
const OVERHANGS = { llap: 1, clap: 0.5, rlap: 0, "accent-body": 0 };

export function layOut(node: HtmlNode, parent: TextStyle, fonts: FontShelf): Box {
  const style = styleOf(node, parent);
  const content = layOutRule(node, style) ?? layOutPicture(node, style);
  return surround(content ?? layOutContent(node, style, fonts), node, style.size);
}

function layOutContent(node: HtmlNode, style: TextStyle, fonts: FontShelf): Box {
  if (node.text !== undefined) return layOutSymbol(node.text, style, fonts);
  if (node.classes.includes("vlist-t")) return layOutStack(node, style, fonts);
  const content = sideBySide(spansIn(node).map((child) => layOut(child, style, fonts)));
  if (node.classes.includes("reflectbox")) return reflect(content);
  if (node.classes.includes("nulldelimiter")) {
    return { ...content, width: NULL_DELIMITER_WIDTH * style.size };
  }
  if (node.classes.includes("arraycolsep")) {
    return { ...content, width: ems(node.style.width) * style.size };
  }
  const overhang = node.classes.includes("accent-full") ? undefined : byClass(node, OVERHANGS);
  if (overhang === undefined) return content;
  return {
    width: 0,
    paint: (ink, x, y, room) => content.paint(ink, x - overhang * content.width, y, room),
  };
}

/** Adds the node's margins and padding, and shifts it from its place. */
function surround(content: Box, node: HtmlNode, size: number): Box {
  const { style } = node;
  const [marginLeft, marginRight] = byClass(node, MARGINS) ?? [0, 0];
  const [paddingLeft, paddingRight] = byClass(node, PADDINGS) ?? [0, 0];
  const italicCorrection = node.text === undefined ? 0 : Math.max(0, node.italic ?? 0);
  const before = marginLeft + ems(style.marginLeft) + (ems(style.paddingLeft) || paddingLeft);
  const after = marginRight + paddingRight + (ems(style.marginRight) || italicCorrection);
  const right = (before + ems(style.left)) * size;
  const down = (ems(style.top) - ems(style.bottom)) * size;
  return {
    width: content.width + (before + after) * size,
    stretches: content.stretches,
    paint: (ink, x, y, room) => content.paint(ink, x + right, y + down, room),
  };
}

/** KaTeX's "vlist": a table whose first cell holds rows, each moved to a baseline of its own. */
function layOutStack(table: HtmlNode, style: TextStyle, fonts: FontShelf): Box {
  const [firstCell] = spansIn(spansIn(table)[0]);
  const rows = spansIn(firstCell).map((row) => layOutRow(row, styleOf(row, style), fonts));
  const width = Math.max(0, ...rows.map((row) => row.width));
  return {
    width,
    paint(ink, x, y) {
      for (const row of rows) row.paint(ink, x, y, width);
    },
  };
}

function layOutRow(row: HtmlNode, style: TextStyle, fonts: FontShelf): Box {
  const [strut, element] = spansIn(row);
  const content = layOut(element, style, fonts);
  const baseline = (ems(row.style.top) + ems(strut.style.height)) * style.size;
  const marginLeft = ems(row.style.marginLeft) * style.size;
  const margins = marginLeft + ems(row.style.marginRight) * style.size;
  const contentWidth = Math.max(0, content.width);
  return {
    width: contentWidth + margins,
    paint(ink, x, y, room) {
      const spare = content.stretches ? 0 : room - margins - contentWidth;
      content.paint(ink, x + marginLeft + spare * style.alignment, y + baseline, room - margins);
    },
  };
}

function reflect(content: Box): Box {
  return {
    width: content.width,
    paint(ink, x, y, room) {
      ink.mirrored(x + content.width / 2, () => content.paint(ink, x, y, room));
    },
  };
}
