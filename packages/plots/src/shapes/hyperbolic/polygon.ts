import { PlotError, quote, type XY } from "@claryplot/core";
import { defineKind, isList, isRecord, listOf } from "@claryplot/figure";
import { readColumns } from "../../shared/points.ts";
import type { HyperbolicModel } from "./geodesics.ts";
import { describePoint, readHyperbolicPoint } from "./points.ts";
import { HYPERBOLIC_KIND, hyperbolicPrimitive } from "./shape.ts";

const MOST_VERTICES = 100_000;

function pairsFromColumns(value: unknown): number[][] {
  const { xdata, ydata } = readColumns(value, "points");
  return Array.from(xdata, (x, i) => [x, ydata[i]]);
}

function readVertices(value: unknown, model: HyperbolicModel): XY[] {
  const points = isRecord(value) ? pairsFromColumns(value) : value;
  const readAll = listOf((point, name) => readHyperbolicPoint(point, name, model), MOST_VERTICES);
  const vertices = isList(points) ? readAll(points, "points") : [];
  if (vertices.length >= 2) return vertices;
  const cure = "Give a list of two or more points, as in [0, 1, [0, 1]].";
  throw new PlotError("invalid-argument", `points is ${quote(value)}. ${cure}`);
}

export const hyperbolicPolygonKind = /* @__PURE__ */ defineKind({
  ...HYPERBOLIC_KIND,
  name: "hyperbolicPolygon",
  parameters: ["points"],
  build({ args, options }) {
    const vertices = readVertices(args[0], options.model);
    const title = `Hyperbolic polygon with ${vertices.length} vertices`;
    return [hyperbolicPrimitive({ title, vertices, isClosed: true }, options)];
  },
});

export const hyperbolicTriangleKind = /* @__PURE__ */ defineKind({
  ...HYPERBOLIC_KIND,
  name: "hyperbolicTriangle",
  parameters: ["a", "b", "c"],
  build({ args, options }) {
    const vertices = ["a", "b", "c"].map((name, i) =>
      readHyperbolicPoint(args[i], `The point ${name}`, options.model),
    );
    const title = `Hyperbolic triangle with vertices ${vertices.map(describePoint).join(", ")}`;
    return [hyperbolicPrimitive({ title, vertices, isClosed: true }, options)];
  },
});
