// The cells of a dense matrix, and their colour bar.
import {
  colorScale,
  matrixKernel,
  type MatrixLayout,
  rasterOver,
  taskOf,
  toShares,
} from "@claryplot/compute";
import { clamp, type Extent, faded, PlotError, type Rgba, type XY } from "@claryplot/core";
import {
  colormaps,
  drawColorbar,
  type PrimitiveBody,
  type Gradient,
  type Hit,
  invalid,
  logAxis,
} from "@claryplot/figure";
import { colorbarStyle } from "../shared/colorbar-options.ts";
import { guard } from "../shared/functions.ts";
import { patchProbe } from "../shared/patch-probe.ts";
import type { Plane } from "../shared/plane.ts";
import { legendEntries } from "../shared/style-options.ts";
import { cellPaths } from "./cell-paths.ts";
import { checkScaleEnds, IMAGE_ZORDER, paletteOf, swatch } from "./colors.ts";
import type { MatrixSettings } from "./matrix-options.ts";
import type { DenseMatrix } from "./read-matrix.ts";
import { ROUGH_PIXELS } from "./sampling.ts";

/** How the cells find their colours, and what the bar says of that. */
interface Norm extends Omit<Gradient, "colorAt"> {
  /** The cells, as the norm has left them, that take the first colour and the last. */
  readonly scale: Extent;
  /** The place in the colour map of a place along the bar. */
  readonly shareAt: (along: number) => number;
}

/** Up to these sizes the picture takes a few milliseconds, and no rough one need flicker before it. */
const [QUICK_CELLS, QUICK_PIXELS] = [10_000, 600_000];

const task = /* @__PURE__ */ taskOf(matrixKernel);

/** Of the finite cells above `floor`. */
function extentAbove(cells: Float64Array, floor: number): Extent {
  let [min, max] = [Infinity, -Infinity];
  for (let i = 0; i < cells.length; i++) {
    if (!(cells[i] > floor && cells[i] < Infinity)) continue;
    if (cells[i] < min) min = cells[i];
    if (cells[i] > max) max = cells[i];
  }
  return [min, max];
}

function applyLogNorm(cells: Float64Array, options: MatrixSettings): Norm {
  for (const end of ["vmin", "vmax"] as const) {
    if ((options[end] ?? 1) <= 0)
      throw invalid(end, options[end], 'a number above 0, since norm is "log"');
  }
  const [least, most] = extentAbove(cells, 0);
  const [min, max] = colorScale(least <= most ? [least, most] : [1, 1], options);
  for (let i = 0; i < cells.length; i++) cells[i] = cells[i] > 0 ? Math.log(cells[i]) : NaN;
  const scale: Extent = [Math.log(min), Math.log(max)];
  return { min, max, axis: logAxis(10), scale, shareAt: (along) => along };
}

/** Changes the cells in place. */
function applyNorm(cells: Float64Array, options: MatrixSettings): Norm {
  const { norm } = options;
  if (norm === "log") return applyLogNorm(cells, options);
  const [min, max] = colorScale(norm === "value" ? [0, 1] : extentAbove(cells, -Infinity), options);
  if (typeof norm !== "function") return { min, max, scale: [min, max], shareAt: (along) => along };
  const { call, fault } = guard(norm);
  for (let i = 0; i < cells.length; i++) {
    if (!Number.isNaN(cells[i])) cells[i] = call(Math.min(max, Math.max(min, cells[i])));
  }
  if (fault())
    throw new PlotError("invalid-option", `norm must return a number from 0 to 1. ${fault()}`);
  return { min, max, scale: [0, 1], shareAt: (along) => call(min * (1 - along) + max * along) };
}

function cellAt(values: Float64Array, { rows, columns, x, y }: MatrixLayout, at: XY): Partial<Hit> {
  const [width, height] = [(x[1] - x[0]) / columns, (y[1] - y[0]) / rows];
  const column = clamp(Math.floor((at.x - x[0]) / width), 0, columns - 1);
  const row = clamp(Math.floor((at.y - y[0]) / height), 0, rows - 1);
  return {
    at: { x: x[0] + (column + 0.5) * width, y: y[0] + (row + 0.5) * height },
    label: `row ${row}, column ${column}`,
    index: row * columns + column,
    value: values[row * columns + column],
  };
}

export function denseCells(
  { cells }: DenseMatrix,
  layout: MatrixLayout,
  plane: Plane,
  options: MatrixSettings,
): Omit<PrimitiveBody, "bounds"> {
  checkScaleEnds(options);
  const { cmap = colormaps.Greys, alpha, zorder = IMAGE_ZORDER } = options;
  const values = cells.slice();
  const { scale, shareAt, ...barScale } = applyNorm(cells, options);
  toShares(cells, scale, [0, 1]);
  const shared = { cells: () => cells, layout, palette: paletteOf(cmap, alpha) };
  const isEmpty = cells.every(Number.isNaN);
  const bar = colorbarStyle(options);
  const colorAt = (along: number): Rgba => faded(cmap.rgbaAt(shareAt(along)), alpha);
  return {
    isFlush: true,
    describe: () => `Matrix plot of a ${layout.rows} × ${layout.columns} matrix`,
    legend: () => legendEntries(options, swatch(colorAt)),
    draw(viewport) {
      if (isEmpty) {
        const wanted = options.norm === "log" ? 'value above 0, as norm: "log" needs' : "value";
        viewport.warn(`Nothing is drawn of the matrix: it has no ${wanted}.`);
      }
      const patch = plane.visiblePatch(viewport);
      if (!patch) return [];
      const paths = cellPaths({ ...shared, shares: cells }, patch);
      const probe = patchProbe(patch, (at) => cellAt(values, layout, at), viewport);
      if (paths) return [{ zorder, items: paths, probe }];
      const fine = { ...shared, patch, raster: rasterOver(patch), isRough: false };
      const rough = { ...fine, raster: rasterOver(patch, 2 * ROUGH_PIXELS), isRough: true };
      const { box, width, height } = fine.raster;
      const isQuick = cells.length <= QUICK_CELLS && width * height <= QUICK_PIXELS;
      const png = viewport.compute(task, fine, isQuick ? "now" : rough);
      return png ? [{ zorder, items: [{ type: "image", box, png, isCrisp: true }], probe }] : [];
    },
    aside:
      bar &&
      ((viewport, context, inner) => drawColorbar({ ...barScale, colorAt }, bar, context, inner)),
  };
}
