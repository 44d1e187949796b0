import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { line, plot } from "../../src/index.ts";
import { draw, errorOf, groupsOf, itemsOf, leaves, wordsOf } from "../support.ts";
import { boxOf, expectLabelsWholeAndApart } from "./boxes.ts";

const xLabels = async (figure, options) => wordsOf(await draw(figure, options), "x-tick-labels");
const yLabels = async (figure, options) => wordsOf(await draw(figure, options), "y-tick-labels");

function valueOf({ text, superscript }) {
  const [mantissa, exponent] = [text, superscript].map((part) => part?.replace("−", "-"));
  if (exponent === undefined) return Number(mantissa);
  return mantissa.endsWith("×10")
    ? Number(`${mantissa.slice(0, -3)}e${exponent}`)
    : Number(mantissa) ** Number(exponent);
}

/** Each label, read as a number, must stand at the pixel of that number. */
function expectTrueLabels(drawing) {
  const [{ x, y }] = drawing.panels;
  const across = groupsOf(drawing.scene.items, "x-tick-labels").flatMap(({ items }) => items);
  const up = itemsOf(drawing, "y-tick-labels");
  for (const label of across) {
    // A turned label has an end or its middle at the tick.
    const { left, right } = boxOf(label);
    const places = label.transform ? [left, (left + right) / 2, right] : [label.x];
    const pixel = x.toPixel(valueOf(leaves([label])[0]));
    expect(Math.min(...places.map((place) => Math.abs(pixel - place)))).toBeLessThan(
      label.transform ? 4 : 0.5,
    );
  }
  for (const label of up)
    expect(Math.abs(y.toPixel(valueOf(label)) - label.y + 4.5)).toBeLessThan(2.5);
  // Where the axes cross, the origin stands in for a label.
  const holdsOrigin = x.min <= 0 && x.max >= 0 && y.min <= 0 && y.max >= 0;
  // Paragraphs of axis labels beside numbers of 14 digits can leave an axis room for only one.
  const isSliver = x.length < 60;
  expect(Math.min(across.length, up.length)).toBeGreaterThanOrEqual(
    holdsOrigin || isSliver ? 1 : 2,
  );
}

describe("labels are true, whole and apart", () => {
  const extent = fc
    .record({
      power: fc.oneof(fc.integer({ min: -8, max: 8 }), fc.integer({ min: -290, max: 290 })),
      start: fc.oneof(fc.integer({ min: -300, max: 300 }), fc.integer({ min: -1e13, max: 1e13 })),
      span: fc.integer({ min: 100, max: 999 }),
    })
    .map(({ power, start, span }) => [start * 10 ** power, (start + span) * 10 ** power]);
  const style = fc.record({
    width: fc.constantFrom(320, 614, 1000),
    frame: fc.boolean(),
    flipX: fc.boolean(),
    flipY: fc.boolean(),
    title: fc.constantFrom(
      null,
      "A title that is long enough to need more than one line in a narrow figure",
    ),
    axesLabels: fc.constantFrom(
      null,
      ["x", "y"],
      ["time (s)", "height (m)"],
      Array(2).fill("A rather long label about the quantity measured (in metres per second)"),
    ),
  });

  test("on linear axes of any size", async () => {
    const property = fc.asyncProperty(extent, extent, style, async (x, y, options) => {
      const drawing = await draw(line({ x, y }), options);
      expectTrueLabels(drawing);
      expectLabelsWholeAndApart(drawing);
    });
    await fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 300) });
  });

  test("on log axes of any size", async () => {
    const positive = fc
      .tuple(
        fc.integer({ min: -1500, max: 1000 }),
        fc.constantFrom(1e-6, 0.05, 0.4, 0.9, 1.5, 3, 12, 200),
      )
      .map(([tenths, decades]) => [10 ** (tenths / 10), 10 ** (tenths / 10 + decades)]);
    const property = fc.asyncProperty(
      positive,
      positive,
      style,
      fc.constantFrom(10, 2),
      async (x, y, options, base) => {
        const drawing = await draw(line({ x, y }), { ...options, scale: "loglog", base });
        expectTrueLabels(drawing);
        expectLabelsWholeAndApart(drawing);
      },
    );
    await fc.assert(property, { seed: 2, numRuns: Number(process.env.RUNS ?? 200) });
  });

  test.each([
    ["3e-7*cos(x)", [-4, 4], "3×10^−7"],
    ["4e6*x", [-1, 1], "4×10^6"],
    ["1e300*x", [0, 1], "1.0×10^300"],
    ["1e-300*x", [0, 1], "1.0×10^−300"],
    ["x^2", [480, 500], "240000"],
  ])("the size of %s can be read", async (formula, range, label) => {
    for (const frame of [false, true])
      expect(await yLabels(plot(formula, range, { frame }))).toContain(label);
  });

  test.each([614, 320])("when they are long, at %i px", async (width) => {
    const words = ["lower threshold", "upper threshold"];
    const options = {
      frame: true,
      fontsize: 18,
      width,
      ticks: [null, [0.5, 1.5]],
      tickFormatter: [null, words],
    };
    const drawing = await draw(plot("x", [0, 2], options));
    expect(wordsOf(drawing, "y-tick-labels").join(" ")).toBe(words.join(" "));
    expectLabelsWholeAndApart(drawing);
  });

  test("listed labels are slanted before any is dropped", async () => {
    const names = [
      "January",
      "February",
      "March",
      "April",
      "September",
      "October",
      "November",
      "December",
    ];
    const drawing = await draw(
      plot("x + 1", [0, 7], {
        width: 320,
        ticks: [[...names.keys()], null],
        tickFormatter: [names, null],
      }),
    );
    expect(wordsOf(drawing, "x-tick-labels")).toEqual(names);
    expectLabelsWholeAndApart(drawing);
  });
});

