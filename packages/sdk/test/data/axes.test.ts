// Axes of dates and names, a second axis, and shared ones.
import { hullOf, overlaps } from "@claryplot/core";
import { describe, expect, test } from "vitest";
import * as api from "../../src/index.ts";
import { dataLines, draw, errorOf, groupsOf, itemsOf, wordsOf } from "../support.ts";

const { barChart, categorical, graphicsArray, line, listPlot, plot, point } = api;
const between = (from, to) =>
  line([
    [from, 0],
    [to, 1],
  ]);
const ticksOf = async (figure, options) =>
  wordsOf(await draw(figure, options), "x-tick-labels").join(" ");

describe("time", () => {
  test.each([
    ["2024-03", Date.UTC(2024, 2)],
    ["2024-03-05", Date.UTC(2024, 2, 5)],
    ["2024-03-05T10:00", Date.UTC(2024, 2, 5, 10)],
    ["2024-03-05 10:00:01.5-0230", Date.UTC(2024, 2, 5, 12, 30, 1, 500)],
    [new Date(5), 5],
  ])("%s is in milliseconds, in UTC", (given, time) => {
    expect(
      listPlot([
        [given, 3],
        ["2030-01-01", 4],
      ]).bounds().xmin,
    ).toBe(time);
  });

  test.each([
    ["1700-01-01", "2024-01-01", /^1700 1750 1800/],
    ["2023-10-01", "2024-04-01", /^Oct 2023 Nov Dec Jan 2024 Feb/],
    ["2024-02-26", "2024-03-03", /^26 Feb 2024 27 Feb 28 Feb 29 Feb 1 Mar/],
    ["2024-03-05T12:00", "2024-03-06T12:00", /^12:00 5 Mar 2024 15:00.* 00:00 6 Mar 2024/],
    ["2024-03-05T10:00:00", "2024-03-05T10:00:30", /^10:00:00 5 Mar 2024 10:00:05/],
    ["2024-03-05T10:00:00", "2024-03-05T10:00:00.004", /^10:00:00.000 5 Mar 2024 10:00:00.001/],
  ])("ticks suit %s to %s", async (from, to, words) => {
    expect(await ticksOf(between(from, to))).toMatch(words);
  });

  test("the year can be read at every span and width", async () => {
    for (let span = 3; span < 1e13; span *= 3.7) {
      for (const width of [300, 700]) {
        const start = Date.UTC(2024, 6, 17, 13, 21);
        expect(
          await ticksOf(between(new Date(start), new Date(start + span)), { width }),
          `${span}`,
        ).toMatch(/2[0-3]\d\d/);
      }
    }
  });

  test.each([
    ["a window", () => plot("x", { xmin: "2024-01-01", xmax: "2024-12-31" })],
    ["a range", () => plot("x", ["2024-01-01", "2024-12-31"])],
    ["a histogram", () => api.histogram(["2024-01-01", "2024-12-31"])],
    ["keys", () => listPlot({ "2024-01-01": 1, "2024-12-31": 2 })],
    ["bars", () => barChart({ x: ["2024-01", "2024-12"], y: [1, 2] })],
    ["a text", () => api.text("a", ["2024-07-01", 0])],
  ])("%s of dates makes a time axis", async (_, make) => {
    expect(await ticksOf(make())).toMatch(/2024/);
  });

  test("listed ticks are dates, on either axis", async () => {
    const figure = point(
      [
        [0, "2024-01-01"],
        [1, "2024-02-01"],
      ],
      { ticks: [null, ["2024-01-10"]] },
    );
    expect(wordsOf(await draw(figure), "y-tick-labels")).toEqual(["10 Jan", "2024"]);
  });

  test("the readout is as fine as the window", async () => {
    const [{ axes }] = (await draw(between("2024-01-01", "2025-01-01"))).panels;
    const time = Date.UTC(2024, 2, 5, 10, 20, 30, 400);
    expect([5e7, 1e5, 1].map((precision) => axes.x.readout(time, precision))).toEqual([
      "5 Mar 2024",
      "5 Mar 2024 10:20",
      "5 Mar 2024 10:20:30.400",
    ]);
  });

  test("a figure keeps a Date as it was", () => {
    const date = new Date(0);
    const figure = point([date, 1]);
    date.setTime(9);
    expect(figure.toJSON().plots[0].arguments).toEqual([
      [{ $date: "1970-01-01T00:00:00.000Z" }, 1],
    ]);
  });
});

describe("names", () => {
  const series = (names) => line({ x: categorical(names), y: names.map((_, i) => i) });

  test("are merged across a sum, in order of first use", async () => {
    const [first, second] = [series(["b", "a"]), series(["c", "a", null])];
    expect(await ticksOf(first.add(second, api.vline(categorical(["d"]))))).toBe("b a c d");
    expect([...first.add(second).primitives[1].xdata]).toEqual([2, 1, NaN]);
    expect([...second.add(first).primitives[1].xdata]).toEqual([2, 1]);
    expect(await ticksOf(api.fromJSON(JSON.stringify(second.add(first))))).toBe("c a b");
  });

  test("all show when they are long, and are never TeX", async () => {
    const names = Array.from({ length: 14 }, (_, i) => `Department of $x$ ${i}`);
    expect(wordsOf(await draw(series(names)), "x-tick-labels")).toEqual(names);
  });

  test("are thinned when there are very many", async () => {
    const words = wordsOf(
      await draw(series(Array.from({ length: 5000 }, (_, i) => `n${i}`))),
      "x-tick-labels",
    );
    expect(words.length).toBeGreaterThan(10);
    expect(words.length).toBeLessThan(50);
  });
});

