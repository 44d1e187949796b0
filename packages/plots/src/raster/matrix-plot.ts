import type { MatrixLayout } from "@claryplot/compute";
import type { Span } from "@claryplot/core";
import { defineKind, invalid, type PrimitiveBody, withInherited } from "@claryplot/figure";
import { linePrimitives } from "../marks/line.ts";
import { COLORBAR_DEFAULTS } from "../shared/colorbar-options.ts";
import { Plane } from "../shared/plane.ts";
import { readColumns } from "../shared/points.ts";
import { denseCells } from "./dense-matrix.ts";
import { MATRIX_READERS, type MatrixSettings } from "./matrix-options.ts";
import { readMatrix } from "./read-matrix.ts";
import { sparseMarkers } from "./sparse-matrix.ts";

const DENSE_ONLY = ["cmap", "norm", "vmin", "vmax", "colorbar"] as const;
const SPARSE_ONLY = ["marker", "markersize", "color"] as const;

/** The lines between rows, then those between columns. */
function subdivisionLines(
  { rows, columns, x, y }: MatrixLayout,
  options: MatrixSettings,
): PrimitiveBody[] {
  const { subdivisions, subdivisionBoundaries = [], subdivisionStyle } = options;
  if (subdivisions === false) return [];
  return subdivisionBoundaries.flatMap((boundaries = [], side) => {
    const isRows = side === 0;
    const [count, [min, max], ends]: [number, Span, Span] = isRows ? [rows, y, x] : [columns, x, y];
    const points = boundaries.flatMap((boundary, i) => {
      if (boundary > count) {
        const wanted = `at most ${count}, the number of ${isRows ? "rows" : "columns"}`;
        throw invalid(`subdivisionBoundaries[${side}][${i}]`, boundary, wanted);
      }
      const place = min + (max - min) * (boundary / count);
      return [...ends.map((end) => (isRows ? [end, place] : [place, end])), null];
    });
    const lines = linePrimitives(readColumns(points, "points"), subdivisionStyle?.[side] ?? {});
    const description = `Lines that divide its ${isRows ? "rows" : "columns"}`;
    return lines.map((line) => ({ ...line, describe: () => description }));
  });
}

/** What to say of options that can do nothing for this matrix. */
function idleOptionWarnings(isDense: boolean, options: MatrixSettings): string[] {
  const [names, other] = isDense ? [SPARSE_ONLY, "sparse"] : [DENSE_ONLY, "dense"];
  const warnings = names
    .filter((name) => options[name] !== undefined && options[name] !== false)
    .map((name) => `${name} has no effect here: it is for a ${other} matrix.`);
  if (options.subdivisions && !options.subdivisionBoundaries)
    warnings.push(
      "subdivisions has no effect here: say where they lie with subdivisionBoundaries.",
    );
  return warnings;
}

export const matrixPlotKind = /* @__PURE__ */ defineKind({
  name: "matrixPlot",
  parameters: ["matrix"],
  copy: /* @__PURE__ */ withInherited(["rows", "columns", "entries", "length", "re", "im"]),
  readers: MATRIX_READERS,
  defaults: { ...COLORBAR_DEFAULTS, alpha: 1 },
  implied: {
    cmap: "Greys",
    marker: ".",
    norm: null,
    vmin: null,
    vmax: null,
    subdivisions: false,
    subdivisionBoundaries: null,
    subdivisionStyle: null,
    colorbarFormat: null,
  },
  show: { aspectRatio: 1, axes: false, frame: true, flipY: true, ticksInteger: true },
  showFor: ({ origin }) => (origin ? { flipY: origin === "upper" } : {}),
  build({ args, options, params }) {
    const matrix = readMatrix(args[0]);
    const { rows, columns } = matrix;
    const { xrange = [-0.5, columns - 0.5], yrange = [-0.5, rows - 0.5] } = options;
    const plane = new Plane([null, xrange, yrange], params);
    const layout = { rows, columns, x: plane.x, y: plane.y };
    const isDense = "cells" in matrix;
    const entries = isDense
      ? denseCells(matrix, layout, plane, options)
      : sparseMarkers(matrix, layout, options);

    const primitive: PrimitiveBody = {
      ...entries,
      bounds: (context) => plane.bounds(context),
      warnings: idleOptionWarnings(isDense, options),
    };
    return [primitive, ...subdivisionLines(layout, options)];
  },
});
