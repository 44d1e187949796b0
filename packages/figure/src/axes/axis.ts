// An axis as a value: all that differs between a linear one and a logarithmic one.
import {
  type AxisScale,
  clamp,
  type Extent,
  type LabelText,
  LINEAR,
  LOG,
  logRatio,
  type Mapping,
  type Mappings,
  readable,
} from "@claryplot/core";
import { type FitTest, linearTicks, logTicks, type Ticks } from "./ticks/automatic.ts";

export interface Axis {
  readonly mapping: Mapping;
  /** The distance, under the mapping, that an aspect ratio counts as 1. */
  readonly unit: number;
  /** What it shows when there is no data. */
  readonly emptyExtent: Extent;
  /** A value well clear of another, on the side of `reach`, which is the step for a uniform axis. */
  beyond(value: number, reach: number): number;
  /** An extent with room at both ends. `pad` is the option axesPad. */
  padded(extent: Extent, pad: number | undefined): Extent;
  /** Round values with their labels. */
  ticks(scale: AxisScale, fits: FitTest, isInteger: boolean, isHome: boolean): Ticks;
  /** Labels for any values. Without this, they are written as numbers. */
  labels?(values: readonly number[]): LabelText[];
  /** A value under the pointer, with enough digits to tell it from one that is `precision` away. */
  readout(value: number, precision: number): string;
}

export type Axes = Readonly<Record<"x" | "y", Axis>>;

/** Small enough that the span between −LARGEST and LARGEST is finite. */
export const LARGEST = 8e307;
export const SMALLEST = 1e-320;
const DEFAULT_PAD = 0.02;
const WIDEST_LOG_PAD = 0.05;

export const LINEAR_AXIS: Axis = {
  mapping: LINEAR,
  unit: 1,
  emptyExtent: [-1, 1],
  beyond: (value, reach) => value + reach,
  padded([min, max], pad = DEFAULT_PAD) {
    const extra = pad * 2 * (max / 2 - min / 2);
    return [Math.max(min - extra, -LARGEST), Math.min(max + extra, LARGEST)];
  },
  ticks: linearTicks,
  readout: readable,
};

export function logAxis(base: number): Axis {
  return {
    mapping: LOG,
    unit: Math.log(base),
    emptyExtent: [1, base],
    beyond: (value, reach) => (reach < 0 ? value / base : value * base),
    padded([min, max], pad) {
      if (pad === 0) return [min, max];
      const share = base ** -(pad ?? 1);
      // Sage's rule would leave a narrow range lost in its padding.
      const widest = pad === undefined ? Math.exp(WIDEST_LOG_PAD * logRatio(max, min)) : Infinity;
      const ends = [min * Math.max(1 - share, 1 / widest), max * Math.min(1 + share, widest)];
      return [clamp(ends[0], SMALLEST, LARGEST), clamp(ends[1], SMALLEST, LARGEST)];
    },
    ticks: (scale, fits) => logTicks(scale, base, fits),
    readout: readable,
  };
}

export function mappingsOf({ x, y }: Axes): Mappings {
  return { x: x.mapping, y: y.mapping };
}
