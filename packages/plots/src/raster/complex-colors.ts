// The options that say how complex numbers are coloured.
import { type Colormap, type ColorTriple, type Complex, PlotError, quote } from "@claryplot/core";
import {
  type ColormapLike,
  integerFrom,
  invalid,
  isList,
  isRecord,
  itemsOf,
  type Nullable,
  oneOf,
  type Read,
  readBoolean,
  readColormap,
  type ReadersFor,
  readPositive,
  snapshotOptions,
  tidyOptions,
} from "@claryplot/figure";
import { domainColor, type DomainColoring } from "@claryplot/compute";
import { paletteOf } from "./colors.ts";

/** `{ re, im }`, `[re, im]` or a real number. */
export type ComplexLike = Complex | readonly number[] | number;

/** The options of `complexToRgb`, which `complexPlot` takes too. */
export interface ComplexColorOptions {
  /** The colours of the arguments from −π to π; "matplotlib" is "turbo". Defaults to the colour wheel. */
  readonly cmap?: ColormapLike | "matplotlib";
  /** Whether bands of shade show the modulus, with contours as their edges. Defaults to false. */
  readonly contoured?: boolean;
  /** Whether there are such bands, cut into tiles by contours of the argument. Defaults to false. */
  readonly tiled?: boolean;
  /** Whether contours lie at the powers of `contourBase` or at its multiples. Defaults to "logarithmic". */
  readonly contourType?: "logarithmic" | "linear";
  /** The ratio of neighbouring contours, 2 by default; or for linear ones their distance, 10 by default. */
  readonly contourBase?: number;
  /** How many tiles make a turn of the argument. Defaults to 10. */
  readonly nphases?: number;
  /** How fast the lightness follows the modulus, or how strongly the bands are shaded. Defaults to 0.5. */
  readonly darkRate?: number;
}

function readArgumentColors(value: unknown, name: string): Colormap {
  return readColormap(value === "matplotlib" ? "turbo" : value, name);
}

export const COMPLEX_COLOR_READERS = {
  cmap: readArgumentColors,
  contoured: readBoolean,
  tiled: readBoolean,
  contourType: oneOf("logarithmic", "linear"),
  contourBase: readPositive,
  nphases: integerFrom(1, 1000),
  darkRate: readPositive,
} satisfies ReadersFor<ComplexColorOptions>;

export const COMPLEX_COLOR_DEFAULTS = {
  contoured: false,
  tiled: false,
  contourType: "logarithmic",
  nphases: 10,
  darkRate: 0.5,
};

export function coloringOf(options: Read<typeof COMPLEX_COLOR_READERS>): DomainColoring {
  const { cmap, contoured, tiled, contourType } = options;
  const { nphases = COMPLEX_COLOR_DEFAULTS.nphases } = options;
  const { darkRate = COMPLEX_COLOR_DEFAULTS.darkRate } = options;
  const isLinear = contourType === "linear";
  const base = options.contourBase ?? (isLinear ? 10 : 2);
  if (!isLinear && base <= 1)
    throw invalid("contourBase", base, 'a ratio above 1, or contourType: "linear"');
  const bands = { isLinear, base, phases: tiled ? nphases : undefined };
  return {
    palette: cmap && paletteOf(cmap, 1),
    darkRate,
    bands: contoured || tiled ? bands : undefined,
  };
}

/** Undefined for anything but a ComplexLike. */
export function asComplex(value: unknown): Complex | undefined {
  if (typeof value === "number") return { re: value, im: 0 };
  const isPair = Array.isArray(value) && value.length === 2;
  if (!isPair && !isRecord(value)) return undefined;
  const [re, im]: unknown[] = Array.isArray(value) ? value : [value.re, value.im];
  return typeof re === "number" && typeof im === "number" ? { re, im } : undefined;
}

function itemsIn(list: unknown, name: string): unknown[] {
  if (isList(list)) return Array.from(itemsOf(list, name));
  const cure = "Give rows of complex numbers, as in [[0, { re: 1, im: 2 }]].";
  throw new PlotError("invalid-argument", `${name} is ${quote(list)}. ${cure}`);
}

/** The colours that complexPlot gives to rows of numbers, each as [r, g, b] in 0..1. NaN is white. */
export function complexToRgb(
  zValues: Iterable<Iterable<ComplexLike>>,
  options?: Nullable<ComplexColorOptions>,
): ColorTriple[][] {
  const given = snapshotOptions(options, "The options of complexToRgb");
  const coloring = coloringOf(tidyOptions(COMPLEX_COLOR_READERS, given, "complexToRgb"));
  return itemsIn(zValues, "zValues").map((row, i) =>
    itemsIn(row, `zValues[${i}]`).map((value, j) => {
      const z = asComplex(value);
      if (z) return domainColor(z, coloring) ?? [1, 1, 1];
      const cure = "Give { re, im }, [re, im] or a number.";
      throw new PlotError("invalid-argument", `zValues[${i}][${j}] is ${quote(value)}. ${cure}`);
    }),
  );
}
