// Paints a layer of faces. They are cut into narrow bands of one colour, and each colour becomes one path.
import {
  BLACK,
  clamp,
  minus,
  mixed,
  ORIGIN,
  type Path,
  PathBuilder,
  pathItems,
  type Rgba,
  type SceneItem,
  type Steps,
  WHITE,
} from "@claryplot/core";
import { type Face, partAbove, type Ramp, rangeOver } from "./faces.ts";

/** How many steps the light has at most: for a surface of one colour, and for one with a colour map. */
const SHADES = { plain: 110, mapped: 40 };
const MAP_STEPS = 96;

/** The light, from 0 to 1, at which a surface has its own colour. */
const OWN_LIGHT = 0.88;
/** How far a surface turns black in the deepest shade, and white in the brightest light. */
const DEPTHS = { plain: { shade: 0.95, shine: 0.2 }, mapped: { shade: 0.62, shine: 0.1 } };
const DARKEST = 0.62;
/** A stroke so many pixels wide, in a path's own colour, closes the seams that viewers leave between paths. */
const SEAM = 1;
/** Corners are rounded to so many parts of a pixel, so that neighbours share theirs exactly. */
const PARTS = 10;
const ROW = 2 ** 24;

function lit(color: Rgba, light: number, { shade, shine }: typeof DEPTHS.plain): Rgba {
  const { a } = color;
  if (light > OWN_LIGHT)
    return { ...mixed(color, WHITE, shine * ((light - OWN_LIGHT) / (1 - OWN_LIGHT)) ** 1.5), a };
  return { ...mixed(color, BLACK, Math.min(DARKEST, shade * (OWN_LIGHT - light))), a };
}

/** Calls back for each part of an outline in which a ramp lies in one of so many equal steps from 0 to 1. */
function forEachBand(
  outline: readonly number[],
  ramp: Ramp,
  steps: number,
  visit: (part: readonly number[], step: number) => void,
): void {
  const [low, high] = rangeOver(outline, ramp);
  const last = clamp(Math.ceil(high * steps - 1e-6) - 1, 0, steps - 1);
  for (let step = clamp(Math.floor(low * steps + 1e-6), 0, steps - 1); step < last; step++) {
    const above = minus(ramp, [0, 0, (step + 1) / steps]);
    visit(partAbove(outline, minus(ORIGIN, above)), step);
    outline = partAbove(outline, above);
  }
  visit(outline, last);
}

/** The outline of some pieces together. An edge that two of them share is run both ways, and cancels. */
class Region {
  private readonly edges = new Map<number, number[]>();

  add(outline: readonly number[]): void {
    const keyAt = (i: number): number =>
      (Math.round(outline[i] * PARTS) + ROW / 2) * ROW +
      Math.round(outline[i + 1] * PARTS) +
      ROW / 2;
    for (let i = 0, from = keyAt(outline.length - 2); i < outline.length; i += 2) {
      const to = keyAt(i);
      if (to === from) continue;
      const back = this.edges.get(to);
      const at = back?.indexOf(from) ?? -1;
      if (at >= 0) back?.splice(at, 1);
      else if (this.edges.get(from)?.push(to) === undefined) this.edges.set(from, [to]);
      from = to;
    }
  }

  path(): Path {
    const builder = new PathBuilder();
    for (const [start, ends] of this.edges) {
      while (ends.length > 0) {
        const ring: number[] = [];
        let key: number | undefined = start;
        do {
          ring.push((Math.floor(key / ROW) - ROW / 2) / PARTS, ((key % ROW) - ROW / 2) / PARTS);
          key = this.edges.get(key)?.pop();
        } while (key !== undefined && key !== start);
        builder.polyline(straightened(ring)).close();
      }
    }
    return builder.build();
  }
}

/** Without the corners that lie on the way between their neighbours. */
function straightened(ring: readonly number[]): number[] {
  const kept = ring.slice(0, 2);
  for (let i = 2; i < ring.length; i += 2) {
    const [x0, y0] = kept.slice(-2);
    const [dx, dy] = [ring[(i + 2) % ring.length] - x0, ring[(i + 3) % ring.length] - y0];
    const off = (ring[i] - x0) * dy - (ring[i + 1] - y0) * dx;
    if (Math.abs(off) >= Math.hypot(dx, dy) / PARTS) kept.push(ring[i], ring[i + 1]);
  }
  return kept;
}

function stepsFor(colors: readonly Rgba[], fineness: number): { hues: number; shades: number } {
  const isMapped = colors.length > 1;
  return {
    hues: isMapped ? Math.round(MAP_STEPS * fineness ** 0.75) : 1,

    shades: Math.round(fineness * (isMapped ? SHADES.mapped : SHADES.plain)),
  };
}

/** The faces must not overlap. `fineness` is the share of their most steps that colours have. */
export function* paintFaces(
  faces: readonly Face[],
  fineness: number,
  isRough: boolean,
): Steps<SceneItem[]> {
  const byColors = new Map<readonly Rgba[], Map<number, Region>>();
  for (const [i, { outline, skin }] of faces.entries()) {
    if (!skin.paint) continue;
    const { colors, light, share } = skin.paint;
    const { hues, shades } = stepsFor(colors, fineness);
    const regions = byColors.get(colors) ?? new Map<number, Region>();
    byColors.set(colors, regions);
    forEachBand(outline, share, hues, (band, hue) => {
      const add = (part: readonly number[], shade: number): void => {
        const key = (shade + 1) * hues + hue;
        const region = regions.get(key) ?? new Region();
        regions.set(key, region);
        if (part.length >= 6) region.add(part);
      };
      if (light) forEachBand(band, light, shades, add);
      else add(band, -1);
    });
    if (i % 256 === 255) yield;
  }
  return [...byColors].flatMap(([colors, regions]) => {
    const { hues, shades } = stepsFor(colors, fineness);
    const bands = [...regions]
      .sort(([a], [b]) => a - b)
      .map(([key, region]) => {
        const own = colors[Math.floor((((key % hues) + 0.5) / hues) * colors.length)];
        const shade = Math.floor(key / hues) - 1;
        return {
          region,
          fill:
            shade < 0
              ? own
              : lit(own, (shade + 0.5) / shades, DEPTHS[hues > 1 ? "mapped" : "plain"]),
        };
      });
    const opacity = colors[0].a;
    if (opacity === 1)
      return bands.flatMap(({ region, fill }) =>
        pathItems(region.path(), { fill, stroke: { color: fill, width: SEAM } }),
      );
    if (bands.length === 1 || isRough)
      return bands.flatMap(({ region, fill }) => pathItems(region.path(), { fill }));

    // Strokes would lap over other layers. Instead the bands lie on their whole outline, and fade as one picture.
    const whole = new Region();
    for (const { outline, skin } of faces) if (skin.paint?.colors === colors) whole.add(outline);
    const coats = [{ region: whole, fill: bands[bands.length >> 1].fill }, ...bands];
    return [
      {
        type: "group",
        opacity,
        items: coats.flatMap(({ region, fill }) =>
          pathItems(region.path(), { fill: { ...fill, a: 1 } }),
        ),
      },
    ];
  });
}
