// The show options in the tidy forms that layout uses, and the reader of each.
import { readColor, type Vector, vectorOf } from "@claryplot/core";
import { type Axes, type Axis, LINEAR_AXIS, logAxis } from "../axes/axis.ts";
import { readTickFormatter, readTicks } from "../axes/ticks/tick-options.ts";
import { readFontPoints } from "../style/fonts.ts";
import { readStylesheet } from "../style/theme.ts";
import { type AxisContent, type AxisName, readCoordinate } from "./coordinates.ts";
import { readGridlines, readGridStyle } from "./gridline-options.ts";
import { LEGEND_READERS } from "./legend-options.ts";
import { readParams } from "./params.ts";
import {
  invalid,
  keyOf,
  listOf,
  numberFrom,
  numberWhere,
  oneOf,
  orNull,
  pairOf,
  readBoolean,
  readNumber,
  readPointSize,
  readPositive,
  readText,
} from "./readers.ts";
import type { FigureOptions, ScaleName } from "./show-options.ts";
import { type Read, type ReadersFor, tableOf } from "./table.ts";

type AxisMaker = (base: number) => Axis;

const linearAxis: AxisMaker = () => LINEAR_AXIS;
const SCALES: Readonly<Record<ScaleName, readonly [x: AxisMaker, y: AxisMaker]>> = {
  linear: [linearAxis, linearAxis],
  loglog: [logAxis, logAxis],
  semilogx: [logAxis, linearAxis],
  semilogy: [linearAxis, logAxis],
};
const MOST_PIXELS = 32_768;
const readBase = numberWhere((base) => base > 1, "a base above 1");
const readInches = numberWhere(
  (inches) => inches >= 0.1 && inches <= 341,
  "a size in inches, from 0.1 to 341",
);

function readBases(value: unknown, name: string): [number, number] {
  return pairOf(readBase, "a base, or one for each axis")(
    Array.isArray(value) ? value : [value, value],
    name,
  );
}

function readScale(
  value: unknown,
  name: string,
): { makers: readonly AxisMaker[]; bases?: number[] } {
  if (!Array.isArray(value)) return { makers: keyOf(SCALES)(value, name) };
  const [scale, ...bases] = value as unknown[];
  return {
    makers: keyOf(SCALES)(scale, name),
    bases: readBases(bases.length === 1 ? bases[0] : bases, name),
  };
}

function readFigsize(value: unknown, name: string): [number, number] {
  if (Array.isArray(value))
    return pairOf(readInches, "a width, or [width, height], in inches")(value, name);
  return [readInches(value, name), 0.75 * readInches(value, name)];
}

function readAspectRatio(value: unknown, name: string): number | Vector | undefined {
  if (Array.isArray(value) && value.length === 3)
    return vectorOf((axis) => readPositive(value[axis], `${name}[${axis}]`));
  if (value === "automatic" || value === "auto") return undefined;
  return numberWhere((ratio) => ratio > 0, 'a number above 0, or "automatic"')(value, name);
}

function readAxes(value: unknown, name: string): [x: boolean, y: boolean] {
  const wanted = "true or false, or one for each axis";
  return pairOf(readBoolean, wanted)(typeof value === "boolean" ? [value, value] : value, name);
}

function readAxesLabels(value: unknown, name: string): (string | undefined)[] {
  if (Array.isArray(value) && value.length === 3) return listOf(orNull(readText))(value, name);
  return pairOf(orNull(readText), "two labels, as [horizontal, vertical], or in space three")(
    value,
    name,
  );
}

function readListener(value: unknown, name: string): (message: string) => void {
  if (typeof value === "function") return (message) => value(message);
  throw invalid(name, value, "a function");
}

export const CAMERA_READERS = {
  azimuth: readNumber,
  elevation: numberFrom(-90, 90),
  zoom: numberFrom(0.1, 100),
};

export const SHOW_READERS = {
  xmin: readCoordinate,
  xmax: readCoordinate,
  ymin: readCoordinate,
  ymax: readCoordinate,
  axesPad: numberFrom(0, 1000),
  scale: readScale,
  base: readBases,
  flipX: readBoolean,
  flipY: readBoolean,
  aspectRatio: readAspectRatio,
  zmin: readNumber,
  zmax: readNumber,
  ...CAMERA_READERS,
  projection: oneOf("perspective", "orthographic"),
  width: numberFrom(1, MOST_PIXELS),
  height: numberFrom(1, MOST_PIXELS),
  figsize: readFigsize,
  figTight: readBoolean,
  dpi: numberFrom(1, 10_000),
  margin: numberFrom(0, MOST_PIXELS),
  transparent: readBoolean,
  stylesheet: readStylesheet,
  axes: readAxes,
  axesArrows: readBoolean,
  frame: readBoolean,
  axesColor: readColor,
  axesWidth: readPointSize,
  axesLabels: readAxesLabels,
  axesLabelsSize: numberWhere(
    (size) => size > 0 && size <= 100,
    "a factor above 0 and at most 100",
  ),
  axesLabelColor: readColor,
  fontsize: readFontPoints,
  typeset: oneOf("default", "latex", "type1"),
  title: readText,
  alt: readText,
  caption: readText,
  titlePos: pairOf(numberFrom(-10, 10), "two numbers, as [x, y] in shares of the data area"),
  ticks: readTicks,
  tickFormatter: readTickFormatter,
  ticksInteger: readBoolean,
  minorTicks: readBoolean,
  tickLabelColor: readColor,
  gridlines: readGridlines,
  gridlinesstyle: readGridStyle,
  hgridlinesstyle: readGridStyle,
  vgridlinesstyle: readGridStyle,
  showLegend: readBoolean,
  legendOptions: tableOf(LEGEND_READERS),
  interactive: readBoolean,
  scrollZoom: readBoolean,
  lockAxis: oneOf("x", "y", "both"),
  hover: readBoolean,
  toolbar: readBoolean,

  params: readParams,
  onWarning: readListener,
} satisfies ReadersFor<FigureOptions>;

/** The show options that were given, in their tidy forms. */
export type Settings = Read<typeof SHOW_READERS> & {
  /** What the axes show, from the window's ends and, in a sheet, from its plots. */
  readonly xContent?: AxisContent;
  readonly yContent?: AxisContent;
  /** Whether an end of the window is a formula of the parameters. */
  readonly hasLiveEnds?: boolean;
  /** The axes that it has in common with the other cells of its array. */
  readonly shared?: readonly AxisName[];
};

export function axesOf({ scale, base = [10, 10] }: Settings): Axes {
  const [x, y] = (scale?.makers ?? SCALES.linear).map((make, i) => make((scale?.bases ?? base)[i]));
  return { x, y };
}

/** Text that is the same for panels that can share a window. */
export function scaleKeyOf(settings: Settings): string {
  const { x, y } = axesOf(settings);
  return `${x.mapping.name} ${y.mapping.name}`;
}

/** Three factors are for space alone. */
export function planeRatioOf({ aspectRatio }: Settings): number | undefined {
  return typeof aspectRatio === "number" ? aspectRatio : undefined;
}

/** The first option that is set and means nothing in the plane. */
export function optionOfSpace(settings: Settings): string | undefined {
  if (Array.isArray(settings.aspectRatio)) return "An aspectRatio of three factors";
  if (settings.axesLabels?.[2]) return "A third label in axesLabels";
  return Object.keys(settings).find((name) =>
    /^(zm(in|ax)|azimuth|elevation|zoom|projection)$/.test(name),
  );
}
