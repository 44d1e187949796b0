// The marks that take three coordinates.
import { partWay, PlotError, quote, type Vector } from "@claryplot/core";
import { isObject, type Kind, listOf } from "@claryplot/figure";
import { lineKind } from "../marks/line.ts";
import { pointKind } from "../marks/point.ts";
import { polygonKind } from "../marks/polygon.ts";
import { textKind } from "../marks/text.ts";
import { arrowKind } from "../shapes/arrow.ts";
import { asArgument } from "../shapes/read.ts";
import {
  flattenAt,
  type Flattened,
  flattenPoints,
  isInSpace,
  orInSpace,
  raised,
  readVector,
} from "./raise.ts";

const CURVE_STEPS = 48;

function nextLevel(controls: readonly Vector[], share: number): Vector[] {
  return controls.slice(1).map((next, i) => partWay(controls[i], next, share));
}

/** Each curve but the first leaves out its start. */
function flattenBezier([path]: readonly unknown[]): Flattened {
  const curves = asArgument(listOf(listOf(readVector, 4), 10_000))(path, "path");
  const points = curves.flatMap((own, i) => {
    const controls = i === 0 ? own : [...curves[i - 1].slice(-1), ...own];
    if (controls.length < 2 || controls.length > 4)
      throw new PlotError(
        "invalid-argument",
        `path[${i}] is ${quote(own)}. Give the first curve 2 to 4 points, and each later one 1 to 3.`,
      );
    const steps = controls.length === 2 ? 1 : CURVE_STEPS;
    return Array.from({ length: steps + 1 }, (_, step) => {
      let level = controls;
      while (level.length > 1) level = nextLevel(level, step / steps);
      return level[0];
    }).slice(Math.sign(i));
  });
  return flattenPoints([points]);
}

export const point3dKind = /* @__PURE__ */ raised(pointKind, "point3d", flattenPoints);
export const line3dKind = /* @__PURE__ */ raised(lineKind, "line3d", flattenPoints);
export const polygon3dKind = /* @__PURE__ */ raised(polygonKind, "polygon3d", flattenPoints);
export const arrow3dKind = /* @__PURE__ */ raised(
  arrowKind,
  "arrow3d",
  /* @__PURE__ */ flattenAt("The arrow's tail", "The arrow's head"),
);
export const text3dKind = /* @__PURE__ */ raised(
  textKind,
  "text3d",
  /* @__PURE__ */ flattenAt(undefined, "The text's point"),
);
export const bezier3dKind = /* @__PURE__ */ raised(lineKind, "bezier3d", flattenBezier, ["path"]);

/** A shape whose centre may have a height. */
export function withHeight(kind: Kind): Kind {
  return orInSpace(kind, raised(kind, kind.name, flattenAt("The centre")));
}

/** A plot of points that may have heights. */
export function withHeights(kind: Kind): Kind {
  const inSpace = raised(kind, kind.name, flattenPoints);
  // A list of three numbers is three values to it, and no point.
  return {
    ...kind,
    instead: ([data]) =>
      isInSpace(data) && Object.values(data as object).some(isObject) ? inSpace : undefined,
  };
}
