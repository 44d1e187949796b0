// The boxes that can stand round a text.
import {
  type Anchor,
  BLACK,
  type ColorLike,
  faded,
  grow,
  heightOf,
  hullOf,
  type Label,
  type Matrix,
  type Path,
  PathBuilder,
  pathItems,
  type Placed,
  readColor,
  type Rect,
  rect,
  type Rgba,
  roundedRectPath,
  transformPath,
  transformRect,
  widthOf,
} from "@claryplot/core";
import {
  type Viewport,
  type DashName,
  groundOf,
  invalid,
  keyOf,
  numberFrom,
  readDash,
  type Reader,
  type ReadersFor,
  readPointSize,
  readShare,
  strokeOf,
  tableOf,
} from "@claryplot/figure";

/** Which side of a text lies at its point. */
type Horizontal = "left" | "center" | "right";
/** Which height of a text lies at its point. */
type Vertical = "top" | "center" | "baseline" | "bottom";

/** Each option but the first has a long name and a short one. */
export interface BoundingBox {
  /**
   * "square", "round", "round4", "roundtooth", "sawtooth", "larrow" or "rarrow", and after it any
   * padding in ems, as in "round,pad=0.5". Defaults to "square,pad=0.3".
   */
  readonly boxstyle?: string;
  /** The colour inside. Defaults to the figure's background. */
  readonly facecolor?: ColorLike;
  /** The same as `facecolor`. */
  readonly fc?: ColorLike;
  /** The colour of the outline. Defaults to black. */
  readonly edgecolor?: ColorLike;
  /** The same as `edgecolor`. */
  readonly ec?: ColorLike;
  /** The outline's width, in points. Defaults to 1. */
  readonly linewidth?: number;
  /** The same as `linewidth`. */
  readonly lw?: number;
  /** The outline's dashes. Defaults to "solid". */
  readonly linestyle?: DashName;
  /** The same as `linestyle`. */
  readonly ls?: DashName;
  /** Takes the place of the text's `horizontalAlignment`. */
  readonly horizontalalignment?: Horizontal;
  /** The same as `horizontalalignment`. */
  readonly ha?: Horizontal;
  /** Takes the place of the text's `verticalAlignment`. */
  readonly verticalalignment?: Vertical;
  /** The same as `verticalalignment`. */
  readonly va?: Vertical;
  /** The box's opacity, from 0 to 1. Defaults to 1. */
  readonly alpha?: number;
}

export const readHorizontal: Reader<Anchor["x"]> = keyOf({ left: 0, center: 0.5, right: 1 });
export const readVertical: Reader<Anchor["y"]> = keyOf<Anchor["y"]>({
  top: 0,
  center: 0.5,
  baseline: "baseline",
  bottom: 1,
});

/** Draws an outline round a box that already includes the padding. */
type Outline = (box: Rect, em: number) => Path;

function arrowOutline(box: Rect, direction: 1 | -1): Path {
  const [tail, neck] = direction > 0 ? [box.left, box.right] : [box.right, box.left];
  const height = heightOf(box);
  const base = neck - (direction * height) / 4;
  const barb = height / 4;
  const tip = [base + direction * (height / 2 + barb), (box.top + box.bottom) / 2];
  const upper = [tail, box.top, base, box.top, base, box.top - barb];
  const lower = [base, box.bottom + barb, base, box.bottom, tail, box.bottom];
  return new PathBuilder()
    .polyline([...upper, ...tip, ...lower])
    .close()
    .build();
}

/** Each side bulges, so that there are no corners. */
function bulgingOutline({ left, top, right, bottom }: Rect, em: number): Path {
  const inset = 0.15 * em;
  const [l, t, r, b] = [left + inset, top + inset, right - inset, bottom - inset];
  const d = 2.4 * inset;
  return new PathBuilder()
    .moveTo(l, t)
    .cubicTo(l + d, t - d, r - d, t - d, r, t)
    .cubicTo(r + d, t + d, r + d, b - d, r, b)
    .cubicTo(r - d, b + d, l + d, b + d, l, b)
    .cubicTo(l - d, b - d, l - d, t + d, l, t)
    .close()
    .build();
}

