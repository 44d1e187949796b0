// A scene's items as the commands of a pgfpicture.
import {
  clamp,
  type Font,
  type GroupItem,
  type MarkersItem,
  type Matrix,
  measureText,
  type Paint,
  quote,
  type Rect,
  type Rgba,
  type SceneItem,
  SUPERSCRIPT,
  type TextItem,
} from "@claryplot/core";
import { compose } from "../matrices.ts";
import { faceNameOf, type Faces } from "../fonts/faces.ts";
import { ANCHOR_SHARES, outlineText } from "../fonts/set-text.ts";
import {
  channels,
  decimal,
  markerPlaces,
  matrixOperator,
  MITER_LIMIT,
  painted,
  paintOperators,
  pathOperators,
  visiblePaint,
} from "../vector/operators.ts";
import type { WriteContext } from "../writer.ts";
import { imageLayers } from "./image.ts";
import { escapeText } from "./plain-text.ts";
import { safeTex } from "./safe-tex.ts";

interface Label {
  readonly latex: string;
  readonly x: number;
  readonly y: number;
  readonly size: number;
  readonly color: Rgba;
  /** The share of its width that lies left of x. */
  readonly share: number;
  /** In ems. */
  readonly room: number;
}

/** In characters. A longer drawing is kept out of TeX's memory. */
const HEAVY = 4000;
const MARKER_BATCH = 200_000;
/** In points. TeX's lengths end at 16383. */
export const FARTHEST = 8000;
/** The size at which labels are set before they are scaled, in TeX's points of 1/72.27 inch. */
const SET_SIZE = 10;
const SET_SIZE_IN_POINTS = (SET_SIZE * 72) / 72.27;
/** LaTeX's fonts may be this much wider than ours before a label is made smaller. */
const SLACK = 1.06;
/** In ems. Beyond it, a label could pass TeX's largest length. */
const WIDEST_LABEL = 400;

const FAMILY_COMMANDS: Readonly<Record<string, string>> = {
  serif: "\\rmfamily",
  sans: "\\sffamily",
  mono: "\\ttfamily",
};

export function pgfPoint(x: number, y: number): string {
  const length = (value: number): string => `${decimal(clamp(value, -FARTHEST, FARTHEST), 3)}bp`;
  return `\\pgfqpoint{${length(x)}}{${length(y)}}`;
}

function scope(lines: readonly string[]): string {
  return ["\\begin{pgfscope}%", ...lines, "\\end{pgfscope}%"].join("\n");
}

function withOpacity(fill: number, stroke: number, commands: string): string {
  if (fill === 1 && stroke === 1) return commands;
  return scope([`\\cp@opacity{${decimal(fill, 3)}}{${decimal(stroke, 3)}}%`, commands]);
}

function literal(operators: string, matrix: Matrix): string {
  const command = operators.length > HEAVY ? "\\cp@heavy" : "\\cp@draw";
  return `${command}{q ${matrixOperator(matrix)} ${MITER_LIMIT} ${operators} Q}%`;
}

function shapes(drawings: readonly string[], paint: Paint, matrix: Matrix): string {
  const literals = drawings.map((drawing) =>
    literal(`${paintOperators(paint)}\n${drawing}`, matrix),
  );
  return withOpacity(paint.fill?.a ?? 1, paint.stroke?.color.a ?? 1, literals.join("\n") || "%");
}

function markers(item: MarkersItem, matrix: Matrix): string {
  const { fill, stroke } = visiblePaint(item);
  // A round pen draws a plain disc in a tenth of the characters that its outline takes.
  const pen =
    fill && !stroke && item.radius
      ? { color: fill, width: 2 * item.radius, cap: "round" as const }
      : undefined;
  const shape = painted(pathOperators(item.shape), { fill, stroke }).replaceAll("\n", " ");
  const batches = [""];
  for (const place of markerPlaces(item)) {
    if (batches[batches.length - 1].length > MARKER_BATCH) batches.push("");
    batches[batches.length - 1] += pen
      ? `${place} m ${place} l S\n`
      : `q 1 0 0 1 ${place} cm ${shape} Q\n`;
  }
  return shapes(batches, pen ? { stroke: pen } : { fill, stroke }, matrix);
}

