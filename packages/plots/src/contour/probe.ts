import type { ContourSource } from "@claryplot/compute";
import { clamp, interpolate, type Span, type XY } from "@claryplot/core";
import type { Viewport, Hit, Probe } from "@claryplot/figure";
import { toField } from "@claryplot/formula";
import { patchProbe } from "../shared/patch-probe.ts";
import type { Subject } from "./subject.ts";

/** Of evenly spaced samples, the index and place of the nearest. */
function nearestIn([from, to]: Span, count: number, place: number): [number, number] {
  const index = clamp(Math.round(((place - from) / (to - from)) * (count - 1)), 0, count - 1);
  return [index, interpolate(from, to, index / (count - 1))];
}

/** Data gives its nearest sample, and no value that it does not hold. */
function valueNear(source: ContourSource, at: XY): Partial<Hit> {
  if (source.type === "function") return { value: toField(source.field).at(at.x, at.y) };
  const { values } = source;
  if (source.type === "grid") {
    const [column, x] = nearestIn(source.x, source.columns, at.x);
    const [row, y] = nearestIn(source.y, values.length / source.columns, at.y);
    return { at: { x, y }, value: values[row * source.columns + column] };
  }
  const { xs, ys } = source;
  const gapTo = (i: number): number => Math.hypot(xs[i] - at.x, ys[i] - at.y);
  const index = xs.reduce((best, _, i) => (gapTo(i) < gapTo(best) ? i : best), 0);
  return { at: { x: xs[index], y: ys[index] }, value: values[index], index };
}

export function contourProbe(
  subject: Subject,
  extend: boolean | undefined,
  viewport: Viewport,
): Probe | undefined {
  function read(at: XY): Partial<Hit> | undefined {
    const { source, region } = subject.surface();
    return !region || toField(region).at(at.x, at.y) > 0 ? valueNear(source, at) : undefined;
  }
  return patchProbe(subject.plane.visiblePatch(viewport, extend), read, viewport);
}
