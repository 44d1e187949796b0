import { expect, test } from "vitest";
import { densityPlot, graphicsArray, listPlot, plot, polygon } from "../../src/index.ts";
import { draw, itemsOf, wordsOf } from "../support.ts";

const MODERN = { stylesheet: "modern" };

test("marks share a colour, and leave a curve's alone", async () => {
  const strips = [0, 1, 2].map((k) =>
    polygon([
      [k, 0],
      [k + 1, 0],
      [k, 1],
    ]),
  );
  const items = itemsOf(await draw(strips[0].add(strips.slice(1), plot("x")), MODERN), "data");
  const [alone] = itemsOf(await draw(plot("x"), MODERN), "data");
  expect(new Set(items.slice(0, 3).map(({ fill }) => JSON.stringify(fill))).size).toBe(1);
  expect(items.at(-1).stroke).toEqual(alone.stroke);
});

test("a heat map fills its frame, except in the classic look", async () => {
  const figure = densityPlot("x*y", [0, 1], [0, 2]);
  expect((await draw(figure, MODERN)).panels[0].window).toMatchObject({ xmin: 0, ymax: 2 });
  expect((await draw(figure)).panels[0].window.xmin).toBeLessThan(0);
});

test("the names of framed axes run along them, and line up in a stack", async () => {
  const panel = (formula, name) => [
    plot(formula, [0, 1], { frame: true, axes: false, axesLabels: ["t", name] }),
  ];
  const drawing = await draw(
    graphicsArray([panel("x", "slope"), panel("50000*x", "height")]),
    MODERN,
  );
  const lefts = [];
  const visit = (items, left) =>
    items.forEach((item) => {
      const x = left + (item.transform?.[4] ?? 0);
      if (item.type === "group") visit(item.items, x);
      else if (["slope", "height"].includes(item.text)) lefts.push(x);
    });
  visit(drawing.scene.items, 0);
  expect(lefts).toHaveLength(2);
  expect(lefts[0]).toBeCloseTo(lefts[1], 0);
});

test("years are whole, and a power of ten has one digit before it", async () => {
  const drawing = await draw(
    listPlot([
      [2020, 0],
      [2023, 1.4e6],
    ]),
  );
  expect(wordsOf(drawing, "x-tick-labels")).toEqual(["2020", "2021", "2022", "2023"]);
  expect(wordsOf(drawing, "y-tick-labels").filter((word) => word.startsWith("0."))).toEqual([]);
});
