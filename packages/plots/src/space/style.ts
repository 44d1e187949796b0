// The options of what stands in space, and the look that they give a surface.
import {
  type Affine,
  BLACK,
  BLUE,
  type Colormap,
  COLORMAP_TABLE_SIZE,
  type Extent,
  extentOf,
  faded,
  followedBy,
  hexColor,
  mapped,
  mixed,
  type Rgba,
  solid,
  UNMOVED,
  vectorAt,
  WHITE,
} from "@claryplot/core";
import {
  type ColorbarStyle,
  type ColormapLike,
  drawColorbar,
  isClassic,
  type Primitive,
  type Read,
  readBoolean,
  readColormap,
  type ReadersFor,
  readNumber,
  readPointSize,
  readShare,
  type Styling,
  type Viewport,
} from "@claryplot/figure";
import type { Body, Meshed } from "@claryplot/compute";
import {
  COLORBAR_DEFAULTS,
  COLORBAR_READERS,
  type ColorbarOptions,
  colorbarStyle,
} from "../shared/colorbar-options.ts";
import {
  legendEntries,
  ownColor,
  STYLE_READERS,
  type StyleOptions,
} from "../shared/style-options.ts";
import { NO_ENDS, NOT_FLAT, type Solid, type SpaceBody, type SpaceContext } from "./solid.ts";

/** What the marks of space take besides the options of their plane namesakes. */
export interface OpacityOptions {
  /** The same as `alpha`, over which it wins. */
  readonly opacity?: number;
}

export interface SpaceStyleOptions extends StyleOptions, OpacityOptions {}

/** The look of a surface. */
export interface SurfaceStyleOptions extends SpaceStyleOptions, ColorbarOptions {
  /** Colours it by height, or by `colorBy`. Defaults to none. */
  readonly cmap?: ColormapLike;
  /** The value at the start of `cmap`. Defaults to the least. */
  readonly vmin?: number;
  /** The value at the end of `cmap`. Defaults to the greatest. */
  readonly vmax?: number;
  /** Whether the lines of its grid are drawn. By default they are if they have a `thickness`. */
  readonly mesh?: boolean;
  /** The width of those lines, in points. Defaults to 0.4. */
  readonly thickness?: number;
}

export const SPACE_STYLE_READERS = {
  ...STYLE_READERS,
  opacity: readShare,
} satisfies ReadersFor<SpaceStyleOptions>;

export const SURFACE_STYLE_READERS = {
  ...SPACE_STYLE_READERS,
  ...COLORBAR_READERS,
  cmap: readColormap,
  vmin: readNumber,
  vmax: readNumber,
  mesh: readBoolean,
  thickness: readPointSize,
} satisfies ReadersFor<SurfaceStyleOptions>;

export const SURFACE_DEFAULTS = { alpha: 1, ...COLORBAR_DEFAULTS };

export type SurfaceStyle = Read<typeof SURFACE_STYLE_READERS>;

/** Sage's colour for whatever stands in space. */
const SURFACE_BLUE = /* @__PURE__ */ hexColor(0x6666ff);
/** A palette's colours suit lines, and a surface takes them so much lighter. */
const LIGHTER = 0.3;

const MESH = { thickness: 0.4, darker: 0.6 };

export function opacityOf({ opacity, alpha = 1 }: Read<typeof SPACE_STYLE_READERS>): number {
  return opacity ?? alpha;
}

/** What is the same for every surface.  `isMapped` says that it has values of its own to show, and not its heights. */
export function surfacePrimitive(
  options: SurfaceStyle,
  isMapped: boolean,
  own: Pick<SpaceBody, "describe" | "variables"> & Pick<Solid, "isGraph" | "reach">,
  meshOf: (
    context: SpaceContext & Viewport,
    isRough: boolean,
  ) => (Meshed & { motion?: Affine }) | undefined,
): SpaceBody {
  const bar = colorbarStyle(options);
  const cmap = options.cmap ?? (isMapped || bar ? readColormap("viridis", "cmap") : undefined);
  const opacity = opacityOf(options);
  const colorOf = ({ theme, automatic }: Styling): Rgba =>
    cmap?.rgbaAt(0.5) ??
    ownColor(options) ??
    (isClassic(theme) ? SURFACE_BLUE : mixed(automatic(BLUE), WHITE, LIGHTER));

  function scaleOf(
    mesh: (Meshed & { motion?: Affine }) | undefined,
    { motion = UNMOVED }: SpaceContext,
  ): { values: Float64Array; min: number; max: number } {
    const map = followedBy(mesh?.motion ?? UNMOVED, motion);
    const values =
      mesh?.values.map((value, i) =>
        isMapped ? value : mapped(vectorAt(mesh.points, i), map)[2],
      ) ?? new Float64Array();
    const [least, greatest] = extentOf(values);
    return { values, min: options.vmin ?? least, max: options.vmax ?? greatest };
  }

  function bodies(context: SpaceContext & Viewport, isRough: boolean): Body[] {
    const meshed = meshOf(context, isRough);
    if (!meshed || opacity === 0) return [];
    const { lines, isUnresolved, points, triangles, normals, motion } = meshed;
    const { values, min, max } = scaleOf(meshed, context);
    const shares =
      cmap && values.map((value) => (max > min ? (value - min) / (max - min) || 0 : 0.5));
    if (isUnresolved && !isRough)
      context.warn(
        `"${own.describe()}" has more detail than its mesh can show. Give more plotPoints, or narrower ranges.`,
      );
    const colors = cmap
      ? Array.from({ length: COLORMAP_TABLE_SIZE }, (_, i) =>
          cmap.rgbaAt((i + 0.5) / COLORMAP_TABLE_SIZE),
        )
      : [colorOf(context)];
    const surface: Body = {
      type: "surface",
      points,
      triangles,
      normals,
      motion,
      shares,
      colors: colors.map((color) => faded(color, opacity)),
    };
    const ink = cmap ? faded(BLACK, 0.45) : mixed(colorOf(context), BLACK, MESH.darker);
    const stroke =
      (options.mesh ?? options.thickness !== undefined) &&
      !isRough &&
      solid(faded(ink, Math.sqrt(opacity)), options.thickness ?? MESH.thickness);
    return stroke
      ? [surface, { type: "line", points: lines, motion, stroke, isMesh: true }]
      : [surface];
  }

  return {
    ...NOT_FLAT,
    describe: own.describe,
    variables: own.variables,
    paletteColors: cmap || ownColor(options) ? 0 : 1,
    legend: (styling) =>
      legendEntries(options, { patch: { fill: faded(colorOf(styling), opacity) } }),
    aside:
      bar &&
      cmap &&
      colorbarAside(cmap, bar, (context) => {
        const { min, max } = scaleOf(meshOf(context, false), context);
        return [min, max];
      }),
    solid: { isGraph: own.isGraph, reach: own.reach, bodies },
  };
}

export function colorbarAside(
  cmap: Colormap,
  bar: ColorbarStyle,
  range: (context: SpaceContext & Viewport) => Extent,
): Primitive["aside"] {
  return (viewport, context, inner) => {
    const own: SpaceContext & Viewport = { wanted: NO_ENDS, ...viewport };
    const [min, max] = viewport.remember(range, [own.wanted, own.motion], () => range(own));
    const colors = {
      ...(min <= max ? { min, max } : { min: 0, max: 1 }),
      colorAt: (share: number) => cmap.rgbaAt(share),
    };
    return drawColorbar(colors, bar, context, inner);
  };
}
