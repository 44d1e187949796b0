// Checks show options, merges them, and reads them into the form that layout uses.
import { readColor } from "../color/read-color.ts";
import { PlotError } from "../errors.ts";
import type { LogAxes } from "../scales/bounds.ts";
import { readFontPoints } from "../style/fonts.ts";
import { readStylesheet } from "../style/theme.ts";
import { readTickFormatter, readTicks } from "../ticks/tick-options.ts";
import { readGridlines, readGridStyle } from "./gridline-options.ts";
import { LEGEND_READERS } from "./legend-options.ts";
import { type Controls, readControls, readParams } from "./params.ts";
import {
  invalid,
  keyOf,
  numberFrom,
  numberWhere,
  oneOf,
  orNull,
  pairOf,
  readBoolean,
  readNumber,
  readPoints,
  readText,
} from "./readers.ts";
import type { FigureOptions, ScaleName } from "./show-options.ts";
import {
  type RawOptions,
  type Read,
  type ReadersFor,
  readRecord,
  readTable,
  tableOf,
  unknownOption,
} from "./table.ts";

const SCALES: Readonly<Record<ScaleName, LogAxes>> = {
  linear: { x: false, y: false },
  loglog: { x: true, y: true },
  semilogx: { x: true, y: false },
  semilogy: { x: false, y: true },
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

function readScale(value: unknown, name: string): { log: LogAxes; bases?: [number, number] } {
  if (!Array.isArray(value)) return { log: keyOf(SCALES)(value, name) };
  const [scale, ...bases] = value as unknown[];
  return {
    log: keyOf(SCALES)(scale, name),
    bases: readBases(bases.length === 1 ? bases[0] : bases, name),
  };
}

function readFigsize(value: unknown, name: string): [number, number] {
  if (Array.isArray(value))
    return pairOf(readInches, "a width, or [width, height], in inches")(value, name);
  return [readInches(value, name), 0.75 * readInches(value, name)];
}

function readAspectRatio(value: unknown, name: string): number | undefined {
  if (value === "automatic" || value === "auto") return undefined;
  return numberWhere((ratio) => ratio > 0, 'a number above 0, or "automatic"')(value, name);
}

function readListener(value: unknown, name: string): (message: string) => void {
  if (typeof value === "function") return (message) => value(message);
  throw invalid(name, value, "a function");
}

const READERS = {
  xmin: readNumber,
  xmax: readNumber,
  ymin: readNumber,
  ymax: readNumber,
  axesPad: numberFrom(0, 1000),
  scale: readScale,
  base: readBases,
  flipX: readBoolean,
  flipY: readBoolean,
  aspectRatio: readAspectRatio,
  width: numberFrom(1, MOST_PIXELS),
  height: numberFrom(1, MOST_PIXELS),
  figsize: readFigsize,
  figTight: readBoolean,
  dpi: numberFrom(1, 10_000),
  margin: numberFrom(0, MOST_PIXELS),
  transparent: readBoolean,
  stylesheet: readStylesheet,
  axes: readBoolean,
  frame: readBoolean,
  axesColor: readColor,
  axesWidth: readPoints,
  axesLabels: pairOf(orNull(readText), "two labels, as [horizontal, vertical]"),
  axesLabelsSize: numberWhere(
    (size) => size > 0 && size <= 100,
    "a factor above 0 and at most 100",
  ),
  axesLabelColor: readColor,
  fontsize: readFontPoints,
  typeset: oneOf("default", "latex", "type1"),
  title: readText,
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
export type Settings = Read<typeof READERS> & { readonly controls?: Controls };

const LEGEND_KEYS: ReadonlyMap<string, keyof typeof LEGEND_READERS> = new Map(
  (Object.keys(LEGEND_READERS) as (keyof typeof LEGEND_READERS)[]).map((key) => [
    `legend${key[0].toUpperCase()}${key.slice(1)}`,
    key,
  ]),
);

const SHOW_OPTION_NAMES: readonly string[] = [...Object.keys(READERS), ...LEGEND_KEYS.keys()];

export function readSettings(options: RawOptions): Settings {
  const settings = readTable(READERS, options, "A figure");
  for (const axis of ["x", "y"] as const) {
    const [min, max] = [settings[`${axis}min`], settings[`${axis}max`]];
    if (min === undefined || max === undefined || min < max) continue;
    const cure = `Make ${axis}min the smaller; flip${axis.toUpperCase()}: true reverses the axis.`;
    throw new PlotError("invalid-range", `${axis}min is ${min} and ${axis}max is ${max}. ${cure}`);
  }
  return settings.params
    ? { ...settings, controls: readControls(options.params, "params") }
    : settings;
}

/** Checks show options, and moves the likes of legendLoc into legendOptions. `ownNames` are offered for a misspelling too. */
export function checkShowOptions(
  options: RawOptions,
  owner: string,
  ownNames: readonly string[] = [],
): RawOptions {
  const rest: Record<string, unknown> = {};
  const legend: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(options)) {
    const legendKey = LEGEND_KEYS.get(key);
    if (legendKey) {
      orNull<unknown>(LEGEND_READERS[legendKey])(value, key);
      legend[legendKey] = value;
    } else if (Object.hasOwn(READERS, key)) {
      rest[key] = value;
    } else {
      throw unknownOption(owner, key, [...ownNames, ...SHOW_OPTION_NAMES]);
    }
  }
  readSettings(rest);
  return overrideOptions(rest, Object.keys(legend).length > 0 ? { legendOptions: legend } : {});
}

/** Later options win. Parameters and legend options are merged one by one. */
export function overrideOptions(earlier: RawOptions, later: RawOptions): RawOptions {
  const merged = { ...earlier, ...later };
  for (const key of ["params", "legendOptions"]) {
    if (earlier[key] && later[key]) {
      merged[key] = Object.freeze({
        ...readRecord(earlier[key], key),
        ...readRecord(later[key], key),
      });
    }
  }
  return Object.freeze(merged);
}

/** The options of a sum: as above, but the larger fixed aspect ratio wins, and so does a flip or a legend. */
export function sumOptions(first: RawOptions, second: RawOptions): RawOptions {
  const merged = { ...overrideOptions(first, second) };
  const ratioOf = ({ aspectRatio }: RawOptions): number =>
    orNull(readAspectRatio)(aspectRatio, "aspectRatio") ?? 0;
  if (ratioOf(first) > ratioOf(second)) merged.aspectRatio = first.aspectRatio;
  for (const key of ["flipX", "flipY", "showLegend"]) {
    if (first[key] === true) merged[key] = true;
  }
  return Object.freeze(merged);
}

export function logAxesOf(settings: Settings): LogAxes {
  return settings.scale?.log ?? SCALES.linear;
}

export function basesOf(settings: Settings): readonly [x: number, y: number] {
  return settings.scale?.bases ?? settings.base ?? [10, 10];
}
