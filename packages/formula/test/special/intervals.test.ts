import {
  CONTINUOUS,
  DEFINED,
  EMPTY,
  exactly,
  GENTLE,
  type Interval,
  interval,
  PARTIAL,
} from "@claryplot/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { definitionOf, real } from "./lookup.ts";

const RUNS = 400;
const POINTS = 24;

/** Uniform, where fc.double would crowd round zero. */
function uniform(lo: number, hi: number): fc.Arbitrary<number> {
  return fc.noBias(fc.nat(1e9)).map((n) => lo + ((hi - lo) * n) / 1e9);
}

function decades(lo: number, hi: number): fc.Arbitrary<number> {
  return uniform(lo, hi).map((exponent) => 10 ** exponent);
}

const numbers = fc.oneof(
  uniform(-3, 3),
  uniform(-15, 15),
  uniform(-300, 300),
  fc.integer({ min: -12, max: 12 }).map((n) => n / 2),
  fc.tuple(fc.constantFrom(-1, 1), decades(-20, 18)).map(([sign, size]) => sign * size),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
);
const widths = fc.oneof(decades(-16, 0), decades(-1, 3), fc.constantFrom(0.5, 1, Infinity));
const ranges = fc
  .tuple(numbers, widths, fc.boolean())
  .map(([x, width, goesUp]) => (goesUp ? interval(x, x + width) : interval(x - width, x)));
const constants = numbers.map((x) => exactly(x));
const orders = fc.oneof(fc.integer({ min: -6, max: 30 }), uniform(-4, 4), uniform(-120, 120));
const withOrder = fc.tuple(
  orders.map((order) => exactly(order)),
  ranges,
);
const anyPair = fc.oneof(
  fc.tuple(ranges, constants),
  fc.tuple(constants, ranges),
  fc.tuple(ranges, ranges),
  withOrder,
  withOrder.map(([order, x]) => [x, order]),
);
const single = fc.tuple(ranges);

function pointIn(x: Interval, fraction: number): number {
  const lo = Math.max(x.lo, Math.min(x.hi, 0) - 1e3);
  const hi = Math.min(x.hi, Math.max(x.lo, 0) + 1e3);
  const [start, end] = x.hi - x.lo < Infinity ? [x.lo, x.hi] : [lo, hi];
  return Math.min(end, start + (end - start) * fraction);
}

function findFault(name: string, args: Interval[]): string | undefined {
  const range = definitionOf(name).interval(...args);
  if (Number.isNaN(range.lo) || Number.isNaN(range.hi)) return "an end is NaN";
  for (let i = 0; i <= POINTS; i++) {
    const fractions = [i / POINTS, ((7 * i) % (POINTS + 1)) / POINTS];
    const point = args.map((x, index) => pointIn(x, fractions[index]));
    const value = real(name, ...point);
    const isMissing = Number.isNaN(value) && range.grade >= DEFINED;
    const isOutside = Number.isFinite(value) && (value < range.lo || value > range.hi);
    if (isMissing || isOutside) return `${value} at ${String(point)}: ${JSON.stringify(range)}`;
  }
  return undefined;
}

function enclosure(name: string, leading: number[], lo: number, hi: number): Interval {
  return definitionOf(name).interval(...leading.map((x) => exactly(x)), interval(lo, hi));
}

describe("every enclosure holds the point values", () => {
  const unary = [
    ...["factorial", "gamma", "log_gamma", "erf", "erfc", "zeta", "lambert_w"],
    ...["airy_ai", "airy_bi", "elliptic_kc", "elliptic_ec"],
  ];

  test.each<[string, fc.Arbitrary<Interval[]>]>([
    ...unary.map((name): [string, typeof single] => [name, single]),
    ["beta", anyPair],
    ["binomial", anyPair],
    ["lambert_w", fc.tuple(fc.constant(exactly(-1)), ranges)],
    ["bessel_J", withOrder],
    ["bessel_Y", withOrder],
    ["bessel_I", withOrder],
    ["bessel_K", withOrder],
    ["prime_pi", single.filter(([x]) => x.hi < 1e6)],
  ])("%s", (name, boxes) => {
    const property = fc.property(boxes, (args) => {
      expect(findFault(name, args)).toBeUndefined();
    });
    fc.assert(property, { seed: 1, numRuns: RUNS });
  });
});

