// Sets a label, with its TeX, line breaks and alignment, as Scene items.
import { parseCssColor } from "../color/read-color.ts";
import { faded, type Rgba } from "../color/rgba.ts";
import { type Matrix, transformPath, transformPoint } from "../geometry/path.ts";
import { type Rect, rect, rectAround, type XY } from "../geometry/rect.ts";
import { type SceneItem, SUPERSCRIPT, type TextItem } from "../scene/scene.ts";
import { splitMarkup, spokenText } from "./markup.ts";
import { ASCENT, DESCENT, type Font, measureText, plainFont } from "./measure.ts";
import type { TexBox } from "./typesetter.ts";

/** Text with TeX between $ signs, or a power, which needs no TeX. */
export type LabelText = string | { readonly base: string; readonly exponent: string };

export interface LabelStyle {
  readonly font: Font;
  readonly color: Rgba;
  /** A wider label is broken at spaces, and then made smaller. */
  readonly maxWidth?: number;
}

/** Undefined while TeX is still loading. */
export type TypesetNow = (tex: string) => TexBox | undefined;

/** The point of a label's box that is placed, as shares of its width and height from the top left. */
export interface Anchor {
  readonly x: number;
  readonly y: number | "baseline";
}

export interface Placed {
  readonly items: SceneItem[];
  readonly extent: Rect;
}

/** TeX's letters are smaller than a sans-serif font's at the same size. */
const TEX_SCALE = 1.14;
const LINE_GAP = 0.22;

interface Run {
  readonly text: string;
  readonly superscript?: string;
  readonly tex?: TexBox;
  readonly width: number;
  readonly ascent: number;
  readonly descent: number;
}

interface Line {
  readonly runs: readonly Run[];
  readonly width: number;
  /** From the top of the label. */
  readonly baseline: number;
}

export class Label {
  readonly width: number;
  readonly height: number;
  private readonly lines: Line[] = [];
  private readonly font: Font;
  private readonly color: Rgba;

  constructor(
    text: LabelText,
    { font, color, maxWidth = Infinity }: LabelStyle,
    typeset: TypesetNow,
  ) {
    // Everything is measured in ems, so that the size can be chosen last.
    const em = { ...font, size: 1 };
    const paragraphs =
      typeof text === "string" ? paragraphsOf(text, em, typeset) : [[powerRun(text, em)]];
    const rows = paragraphs.flatMap((runs) => wrap(runs, maxWidth / font.size, em));
    const widest = Math.max(...rows.map(widthOfRuns));
    const size = Math.min(font.size, Math.max(1, maxWidth) / widest);
    let bottom = -LINE_GAP;
    for (const runs of rows) {
      const baseline = bottom + LINE_GAP + Math.max(ASCENT, ...runs.map(({ ascent }) => ascent));
      bottom = baseline + Math.max(DESCENT, ...runs.map(({ descent }) => descent));
      this.lines.push({ runs, width: widthOfRuns(runs) * size, baseline: baseline * size });
    }
    this.width = widest * size;
    this.height = bottom * size;
    this.font = { ...font, size };
    this.color = color;
  }

  /** In pixels, after any shrinking. */
  get fontSize(): number {
    return this.font.size;
  }

  /** The distance from the top to the first baseline. */
  get ascent(): number {
    return this.lines[0].baseline;
  }

  /** Turns the label anticlockwise, and then aligns the box round it with the point. */
  place(at: XY, anchor: Anchor, degrees = 0): Placed {
    if (degrees === 0) {
      const left = at.x - anchor.x * this.width;
      const top = at.y - (anchor.y === "baseline" ? this.ascent : anchor.y * this.height);
      return {
        items: this.items(left, top, anchor.x),
        extent: rect(left, top, left + this.width, top + this.height),
      };
    }
    const transform = this.transformFor(at, anchor, degrees);
    const items: SceneItem[] = [{ type: "group", transform, items: this.items(0, 0, anchor.x) }];
    return { items, extent: transformRect(rect(0, 0, this.width, this.height), transform) };
  }

  /** The map from the label's own box, whose top left corner is the origin, to where it is placed. */
  transformFor(at: XY, anchor: Anchor, degrees: number): Matrix {
    const angle = ((degrees % 360) * Math.PI) / 180;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const box = transformRect(rect(0, 0, this.width, this.height), [cos, -sin, sin, cos, 0, 0]);
    const x = box.left + anchor.x * (box.right - box.left);
    const y =
      anchor.y === "baseline" ? cos * this.ascent : box.top + anchor.y * (box.bottom - box.top);
    return [cos, -sin, sin, cos, at.x - x, at.y - y];
  }

