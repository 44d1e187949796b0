// An axis of milliseconds since 1970. It is read in UTC, so that every reader sees the same figure.
import { scaleUtc } from "d3-scale";
import { type LabelText, readable } from "@claryplot/core";
import { type Axis, LINEAR_AXIS } from "./axis.ts";
import { firstThatFits, linearTicks, mostSteps, type Ticks } from "./ticks/automatic.ts";
import { labelsForValues, withMinus } from "./ticks/number-labels.ts";

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const [SECOND, MINUTE, DAY] = [1000, 60_000, 86_400_000];
/** Beyond this there are no dates, and the axis falls back to numbers. */
const LATEST = 8e15;
/** A gesture may leave a label no room this near the edge, in pixels. */
const NEAR_END = 45;

/** A time as its finest part that matters, and the larger parts that place it. */
type Wording = (date: Date) => readonly [own: string, context: string];

const yearOf = (date: Date): string => withMinus(date.getUTCFullYear());
const monthOf = (date: Date): string => MONTHS[date.getUTCMonth()];
const dayOf = (date: Date): string => `${date.getUTCDate()} ${monthOf(date)}`;

function byClock(length: number): Wording {
  return (date) => [
    date.toISOString().slice(-13).slice(0, length),
    `${dayOf(date)} ${yearOf(date)}`,
  ];
}

/** The coarsest that says all that some times hold. */
function wordingFor(times: readonly number[]): Wording {
  const areWhole = (unit: number): boolean => times.every((time) => time % unit === 0);
  if (!areWhole(DAY)) return byClock(areWhole(MINUTE) ? 5 : areWhole(SECOND) ? 8 : 12);
  const dates = times.map((time) => new Date(time));
  if (dates.some((date) => date.getUTCDate() > 1)) return (date) => [dayOf(date), yearOf(date)];
  return dates.some((date) => date.getUTCMonth() > 0)
    ? (date) => [monthOf(date), yearOf(date)]
    : (date) => [yearOf(date), ""];
}

/** The first `placed` labels give their context on a second line, as does each at which it changes. */
function labelsFor(times: readonly number[], placed = 1): LabelText[] {
  if (!times.every((time) => Math.abs(time) < LATEST)) return labelsForValues(times);
  const wording = wordingFor(times);
  const words = times.map((time) => wording(new Date(time)));
  return words.map(([own, context], i) =>
    context && (i < placed || context !== words[i - 1][1]) ? `${own}\n${context}` : own,
  );
}

export const TIME_AXIS: Axis = {
  ...LINEAR_AXIS,
  labels: labelsFor,
  ticks(scale, fits, _, isHome) {
    const { min, max } = scale;
    if (Math.max(-min, max) > LATEST) return linearTicks(scale, fits, true);
    const calendar = scaleUtc().domain([Math.ceil(min), Math.floor(max)]);
    function* choices(): Generator<Ticks> {
      for (let count = 1.3 * mostSteps(scale); count >= 1; count /= 1.25) {
        const all = min + 1 < max ? calendar.ticks(count).map(Number) : [];
        // Every second day would put the 31st beside the 1st.
        const times = all.filter(
          (time, i) =>
            !(all[i + 1] - time < (0.6 * ((all.at(-1) ?? 0) - all[0])) / (all.length - 1)),
        );
        const isAtEnd = Math.abs(scale.toPixel(times[0]) - scale.start) < NEAR_END;
        const labels = labelsFor(times, isAtEnd && !isHome ? 2 : 1);
        yield { major: times.map((value, i) => ({ value, label: labels[i] })), minor: [] };
      }
    }
    const ticks = firstThatFits(choices(), fits);
    // Within one millisecond, a label in the middle still says which.
    const middle = min / 2 + max / 2;
    return ticks.major.length > 0
      ? ticks
      : { major: [{ value: middle, label: labelsFor([Math.round(middle)])[0] }], minor: [] };
  },
  readout(value, precision) {
    if (!(Math.abs(value) < LATEST)) return readable(value);
    // To a little finer than a pixel. A time that is round already stays as it is.
    const unit =
      [DAY, MINUTE, SECOND].find((one) => value % one === 0 || one <= 4 * precision) ?? 1;
    const time = unit * Math.floor(value / unit);
    const date = new Date(time);
    return `${dayOf(date)} ${yearOf(date)}${time % DAY === 0 ? "" : ` ${wordingFor([time])(date)[0]}`}`;
  },
};
