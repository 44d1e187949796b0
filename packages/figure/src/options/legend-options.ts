import { readColor, type XY } from "@claryplot/core";
import { readFontFamily, readFontSize, readFontStyle, readFontWeight } from "../style/fonts.ts";
import { integerFrom, keyOf, numberFrom, oneOf, pairOf, readBoolean, readText } from "./readers.ts";
import type { LegendOptions, LegendPlace } from "./show-options.ts";
import type { Read, ReadersFor } from "./table.ts";

/** Shares of the free room to the left of the legend and above it, in the order of the places' numbers. */
export const LEGEND_PLACES: Readonly<Record<LegendPlace, XY | undefined>> = {
  best: undefined,
  "upper right": { x: 1, y: 0 },
  "upper left": { x: 0, y: 0 },
  "lower left": { x: 0, y: 1 },
  "lower right": { x: 1, y: 1 },
  right: { x: 1, y: 0.5 },
  "center left": { x: 0, y: 0.5 },
  "center right": { x: 1, y: 0.5 },
  "lower center": { x: 0.5, y: 1 },
  "upper center": { x: 0.5, y: 0 },
  center: { x: 0.5, y: 0.5 },
};

export type LegendPosition =
  ({ readonly type: "inside" | "corner" } & XY) | { readonly type: "beside" | "below" };

function readLoc(value: unknown, name: string): LegendPosition | undefined {
  if (Array.isArray(value)) {
    const [x, y] = pairOf(numberFrom(-2, 3), "[x, y] in shares of the data area")(value, name);
    return { type: "corner", x, y };
  }
  const place =
    typeof value === "number"
      ? Object.values(LEGEND_PLACES)[integerFrom(0, 10)(value, name)]
      : keyOf(LEGEND_PLACES)(value, name);
  return place && { type: "inside", ...place };
}

const readEms = numberFrom(0, 100);

export const LEGEND_READERS = {
  title: readText,
  loc: readLoc,
  ncol: integerFrom(1, 1000),
  columnspacing: readEms,
  borderaxespad: readEms,
  borderpad: readEms,
  backColor: readColor,
  handlelength: readEms,
  handletextpad: readEms,
  labelspacing: readEms,
  markerscale: readEms,
  numpoints: integerFrom(1, 100),
  fontFamily: readFontFamily,
  fontStyle: readFontStyle,
  fontVariant: oneOf("normal", "small-caps"),
  fontWeight: readFontWeight,
  fontSize: readFontSize,
  shadow: readBoolean,
  fancybox: readBoolean,
} satisfies ReadersFor<LegendOptions>;

export type LegendSettings = Read<typeof LEGEND_READERS>;
