// The values that a surface takes over its whole range, from which its levels are chosen.
import {
  clamp,
  type Extent,
  extentOf,
  interpolate,
  type Patch,
  quantile,
  scaleOf,
  type Steps,
  valuesAlong,
} from "@claryplot/core";
import { toField } from "@claryplot/formula";
import type { Kernel } from "../../kernel.ts";
import { findPeak } from "./peaks.ts";
import { BATCH, sampleGrid } from "./sample.ts";
import { type ContourSurface, type GridSource, restricted, type SamplesSource } from "./source.ts";

export interface SurveyInput extends ContourSurface {
  /** The whole range. A function is sampled at each of its "pixels", which count from 0. */
  readonly patch: Patch;
  /** Whether a formula is searched for peaks between the samples. */
  readonly seeksPeaks?: boolean;
  /** Whether it only stands in for a finer one. */
  readonly isRough?: boolean;
}

export interface ContourSurvey {
  /** Of all the values that were seen. */
  readonly extent: Extent;
  /** The same, less what lies close to a pole. */
  readonly body: Extent;
  /** As in the input. A rough survey misses too much for a warning to rest on it. */
  readonly isRough?: boolean;
}

/** The share of the plot that is left beyond the last level, on the side of a pole. */
const POLE_SHARE = 0.08;
/** A peak counts if the samples fall short of it by this share of their extent. */
const UNSEEN = 0.03;
const HALVINGS = 28;
/** A pole is this many times higher at the end of a climb than halfway. A peak has levelled off. */
const POLE_GROWTH = 8;
const SLOW_GROWTH = 1.1;
/** A climb this high has been stopped by overflow. */
const OVERFLOWING = 1e200;

/**
 * The top of a climb in ever shorter steps from a place. It is Infinity at a pole, and NaN where the
 * height grows as slowly as a logarithm.
 */
function* climb(
  heightAt: (column: number, row: number) => number,
  column: number,
  row: number,
  usual: number,
): Steps<number> {
  let best = { column, row, height: -Infinity };
  let halfway = 0;
  for (let halving = 0; halving < HALVINGS; halving++) {
    const step = 2 ** -halving;
    const from = best;
    for (const across of [-step, 0, step]) {
      for (const up of [-step, 0, step]) {
        const height = heightAt(from.column + across, from.row + up);
        if (height > best.height)
          best = { column: from.column + across, row: from.row + up, height };
      }
    }
    if (halving === HALVINGS / 2) halfway = best.height;
    yield;
  }
  const isUnbounded =
    best.height > Math.max(OVERFLOWING, POLE_GROWTH * usual) ||
    (halfway > 0 && best.height > POLE_GROWTH * halfway);
  if (isUnbounded) return Infinity;
  return best.height > SLOW_GROWTH * halfway ? NaN : best.height;
}

function* surveyData(
  source: GridSource | SamplesSource,
  { region }: ContourSurface,
): Steps<ContourSurvey> {
  const values = source.values.slice();
  const mask = region && toField(region);
  for (let i = 0; mask && i < values.length; i++) {
    if (!(mask.at(...placeOf(source, i)) > 0)) values[i] = NaN;
    if (i % BATCH === 0) yield;
  }
  const extent = extentOf(values);
  return { extent, body: extent };
}

function placeOf(source: GridSource | SamplesSource, index: number): [x: number, y: number] {
  if (source.type === "samples") return [source.xs[index], source.ys[index]];
  const { columns, values, x, y } = source;
  const lastRow = values.length / columns - 1;
  return [
    interpolate(x[0], x[1], (index % columns) / (columns - 1)),
    interpolate(y[0], y[1], Math.floor(index / columns) / lastRow),
  ];
}

function* survey(input: SurveyInput): Steps<ContourSurvey> {
  const { source, region, patch } = input;
  if (source.type !== "function") return yield* surveyData(source, input);
  const [xs, ys] = [patch.x, patch.y].map((axis) => valuesAlong(axis, axis.end + 1));
  const values = yield* sampleGrid(source.field, region, xs, ys);
  const sampled = extentOf(values);
  if (!(sampled[0] <= sampled[1])) return { extent: sampled, body: sampled };
  const extent: [number, number] = [...sampled];
  const slack =
    UNSEEN * sampled[1] - UNSEEN * sampled[0] + 1e-12 * Math.max(-sampled[0], sampled[1]);
  const { at } = restricted(source.field, region);
  const [x, y] = [scaleOf(patch.x), scaleOf(patch.y)];
  const hasPole: boolean[] = [];
  // Heights are measured from a sample that no pole has spoilt, the median of a few.
  const few = values.filter((value, i) => i % 7 === 0 && !Number.isNaN(value)).sort();
  const ground = few[few.length >> 1] ?? extent[0];
  for (const [end, sign] of [-1, 1].entries()) {
    const heightAt = (column: number, row: number): number =>
      sign * (at(x.toValue(clamp(column, 0, x.end)), y.toValue(clamp(row, 0, y.end))) - ground);
    const index = values.indexOf(sampled[end]);
    const search = { sign, known: sampled[end], slack };
    const peak = input.seeksPeaks
      ? yield* findPeak(toField(source.field), at, patch, search)
      : undefined;
    // The grid point itself may lie on the pole but for rounding, and then there is nothing to climb.
    const { column, row } = peak ?? {
      column: (index % xs.length) + 0.31,
      row: Math.floor(index / xs.length) + 0.17,
    };
    const top = yield* climb(heightAt, column, row, quantile(few, 0.75) - quantile(few, 0.25) || 0);
    hasPole.push(top === Infinity);
    if (peak && top < Infinity) extent[end] = ground + sign * top;
  }
  if (!hasPole.includes(true)) return { extent, body: extent };

  const sorted = values.filter((value) => !Number.isNaN(value)).sort();
  const spared = Math.floor(POLE_SHARE * sorted.length);
  const least = hasPole[0] ? sorted[spared] : extent[0];
  const greatest = hasPole[1] ? sorted[sorted.length - 1 - spared] : extent[1];
  return { extent, body: least < greatest ? [least, greatest] : extent };
}

export const contourSurveyKernel: Kernel<SurveyInput, ContourSurvey> = {
  name: "contour-survey",
  *run(input) {
    return { ...(yield* survey(input)), isRough: input.isRough };
  },
};