  private items(left: number, top: number, alignment: number): SceneItem[] {
    const { font, color } = this;
    return this.lines.flatMap(({ runs, width, baseline }) => {
      let x = left + alignment * (this.width - width);
      const y = top + baseline;
      return runs.flatMap((run, i): SceneItem[] => {
        const start = x;
        x += run.width * font.size;
        if (run.tex)
          return [texItem(run.tex, run.text, { x: start, y }, font.size * TEX_SCALE, color)];
        const text = run.text.trim();
        if (text === "") return [];
        // If the reader's font is wider than ours, a run grows away from the TeX beside it.
        const share = runs.length === 1 ? alignment : 1 - i / (runs.length - 1);
        const lead = measureText(run.text.slice(0, run.text.indexOf(text)), font);
        const trail = measureText(run.text.slice(run.text.trimEnd().length), font);
        const [anchor, anchorX] = anchorOf(share, start + lead, x - trail);
        return [
          { type: "text", text, superscript: run.superscript, x: anchorX, y, anchor, font, color },
        ];
      });
    });
  }
}

export function transformRect({ left, top, right, bottom }: Rect, matrix: Matrix): Rect {
  const corners = [left, right].flatMap((x) =>
    [top, bottom].map((y) => transformPoint({ x, y }, matrix)),
  );
  return rectAround(corners);
}

function anchorOf(share: number, left: number, right: number): [TextItem["anchor"], number] {
  if (share === 0) return ["start", left];
  return share === 1 ? ["end", right] : ["middle", (left + right) / 2];
}

function texItem(box: TexBox, source: string, { x, y }: XY, size: number, color: Rgba): SceneItem {
  const colorOf = (css: string | undefined): Rgba => {
    const own = css === undefined ? undefined : parseCssColor(css);
    return own ? faded(own, color.a) : color;
  };
  const outlines = box.outlines.map((outline): SceneItem => ({
    type: "path",
    path: transformPath(outline.path, [size, 0, 0, size, x, y]),
    fill: colorOf(outline.color),
  }));
  const fallbacks = box.fallbacks.map((run): SceneItem => ({
    type: "text",
    text: run.text,
    x: x + run.x * size,
    y: y + run.y * size,
    anchor: "start",
    font: { ...plainFont(run.size * size), family: "serif" },
    color: colorOf(run.color),
  }));
  return {
    type: "group",
    part: "tex",
    label: spokenText(`$${source}$`),
    tex: { source, x, y, size, width: box.width, color },
    items: [...outlines, ...fallbacks],
  };
}

function plainRun(text: string, em: Font): Run {
  return { text, width: measureText(text, em), ascent: ASCENT, descent: DESCENT };
}

function powerRun({ base, exponent }: Exclude<LabelText, string>, em: Font): Run {
  return {
    text: base,
    superscript: exponent,
    width: measureText(base, em) + SUPERSCRIPT.size * measureText(exponent, em),
    ascent: SUPERSCRIPT.rise + SUPERSCRIPT.size * ASCENT,
    descent: DESCENT,
  };
}

function texRun(text: string, em: Font, typeset: TypesetNow): Run {
  const tex = typeset(text);
  // Until the TeX has loaded, a blank of about its size keeps the layout from jumping.
  if (!tex) return { ...plainRun("", em), width: 0.8 * measureText(spokenText(`$${text}$`), em) };
  return {
    text,
    tex,
    width: tex.width * TEX_SCALE,
    ascent: tex.ascent * TEX_SCALE,
    descent: tex.descent * TEX_SCALE,
  };
}

function paragraphsOf(label: string, em: Font, typeset: TypesetNow): Run[][] {
  const paragraphs: Run[][] = [[]];
  for (const { text, isTex } of splitMarkup(label)) {
    const lines = isTex ? [text] : text.replaceAll("\t", " ").split(/\r\n|[\r\n]/);
    lines.forEach((line, i) => {
      if (i > 0) paragraphs.push([]);
      if (line === "") return;
      paragraphs[paragraphs.length - 1].push(
        isTex ? texRun(line, em, typeset) : plainRun(line, em),
      );
    });
  }
  return paragraphs;
}

function widthOfRuns(runs: readonly Run[]): number {
  return runs.reduce((sum, { width }) => sum + width, 0);
}

function wrap(runs: Run[], maxWidth: number, em: Font): Run[][] {
  if (widthOfRuns(runs) <= maxWidth) return [runs];
  const isPlain = (run: Run | undefined): boolean => !!run?.text && !run.tex && !run.superscript;
  const words = runs.flatMap((run) =>
    isPlain(run) ? run.text.split(/(?= )/).map((word) => plainRun(word, em)) : [run],
  );
  const rows: Run[][] = [[]];
  for (const word of words) {
    const row = rows[rows.length - 1];
    const last = row.at(-1);
    const canBreak =
      last !== undefined && (isPlain(word) ? word.text.startsWith(" ") : last.text.endsWith(" "));
    if (canBreak && widthOfRuns(row) + word.width > maxWidth) {
      rows.push([isPlain(word) ? plainRun(word.text.trimStart(), em) : word]);
    } else if (last && isPlain(last) && isPlain(word)) {
      row[row.length - 1] = plainRun(last.text + word.text, em);
    } else {
      row.push(word);
    }
  }
  return rows;
}
