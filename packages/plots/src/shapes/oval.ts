// What circles and ellipses share.
import {
  BLUE,
  type Bounds,
  boundsOf,
  boundsOfSegments,
  type ColorLike,
  direction,
  type Ellipse,
  ellipseSegment,
  grow,
  heightOf,
  hullOf,
  keepsLines,
  type Mappings,
  type Matrix,
  NOWHERE,
  overlaps,
  type Paint,
  PlotError,
  readColor,
  type Rect,
  rect,
  type SceneItem,
  transformPoint,
  widthOf,
} from "@claryplot/core";
import {
  type KindCall,
  type PrimitiveBody,
  readBoolean,
  type ReadersFor,
  type Styling,
  type Viewport,
} from "@claryplot/figure";
import { legendEntries, ownColor } from "../shared/style-options.ts";
import { brief, briefPoint } from "../shared/wording.ts";
import {
  NO_LEGEND,
  OUTLINE_DEFAULTS,
  OUTLINE_READERS,
  outlineItems,
  type OutlineOptions,
  outlinePaint,
} from "./outline.ts";
import { roundSample } from "./samples.ts";

/** The options of `circle`, which `ellipse` takes too. */
export interface OvalOptions extends OutlineOptions {
  /** Whether the inside is painted. Defaults to false. */
  readonly fill?: boolean;
  /** The colour of the outline, unless `color` or `hue` is given. Defaults to blue. */
  readonly edgecolor?: ColorLike;
  /** The colour of the inside, unless `color` or `hue` is given. It needs `fill`. Defaults to blue. */
  readonly facecolor?: ColorLike;
  /** Whether it is cut off at the edge of the data area. Defaults to true. */
  readonly clip?: boolean;
  /** Higher layers are painted later. Defaults to 5, above lines, points and text. */
  readonly zorder?: number;
}

export const OVAL_READERS = {
  ...OUTLINE_READERS,
  fill: readBoolean,
  edgecolor: readColor,
  facecolor: readColor,
  clip: readBoolean,
} satisfies ReadersFor<OvalOptions>;

export const OVAL_DEFAULTS = { ...OUTLINE_DEFAULTS, fill: false, clip: true, zorder: 5 };
export const OVAL_IMPLIED = { edgecolor: "blue", facecolor: "blue", ...NO_LEGEND };

type OvalSettings = KindCall<typeof OVAL_READERS, keyof typeof OVAL_DEFAULTS>["options"];

/** Pixels round the data area in which an unclipped shape is drawn: more than any margin. */
const UNCLIPPED_REACH = 2000;
/** The most room that the margins make for an unclipped shape, in shares of the data area. */
const MOST_OVERFLOW = 0.25;

export function ellipseBounds(ellipse: Ellipse, mappings: Mappings): Bounds {
  if (!keepsLines(mappings)) return boundsOfSegments([ellipseSegment(ellipse)], mappings);
  const { center, r1, r2, angle } = ellipse;
  const { x: cos, y: sin } = direction(angle);
  const dx = Math.hypot(r1 * cos, r2 * sin);
  const dy = Math.hypot(r1 * sin, r2 * cos);
  return boundsOf([center.x - dx, center.x + dx], [center.y - dy, center.y + dy]);
}

function overflowOf([item]: readonly SceneItem[], area: Rect): Rect {
  if (item?.type !== "path") return NOWHERE;
  const ink = grow(hullOf(item.path), (item.stroke?.width ?? 0) / 2);
  const most = grow(area, MOST_OVERFLOW * widthOf(area), MOST_OVERFLOW * heightOf(area));
  if (!overlaps(ink, most)) return NOWHERE;
  const [left, top] = [Math.max(ink.left, most.left), Math.max(ink.top, most.top)];
  return rect(left, top, Math.min(ink.right, most.right), Math.min(ink.bottom, most.bottom));
}

/** Its radii are the singular values of the matrix whose columns are the images of the old ones. */
function ellipseUnder({ center, r1, r2, angle }: Ellipse, map: Matrix): Ellipse {
  const { x: cos, y: sin } = direction(angle);
  const linear: Matrix = [map[0], map[1], map[2], map[3], 0, 0];
  const [u, v] = [
    { x: r1 * cos, y: r1 * sin },
    { x: -r2 * sin, y: r2 * cos },
  ].map((radius) => transformPoint(radius, linear));
  const [turning, mirroring] = [
    [u.y - v.x, u.x + v.y],
    [u.y + v.x, u.x - v.y],
  ] as const;
  const [p, q] = [Math.hypot(...turning) / 2, Math.hypot(...mirroring) / 2];
  return {
    center: transformPoint(center, map),
    r1: p + q,
    r2: Math.abs(p - q),
    angle: (Math.atan2(...turning) + Math.atan2(...mirroring)) / 2,
  };
}

export function ovalPrimitive(
  ellipse: Ellipse,
  options: OvalSettings,
): Omit<PrimitiveBody, "describe"> {
  const { fill, clip, zorder } = options;
  if (options.facecolor && !fill) {
    const problem = "facecolor is the colour of the inside, but fill is false.";
    throw new PlotError("invalid-option", `${problem} Add fill: true, or leave facecolor out.`);
  }
  const edge = ownColor(options) ?? options.edgecolor;
  const face = ownColor(options) ?? options.facecolor;

  function look(styling: Styling): Paint {
    return outlinePaint(
      options,
      edge ?? styling.automatic(BLUE),
      face ?? styling.wash(styling.automatic(BLUE), options.alpha),
    );
  }
  function paint(viewport: Viewport): SceneItem[] {
    const outline = { segments: [ellipseSegment(ellipse)], isClosed: true };
    const area = grow(viewport.area, clip ? 0 : UNCLIPPED_REACH);
    return outlineItems(outline, look(viewport), viewport, area);
  }
  return {
    paletteColors: edge && (face || !fill) ? 0 : 1,
    isMark: options.legendLabel === undefined,
    bounds: ({ mappings }) => ellipseBounds(ellipse, mappings),
    under(map) {
      const image = ellipseUnder(ellipse, map);
      const radii = `${brief(image.r1)} and ${brief(image.r2)}`;
      return {
        ...ovalPrimitive(image, options),
        describe: () => `Ellipse centered at ${briefPoint(image.center)} with radii ${radii}`,
      };
    },
    overflow: clip ? undefined : (viewport) => overflowOf(paint(viewport), viewport.area),
    legend: (styling) =>
      legendEntries(options, roundSample(look(styling), ellipse.r1 === ellipse.r2)),
    draw: (viewport) => [{ zorder, items: paint(viewport), isUnclipped: !clip }],
  };
}
