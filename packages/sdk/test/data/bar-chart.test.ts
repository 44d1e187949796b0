import { expect, test } from "vitest";
import { barChart } from "../../src/index.ts";
import { BARE, draw, errorOf, groupsOf, render } from "../support.ts";
import { barsOf, noise } from "./read.ts";

const WINDOW = { xmin: -1, xmax: 3, ymin: 0, ymax: 3 };
const BLUE = [0, 0, 255];
const WHITE = [255, 255, 255];

test.each([{}, { flipX: true }, { flipY: true }])(
  "bars run from 0 to their values with %j",
  async (flip) => {
    expect(await barsOf(barChart([2, null, -3], { width: 0.8 }), { xmin: -1, ...flip })).toEqual([
      [-0.4, 0.4, 0, 2],
      [1.6, 2.4, -3, 0],
    ]);
  },
);

test("the bounds hold the base of the bars", () => {
  expect(barChart([5, 7]).bounds()).toEqual({ xmin: 0, xmax: 2, ymin: 0, ymax: 7 });
});

test("on a log axis bars rise from the edge, and a negative one is reported", async () => {
  const figure = barChart([10, -5, 0, 100], { scale: "semilogy" });
  const { panels, warnings } = await draw(figure);
  expect(panels[0].window.ymin).toBeLessThan(7);
  expect([...warnings]).toEqual([expect.stringMatching(/^1 bar left out/)]);
  const window = { ...BARE, ...WINDOW, ymin: 1, ymax: 100, onWarning: () => undefined };
  const { rgbAt } = await render(figure, window);
  expect([rgbAt(100, 299), rgbAt(100, 152), rgbAt(100, 148)]).toEqual([BLUE, BLUE, WHITE]);
  const flipped = await render(figure, { ...window, flipY: true });
  expect([flipped.rgbAt(100, 0), flipped.rgbAt(100, 152)]).toEqual([BLUE, WHITE]);
});

test("among a million bars, a single tall one still shows", async () => {
  const values = noise(1e6);
  values[501_000] = 3;
  const options = { ...BARE, ...WINDOW, xmin: 0, xmax: 1e6 };
  expect((await barChart(values).toSVG(options)).length).toBeLessThan(40_000);
  const { rgbAt } = await render(barChart(values), options);
  expect([rgbAt(200, 20), rgbAt(203, 20), rgbAt(77, 280)]).toEqual([BLUE, WHITE, BLUE]);
});

/** The dark pixels inside a bar that covers x from 150 to 250 and y from 100 down, and outside it. */
async function hatchInk(hatch) {
  const figure = barChart([null, 2], { width: 1, color: "white", linewidth: 0, hatch });
  const { rgbAt } = await render(figure, { ...BARE, ...WINDOW });
  const ink = { inside: [], outside: 0, rgbAt };
  for (let y = 80; y < 300; y++) {
    for (let x = 130; x < 270; x++) {
      if (rgbAt(x, y)[0] > 128) continue;
      if (x >= 150 && x < 250 && y >= 100) ink.inside.push([x, y]);
      else ink.outside++;
    }
  }
  return ink;
}

test("every hatch has its own pattern, which stays inside the bar", async () => {
  const inks = await Promise.all([..."/\\|-+xoO.*", "//", "/o"].map(hatchInk));
  for (const { inside, outside } of inks) {
    expect(inside.length).toBeGreaterThan(300);
    expect(outside).toBe(0);
  }
  expect(new Set(inks.map(({ inside }) => inside.join())).size).toBe(inks.length);
  expect((await hatchInk("")).inside).toEqual([]);
});

test.each([
  ["/", 1, -1],
  ["\\", 1, 1],
  ["|", 0, 1],
  ["-", 1, 0],
])("the lines of %s run the way it looks", async (hatch, dx, dy) => {
  const { inside, rgbAt } = await hatchInk(hatch);
  const continued = inside.filter(([x, y]) => rgbAt(x + 3 * dx, y + 3 * dy)[0] <= 128);
  expect(continued.length / inside.length).toBeGreaterThan(0.9);
});

test("the legend's sample is hatched too", async () => {
  const { scene } = await draw(barChart([1], { hatch: "x", legendLabel: "bars" }));
  expect(groupsOf(groupsOf(scene.items, "legend-entry"), "hatch")).toHaveLength(1);
});

test.each([
  [() => barChart([1], { width: -1 }), /width is -1/],
  [() => barChart([1], { hatch: "///////" }), /at most 6/],
  [() => barChart([[1], 2]), /data\[1\]/],
  [() => barChart(3), /list of numbers/],
])("bad input %# is refused", async (make, message) => {
  expect((await errorOf(make)).message).toMatch(message);
});