describe("ticks and tickFormatter", () => {
  const framed = (range, options) => plot("x", range, { frame: true, ...options });

  test.each([
    [[0, 1], {}, ["0.0", "0.2", "0.4", "0.6", "0.8", "1.0"]],
    [[0, 2], { ticksInteger: true }, ["0", "1", "2"]],
    [[-4, 4], { ticks: 3 }, ["−3", "0", "3"]],
    [[0, 1], { ticks: 0.375 }, ["0", "0.375", "0.75"]],
    [[0, 9], { ticks: [[1, 2.5, 70], null] }, ["1", "2.5"]],
    [[0, 9], { ticks: [1, 4, 9] }, ["1", "4", "9"]],
    [[0, 9], { ticks: [[], []] }, []],
    [[0, 9], { ticks: (min, max) => [Math.ceil(min), Math.floor(max)] }, ["0", "9"]],
    [[-2, 4], { ticks: "pi/2", tickFormatter: "pi" }, ["-(π)/2", "0", "(π)/2", "π"]],
    [
      [0, 7],
      { ticks: (2 * Math.PI) / 3, tickFormatter: Math.PI },
      ["0", "(2 π)/3", "(4 π)/3", "2 π"],
    ],
    [[0, 13], { tickFormatter: "pi", width: 160 }, ["0", "2 π", "4 π"]],
    [[0, 6], { ticks: "e", tickFormatter: "e" }, ["0", "e", "2e"]],
    [[0, 3], { ticks: "sqrt(2)", tickFormatter: "sqrt(2)" }, ["0", "sqrt 2", "2 sqrt 2"]],
    [[0, 4], { ticks: 2, tickFormatter: "pi" }, ["0", "2", "4"]],
    [[0, 4], { ticks: [[1, "e", "pi"], null], tickFormatter: "latex" }, ["1", "e", "π"]],
    [[0, 1], { ticks: 0.5, tickFormatter: (x) => `${100 * x}%` }, ["0%", "50%", "100%"]],
    [[1, 4], { ticks: [[0, 3, 2], null], tickFormatter: [["a", "b", "c"], null] }, ["c", "b"]],
  ])("on %j, %j", async (range, options, expected) => {
    const plain = (label) => label.replace(/[()\s]/g, "").replace("pi", "π");
    expect((await xLabels(framed(range, options))).map(plain)).toEqual(expected.map(plain));
  });

  test("a step far too small is thinned, not drawn a million times", async () => {
    const drawing = await draw(framed([0, 1e9], { ticks: 1e-3 }));
    expectTrueLabels(drawing);
    expectLabelsWholeAndApart(drawing);
  });

  test("minor ticks divide the steps, and can be left out", async () => {
    const counts = async (minorTicks) =>
      itemsOf(await draw(framed([0, 1], { minorTicks, axesPad: 0 })), "axes").map(
        ({ path }) => path.verbs.length / 2,
      );
    expect((await counts(true)).slice(1)).toEqual([12, 30]);
    expect((await counts(false)).slice(1)).toEqual([12]);
  });

  test.each([
    [{ ticks: 6 }, /fewer than two ticks/],
    [{ ticks: -1 }, /above 0/],
    [{ ticks: [[2], null], tickFormatter: [["a", "b"], null] }, /2 places/],
    [{ tickFormatter: "latx" }, /latx/],
    [{ tickFormatter: () => ({}) }, /result of tickFormatter/],
  ])("%j is an error", async (options, message) => {
    expect((await errorOf(() => plot("x^2", [1, 8], options))).message).toMatch(message);
  });
});
