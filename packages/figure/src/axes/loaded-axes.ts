import { LazyPart } from "@claryplot/core";
import type { Pass } from "../drawing/pass.ts";
import { axesOf, type Settings } from "../options/settings.ts";
import type { Axes, Axis } from "./axis.ts";

export const contentAxesPart = /* @__PURE__ */ new LazyPart(
  "the axes of dates and names",
  () => import("./content-axes.ts"),
);

/** An axis of dates or names has no ticks until its code has loaded. */
export function loadedAxes(settings: Settings, pass: Pass): Axes {
  const plain = axesOf(settings);
  const [x, y] = (["x", "y"] as const).map((name): Axis => {
    const content = settings[`${name}Content`];
    if (!content) return plain[name];
    return (
      pass.load(contentAxesPart)?.axisFor(name, content, plain[name]) ?? {
        ...plain[name],
        ticks: () => ({ major: [], minor: [] }),
      }
    );
  });
  return { x, y };
}
