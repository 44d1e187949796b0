import {
  type ColorbarStyle,
  type Constant,
  listOf,
  numberFrom,
  oneOf,
  type Read,
  readBoolean,
  type ReadersFor,
  readNumber,
  readText,
  tableOf,
} from "@claryplot/figure";
import { type NumberFormat, readNumberFormat } from "./number-format.ts";

/** The size, ticks and caption of a colour bar. */
export interface ColorbarShape {
  /** Its length, as a share of the data area's. Defaults to 1. */
  readonly shrink?: number;
  /** Its length over its thickness. Defaults to 20. */
  readonly aspect?: number;
  /** The values to label. By default, the levels or round numbers. */
  readonly ticks?: Iterable<Constant>;
  /** Says what the values are. Defaults to none. */
  readonly label?: string;
}

export interface ColorbarOptions {
  /** Whether a bar shows which value each colour stands for. Defaults to false. */
  readonly colorbar?: boolean;
  /** Beside the plot, or beneath it. Defaults to "vertical". */
  readonly colorbarOrientation?: "vertical" | "horizontal";
  /** How its labels are written. By default, as an axis's are. */
  readonly colorbarFormat?: NumberFormat;
  /** Its size, ticks and caption. Each of these has its own default. */
  readonly colorbarOptions?: ColorbarShape;
}

export const COLORBAR_READERS = {
  colorbar: readBoolean,
  colorbarOrientation: oneOf("vertical", "horizontal"),
  colorbarFormat: readNumberFormat,
  colorbarOptions: tableOf({
    shrink: numberFrom(0.05, 1),
    aspect: numberFrom(2, 200),
    ticks: listOf(readNumber, 1000),
    label: readText,
  } satisfies ReadersFor<ColorbarShape>),
} satisfies ReadersFor<ColorbarOptions>;

export const COLORBAR_DEFAULTS = { colorbar: false, colorbarOrientation: "vertical" };

/** Undefined if there is to be no bar. */
export function colorbarStyle(options: Read<typeof COLORBAR_READERS>): ColorbarStyle | undefined {
  const { colorbar, colorbarOrientation = "vertical", colorbarFormat, colorbarOptions } = options;
  return colorbar
    ? { ...colorbarOptions, orientation: colorbarOrientation, format: colorbarFormat }
    : undefined;
}
