import { inflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { deflateRuns } from "../src/png/deflate.ts";
import { runNow } from "../src/steps.ts";

function expectRoundTrip(bytes) {
  const packed = runNow(deflateRuns(bytes));
  expect(inflateSync(packed).equals(bytes)).toBe(true);
  return packed.length;
}

test("zlib reads back any mixture of runs", () => {
  const run = fc.tuple(
    fc.nat(255),
    fc.oneof(fc.integer({ min: 1, max: 6 }), fc.integer({ min: 1, max: 900 })),
  );
  const property = fc.property(
    fc.array(run, { minLength: 1, maxLength: 400, size: "max" }),
    (runs) => {
      expectRoundTrip(Buffer.concat(runs.map(([byte, length]) => Buffer.alloc(length, byte))));
    },
  );
  fc.assert(property, { seed: 3, numRuns: 150 });
});

test("noise hardly grows, and a flat picture shrinks to almost nothing", () => {
  const noise = Buffer.from(fc.sample(fc.noBias(fc.nat(255)), { seed: 1, numRuns: 150_000 }));
  expect(expectRoundTrip(noise)).toBeLessThan(1.01 * noise.length);
  expect(expectRoundTrip(Buffer.alloc(1_000_000, 255))).toBeLessThan(5000);
});

test("counts in Fibonacci's ratios, which want codes too long, still fit", () => {
  const counts = [1, 2];
  while (counts.length < 21) counts.push(counts.at(-1) + counts.at(-2));
  const sorted = counts.flatMap((count, byte) => Array(count).fill(byte));
  expectRoundTrip(Buffer.from(sorted.map((_, i) => sorted[(i * 7919) % sorted.length])));
});
