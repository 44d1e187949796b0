import { sideBySide, type Box } from "./box.ts";
import type { FontShelf } from "./glyphs.ts";
import { ems, spansIn, type HtmlNode } from "./katex-tree.ts";
import { layOut } from "./layout.ts";
import { ROOT_STYLE } from "./text-style.ts";

/** Its baseline is that of the first line. */
export interface Lines extends Box {
  readonly ascent: number;
  readonly descent: number;
}

/** The least room that a line keeps from its neighbours: katex.css's line height of 1.2. */
const LINE_ASCENT = 0.915;
const LINE_DESCENT = 0.285;

/** Lays out a whole formula, which \\ may break into lines. */
export function layOutLines(root: HtmlNode, fonts: FontShelf): Lines {
  const placed: { box: Box; baseline: number }[] = [];
  let ascent = 0;
  let descent = 0;
  let nextTop = 0;
  for (const { pieces, gap } of splitLines(root)) {
    const height = Math.max(0, ...pieces.map((piece) => piece.height));
    const depth = Math.max(0, ...pieces.map((piece) => piece.depth));
    const baseline = placed.length === 0 ? 0 : nextTop + gap + Math.max(height, LINE_ASCENT);
    const box = sideBySide(pieces.map((piece) => layOut(piece, ROOT_STYLE, fonts)));
    placed.push({ box, baseline });
    ascent = Math.max(ascent, height - baseline);
    descent = Math.max(descent, baseline + depth);
    nextTop = baseline + Math.max(depth, LINE_DESCENT);
  }
  return {
    width: Math.max(0, ...placed.map(({ box }) => box.width)),
    ascent,
    descent,
    paint(ink, x, y, room) {
      for (const { box, baseline } of placed) box.paint(ink, x, y + baseline, room);
    },
  };
}

/** `gap` is the extra space above a line, as in \\[1em]. */
function splitLines(root: HtmlNode): { pieces: HtmlNode[]; gap: number }[] {
  const lines = [{ pieces: [] as HtmlNode[], gap: 0 }];
  for (const node of spansIn(root)) {
    if (node.classes.includes("katex-newline")) {
      lines.push({ pieces: [], gap: ems(node.style.marginTop) });
    } else {
      lines[lines.length - 1].pieces.push(node);
    }
  }
  return lines.filter(({ pieces }) => pieces.length > 0);
}
