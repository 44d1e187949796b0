// Many markers of one shape: each is a stamp, scanned once for each place that it can have in a pixel.
import {
  grow,
  heightOf,
  hullOf,
  type MarkersItem,
  type Matrix,
  NOWHERE,
  rect,
  type Rgba,
  type Steps,
  transformPath,
  union,
  widthOf,
} from "@claryplot/core";
import { type Fill, fillsOf } from "./fills.ts";
import { fillMark, type Mark } from "./marks.ts";
import type { Runs, Scanner } from "./scan.ts";

/** Places in a pixel, across and down. */
const PHASES = 8;
/** Larger markers, in pixels, are drawn as paths are, since their stamps would fill the memory. */
const LARGEST_STAMP = 1024;
const PIXELS_PER_STEP = 200_000;

type Stamp = { readonly runs: Runs; readonly color: Rgba }[];

export function markerMarks(item: MarkersItem, matrix: Matrix): Mark[] {
  const [a, b, c, d] = matrix;
  const fillsAt = (x: number, y: number): Fill[] => fillsOf(item.shape, item, [a, b, c, d, x, y]);
  const centres = transformPath({ verbs: "", coords: item.points }, matrix);
  const points = centres.coords;
  const { left, top, right, bottom } = fillsAt(0, 0).reduce(
    (all, { shape }) => union(all, shape.bounds),
    NOWHERE,
  );
  if (left > right) return [];
  const reach = grow(
    rect(Math.floor(left), Math.floor(top), Math.ceil(right), Math.ceil(bottom)),
    1,
  );
  if (Math.max(widthOf(reach), heightOf(reach)) > LARGEST_STAMP)
    return points.flatMap((x, i) => (i % 2 === 0 ? fillsAt(x, points[i + 1]).map(fillMark) : []));

  function* makeStamp(phase: number, scanner: Scanner): Steps<Stamp> {
    const stamp: Stamp = [];
    const fills = fillsAt((phase % PHASES) / PHASES, Math.floor(phase / PHASES) / PHASES);
    for (const { shape, color } of fills)
      stamp.push({ runs: yield* scanner.scan(shape, reach), color });
    return stamp;
  }

  const stamps = new Array<Stamp | undefined>(PHASES * PHASES);
  const markersPerStep = Math.ceil(PIXELS_PER_STEP / (widthOf(reach) * heightOf(reach)));
  const mark: Mark = {
    bounds: grow(hullOf(centres), Math.max(-reach.left, -reach.top, reach.right, reach.bottom)),
    *paint(layer, scanner) {
      let painted = 0;
      for (let i = 0; i < points.length; i += 2) {
        const across = Math.round(points[i] * PHASES);
        const down = Math.round(points[i + 1] * PHASES);
        const x = Math.floor(across / PHASES);
        const y = Math.floor(down / PHASES);
        const isInRows = y + reach.bottom > layer.box.top && y + reach.top < layer.box.bottom;
        if (!(isInRows && x + reach.right > layer.box.left && x + reach.left < layer.box.right))
          continue;
        const phase = (down - y * PHASES) * PHASES + across - x * PHASES;
        const stamp = (stamps[phase] ??= yield* makeStamp(phase, scanner));
        for (const { runs, color } of stamp) layer.fill(runs, color, x, y);
        if (++painted % markersPerStep === 0) yield;
      }
    },
  };
  return [mark];
}
