// The colours inside a colour bar, and the values that they stand for.
import {
  AxisScale,
  PathBuilder,
  pathItems,
  type Rgba,
  type SceneItem,
  type Stroke,
} from "@claryplot/core";
import { type Axis, LINEAR_AXIS } from "../axes/axis.ts";
import type { Tick } from "../axes/ticks/automatic.ts";
import { labelsForValues } from "../axes/ticks/number-labels.ts";
import type { Bar } from "./colorbar-bar.ts";

/** Colours that run smoothly from `min` to `max`. */
export interface Gradient {
  readonly min: number;
  readonly max: number;
  /** Defaults to a linear one. */
  readonly axis?: Axis;
  /** The colour a share of the way along. */
  colorAt(share: number): Rgba;
}

/** Ascending levels, with a band between each two and a line at each. */
export interface Levels {
  readonly levels: readonly number[];
  /** Whether the levels are evenly spread, whatever their values. */
  readonly isUniform: boolean;
  readonly bands?: readonly Rgba[];
  readonly lines?: readonly (Stroke | undefined)[];
  /** The colours of values beyond the first level and the last, if there are any. */
  readonly under?: Rgba;
  readonly over?: Rgba;
}

const GRADIENT_STEPS = 128;

interface Body {
  readonly items: SceneItem[];
  readonly ticks: readonly Tick[];
  /** NaN for a value that is off the bar. */
  readonly pixelOf: (value: number) => number;
}

export function ticksAt(values: readonly number[]): Tick[] {
  return labelsForValues(values).map((label, i) => ({ value: values[i], label }));
}

export function gradientBody({ min, max, axis = LINEAR_AXIS, colorAt }: Gradient, bar: Bar): Body {
  const { from, to } = bar;
  const items = Array.from({ length: GRADIENT_STEPS }, (_, i) => {
    const pixelAt = (step: number): number =>
      from + (to - from) * Math.min(1, step / GRADIENT_STEPS);
    return bar.fillFrom(pixelAt(i), pixelAt(i + 3), colorAt((i + 0.5) / GRADIENT_STEPS));
  }).flat();
  if (!(max - min > 1e-14 * Math.max(-min, max)))
    return { items, ticks: ticksAt([min]), pixelOf: (value) => (value === min ? from : NaN) };
  const scale = new AxisScale(min, max, from, to, axis.mapping);
  const pixelOf = (value: number): number => {
    const pixel = scale.toPixel(value);
    return Math.abs(pixel - (from + to) / 2) <= scale.length / 2 + 0.01 ? pixel : NaN;
  };
  const fits = (ticks: readonly Tick[]): boolean =>
    bar.placeLabels(ticks, pixelOf).length === ticks.length;
  return {
    items,
    pixelOf,
    ticks: axis.ticks(scale, fits, false, true).major,
  };
}

export function levelsBody(
  { levels, isUniform, bands = [], lines = [], under, over }: Levels,
  bar: Bar,
  start: number,
  end: number,
): Body {
  const { from, to, near, far } = bar;
  const last = levels.length - 1;
  const shareOf = (i: number): number =>
    isUniform ? i / last : (levels[i] / 2 - levels[0] / 2) / (levels[last] / 2 - levels[0] / 2);
  const pixels = levels.map((_, i) => start + (end - start) * (last === 0 ? 0.5 : shareOf(i)));
  // A tip runs on beneath the band beside it. With one level there is none, and the tips meet in the middle.
  const beyond = (
    point: number,
    base: number,
    level: number,
    fill: Rgba | undefined,
  ): SceneItem[] => {
    const corners = bar.coords(
      [point, (near + far) / 2],
      [base, near],
      [level, near],
      [level, far],
      [base, far],
    );
    return pathItems(new PathBuilder().polyline(corners).close().build(), {
      fill: fill && bar.opaque(fill),
    });
  };
  const items = [
    ...beyond(from, start, pixels[Math.min(1, last)], under),
    ...beyond(to, end, pixels[Math.max(0, last - 1)], over),
    ...bands.flatMap((color, i) => bar.fillFrom(pixels[i], pixels[Math.min(last, i + 2)], color)),
    ...lines.flatMap((stroke, i) => {
      const path = new PathBuilder()
        .polyline(bar.coords([pixels[i], near], [pixels[i], far]))
        .build();
      return pathItems(path, {
        stroke: stroke && { ...stroke, cap: "butt", width: Math.min(stroke.width, 4) },
      });
    }),
  ];
  function pixelOf(value: number): number {
    const i = levels.findLastIndex((level) => level <= value);
    if (i < 0 || value > levels[last]) return NaN;
    return value === levels[i]
      ? pixels[i]
      : pixels[i] +
          ((pixels[i + 1] - pixels[i]) * (value - levels[i])) / (levels[i + 1] - levels[i]);
  }
  return { items, pixelOf, ticks: ticksAt(levels) };
}
