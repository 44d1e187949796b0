import { defineKind } from "@claryplot/figure";
import { describePoint, readHyperbolicPoint } from "./points.ts";
import { HYPERBOLIC_KIND, hyperbolicPrimitive } from "./shape.ts";

export const hyperbolicArcKind = /* @__PURE__ */ defineKind({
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