describe.each<[string, number[], number, number]>([
  ["gamma", [], 0.5, 4],
  ["gamma", [], -2.9, -2.2],
  ["factorial", [], -0.5, 30],
  ["log_gamma", [], 0.2, 9],
  ["beta", [2], 0.5, 9],
  ["binomial", [6], -3.3, 12],
  ["erf", [], -1, 2],
  ["erfc", [], 1, 5],
  ["zeta", [], -15.5, 0.5],
  ["zeta", [], -7.5, -1],
  ["lambert_w", [], -0.3, 10],
  ["lambert_w", [-1], -0.3, -0.01],
  ["bessel_J", [0], 1000, 1010],
  ["bessel_J", [3], -20, 2],
  ["bessel_J", [-2.3], 1, 30],
  ["bessel_Y", [50], 48, 90],
  ["bessel_I", [-0.5], 0.2, 3],
  ["bessel_K", [2.5], 1, 4],
  ["airy_ai", [], -30, 3],
  ["airy_bi", [], -30, -20],
  ["elliptic_kc", [], -5, 0.9],
  ["elliptic_ec", [], -5, 1],
])("%s %j from %f to %f", (name, leading, lo, hi) => {
  test("is enclosed tightly", () => {
    const values = Array.from({ length: 2001 }, (_, i) =>
      real(name, ...leading, Math.min(hi, lo + ((hi - lo) * i) / 2000)),
    );
    const range = enclosure(name, leading, lo, hi);
    const excess = (range.hi - range.lo) / (Math.max(...values) - Math.min(...values)) - 1;
    expect(excess).toBeGreaterThanOrEqual(0);
    expect(excess).toBeLessThan(0.01);
    expect(range.grade).toBe(CONTINUOUS);
  });

  test("shrinks to the rounding noise", () => {
    const range = enclosure(name, leading, lo, lo + 2 * Number.EPSILON * Math.abs(lo));
    expect((range.hi - range.lo) / Math.abs(range.lo)).toBeLessThan(2e-12);
    expect(range.grade).toBe(GENTLE);
  });

  test("is never graded above its argument", () => {
    const args = [...leading.map((x) => exactly(x)), interval(lo, lo + 1e-6, DEFINED)];
    expect(definitionOf(name).interval(...args).grade).toBe(DEFINED);
  });
});

describe("grades", () => {
  test.each<[string, number[], number, number]>([
    ["gamma", [], -3.1, -2.9],
    ["gamma", [], 0, 1],
    ["gamma", [], -0.5, 0],
    ["factorial", [], -1.1, -0.9],
    ["log_gamma", [], -1, 1],
    ["beta", [2], 0, 1],
    ["zeta", [], 0.9, 1.1],
    ["zeta", [], 1, 2],
    ["lambert_w", [-1], -0.1, 0.1],
    ["bessel_J", [-0.5], 0, 1],
    ["bessel_Y", [0], -1, 1],
    ["bessel_K", [1], 0, 1],
    ["elliptic_kc", [], 0, 1],
  ])("%s %j has a pole between %f and %f", (name, leading, lo, hi) => {
    const range = enclosure(name, leading, lo, hi);
    expect(range.grade).toBe(PARTIAL);
    expect(range.hi - range.lo).toBe(Infinity);
  });

  test.each<[string, number[], number, number]>([
    ["log_gamma", [], -2, -1],
    ["lambert_w", [], -2, -1],
    ["bessel_J", [0.5], -2, -1],
    ["elliptic_ec", [], 2, 3],
  ])("%s %j has no value between %f and %f", (name, leading, lo, hi) => {
    expect(enclosure(name, leading, lo, hi)).toEqual(EMPTY);
  });

  test("prime_pi is exact between primes and jumps across one", () => {
    expect(enclosure("prime_pi", [], 7, 10.9)).toEqual(exactly(4));
    expect(enclosure("prime_pi", [], 10.9, 11)).toEqual(interval(4, 5, DEFINED));
    expect(enclosure("prime_pi", [], 10, Infinity)).toEqual(interval(4, Infinity, DEFINED));
  });
});
