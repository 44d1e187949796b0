import fc from "fast-check";
import { expect, test } from "vitest";
import { strokeOutline } from "../src/write/stroke-outline.ts";

const WIDTH = 2;

function pathOf(lines) {
  return {
    verbs: lines.map(({ length }) => "M".padEnd(length, "L")).join(""),
    coords: lines.flat(2),
  };
}

function ringsOf({ verbs, coords }) {
  const rings = [];
  [...verbs].forEach((verb, i) => {
    if (verb === "M") rings.push([]);
    rings.at(-1).push(coords.slice(2 * i, 2 * i + 2));
  });
  return rings;
}

/** By the rule of nonzero winding. */
function isFilled(rings, [x, y]) {
  let winding = 0;
  for (const ring of rings) {
    ring.forEach(([ax, ay], i) => {
      const [bx, by] = ring[(i + 1) % ring.length];
      if (ay <= y !== by <= y && x < ax + ((y - ay) * (bx - ax)) / (by - ay))
        winding += Math.sign(by - ay);
    });
  }
  return winding !== 0;
}

function distanceTo(lines, [x, y]) {
  const distances = lines.flatMap((line) =>
    line.slice(1).map(([bx, by], i) => {
      const [ax, ay] = line[i];
      const along =
        ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2);
      const share = Math.min(Math.max(along || 0, 0), 1);
      return Math.hypot(x - ax - share * (bx - ax), y - ay - share * (by - ay));
    }),
  );
  return Math.min(...distances);
}

function expectInkOf(lines) {
  const rings = ringsOf(strokeOutline(pathOf(lines), WIDTH));
  const wrong = [];
  for (let x = -2.013; x < 12; x += 0.2) {
    for (let y = -2.007; y < 12; y += 0.2) {
      const beyond = distanceTo(lines, [x, y]) - WIDTH / 2;
      if (Math.abs(beyond) > 0.1 && isFilled(rings, [x, y]) !== beyond < 0) wrong.push([x, y]);
    }
  }
  expect(wrong).toEqual([]);
}

test("an outline covers what lies within half the width of its lines, and nothing else", () => {
  const coordinate = fc.integer({ min: 0, max: 20 }).map((halves) => halves / 2);
  const line = fc.array(fc.tuple(coordinate, coordinate), { minLength: 2, maxLength: 7 });
  fc.assert(fc.property(fc.array(line, { minLength: 1, maxLength: 2 }), expectInkOf), {
    seed: 1,
    numRuns: 60,
  });
});

test("a dot, a line that turns right back and a crest tighter than the stroke keep their ink", () => {
  expectInkOf([
    [
      [5, 5],
      [5, 5],
    ],
  ]);
  expectInkOf([
    [
      [1, 5],
      [9, 5],
      [3, 5],
    ],
  ]);
  for (const radius of [0.05, 0.3, 0.9]) {
    const crest = Array.from({ length: 13 }, (_, i) => [
      5 - radius * Math.cos((i * Math.PI) / 12),
      3 - radius * Math.sin((i * Math.PI) / 12),
    ]);
    expectInkOf([[[5 - radius, 9], ...crest, [5 + radius, 9]]]);
    expectInkOf([[[5 - radius, 9], ...crest.slice(0, 7)]]);
  }
});

test("a move alone has no outline", () => {
  expect(strokeOutline(pathOf([[[1, 1]]]), WIDTH)).toEqual({ verbs: "", coords: [] });
});
