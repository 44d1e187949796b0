// Choosing, joining and setting out the frames of animations.
import { boundsOfBox, boxAround, boxOfBounds, unionOfBounds } from "@claryplot/core";
import {
  filterKeys,
  homeWindow,
  NO_OPTIONS,
  numberWhere,
  orNull,
  overrideGiven,
  Pass,
  type RawOptions,
  scaleKeyOf,
} from "@claryplot/figure";
import { SHEET } from "@claryplot/svg";
import { SIZE_OPTIONS } from "../figure/composition.ts";
import { type Graphics, Graphics3d } from "../figure/graphics.ts";
import { TIMING_READERS } from "./options.ts";
import type { Frame } from "./reel.ts";

interface Sequence {
  readonly frames: readonly Frame[];
  readonly options: RawOptions;
}

const WINDOW_ENDS = ["xmin", "xmax", "ymin", "ymax"];
const readIndex = orNull(numberWhere(Number.isInteger, "a whole number"));
const readStep = orNull(
  numberWhere((step) => Number.isInteger(step) && step !== 0, "a whole number other than 0"),
);

/** As a slice in Python has them. */
export function indicesOf(length: number, start: unknown, end: unknown, given: unknown): number[] {
  const step = readStep(given, "step") ?? 1;
  const [least, most] = step > 0 ? [0, length] : [-1, length - 1];
  const placed = (index: number | undefined): number | undefined =>
    index === undefined
      ? undefined
      : Math.max(least, Math.min(most, index < 0 ? index + length : index));
  const first = placed(readIndex(start, "start")) ?? (step > 0 ? least : most);
  const stop = placed(readIndex(end, "end")) ?? (step > 0 ? most : least);
  return Array.from({ length: Math.ceil((stop - first) / step) }, (_, i) => first + i * step);
}

/** Later options win, except that a window holds both. */
export function combined(first: RawOptions, second: RawOptions): RawOptions {
  const merged = { ...overrideGiven(first, second) };
  for (const end of WINDOW_ENDS) {
    const ends = [first[end], second[end]].filter((value) => typeof value === "number");
    if (ends.length === 2)
      merged[end] = end.endsWith("min") ? Math.min(...ends) : Math.max(...ends);
  }
  return merged;
}

/** Joins sequences end to end. They share a window, a size and a timing, and each keeps the rest of its look. */
export function withOwnLook(all: readonly Sequence[]): Sequence {
  const shared = [...WINDOW_ENDS, ...SIZE_OPTIONS, ...Object.keys(TIMING_READERS)];
  const part = (options: RawOptions, isShared: boolean): RawOptions =>
    filterKeys(options, (name) => shared.includes(name) === isShared);
  return {
    frames: all.flatMap(({ frames, options }) =>
      frames.map((frame) => frame.with(part(options, false))),
    ),
    options: all.map(({ options }) => part(options, true)).reduce(combined),
  };
}

/** Figures with one window that holds them all, if they have the same scales. */
export function onCommonAxes(figures: readonly Graphics[]): readonly Graphics[] {
  const panels = figures.map((figure) => figure[SHEET](NO_OPTIONS).panels[0]);
  if (figures.every((figure) => figure instanceof Graphics3d) && figures.length > 0) {
    const box = boundsOfBox(
      boxAround(figures.flatMap((figure) => boxOfBounds(figure.bounds())).flat()),
    );
    return figures.map((figure) => figure.with({ ...box, ...figure.options }));
  }
  if (panels.some(({ findHome }) => findHome)) return figures;
  if (new Set(panels.map(({ settings }) => scaleKeyOf(settings))).size !== 1) return figures;
  const window = unionOfBounds(
    panels.map(({ primitives, settings }) => homeWindow(primitives, settings, new Pass())),
  );
  return figures.map((figure) => figure.with({ ...window, axesPad: 0 }));
}
