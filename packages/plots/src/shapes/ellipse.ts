import { type Constant, defineKind, type ReadersFor, readNumber } from "@claryplot/figure";
import { copyPoints } from "../shared/copy-points.ts";
import { brief, briefPoint } from "../shared/wording.ts";
import {
  OVAL_DEFAULTS,
  OVAL_IMPLIED,
  OVAL_READERS,
  type OvalOptions,
  ovalPrimitive,
} from "./oval.ts";
import { asArgument, readPlace, readPositiveRadius } from "./read.ts";

/** The options of `ellipse`. */
export interface EllipseOptions extends OvalOptions {
  /** From the horizontal to the axis of `r1`, in radians anticlockwise. Defaults to 0. */
  readonly angle?: Constant;
}

const READERS = { ...OVAL_READERS, angle: readNumber } satisfies ReadersFor<EllipseOptions>;

export const ellipseKind = /* @__PURE__ */ defineKind({
  name: "ellipse",
  parameters: ["center", "r1", "r2"],
  copy: copyPoints,
  readers: READERS,
  defaults: { ...OVAL_DEFAULTS, angle: 0 },
  implied: OVAL_IMPLIED,
  show: { aspectRatio: 1 },
  build({ args, options }) {
    const center = readPlace(args[0], "The ellipse's center");
    const r1 = asArgument(readPositiveRadius)(args[1], "The ellipse's radius r1");
    const r2 = asArgument(readPositiveRadius)(args[2], "The ellipse's radius r2");
    const { angle } = options;
    return [
      {
        describe: () =>
          `Ellipse centered at ${briefPoint(center)} with radii ${brief(r1)} and ${brief(r2)}` +
          ` and angle ${brief(angle)}`,
        ...ovalPrimitive({ center, r1, r2, angle }, options),
      },
    ];
  },
});
