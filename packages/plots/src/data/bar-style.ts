// The look that bar charts and histograms share.
import {
  type ColorLike,
  faded,
  type Paint,
  readColor,
  rectItems,
  type Rgba,
} from "@claryplot/core";
import {
  type DashName,
  type Hatch,
  hatchSample,
  type HatchStyle,
  type LegendEntry,
  type Read,
  readBoolean,
  readDash,
  type ReadersFor,
  readPointSize,
  strokeOf,
} from "@claryplot/figure";
import { LAYER_READERS, type LayerOptions } from "../shared/style-options.ts";
import { refuseOptions } from "./conflicts.ts";

export interface BarStyleOptions extends LayerOptions {
  /** Whether the bars are filled. If not, their outline and hatching take their colour. Defaults to true. */
  readonly fill?: boolean;
  /** The colour of the outline and the hatching. Defaults to black. */
  readonly edgecolor?: ColorLike;
  /** The outline's width, in points. Defaults to 1, and to less on bars so narrow that it would hide them. */
  readonly linewidth?: number;
  /** The same as `linewidth`, over which it wins. */
  readonly thickness?: number;
  /** The outline's dashes. Defaults to "solid". */
  readonly linestyle?: DashName;
}

export const BAR_STYLE_READERS = {
  ...LAYER_READERS,
  fill: readBoolean,
  edgecolor: readColor,
  linewidth: readPointSize,
  thickness: readPointSize,
  linestyle: readDash,
} satisfies ReadersFor<BarStyleOptions>;

export const BAR_STYLE_DEFAULTS = { alpha: 1, fill: true, zorder: 1 };

export type BarSettings = Read<typeof BAR_STYLE_READERS> & typeof BAR_STYLE_DEFAULTS;

export interface BarLook extends Paint {
  readonly hatching: HatchStyle | undefined;
  /** Whether the outline may be thinned to suit narrow bars. */
  readonly hasFreeWidth: boolean;
}

/** Hollow bars have only one colour. */
export function checkBarColors(options: BarSettings, hasOwnColor: boolean): void {
  if (options.fill || !hasOwnColor) return;
  const problem = "and the bars' own colour both colour the outline, since fill is false.";
  refuseOptions(options, ["edgecolor"], `${problem} Give only one of them.`);
}

export function barLook(
  { alpha, fill, edgecolor, linestyle, ...widths }: BarSettings,
  parts: { color: Rgba; ink: Rgba; hatch: Hatch | undefined; hasOutline: boolean },
): BarLook {
  const { color, ink, hatch, hasOutline } = parts;
  const linewidth = widths.thickness ?? widths.linewidth;
  const edge = faded(edgecolor ?? (fill ? ink : color), alpha);
  const stroke = strokeOf(edge, linewidth ?? (hasOutline ? 1 : 0), linestyle);
  return {
    fill: fill ? faded(color, alpha) : undefined,
    stroke: stroke && { ...stroke, join: "miter" },
    hatching: hatch?.size ? { hatch, color: edge } : undefined,
    hasFreeWidth: fill && linewidth === undefined,
  };
}

export function barSample({
  fill,
  stroke,
  hatching,
}: BarLook): Pick<LegendEntry, "patch" | "sample"> {
  if (!hatching) return { patch: { fill, stroke } };
  // The legend paints the patch over the sample, so the patch can be only the outline.
  return {
    sample: (box) => [...rectItems(box, { fill }), ...hatchSample(hatching, box)],
    patch: { stroke },
  };
}
