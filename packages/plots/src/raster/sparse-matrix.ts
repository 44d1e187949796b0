// The markers of a sparse matrix.
import {
  type MatrixLayout,
  MOST_SPARSE_MARKERS,
  type Raster,
  rasterOver,
  sparseKernel,
  type Stamp,
  taskOf,
} from "@claryplot/compute";
import {
  bytesOf,
  hexColor,
  hullOf,
  type MarkersItem,
  partOf,
  roughPolylines,
  type SceneItem,
  widthOf,
} from "@claryplot/core";
import {
  type Viewport,
  type PrimitiveBody,
  markerItems,
  type MarkerStyle,
  type Probe,
  readMarker,
  type Styling,
} from "@claryplot/figure";
import { LINE_ZORDER, lineLook } from "../shared/line-options.ts";
import type { Columns } from "../shared/points.ts";
import { pointsProbe } from "../shared/probes.ts";
import { legendEntries } from "../shared/style-options.ts";
import type { MatrixSettings } from "./matrix-options.ts";
import type { SparseMatrix } from "./read-matrix.ts";

const DEFAULT_COLOR = 0x1f77b4;
const MARKER_SIZE = 10;
/** A marker narrower than this share of its size stands for one pixel, and gets no edge. */
const SPECK = 0.1;
/** A rough drawing shows at most this many entries. */
const ROUGH_MARKERS = 2000;

const task = /* @__PURE__ */ taskOf(sparseKernel);

/** From columns and rows to coordinates, in place. */
function locate(places: Float64Array, { rows, columns, x, y }: MatrixLayout): void {
  const [width, height] = [(x[1] - x[0]) / columns, (y[1] - y[0]) / rows];
  for (let i = 0; i < places.length; i += 2) {
    places[i] = x[0] + (places[i] + 0.5) * width;
    places[i + 1] = y[0] + (places[i + 1] + 0.5) * height;
  }
}

function stampOf({ shape, fill, stroke }: MarkersItem, raster: Raster): Stamp {
  const detail = raster.width / widthOf(raster.box);
  const lines = roughPolylines(shape).map((line) => line.map((value) => detail * value));
  return { lines, isFilled: fill !== undefined, reach: (detail * (stroke?.width ?? 0)) / 2 };
}

function drawEntries(
  points: () => Float64Array,
  style: MarkerStyle,
  viewport: Viewport,
): SceneItem[] {
  const { area } = viewport;
  const [sample] = markerItems(style, [area.left, area.top], viewport);
  if (sample?.type !== "markers" || !style.fill) return [];
  const axes = { x: partOf(viewport.x), y: partOf(viewport.y) };
  // A marker just outside the area still shows in it.
  const margin = Math.ceil(style.diameter);
  const raster = rasterOver({
    x: { ...axes.x, start: area.left - margin, end: area.right + margin },
    y: { ...axes.y, start: area.top - margin, end: area.bottom + margin },
  });
  const stamp = stampOf(sample, raster);
  const fine = { points, stride: 1, axes, raster, stamp, color: bytesOf(style.fill) };
  const count = points().length / 2;
  const rough = { ...fine, stride: Math.ceil(count / ROUGH_MARKERS) };
  const result = viewport.compute(task, fine, count <= MOST_SPARSE_MARKERS ? "now" : rough);
  if (!result) return [];
  if ("png" in result) return [{ type: "image", box: raster.box, png: result.png }];
  return markerItems(style, Array.from(result.points), viewport);
}

function columnsOf(places: Float64Array): Columns {
  const [xdata, ydata] = [0, 1].map((axis) => places.filter((_, i) => i % 2 === axis));
  return { xdata, ydata };
}

export function sparseMarkers(
  { places }: SparseMatrix,
  layout: MatrixLayout,
  options: MatrixSettings,
): Omit<PrimitiveBody, "bounds"> {
  const { color, alpha, markersize = MARKER_SIZE, zorder = LINE_ZORDER } = options;
  const { marker = readMarker(".", "marker") } = options;
  const isSpeck = marker !== null && "path" in marker && hullOf(marker.path).right < SPECK / 2;
  const settings = { alpha, marker, markersize, markeredgewidth: isSpeck ? 0 : undefined };
  const look = (styling: Styling): MarkerStyle | undefined =>
    lineLook(settings, color ?? styling.automatic(hexColor(DEFAULT_COLOR)), styling).marker;
  locate(places, layout);
  const points = (): Float64Array => places;
  let columns: Columns | undefined;
  const count = places.length / 2;
  const entries = `${count} nonzero ${count === 1 ? "entry" : "entries"}`;
  return {
    paletteColors: color ? 0 : 1,
    describe: () =>
      `Matrix plot of a sparse ${layout.rows} × ${layout.columns} matrix with ${entries}`,
    legend: (styling) => legendEntries(options, { marker: look(styling) }),
    draw(viewport) {
      const style = look(viewport);
      const probeNow = (): Probe => pointsProbe((columns ??= columnsOf(places)), {}, viewport);
      const probe: Probe = { pick: (at) => probeNow().pick(at), stops: () => probeNow().stops() };
      return style ? [{ zorder, items: drawEntries(points, style, viewport), probe }] : [];
    },
  };
}
