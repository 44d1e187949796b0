import { hullOf, PlotError } from "@claryplot/core";
import { readNumberFormat } from "@claryplot/plots";
import { describe, expect, test } from "vitest";
import { contourPlot, densityPlot } from "../../src/index.ts";
import { draw, itemsOf, render, wordsOf } from "../support.ts";

const R = [-3, 3];
const SIZE = { width: 500, height: 400 };

const withBar = (options, plot = contourPlot) => plot("x", R, R, { colorbar: true, ...options });
const labelsOf = async (figure) => itemsOf(await draw(figure, SIZE), "colorbar-labels");
const textsOf = async (figure) => (await labelsOf(figure)).map(({ text }) => text);

function boxOf(drawing) {
  return hullOf(itemsOf(drawing, "colorbar").findLast(({ stroke }) => stroke).path);
}

describe.each([
  ["bands", contourPlot],
  ["a gradient", densityPlot],
])("a bar of %s", (_, plot) => {
  test("stands beside the plot or beneath it, inside the figure", async () => {
    const beside = await draw(withBar({}, plot), SIZE);
    expect(boxOf(beside).left).toBeGreaterThan(beside.panels[0].area.right);
    expect(boxOf(beside).right).toBeLessThan(SIZE.width - 10);
    const beneath = await draw(withBar({ colorbarOrientation: "horizontal" }, plot), SIZE);
    expect(boxOf(beneath).top).toBeGreaterThan(beneath.panels[0].area.bottom + 15);
    expect(boxOf(beneath).bottom).toBeLessThan(SIZE.height - 10);
  });

  test("takes a length, ticks, a format and a caption", async () => {
    const colorbarOptions = { shrink: 0.5, ticks: [2, "-1/2", 99], label: "Height" };
    const drawing = await draw(withBar({ colorbarOptions, colorbarFormat: "%.1f m" }, plot), SIZE);
    const [box, { area }] = [boxOf(drawing), drawing.panels[0]];
    expect((box.bottom - box.top) / (area.bottom - area.top)).toBeCloseTo(0.5);
    expect(wordsOf(drawing, "colorbar")).toEqual(["−0.5 m", "2.0 m", "Height"]);
  });

  test("is evenly translucent from end to end", async () => {
    const figure = withBar({ cmap: ["black"], alpha: 0.5 }, plot);
    const { left, top, bottom } = boxOf(await draw(figure, SIZE));
    const { rgbAt } = await render(figure, SIZE);
    for (let y = top + 3; y < bottom - 3; y++)
      expect(rgbAt(left + 8, y)[0]).toBeCloseTo(127.5, -0.5);
  });
});

describe("a bar of levels", () => {
  test.each([
    ["uniform", 1 / 2],
    ["proportional", 1 / 4],
  ])("has %s spacing", async (colorbarSpacing, share) => {
    const [low, middle, high] = await labelsOf(withBar({ contours: [-2, -1, 2], colorbarSpacing }));
    expect((middle.y - low.y) / (high.y - low.y)).toBeCloseTo(share);
  });

  test("has a tip only where values lie beyond it", async () => {
    const fillCount = async (contours) =>
      itemsOf(await draw(withBar({ contours })), "colorbar").filter(({ fill }) => fill).length;
    expect(
      await Promise.all(
        [
          [-4, 4],
          [-4, 1],
          [-1, 1],
        ].map(fillCount),
      ),
    ).toEqual([1, 2, 3]);
  });

  test("has lines in place of bands without a fill", async () => {
    const items = itemsOf(
      await draw(withBar({ fill: false, contours: [-1, 0, 1], cmap: ["red"] })),
      "colorbar",
    );
    expect(items.filter(({ fill }) => fill)).toEqual([]);
    expect(items.filter(({ stroke }) => stroke?.color.r === 1)).toHaveLength(3);
  });

  test("leaves out labels that have no room, but not 0 or a lone one", async () => {
    const labels = await labelsOf(withBar({ contours: 200 }));
    expect(labels.map(({ text }) => text)).toContain("0");
    for (let i = 1; i < labels.length; i++)
      expect(labels[i - 1].y - labels[i].y).toBeGreaterThan(15);
    const crowded = withBar({ contours: [0, 0.01, 0.02, 1, 2], colorbarSpacing: "proportional" });
    expect(await textsOf(crowded)).toEqual(["0", "1", "2"]);
  });
});

describe("a number format", () => {
  test.each([
    ["%1.2f", -1.005e1, "−10.05"],
    ["%.1f", -0.01, "0.0"],
    ["%+d", 3.9, "+3"],
    ["%05.1f", 2.5, "002.5"],
    ["%.2e", 12345, "1.23e+04"],
    ["%G", 1e-7, "1E-07"],
    ["%g%%", 12.5, "12.5%"],
    ["$z = %s$", -0.1 - 0.2, "$z = -0.3$"],
  ])("%s writes %f as %s", (format, value, text) => {
    expect(readNumberFormat(format, "format")(value)).toBe(text);
  });

  test.each(["none", "%d %d", "%q", 3, { low: "a" }, () => null, () => JSON.parse("{")])(
    "%o is refused",
    (format) => {
      expect(() => readNumberFormat(format, "format")(1)).toThrow(PlotError);
    },
  );
});