function clipCommands({ left, top, right, bottom }: Rect, [a, b, c, d, e, f]: Matrix): string[] {
  const corners = [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
  const steps = corners.map(
    ([x, y], i) =>
      `\\pgfpath${i === 0 ? "moveto" : "lineto"}{${pgfPoint(a * x + c * y + e, b * x + d * y + f)}}%`,
  );
  return [...steps, "\\pgfpathclose\\pgfusepath{clip}%"];
}

function labelCommand({ latex, x, y, size, color, share, room }: Label, matrix: Matrix): string {
  const scale = size / SET_SIZE_IN_POINTS;
  const [a, b, c, d, e, f] = compose(matrix, [scale, 0, 0, -scale, x, y]);
  const placing =
    [a, b, c, d].map((entry) => `{${decimal(entry, 5)}}`).join("") + `{${pgfPoint(e, f)}}`;
  const width = `${decimal(SLACK * SET_SIZE * room + 1)}pt`;
  const rgb = channels(color).replaceAll(" ", ",");
  return withOpacity(
    color.a,
    color.a,
    `\\cp@label{${placing}}{${share}}{${width}}{${rgb}}{${latex}}%`,
  );
}

function fontCommands(font: Font): string {
  const name = faceNameOf(font);
  const family = FAMILY_COMMANDS[name.split("-")[0]];
  const slant = font.family === "serif" ? "\\itshape" : "\\slshape";
  const shape = font.variant === "small-caps" ? "\\scshape" : font.style === "normal" ? "" : slant;
  return `${family}${name.includes("bold") ? "\\bfseries" : ""}${shape} `;
}

export class Picture {
  /** The labels that LaTeX could not be left to set. */
  private readonly outlined = new Set<string>();

  constructor(
    private readonly faces: Faces,
    private readonly context: WriteContext,
  ) {}

  /** `matrix` leads from the items' coordinates to the picture's points. */
  async write(items: readonly SceneItem[], matrix: Matrix, isInTex = false): Promise<string> {
    const parts: string[] = [];
    for (const item of items) {
      await this.context.pause();
      if (item.type === "group") parts.push(await this.group(item, matrix));
      else if (item.type === "text" && isInTex) parts.push(this.outlines(item, matrix));
      else parts.push(this.leaf(item, matrix));
    }
    return parts.join("\n") || "%";
  }

  warnOfOutlines(): void {
    const [first, ...others] = this.outlined;
    if (first === undefined) return;
    const subject = others.length === 0 ? "is" : `and ${others.length} more are`;
    this.context.warn(
      `The label ${quote(first)} ${subject} drawn as outlines, not in the document's fonts. To have ` +
        "LaTeX set a label, keep to Latin and Greek letters and the common commands of mathematics.",
    );
  }

  private leaf(item: Exclude<SceneItem, GroupItem>, matrix: Matrix): string {
    if (item.type === "text") return this.text(item, matrix);
    if (item.type === "markers") return markers(item, matrix);
    if (item.type === "image") {
      const layers = imageLayers(item).map(({ opacity, operators }) =>
        withOpacity(opacity, opacity, literal(operators, matrix)),
      );
      return layers.join("\n") || "%";
    }
    const paint = visiblePaint(item);
    return shapes([painted(pathOperators(item.path), paint)], paint, matrix);
  }

  private async group(item: GroupItem, outer: Matrix): Promise<string> {
    const { clip, transform, opacity = 1 } = item;
    let inside = await this.contents(item, transform ? compose(outer, transform) : outer);
    if (opacity < 1) {
      inside = withOpacity(
        opacity,
        opacity,
        `\\begin{pgftransparencygroup}%\n${inside}\n\\end{pgftransparencygroup}%`,
      );
    }
    return clip ? scope([...clipCommands(clip, outer), inside]) : inside;
  }

  private async contents({ items, tex }: GroupItem, matrix: Matrix): Promise<string> {
    const drawn = (): Promise<string> => this.write(items, matrix, tex !== undefined);
    if (!tex) return drawn();
    const safe = tex.width <= WIDEST_LABEL ? safeTex(tex.source) : undefined;
    if (!safe) {
      this.outlined.add(`$${tex.source}$`);
      return drawn();
    }
    const label = labelCommand(
      { ...tex, latex: `$${safe.tex}$`, share: 0, room: tex.width },
      matrix,
    );
    if (safe.needs.length === 0) return label;
    return `\\cp@ifdefined{${safe.needs.join("")}}{%\n${label}\n}{%\n${await drawn()}\n}%`;
  }

  private text(item: TextItem, matrix: Matrix): string {
    const { text, superscript = "", font, anchor } = item;
    const [base, raised] = [escapeText(text), escapeText(superscript)];
    const em = { ...font, size: 1 };
    const room = measureText(text, em) + SUPERSCRIPT.size * measureText(superscript, em);
    if (base === undefined || raised === undefined || room > WIDEST_LABEL) {
      this.outlined.add(text + superscript);
      return this.outlines(item, matrix);
    }
    const latex = fontCommands(font) + base + (raised && `\\textsuperscript{${raised}}`);
    // LaTeX's minus sign is wider than ours, and a tick's label should not shrink for that.
    const signs = (text + superscript).match(/[^ -~]/g)?.length ?? 0;
    return labelCommand(
      { ...item, latex, size: font.size, share: ANCHOR_SHARES[anchor], room: room + 0.2 * signs },
      matrix,
    );
  }

  private outlines(item: TextItem, matrix: Matrix): string {
    const paths = outlineText(item, this.faces, this.context.warn);
    return paths.map((path) => this.leaf(path, matrix)).join("\n") || "%";
  }
}
