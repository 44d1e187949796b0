import { PlotError, quote } from "@claryplot/core";
import { defineKind, integerFrom, type ReadersFor, readNumber } from "@claryplot/figure";
import { brief, briefPoint } from "../../shared/wording.ts";
import { asArgument } from "../read.ts";
import { regularVertices } from "./geodesics.ts";
import { type HyperbolicPointLike, readInnerPoint } from "./points.ts";
import {
  HYPERBOLIC_KIND,
  HYPERBOLIC_READERS,
  type HyperbolicOptions,
  hyperbolicPrimitive,
} from "./shape.ts";

/** The options of `hyperbolicRegularPolygon`. */
export interface HyperbolicRegularPolygonOptions extends HyperbolicOptions {
  /** Its hyperbolic centre. Defaults to i in the half plane, and to 0 in the discs. */
  readonly center?: HyperbolicPointLike;
}

const READERS = {
  ...HYPERBOLIC_READERS,
  // It can be checked only once the model is known.
  center: (value: unknown) => value,
} satisfies ReadersFor<HyperbolicRegularPolygonOptions>;

const MOST_SIDES = 10_000;
/** An angle this near the Euclidean one is that angle, rounded. */
const ANGLE_SLACK = 1e-13;

function readInteriorAngle(value: unknown, sides: number): number {
  const angle = asArgument(readNumber)(value, "The interior angle");
  const euclidean = (Math.PI * (sides - 2)) / sides;
  if (angle >= 0 && angle < euclidean - ANGLE_SLACK) return angle;
  const problem = `No regular hyperbolic polygon has ${sides} sides and the interior angle ${quote(value)}.`;
  const cure = `Give an angle in radians, from 0 to less than the Euclidean ${brief(euclidean)}.`;
  throw new PlotError("invalid-argument", `${problem} ${cure}`);
}

export const hyperbolicRegularPolygonKind = /* @__PURE__ */ defineKind({
  ...HYPERBOLIC_KIND,
  name: "hyperbolicRegularPolygon",
  parameters: ["sides", "angle"],
  readers: READERS,
  build({ args, options }) {
    const { model } = options;
    const sides = asArgument(integerFrom(3, MOST_SIDES))(args[0], "The number of sides");
    const angle = readInteriorAngle(args[1], sides);
    const center = readInnerPoint(options.center ?? [0, model === "UHP" ? 1 : 0], "center", model);
    const vertices = regularVertices(sides, angle, center, model);
    const title =
      `Hyperbolic regular polygon with ${sides} sides and interior angle ${brief(angle)},` +
      ` centered at ${briefPoint(center)}`;
    return [hyperbolicPrimitive({ title, vertices, isClosed: true }, options)];
  },
});