function toothedOutline(box: Rect, em: number, isRound: boolean): Path {
  const tooth = 0.36 * em;
  const builder = new PathBuilder().moveTo(box.left, box.top);
  const sides = [
    [box.left, box.top, widthOf(box), 0],
    [box.right, box.top, 0, heightOf(box)],
    [box.right, box.bottom, -widthOf(box), 0],
    [box.left, box.bottom, 0, -heightOf(box)],
  ];
  for (const [x, y, dx, dy] of sides) {
    const count = Math.max(1, Math.round(Math.hypot(dx, dy) / tooth));
    const rise = isRound ? 0.9 : 0.5;
    for (let i = 0; i < count; i++) {
      const tipX = x + (dx * (i + 0.5) + dy * rise) / count;
      const tipY = y + (dy * (i + 0.5) - dx * rise) / count;
      const [endX, endY] = [x + (dx * (i + 1)) / count, y + (dy * (i + 1)) / count];
      if (isRound) builder.quadraticTo(tipX, tipY, endX, endY);
      else builder.lineTo(tipX, tipY).lineTo(endX, endY);
    }
  }
  return builder.close().build();
}

const OUTLINES: Readonly<Record<string, Outline>> = {
  square: (box) => roundedRectPath(box, 0),
  round: (box, em) => roundedRectPath(box, 0.4 * em),
  round4: bulgingOutline,
  roundtooth: (box, em) => toothedOutline(box, em, true),
  sawtooth: (box, em) => toothedOutline(box, em, false),
  larrow: (box) => arrowOutline(box, -1),
  rarrow: (box) => arrowOutline(box, 1),
};

const USUAL_PAD = 0.3;

function readBoxStyle(value: unknown, name: string): { outline: Outline; pad: number } {
  const [, style, pad] =
    (typeof value === "string" && /^\s*(\w+)\s*(?:,\s*pad\s*=\s*([\d.]+)\s*)?$/.exec(value)) || [];
  if (style === undefined)
    throw invalid(name, value, 'a style and perhaps a padding, as in "round,pad=0.5"');
  return {
    outline: keyOf(OUTLINES)(style.toLowerCase(), name),
    pad: numberFrom(0, 100)(Number(pad ?? USUAL_PAD), `The pad of ${name}`),
  };
}

const readBoxOptions = tableOf({
  boxstyle: readBoxStyle,
  facecolor: readColor,
  fc: readColor,
  edgecolor: readColor,
  ec: readColor,
  linewidth: readPointSize,
  lw: readPointSize,
  linestyle: readDash,
  ls: readDash,
  horizontalalignment: readHorizontal,
  ha: readHorizontal,
  verticalalignment: readVertical,
  va: readVertical,
  alpha: readShare,
} satisfies ReadersFor<BoundingBox>);

type BoxSettings = ReturnType<typeof readBoxOptions> & {
  horizontal?: Anchor["x"];
  vertical?: Anchor["y"];
};

export function readBoundingBox(value: unknown, name: string): BoxSettings {
  const box = readBoxOptions(value, name);
  return {
    ...box,
    horizontal: box.horizontalalignment ?? box.ha,
    vertical: box.verticalalignment ?? box.va,
  };
}

export function boxBehind(
  label: Label,
  transform: Matrix,
  {
    boundingBox,
    backgroundColor,
  }: { readonly boundingBox?: BoxSettings; readonly backgroundColor?: Rgba },
  viewport: Viewport,
): Placed {
  const box = boundingBox ?? { lw: 0 };
  const { outline = OUTLINES.square, pad = USUAL_PAD } = box.boxstyle ?? {};
  const { alpha = 1 } = box;
  const path = outline(
    grow(rect(0, 0, label.width, label.height), pad * label.fontSize),
    label.fontSize,
  );
  const fill = faded(box.facecolor ?? box.fc ?? backgroundColor ?? groundOf(viewport.theme), alpha);
  const edge = faded(box.edgecolor ?? box.ec ?? viewport.ink(BLACK), alpha);
  const stroke = strokeOf(edge, box.linewidth ?? box.lw ?? 1, box.linestyle ?? box.ls);
  return {
    items: pathItems(transformPath(path, transform), {
      fill,
      stroke: stroke && { ...stroke, join: "miter" },
    }),
    extent: grow(transformRect(hullOf(path), transform), stroke?.width ?? 0),
  };
}
