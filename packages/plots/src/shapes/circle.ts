import { defineKind } from "@claryplot/figure";
import { copyPoints } from "../shared/copy-points.ts";
import { brief, briefPoint } from "../shared/wording.ts";
import {
  OVAL_DEFAULTS,
  OVAL_IMPLIED,
  OVAL_READERS,
  type OvalOptions,
  ovalPrimitive,
} from "./oval.ts";
import { asArgument, readPlace, readRadius } from "./read.ts";

/** The options of `circle`. */
export type CircleOptions = OvalOptions;

export const circleKind = /* @__PURE__ */ defineKind({
  name: "circle",
  parameters: ["center", "radius"],
  copy: copyPoints,
  readers: OVAL_READERS,
  defaults: OVAL_DEFAULTS,
  implied: OVAL_IMPLIED,
  show: { aspectRatio: 1 },
  build({ args, options }) {
    const center = readPlace(args[0], "The circle's center");
    const radius = asArgument(readRadius)(args[1], "The circle's radius");
    return [
      {
        describe: () => `Circle centered at ${briefPoint(center)} with radius ${brief(radius)}`,
        ...ovalPrimitive({ center, r1: radius, r2: radius, angle: 0 }, options),
      },
    ];
  },
});
