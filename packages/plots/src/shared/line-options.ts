import {
  type ColorLike,
  faded,
  POINT,
  readColor,
  type Rgba,
  solid,
  type Stroke,
} from "@claryplot/core";
import {
  integerFrom,
  type LineStyleName,
  type MarkerLike,
  type MarkerStyle,
  type Read,
  type ReadersFor,
  readLineStyle,
  readMarker,
  readPointSize,
  strokeOf,
  type Styling,
} from "@claryplot/figure";
import { LAYER_READERS, type LayerOptions } from "./style-options.ts";

/** The look of a line and of the markers on it. */
export interface LineStyleOptions extends LayerOptions {
  /** The line's width, in points. Defaults to 1. */
  readonly thickness?: number;
  /** Its dashes, after an optional way of stepping, as in "steps-post--". Defaults to "-". */
  readonly linestyle?: LineStyleName;
  /** Drawn at each point. Defaults to none. */
  readonly marker?: MarkerLike;
  /** The markers' diameter, in points. Defaults to 6. */
  readonly markersize?: number;
  /** The colour of the markers' outlines. Defaults to the line's colour. */
  readonly markeredgecolor?: ColorLike;
  /** The colour inside the markers. Defaults to the line's colour. */
  readonly markerfacecolor?: ColorLike;
  /** The width of the markers' edge, in points. Defaults to 1. */
  readonly markeredgewidth?: number;
}

export const LINE_STYLE_READERS = {
  ...LAYER_READERS,
  thickness: readPointSize,
  linestyle: readLineStyle,
  marker: readMarker,
  markersize: readPointSize,
  markeredgecolor: readColor,
  markerfacecolor: readColor,
  markeredgewidth: readPointSize,
} satisfies ReadersFor<LineStyleOptions>;

export type LineSettings = Read<typeof LINE_STYLE_READERS>;

export const LINE_ZORDER = 2;
const MARKER_SIZE = 6;

/** The same serves the plot and its sample in the legend. */
export function lineLook(
  options: LineSettings,
  color: Rgba,
  { theme }: Styling,
): { line: Stroke | undefined; marker: MarkerStyle | undefined } {
  const { alpha = 1, thickness = theme.thickness, marker, markersize = MARKER_SIZE } = options;
  const line = strokeOf(faded(color, alpha), thickness, options.linestyle?.dash);
  if (!marker) return { line, marker: undefined };
  // A full edge would clog the thin strokes of a TeX symbol.
  const {
    markerfacecolor = color,
    markeredgecolor = color,
    markeredgewidth = "tex" in marker ? 0.25 : 1,
  } = options;
  const edge = solid(faded(markeredgecolor, alpha), markeredgewidth);
  return {
    line,
    marker: {
      marker,
      diameter: markersize * POINT,
      fill: faded(markerfacecolor, alpha),
      stroke: edge,
    },
  };
}

export interface ArrowsOptions {
  /** Arrow heads along the way: `true`, or how many on each stretch that shows. Defaults to false. */
  readonly arrows?: boolean | number;
}

export const ARROWS_READERS = {
  arrows: (value, name) => (typeof value === "boolean" ? value : integerFrom(0, 100)(value, name)),
} satisfies ReadersFor<ArrowsOptions>;
