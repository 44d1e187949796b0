// What the shapes share: the options of an outline, and the painting of one.
import {
  bezierSegment,
  boundsOfSegments,
  type CurveSegment,
  faded,
  grow,
  hullOf,
  keepsLines,
  LINEAR_AXES,
  overlaps,
  type Paint,
  pathItems,
  type Rgba,
  type SceneItem,
  type Stroke,
} from "@claryplot/core";
import {
  type DashName,
  type Read,
  readDash,
  type ReadersFor,
  readPointSize,
  strokeOf,
  type Viewport,
} from "@claryplot/figure";
import { STYLE_READERS, type StyleOptions } from "../shared/style-options.ts";
import { traceSegments } from "./trace.ts";

export interface OutlineOptions extends StyleOptions {
  /** The line's width, in points. Defaults to 1. */
  readonly thickness?: number;
  /** The line's dashes. Defaults to "solid". */
  readonly linestyle?: DashName;
}

export const OUTLINE_READERS = {
  ...STYLE_READERS,
  thickness: readPointSize,
  linestyle: readDash,
} satisfies ReadersFor<OutlineOptions>;

export const OUTLINE_DEFAULTS = { alpha: 1, thickness: 1, linestyle: "solid" };
export const NO_LEGEND = { legendLabel: null, legendColor: null };

type OutlineSettings = Read<typeof OUTLINE_READERS> & {
  readonly alpha: number;
  readonly thickness: number;
  readonly fill?: boolean;
};

/** Segments that join end to end. */
export interface Outline {
  readonly segments: readonly CurveSegment[];
  /** Whether the last segment ends where the first starts. */
  readonly isClosed: boolean;
}

/** The line has sharp corners and stops exactly at its ends. */
export function outlinePaint(options: OutlineSettings, edge: Rgba, face = edge): Paint {
  const { alpha, thickness, linestyle, fill } = options;
  const line = strokeOf(faded(edge, alpha), thickness, linestyle);
  const stroke: Stroke | undefined = line && {
    color: line.color,
    width: line.width,
    dash: line.dash,
    join: "miter",
  };
  return { fill: fill ? faded(face, alpha) : undefined, stroke };
}

export function warnOfHiddenParts(
  segments: readonly CurveSegment[],
  { mappings, warn }: Viewport,
): void {
  if (keepsLines(mappings)) return;
  const { xmin, ymin } = boundsOfSegments(segments, LINEAR_AXES);
  if (xmin < mappings.x.floor || ymin < mappings.y.floor)
    warn("Part of a shape is left out: a logarithmic axis shows only values above 0.");
}

/** An outline, cut down to what can show in the area. An open one is filled up to its chord. */
export function outlineItems(
  { segments, isClosed }: Outline,
  { fill, stroke }: Paint,
  viewport: Viewport,
  area = viewport.area,
): SceneItem[] {
  if (fill && !isClosed) {
    const chord = bezierSegment([segments[segments.length - 1].at(1), segments[0].at(0)]);
    return [
      ...outlineItems({ segments: [...segments, chord], isClosed: true }, { fill }, viewport, area),
      ...outlineItems({ segments, isClosed }, { stroke }, viewport, area),
    ];
  }
  warnOfHiddenParts(segments, viewport);
  // A mitred corner reaches up to two widths from its point.
  const view = grow(area, 2 + 2 * (stroke?.width ?? 0));
  const { path, isSeen } = traceSegments(segments, isClosed, viewport, view);
  if (isSeen) return pathItems(path, { fill, stroke });
  return overlaps(hullOf(path), view) ? pathItems(path, { fill }) : [];
}
