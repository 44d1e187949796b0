// Options that many kinds of plot share, with their readers.
import { type ColorLike, fromHsv, readColor, type Rgba } from "@claryplot/core";
import {
  type LegendEntry,
  type MarkLabel,
  type Read,
  type ReadersFor,
  readNumber,
  readShare,
  readText,
  readTruth,
  readWholeText,
} from "@claryplot/figure";

export interface ColorOptions {
  /** Its colour. Defaults to blue. */
  readonly color?: ColorLike;
  /** The same as `color`, which wins if both are given. */
  readonly rgbcolor?: ColorLike;
  /** A pure colour, in turns round the colour wheel from red. It wins over every other colour. Defaults to none. */
  readonly hue?: number;
}

export interface LayerOptions {
  /** Opacity, from 0 to 1. Defaults to 1. */
  readonly alpha?: number;
  /** Higher layers are painted later. By default images lie at 0, fills and bars at 1, lines at 2, points at 3, text at 4 and handles at 10. */
  readonly zorder?: number;
  /** Whether it is drawn: a condition on the parameters, such as "a > 0". Defaults to true. */
  readonly visible?: boolean | string;
}

export interface LegendLabelOptions {
  /** Its entry in the legend, with TeX between $ signs. Defaults to none. */
  readonly legendLabel?: string;
  /** The colour of that entry's text. Defaults to black. */
  readonly legendColor?: ColorLike;
}

export function readHue(value: unknown, name: string): Rgba {
  return fromHsv(readNumber(value, name));
}

export const COLOR_READERS = {
  color: readColor,
  rgbcolor: readColor,
  hue: readHue,
} satisfies ReadersFor<ColorOptions>;

export const LAYER_READERS = {
  alpha: readShare,
  zorder: readNumber,
  visible: readTruth,
} satisfies ReadersFor<LayerOptions>;

export const LEGEND_LABEL_READERS = {
  legendLabel: readText,
  legendColor: readColor,
} satisfies ReadersFor<LegendLabelOptions>;

export interface SeriesOptions extends LayerOptions, LegendLabelOptions {}

export const SERIES_READERS = { ...LAYER_READERS, ...LEGEND_LABEL_READERS };

/** The options of a plot in one colour that can stand in the legend. */
export interface StyleOptions extends ColorOptions, SeriesOptions {}

export const STYLE_READERS = { ...COLOR_READERS, ...SERIES_READERS };

/** Undefined if the user gave none. */
export function ownColor({ hue, color, rgbcolor }: Read<typeof COLOR_READERS>): Rgba | undefined {
  return hue ?? color ?? rgbcolor;
}

/** One entry with this sample, or none if there is no label. */
export function legendEntries(
  { legendLabel, legendColor }: Read<typeof LEGEND_LABEL_READERS>,
  sample: Omit<LegendEntry, "label" | "labelColor">,
): LegendEntry[] {
  return legendLabel ? [{ label: legendLabel, labelColor: legendColor, ...sample }] : [];
}

export interface LabelOptions {
  /** Text beside it, clear of other ink. Defaults to none. */
  readonly label?: string;
}

export const LABEL_READERS = { label: readWholeText } satisfies ReadersFor<LabelOptions>;

/** One label, or none if there is no text. */
export function labelsOf(text: string | undefined, place: Omit<MarkLabel, "text">): MarkLabel[] {
  return text ? [{ text, ...place }] : [];
}
