// Random scenes against a ray caster, which knows nothing of how faces are sorted.
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  graphics,
  line3d,
  parametricPlot3d,
  plot3d,
  point3d,
  polygon3d,
  sphere,
  text3d,
} from "../../src/index.ts";
import { draw, itemsOf, render, wordsOf } from "../support.ts";
import { castRay, CUBE, pixelIn } from "./support.ts";

const RUNS = Number(process.env.RUNS ?? 2500) / 100;
const COLORS = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [1, 1, 0],
  [1, 0, 1],
  [0, 1, 1],
];
const coordinate = fc.integer({ min: -100, max: 100 }).map((n) => n / 100);
const corner = fc.tuple(coordinate, coordinate, coordinate);
const triangles = fc.array(fc.tuple(corner, corner, corner), { minLength: 2, maxLength: 12 });
const camera = fc.record({
  azimuth: fc.integer({ min: -180, max: 180 }),
  elevation: fc.integer({ min: -89, max: 89 }),
  projection: fc.constantFrom("perspective", "orthographic"),
});

/** Which of the pure colours a lit one is. */
const hueOf = (rgb) =>
  rgb.map((channel) => Number(channel > (Math.min(...rgb) + Math.max(...rgb)) / 2)).join();

/** Compares pixels where the same faces lie in the same order all round. */
async function compare(faces, view, opacity, agrees) {
  const figure = graphics(
    faces.map((face, i) => polygon3d(face, { color: COLORS[i % 6], opacity })),
  ).with({ ...CUBE, ...view });
  const [picture, toPixel] = [await render(figure), await pixelIn(figure)];
  const projected = faces.map((face) => face.map(toPixel));
  for (let y = 2.5; y < picture.height; y += 5) {
    for (let x = 2.5; x < picture.width; x += 5) {
      const hits = castRay(projected, x, y);
      const around = [-2, 0, 2].flatMap((dx) =>
        [-2, 0, 2].map((dy) => castRay(projected, x + dx, y + dy).join()),
      );
      if (hits.length > 0 && around.every((other) => other === hits.join()) && !hits.isUnsure)
        agrees(picture.rgbAt(x, y), hits);
    }
  }
}

test("the nearest of random crossing triangles shows", async () => {
  const check = fc.asyncProperty(triangles, camera, async (faces, view) => {
    let [right, wrong] = [0, 0];
    await compare(faces, view, 1, (rgb, [nearest]) =>
      hueOf(rgb) === COLORS[nearest % 6].join() ? right++ : wrong++,
    );
    // A face that is seen edge on may pass between the rays.
    expect(wrong).toBeLessThanOrEqual(0.004 * right + 1);
  });
  await fc.assert(check, { numRuns: RUNS, seed: 1 });
});

test("of translucent triangles, the nearest tints most", async () => {
  const check = fc.asyncProperty(triangles, camera, async (faces, view) => {
    let [right, wrong] = [0, 0];
    await compare(faces, view, 0.85, (rgb, [nearest]) =>
      hueOf(rgb) === COLORS[nearest % 6].join() ? right++ : wrong++,
    );
    expect(wrong).toBeLessThanOrEqual(0.01 * right + 1);
  });
  await fc.assert(check, { numRuns: RUNS, seed: 2 });
});

test("three planks that each lie on the next are drawn so", async () => {
  const planks = [0, 1, 2].flatMap((i) => {
    const turned = ([x, y, z]) => {
      const angle = (2 * Math.PI * i) / 3;
      return [
        x * Math.cos(angle) - y * Math.sin(angle),
        x * Math.sin(angle) + y * Math.cos(angle),
        z,
      ];
    };
    return [
      [
        [-0.85, 0.2, -0.4],
        [0.85, 0.2, 0.4],
        [0, 0.5, 0],
      ].map(turned),
    ];
  });
  let count = 0;
  await compare(planks, { elevation: 90 }, 1, (rgb, hits) => {
    count += Number(hits.length > 1);
    expect(hueOf(rgb)).toBe(COLORS[hits[0]].join());
  });
  expect(count).toBeGreaterThan(3);
});

