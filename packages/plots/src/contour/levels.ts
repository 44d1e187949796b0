import type { ContourSurvey } from "@claryplot/compute";
import { ascending, type Extent } from "@claryplot/core";

export interface ContourLevels {
  /** In ascending order. */
  readonly values: readonly number[];
  /** The same, as they are traced. */
  readonly thresholds: readonly number[];
  /** Each level's place in the user's list, by which it takes its width, dashes and label colour. */
  readonly turns: readonly number[];
}

const USUAL_COUNT = 7;
/** In tenths of a power of ten. */
const STEPS = [10, 15, 20, 25, 30, 40, 50, 60, 80];
/** The share of a step that is put down to rounding. */
const SLACK = 1e-9;

/** Whether values differ by no more than rounding. */
export function isConstant([min, max]: Extent): boolean {
  return max - min <= 1e-13 * Math.max(-min, max) + 1e-300;
}

/** The multiples of the least round step of which so many span the values. */
function roundLevels([min, max]: Extent, bands: number): number[] {
  const least = max / bands - min / bands;
  for (let power = Math.floor(Math.log10(least)) - 1; ; power++) {
    for (const digits of STEPS) {
      const step = Number(`${digits}e${power}`);
      if (step === Infinity) return [min, max];
      if (step < (1 - SLACK) * least) continue;
      const first = Math.floor(min / step + SLACK);
      const count = Math.ceil(max / step - SLACK) - first;
      // Read from decimals, so that three steps of 0.1 are 0.3.
      const levels = Array.from({ length: count + 1 }, (_, i) =>
        Number(`${BigInt(first + i) * BigInt(digits)}e${power}`),
      );
      return [...new Set(levels.filter(Number.isFinite))];
    }
  }
}

/** One band, with the value in its middle. */
function levelsAround(value: number): number[] {
  const reach = Math.abs(value) < 1e-300 ? 1 : 10 ** Math.floor(Math.log10(Math.abs(value)) - 0.5);
  return [value - reach, value + reach].map((level) => Number(level.toPrecision(12)));
}

/** Undefined if they are to be chosen from the values, and there are none. */
export function chooseLevels(
  contours: number | readonly number[] | undefined,
  survey: () => ContourSurvey | undefined,
): ContourLevels | undefined {
  if (typeof contours === "object") {
    const values = ascending([...new Set(contours)]);
    return { values, thresholds: values, turns: values.map((value) => contours.indexOf(value)) };
  }
  const body = survey()?.body;
  if (!body || body[0] > body[1]) return undefined;
  const values = isConstant(body)
    ? levelsAround(body[0])
    : roundLevels(body, (contours ?? USUAL_COUNT) + 1);
  // A plateau at the first level or the last belongs to the band beside it.
  const last = values.length - 1;
  const slack = 2 * SLACK * (values[last] / last - values[0] / last) || 0;
  const thresholds = values.with(0, values[0] - slack).with(last, values[last] + slack);
  return { values, thresholds, turns: [...values.keys()] };
}
