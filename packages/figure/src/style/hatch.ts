// Hatching as plain paths, so that an output needs no patterns of its own.
import {
  clipPolyline,
  group,
  grow,
  heightOf,
  type Path,
  PathBuilder,
  pathItems,
  POINT,
  type Rect,
  type Rgba,
  type SceneItem,
  shift,
  widthOf,
  type XY,
} from "@claryplot/core";
import { invalid } from "../options/readers.ts";
import { circlePath } from "./markers.ts";

/** The lines on which `across.x * x + across.y * y` is a multiple of the spacing. */
interface Ruling {
  readonly across: XY;
}

/** A shape in staggered rows. Its radius is a share of the spacing. */
interface Sprinkle {
  readonly outline: (radius: number) => Path;
  readonly radius: number;
  readonly isFilled: boolean;
}

type Motif = Ruling | Sprinkle;

/** Each motif, and how many times closer than usual it repeats. Empty for no hatching. */
export type Hatch = ReadonlyMap<Motif, number>;

export interface HatchStyle {
  readonly hatch: Hatch;
  readonly color: Rgba;
}

/** In pixels. */
const SPACING = 16;
const DENSEST = 6;
const SAMPLE_SCALE = 0.55;
/** The widest that a line may be, as a share of the spacing, lest dense lines run together. */
const WIDEST_LINE = 0.15;

/** Five tips, one of them at the top. */
function starPath(radius: number): Path {
  const corners = Array.from({ length: 10 }, (_, i) => {
    const reach = i % 2 === 0 ? radius : 0.4 * radius;
    const angle = (Math.PI * i) / 5;
    return [reach * Math.sin(angle), -reach * Math.cos(angle)];
  });
  return new PathBuilder().polyline(corners.flat()).close().build();
}

// Level and upright lines lie 12 px apart, which looks as dense as the diagonals.
const LEVEL: Ruling = { across: { x: 0, y: 4 / 3 } };
const UPRIGHT: Ruling = { across: { x: 4 / 3, y: 0 } };
const RISING: Ruling = { across: { x: 1, y: 1 } };
const FALLING: Ruling = { across: { x: 1, y: -1 } };

const MOTIFS: Readonly<Partial<Record<string, readonly Motif[]>>> = {
  "/": [RISING],
  "\\": [FALLING],
  "|": [UPRIGHT],
  "-": [LEVEL],
  "+": [UPRIGHT, LEVEL],
  x: [RISING, FALLING],
  X: [RISING, FALLING],
  o: [{ outline: circlePath, radius: 0.2, isFilled: false }],
  O: [{ outline: circlePath, radius: 0.35, isFilled: false }],
  ".": [{ outline: circlePath, radius: 0.11, isFilled: true }],
  "*": [{ outline: starPath, radius: 0.36, isFilled: true }],
};

/** Symbols combine, as in "/o", and a repeated one is denser, as in "///". */
export function readHatch(value: unknown, name: string): Hatch {
  const wanted = `a string of the symbols / \\ | - + x o O . *, each at most ${DENSEST} times`;
  if (typeof value !== "string") throw invalid(name, value, wanted);
  const hatch = new Map<Motif, number>();
  for (const symbol of value) {
    const motifs = MOTIFS[symbol];
    if (!motifs) throw invalid(name, value, wanted);
    for (const motif of motifs) hatch.set(motif, (hatch.get(motif) ?? 0) + 1);
  }
  if (Math.max(...hatch.values()) > DENSEST) throw invalid(name, value, wanted);
  return hatch;
}

function addLines(builder: PathBuilder, { across }: Ruling, spacing: number, box: Rect): void {
  const levels = [box.left, box.right].flatMap((x) =>
    [box.top, box.bottom].map((y) => across.x * x + across.y * y),
  );
  const last = Math.floor(Math.max(...levels) / spacing);
  for (let i = Math.ceil(Math.min(...levels) / spacing); i <= last; i++) {
    const level = i * spacing;
    const ends =
      across.y === 0
        ? [level / across.x, box.top, level / across.x, box.bottom]
        : [box.left, box.right].flatMap((x) => [x, (level - across.x * x) / across.y]);
    for (const part of clipPolyline(ends, box)) builder.polyline(part);
  }
}

function addShapes(builder: PathBuilder, motif: Sprinkle, spacing: number, box: Rect): void {
  const shape = motif.outline(motif.radius * spacing);
  const reach = grow(box, motif.radius * spacing);
  for (let row = Math.ceil(reach.top / spacing); row * spacing <= reach.bottom; row++) {
    const stagger = row % 2 === 0 ? 0 : 0.5;
    const first = Math.ceil(reach.left / spacing - stagger) + stagger;
    for (let column = first; column * spacing <= reach.right; column++)
      builder.append(shape, [1, 0, 0, 1, column * spacing, row * spacing]);
  }
}

/** The pattern passes through the origin, and is not yet cut to the box. */
function patternItems({ hatch, color }: HatchStyle, box: Rect, scale: number): SceneItem[] {
  const stroked = new PathBuilder();
  const filled = new PathBuilder();
  // Lines run on a little, so that the clip, and not their own caps, ends them.
  const reach = grow(box, POINT);
  for (const [motif, density] of hatch) {
    const spacing = (SPACING * scale) / density;
    if ("across" in motif) addLines(stroked, motif, spacing, reach);
    else addShapes(motif.isFilled ? filled : stroked, motif, spacing, reach);
  }
  const closest = SPACING / Math.max(...hatch.values());
  const width = scale * Math.min(POINT, WIDEST_LINE * closest);
  return [
    ...pathItems(stroked.build(), { stroke: { color, width } }),
    ...pathItems(filled.build(), { fill: color }),
  ];
}

/** The pattern is fixed to the page, so that it runs on from one box into the next. */
export function hatchItems(style: HatchStyle, box: Rect): SceneItem[] {
  if (widthOf(box) <= 0 || heightOf(box) <= 0) return [];
  return group("hatch", patternItems(style, box, 1), box);
}

/** A finer copy of the pattern, centred in the box, so that a legend's small sample shows it. */
export function hatchSample(style: HatchStyle, box: Rect): SceneItem[] {
  const x = (box.left + box.right) / 2;
  const y = (box.top + box.bottom) / 2;
  const items = patternItems(style, shift(box, -x, -y), SAMPLE_SCALE);
  return [{ type: "group", part: "hatch", items, clip: box, transform: [1, 0, 0, 1, x, y] }];
}
