import {
  bezierSegment,
  BLUE,
  boundsOfSegments,
  type Ellipse,
  ellipseSegment,
  FULL_TURN,
  LINEAR_AXES,
  type Paint,
} from "@claryplot/core";
import { defineKind, readBoolean, type ReadersFor, type Styling } from "@claryplot/figure";
import { copyPoints } from "../shared/copy-points.ts";
import { legendEntries, ownColor } from "../shared/style-options.ts";
import { brief, briefPoint } from "../shared/wording.ts";
import type { SpaceBody } from "../space/solid.ts";
import {
  NO_LEGEND,
  type Outline,
  OUTLINE_READERS,
  outlineItems,
  type OutlineOptions,
  outlinePaint,
} from "./outline.ts";
import { ellipseBounds } from "./oval.ts";
import { asArgument, readAngles, readPlace, readRadius } from "./read.ts";
import { roundSample, wedgeSample } from "./samples.ts";
import { sweepBetween } from "./sweep.ts";

/** The options of `disk`. */
export interface DiskOptions extends OutlineOptions {
  /** Whether the inside is painted. Defaults to true. */
  readonly fill?: boolean;
  /** The outline's width, in points. Defaults to 0, or to 1 if `linestyle` is given. */
  readonly thickness?: number;
}

const READERS = { ...OUTLINE_READERS, fill: readBoolean } satisfies ReadersFor<DiskOptions>;

function wedgeOutline(whole: Ellipse, from: number, sweep: number): Outline {
  const rim = ellipseSegment(whole, from, sweep);
  if (sweep === FULL_TURN) return { segments: [rim], isClosed: true };
  const outward = bezierSegment([whole.center, rim.at(0)]);
  const inward = bezierSegment([rim.at(1), whole.center]);
  return { segments: [outward, rim, inward], isClosed: true };
}

export const diskKind = /* @__PURE__ */ defineKind({
  name: "disk",
  parameters: ["center", "radius", "angles"],
  copy: copyPoints,
  readers: READERS,
  defaults: { alpha: 1, fill: true, zorder: 1 },
  implied: { rgbcolor: [0, 0, 1], thickness: 0, ...NO_LEGEND },
  show: { aspectRatio: 1 },
  build({ args, options }): SpaceBody[] {
    const center = readPlace(args[0], "The disk's center");
    const radius = asArgument(readRadius)(args[1], "The disk's radius");
    const [from, to] = asArgument(readAngles)(args[2], "The disk's sector");
    const whole = { center, r1: radius, r2: radius, angle: 0 };
    const sweep = sweepBetween(from, to);
    const outline = wedgeOutline(whole, from, sweep);
    const { fill, zorder, thickness = options.linestyle === undefined ? 0 : 1 } = options;
    const own = ownColor(options);
    const look = (styling: Styling): Paint =>
      outlinePaint(
        { ...options, thickness },
        own ?? styling.automatic(BLUE),
        own ?? styling.wash(styling.automatic(BLUE), options.alpha),
      );
    return [
      {
        paletteColors: own ? 0 : 1,
        isMark: options.legendLabel === undefined,
        describe: () =>
          `Disk centered at ${briefPoint(center)} with radius ${brief(radius)},` +
          ` from ${brief(from)} to ${brief(to)} radians`,
        // Sage counts the whole circle, however narrow the sector.
        bounds: ({ mappings }) => ellipseBounds(whole, mappings),
        floor: boundsOfSegments(outline.segments, LINEAR_AXES),
        legend(styling) {
          const paint = look(styling);
          const sample = sweep === FULL_TURN ? roundSample(paint, true) : wedgeSample(paint);
          return legendEntries(options, sample);
        },
        draw(viewport) {
          if (!fill && thickness === 0)
            viewport.warn("A disk with no fill and no outline shows nothing. Give it a thickness.");
          return [{ zorder, items: outlineItems(outline, look(viewport), viewport) }];
        },
      },
    ];
  },
});
