import fc from "fast-check";
import { expect, test } from "vitest";
import { pathData } from "../src/write/path-data.ts";

test("path data reads back to a hundredth, at any size and length", () => {
  const number = fc.oneof(
    fc.double({ min: -2000, max: 2000, noNaN: true }),
    fc.integer(),
    fc.constantFrom(9.995, -0.004, 1e7, 100),
  );
  const property = fc.property(
    fc.array(fc.tuple(number, number), { minLength: 1, maxLength: 3000, size: "max" }),
    (points) => {
      const text = pathData({ verbs: "M".padEnd(points.length, "L") + "Z", coords: points.flat() });
      const expected = points.flat().map((value) => String(Math.round(100 * value) / 100));
      expect(text.slice(1, -1).split(/[ L]/)).toEqual(expected);
    },
  );
  fc.assert(property, { seed: 2, numRuns: 30 });
});
