import {
  BLUE,
  boundsOfPoints,
  type ColorLike,
  faded,
  type Font,
  type FontFamily,
  grow,
  heightOf,
  holdsPoint,
  Label,
  NO_BOUNDS,
  NOWHERE,
  type Placed,
  POINT,
  readColor,
  spokenText,
  transformPoint,
  widthOf,
  type XY,
} from "@claryplot/core";
import {
  type Constant,
  defineKind,
  type FontSize,
  type FontWeight,
  keyOf,
  NoValue,
  numberWhere,
  pairOf,
  type PrimitiveBody,
  type Read,
  readBoolean,
  type ReadersFor,
  readFontFamily,
  readFontSize,
  readFontStyle,
  readFontWeight,
  readNumber,
  readWholeText,
  type Viewport,
} from "@claryplot/figure";
import { copyPoints } from "../shared/copy-points.ts";
import { readPoint } from "../shared/points.ts";
import {
  COLOR_READERS,
  type ColorOptions,
  LAYER_READERS,
  type LayerOptions,
  ownColor,
} from "../shared/style-options.ts";
import { briefPoint } from "../shared/wording.ts";
import {
  type BoundingBox,
  boxBehind,
  readBoundingBox,
  readHorizontal,
  readVertical,
} from "./text-box.ts";

/** The options of `text`. */
export interface TextOptions extends ColorOptions, LayerOptions {
  /** In points, or by name. Defaults to 10. */
  readonly fontsize?: FontSize;
  /** The slant of its letters. Defaults to "normal". */
  readonly fontstyle?: Font["style"];
  /** The weight of its letters. Defaults to "normal". */
  readonly fontweight?: FontWeight;
  /** Its family of fonts. Defaults to the stylesheet's, "sans-serif". */
  readonly fontfamily?: FontFamily;
  /** In degrees anticlockwise, or by name. Defaults to 0. */
  readonly rotation?: number | "horizontal" | "vertical";
  /** The side of the text that lies at the point. Defaults to "center". */
  readonly horizontalAlignment?: "left" | "center" | "right";
  /** The level of the text that lies at the point. Defaults to "center". */
  readonly verticalAlignment?: "top" | "center" | "baseline" | "bottom";
  /** Whether the point is in shares of the data area, from (0, 0) at its lower left. Defaults to false. */
  readonly axisCoords?: boolean;
  /** How far it stands from its point, as `[right, up]` in points. Defaults to none. */
  readonly offset?: readonly Constant[];
  /** Whether the text is cut off at the edge of the data area. Defaults to false. */
  readonly clip?: boolean;
  /** Paints a plain box behind the text. Defaults to none. */
  readonly backgroundColor?: ColorLike;
  /** Draws a box round the text. Defaults to none. */
  readonly boundingBox?: BoundingBox;
}

const USUAL_SIZE = 10;

const READERS = {
  ...COLOR_READERS,
  ...LAYER_READERS,
  fontsize: readFontSize,
  fontstyle: readFontStyle,
  fontweight: readFontWeight,
  fontfamily: readFontFamily,
  rotation: (value, name) =>
    (typeof value === "string" ? keyOf({ horizontal: 0, vertical: 90 }) : readNumber)(value, name),
  horizontalAlignment: readHorizontal,
  verticalAlignment: readVertical,
  axisCoords: readBoolean,
  offset: pairOf(
    numberWhere((points) => Math.abs(points) <= 10_000, "at most 10000 points either way"),
    "[right, up], in points",
  ),
  clip: readBoolean,
  backgroundColor: readColor,
  boundingBox: readBoundingBox,
} satisfies ReadersFor<TextOptions>;

const DEFAULTS = {
  alpha: 1,
  zorder: 4,
  fontsize: USUAL_SIZE,
  fontstyle: "normal",
  fontweight: "normal",
  rotation: 0,
  horizontalAlignment: "center",
  verticalAlignment: "center",
  axisCoords: false,
  clip: false,
};

type Settings = Read<typeof READERS> & Required<Pick<Read<typeof READERS>, keyof typeof DEFAULTS>>;

function pixelOf(at: XY, { axisCoords }: Settings, { area, x, y }: Viewport): XY {
  if (axisCoords)
    return { x: area.left + at.x * widthOf(area), y: area.bottom - at.y * heightOf(area) };
  return { x: x.toPixel(at.x), y: y.toPixel(at.y) };
}

function place(words: string, at: XY, options: Settings, viewport: Viewport): Placed {
  const pixel = pixelOf(at, options, viewport);
  const font: Font = {
    family: options.fontfamily ?? viewport.theme.fontFamily,
    size: options.fontsize(USUAL_SIZE) * POINT,
    weight: options.fontweight,
    style: options.fontstyle,
    variant: "normal",
  };
  const color = faded(ownColor(options) ?? viewport.ink(BLUE), options.alpha);
  const label = new Label(words, { font, color }, viewport.typeset);
  // Text that is not clipped leaves with its point, or it would wander over the axes.
  const reach =
    options.clip || options.axisCoords
      ? Math.max(label.width + label.height, widthOf(viewport.area))
      : 1;
  if (!holdsPoint(grow(viewport.area, reach), pixel.x, pixel.y))
    return { items: [], extent: NOWHERE };

  const { boundingBox, backgroundColor, rotation } = options;
  const anchor = {
    x: boundingBox?.horizontal ?? options.horizontalAlignment,
    y: boundingBox?.vertical ?? options.verticalAlignment,
  };
  const [right, up] = options.offset ?? [0, 0];
  const shifted = { x: pixel.x + right * POINT, y: pixel.y - up * POINT };
  const placed = label.place(shifted, anchor, rotation);
  if (!boundingBox && !backgroundColor) return placed;
  const box = boxBehind(label, label.transformFor(shifted, anchor, rotation), options, viewport);
  return { items: [...box.items, ...placed.items], extent: box.extent };
}

function textPrimitive(words: string, at: XY, options: Settings): PrimitiveBody {
  const { axisCoords, clip, zorder } = options;
  return {
    xdata: [at.x],
    ydata: [at.y],
    describe: () =>
      `Text "${spokenText(words).replaceAll("\n", " ")}" at the point ${briefPoint(at)}`,
    bounds: ({ mappings }) => (axisCoords ? NO_BOUNDS : boundsOfPoints([at.x], [at.y], mappings)),
    overflow: (viewport) => (clip ? NOWHERE : place(words, at, options, viewport).extent),
    under: (map) => textPrimitive(words, axisCoords ? at : transformPoint(at, map), options),
    draw: (viewport) => [
      { zorder, items: place(words, at, options, viewport).items, isUnclipped: !clip },
    ],
  };
}

export const textKind = /* @__PURE__ */ defineKind({
  name: "text",
  parameters: ["string", "point"],
  copy: copyPoints,
  readers: READERS,
  defaults: DEFAULTS,
  implied: { rgbcolor: [0, 0, 1] },
  build({ args, options }) {
    const words = readWholeText(args[0], "The text");
    const at = readPoint(args[1], "The text's point");
    if (words === undefined) throw new NoValue();
    return [textPrimitive(words, at, options)];
  },
});