test.each([
  [
    () => between("2024-01-01", "2024-02-01").add(barChart({ x: ["a"], y: [1] })),
    /both dates and names/,
  ],
  [() => barChart({ x: ["a"], y: [1] }, { xmin: "2024-01-01" }), /both dates and names/],
  [() => between("2024-01-01", "2024-02-01").with({ scale: "semilogx" }), /cannot be logarithmic/],
  [() => between("2024-02-30", 1), /a date that exists/],
  [() => between("March 5, 2024", 1), /is a date/],
  [() => api.circle([0, 0], "2024-01-01"), /is a date/],
])("%s is refused", async (make, cause) => {
  expect((await errorOf(make)).message).toMatch(cause);
});

describe("twin", () => {
  const left = plot("x", [0, 1], { legendLabel: "left", axesLabels: [null, "small"] });
  const right = api.plotSemilogy("10^(3*x)", [0, 2], {
    legendLabel: "right",
    axesLabels: ["time", "large"],
  });

  test("has its own y axis on the right, and shares x and the legend", async () => {
    const drawing = await draw(left.twin(right));
    const [{ window, twin, area }] = drawing.panels;
    expect(window).toMatchObject({ xmax: 2.04, ymax: 1.02 });
    expect(left.twin(right).bounds()).toEqual({ xmin: 0, xmax: 2, ymin: 0, ymax: 1 });
    const { coords } = itemsOf(drawing, "data")[1].path;
    expect(Math.log10(twin.y.toValue(coords.at(-1)))).toBeCloseTo(6, 3);
    expect(wordsOf(drawing, "twin-axis")).toEqual(expect.arrayContaining(["10^6", "large"]));
    expect(
      itemsOf(drawing, "twin-axis")
        .filter(({ text }) => text)
        .every(({ x }) => x > area.right || x < 30),
    ).toBe(true);
    expect([wordsOf(drawing, "legend"), wordsOf(drawing, "x-label")]).toEqual([
      ["left", "right"],
      ["time"],
    ]);
    const [first, second] = itemsOf(drawing, "data");
    expect(first.stroke.color).not.toEqual(second.stroke.color);
  });

  test("leaves room for its labels and a colour bar", async () => {
    const drawing = await draw(
      api
        .scatterPlot(
          [
            [0, 0],
            [1, 1],
          ],
          { values: [1, 2], colorbar: true },
        )
        .twin(right),
    );
    const bar = hullOf(itemsOf(drawing, "colorbar").at(0).path ?? { coords: [] });
    const labels = groupsOf(drawing.scene.items, "twin-axis")[0].items.find(
      ({ part }) => part === "y-tick-labels",
    ).items;
    for (const { x, y } of labels)
      expect(overlaps(bar, { left: x, right: x + 20, top: y, bottom: y })).toBe(false);
  });

  test("is stored, and takes plots added later on the left", async () => {
    const figure = left.twin(right).add(plot("2*x", [0, 1]));
    expect(await api.fromJSON(JSON.stringify(figure)).toSVG()).toBe(await figure.toSVG());
    expect(figure.bounds().ymax).toBe(2);
    expect((await errorOf(() => left.twin(figure))).message).toMatch(/cannot have a twin/);
  });
});

describe("shared axes", () => {
  const cells = [[plot("x", [0, 1])], [plot("x", [2, 5])]];

  test("have one range, also once stored", async () => {
    const figure = api.fromJSON(JSON.stringify(graphicsArray(cells, { shareX: true, axesPad: 0 })));
    const drawing = await draw(figure);
    expect(drawing.panels.map(({ window }) => Object.values(window))).toEqual([
      [0, 5, 0, 1],
      [0, 5, 2, 5],
    ]);
    expect(dataLines(drawing)[0].at(-1)[0]).toBeCloseTo(1);
    const { panels } = await draw(graphicsArray(cells, { shareY: true, axesPad: 0 }));
    expect(panels.map(({ window }) => window.ymax)).toEqual([5, 5]);
  });

  test("have the same names", async () => {
    const bars = (x) => [barChart({ x, y: [1, 2] })];
    expect(
      await ticksOf(graphicsArray([bars(["a", "b"]), bars(["c", "a"])], { shareX: true })),
    ).toBe("a b c a b c");
  });

  test("must have the same scale", async () => {
    expect(
      (await errorOf(() => graphicsArray([plot("x"), api.plotLoglog("x")], { shareX: true })))
        .message,
    ).toMatch(/logarithmic/);
  });
});
