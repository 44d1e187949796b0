import fc from "fast-check";
import { expect, test } from "vitest";
import { waveOf } from "../src/readings/waves.ts";

test("a row's sines and cosines are those of Math", () => {
  const wide = fc.sample(fc.integer({ min: -2e9, max: 2e9 }), { seed: 4, numRuns: 20_000 });
  const special = [0, 1e-300, Math.PI, -Math.PI / 2, 1e300, Infinity, NaN];
  const angles = Float64Array.from([
    ...special,
    ...wide.flatMap((whole) => [whole / 1e4, whole / 1e8]),
  ]);
  for (const [shift, exact] of [
    [0, Math.sin],
    [0.5, Math.cos],
  ]) {
    const values = waveOf(angles, shift, new Float64Array(angles.length));
    const misses = angles.filter(
      (angle, i) =>
        !Object.is(values[i], exact(angle)) && !(Math.abs(values[i] - exact(angle)) < 4e-16),
    );
    expect([...misses]).toEqual([]);
  }
  expect(waveOf(Float64Array.of(1e-300, 0), 0, new Float64Array(2))).toEqual(
    Float64Array.of(1e-300, 0),
  );
});
