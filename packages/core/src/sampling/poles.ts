// Tells a pole from a jump or a hole: only at a pole does the curve keep moving as one closes in.
import { ascending, quantile } from "../numbers/statistics.ts";
import type { Mapping } from "../scales/mapping.ts";
import { type Curve, encloseAt, parameterMapping, type RealFunction, type Span } from "./curve.ts";
import type { Screen } from "./evaluator.ts";

export interface Pole {
  readonly t: number;
  /** The coordinate that runs to infinity, in its axis's scale. */
  readonly axis: "x" | "y";
  /** Which infinity the curve runs to before the pole and after it; 0 for neither. */
  readonly signs: readonly [before: number, after: number];
  /** The size that the singular part has at a distance from the pole. */
  readonly sizeAt: (distance: number) => number;
}

const MOST_SUSPECTS = 3000;
const SEARCH_ROUNDS = 8;
const SEARCH_STEPS = 8;
/** Each of three test points is this many times closer to the pole than the last. */
const APPROACH = 16;
/** A logarithm's steps stay equal; those of a root shrink faster than this. */
const LEAST_GROWTH = 0.93;
/** Growth slower than this power of the distance is a logarithm's, which has no size to speak of. */
const LOGARITHMIC_ORDER = 0.2;

interface Coordinate {
  readonly at: (t: number) => number;
  readonly noiseAt: (t: number) => number;
  /** Whether the value may be zero only by rounding, which a log axis would take for a pole. */
  readonly isCancelled: (t: number) => boolean;
}

export function findPoles(
  curve: Curve,
  screen: Screen,
  suspects: readonly Span[],
  span: Span,
): Pole[] {
  const axes = curve.isGraph ? (["y"] as const) : (["x", "y"] as const);
  const { isUniform } = parameterMapping(curve, screen.x.mapping);
  const poles: Pole[] = [];
  let done = -Infinity;
  for (const [from, to] of mergeTouching(suspects).slice(0, MOST_SUSPECTS)) {
    const middle = (from + to) / 2;
    if (middle <= done) continue;
    const scale = Math.min(isUniform ? Infinity : middle, span[1] - span[0]);
    const radius = Math.max(to - from, 1e-9 * scale, 1e-10 * Math.abs(middle));
    for (const axis of axes) {
      const pole = poleNear(coordinateOf(curve[axis], screen[axis].mapping), middle, radius);
      if (pole) poles.push({ ...pole, axis });
      if (pole) done = pole.t + radius;
    }
  }
  return poles;
}

/** A long run of suspects is cut, since it may hold many poles. */
function mergeTouching(spans: readonly Span[]): Span[] {
  const merged: [number, number][] = [];
  for (const [from, to] of spans) {
    const last = merged.at(-1);
    if (last && last[1] === from && last[1] - last[0] < 8 * (to - from)) last[1] = to;
    else merged.push([from, to]);
  }
  return merged;
}

function coordinateOf(f: RealFunction, { forward: scaled }: Mapping): Coordinate {
  return {
    at: (t) => scaled(f.at(t)),
    isCancelled(t) {
      const range = encloseAt(f, t);
      return range !== undefined && range.lo < 0 && range.hi > 0 && f.at(t) === 0;
    },
    noiseAt(t) {
      const range = encloseAt(f, t);
      if (range && range.lo <= range.hi) return scaled(range.hi) - scaled(range.lo);
      return 1e-12 * Math.abs(scaled(f.at(t)));
    },
  };
}

function poleNear(f: Coordinate, guess: number, radius: number): Omit<Pole, "axis"> | undefined {
  const t = locate(f, guess, radius);
  const before = approach(f, t, -radius);
  const after = approach(f, t, radius);
  if (!before && !after) return undefined;
  return {
    t,
    signs: [before?.sign ?? 0, after?.sign ?? 0],
    sizeAt: (distance) => Math.max(before?.sizeAt(distance) ?? 0, after?.sizeAt(distance) ?? 0),
  };
}

/** Closes in on the place where the values are most unlike their neighbours. */
function locate(f: Coordinate, guess: number, radius: number): number {
  let best = guess;
  let usual: number | undefined;
  for (let round = 0; round < SEARCH_ROUNDS; round++) {
    const step = (2 * radius) / SEARCH_STEPS / (SEARCH_STEPS / 2) ** round;
    const places = Array.from(
      { length: SEARCH_STEPS + 1 },
      (_, i) => best + (i - SEARCH_STEPS / 2) * step,
    );
    const values = places.map(f.at);
    usual ??= quantile(ascending(values.filter(Number.isFinite)), 0.5);
    // Only the first round looks at the whole; later ones follow the side that it found.
    let furthest = -1;
    for (const [i, value] of values.entries()) {
      const deviation = Math.abs(value - usual);
      if (deviation > furthest) {
        furthest = deviation;
        best = places[i];
      }
    }
  }
  return best;
}

function approach(
  f: Coordinate,
  pole: number,
  offset: number,
): { sign: number; sizeAt: Pole["sizeAt"] } | undefined {
  const places = [1, APPROACH, APPROACH ** 2].map((factor) => pole + offset / factor);
  const [far, near, nearest] = places.map(f.at);
  // Beside a pole such as that of exp(1/x), every value near enough to test has overflowed.
  if (Math.abs(far) === Infinity && nearest === far && !f.isCancelled(places[0]))
    return { sign: Math.sign(far), sizeAt: () => 0 };
  const sign = Math.sign(near - far);
  const firstStep = Math.abs(near - far);
  if (!(firstStep > 4 * (f.noiseAt(places[0]) + f.noiseAt(places[1])))) return undefined;
  if (!(sign * (nearest - near) >= LEAST_GROWTH * firstStep)) return undefined;
  // A fast wave can pass those tests by chance, but will hardly keep to one direction in between.
  const [first, second] = [0.5, 1.5].map((power) => f.at(pole + offset / APPROACH ** power));
  const isSteady = [first - far, near - first, second - near].every((step) => sign * step > 0);
  if (!isSteady || sign * (nearest - second) < 0) return undefined;
  const order = Math.log(Math.abs(near / far)) / Math.log(APPROACH);
  if (!(order > LOGARITHMIC_ORDER)) {
    // A logarithm has no size of its own, so it is measured by its rise on the way in.
    const valueAt = (distance: number): number => f.at(pole + Math.sign(offset) * distance);
    const rise = (distance: number): number => valueAt(distance / APPROACH) - valueAt(distance);
    return { sign, sizeAt: (distance) => sign * rise(distance) || 0 };
  }
  const sizeAt = (distance: number): number =>
    Math.abs(far) * Math.abs(offset / distance) ** order || 0;
  return { sign, sizeAt };
}
