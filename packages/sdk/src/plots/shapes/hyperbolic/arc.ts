import { type Constructor, defineConstructor } from "../../../figure/constructor.ts";
import { describePoint, type HyperbolicPointLike, readHyperbolicPoint } from "./points.ts";
import { HYPERBOLIC_KIND, type HyperbolicOptions, hyperbolicPrimitive } from "./shape.ts";

/** The geodesic between two points of the hyperbolic plane. */
export const hyperbolicArc: Constructor<
  [a: HyperbolicPointLike, b: HyperbolicPointLike],
  HyperbolicOptions
> = defineConstructor({
  ...HYPERBOLIC_KIND,
  name: "hyperbolicArc",
  parameters: ["a", "b"],
  build({ args, options }) {
    const a = readHyperbolicPoint(args[0], "The point a", options.model);
    const b = readHyperbolicPoint(args[1], "The point b", options.model);
    const title = `Hyperbolic arc from ${describePoint(a)} to ${describePoint(b)}`;
    return [hyperbolicPrimitive({ title, vertices: [a, b], isClosed: false }, options)];
  },
});