test.each([-60, 20, 135])(
  "at azimuth %i, a line shows just where a sphere does not hide it",
  async (azimuth) => {
    const ends = [
      [-1, -0.8, -0.3],
      [1, 0.9, 0.4],
    ];
    const figure = sphere([0, 0, 0], 0.6, { color: "lime" })
      .add(line3d(ends, { color: "red", thickness: 3 }))
      .with({ ...CUBE, azimuth, projection: "orthographic" });
    const [picture, toPixel] = [await render(figure), await pixelIn(figure)];
    const [center, radius] = [toPixel([0, 0, 0]), 0.6 * toPixel.scale];
    for (let t = 0.02; t < 1; t += 0.01) {
      const [x, y, height] = toPixel(
        ends[0].map((from, axis) => from + t * (ends[1][axis] - from)),
      );
      const away = Math.hypot(x - center[0], y - center[1]);
      const above = height - center[2] - Math.sqrt(radius ** 2 - away ** 2);
      if (Math.abs(away - radius) < 4 || Math.abs(above) < 10) continue;
      expect(hueOf(picture.rgbAt(x, y)), `at ${t}`).toBe(above < 0 ? "0,1,0" : "1,0,0");
    }
  },
);

test("a curve and a point on a surface show whole", async () => {
  const f = "(x^2 + y^2)/3 - 0.5";
  const figure = plot3d(f, [-1, 1], [-1, 1], { color: "lime" })
    .add(
      parametricPlot3d(["0.7*cos(t)", "0.7*sin(t)", "0.49/3 - 0.5"], [0, "2*pi"], { color: "red" }),
      point3d([0, 0, -0.5], { color: "blue" }),
    )
    .with({ ...CUBE, elevation: 60 });
  const items = itemsOf(await draw(figure), "space");
  expect(items.at(-1).path.verbs).toMatch(/^ML+$/);
  expect(items.at(-1).stroke.color).toMatchObject({ r: 1, g: 0 });
  const [picture, [x, y]] = [await render(figure), (await pixelIn(figure))([0, 0, -0.5])];
  for (const [dx, dy] of [
    [0, 0],
    [2, 0],
    [-2, 0],
    [0, 2],
    [0, -2],
  ])
    expect(hueOf(picture.rgbAt(x + dx, y + dy))).toBe("0,0,1");
});

test("of two lines that cross, the nearer is on top, whichever came first", async () => {
  const upper = line3d(
    [
      [-1, 0, 0.5],
      [1, 0, 0.5],
    ],
    { color: "red", thickness: 4 },
  );
  const lower = line3d(
    [
      [0, -1, 0],
      [0, 1, 0],
    ],
    { color: "blue", thickness: 4 },
  );
  for (const sum of [upper.add(lower), lower.add(upper)]) {
    const figure = sum.with({ ...CUBE, elevation: 90 });
    expect(hueOf((await render(figure)).rgbAt(...(await pixelIn(figure))([0, 0, 0])))).toBe(
      "1,0,0",
    );
  }
});

test("words inside a sphere are hidden, and words before it are not", async () => {
  const figure = sphere()
    .add(text3d("in", [0, 0, 0]), text3d("on", [0, -1, 0]))
    .with({ azimuth: -90, elevation: 0 });
  expect(wordsOf(await draw(figure), "space")).toEqual(["on"]);
});

test("an opaque surface has no seams", async () => {
  const figure = sphere({ color: "black" }).with({ ...CUBE, projection: "orthographic" });
  const [picture, toPixel] = [await render(figure), await pixelIn(figure)];
  const [x, y] = toPixel([0, 0, 0]);
  let lightest = 0;
  for (let dx = 0; dx < 0.7 * toPixel.scale; dx++)
    lightest = Math.max(lightest, ...picture.rgbAt(x + dx, y + dx / 2));
  expect(lightest).toBeLessThan(22);
});
