import { PNG } from "pngjs";
import { describe, expect, test } from "vitest";
import {
  APngAssembler,
  arcBezierPath,
  bezierPath,
  circle,
  getAxesRange,
  getMatplotlibLinestyle,
  graphicsArray,
  line,
  plot,
  reshape,
  selectiveFormatter,
  setupForEvalOnGrid,
  unifyArguments,
} from "../src/index.ts";

describe("setupForEvalOnGrid", () => {
  test("takes unnamed variables in alphabetical order, and gives each range its step", () => {
    const ranges = [
      [0, 3],
      [1, "2*3"],
      [4, -4],
    ];
    const [f, steps] = setupForEvalOnGrid("w - 10*v + 100*u", ranges, { plotPoints: [4, 11, 3] });
    expect(f(1, 2, 3)).toBe(83);
    expect(steps).toEqual([
      [0, 3, 1],
      [1, 6, 0.5],
      [4, -4, 4],
    ]);
  });

  test("takes named variables in the ranges' order, for every kind of function", () => {
    const [functions, , names] = setupForEvalOnGrid(
      ["g(p, q) = a*p/q", (q, p) => q - p, -7, "abs(sqrt(-q))", "sqrt(-q)"],
      [
        ["q", 0, 1],
        ["p", 0, 1],
      ],
      { returnVars: true, params: { a: 6 } },
    );
    expect(names).toEqual(["q", "p"]);
    expect(functions.map((f) => f(4, 2))).toEqual([3, 2, -7, 2, NaN]);
  });

  test.each([
    [
      [
        ["x", 0, 1],
        [0, 1],
      ],
      {},
      /in all or in none/,
    ],
    [
      [
        ["x", 0, 1],
        ["x", 0, 1],
      ],
      {},
      /its own variable/,
    ],
    [
      [
        [0, 1],
        [2, 2],
      ],
      {},
      /empty/,
    ],
    [
      [
        [0, 1],
        [0, 1],
      ],
      { plotPoints: [2, 3, 4] },
      /each of the 2 ranges/,
    ],
    [[[0, 1]], {}, /\by\b/],
    [[0, 1], {}, /Range 0/],
  ])("refuses the ranges %j with %j", (ranges, options, message) => {
    expect(() => setupForEvalOnGrid("x*y", ranges, options)).toThrow(message);
  });
});

test("unifyArguments tells declared variables from free ones", () => {
  const formulas = ["f(v, u) = u*pi + w", "sum(k*t, k, 1, 3)", Math.sin, 2];
  expect(unifyArguments(formulas)).toEqual([
    ["t", "u", "v", "w"],
    ["t", "w"],
  ]);
});

test("getMatplotlibLinestyle changes the spelling, and not what is drawn", async () => {
  expect(getMatplotlibLinestyle("dash dot", "short")).toBe("-.");
  expect(getMatplotlibLinestyle("steps-mid--", { returnType: "long" })).toBe("steps-middashed");
  expect(getMatplotlibLinestyle(null, "long")).toBeNull();
  expect(() => getMatplotlibLinestyle("wavy", "long")).toThrow(/linestyle/);
  expect(() => getMatplotlibLinestyle("-")).toThrow(/returnType/);
  const draw = (linestyle) =>
    line(
      [
        [0, 0],
        [1, 2],
      ],
      { linestyle },
    ).toSVG();
  for (const style of ["-", "dotted", " ", "steps", "steps-post-.", "stepsNone"])
    for (const length of ["short", "long"])
      expect(await draw(getMatplotlibLinestyle(style, length))).toBe(await draw(style));
});

test("selectiveFormatter leaves out the labels that it is given", async () => {
  const tickFormatter = selectiveFormatter((x) => `at ${x}`, [2, "1 + 3"]);
  const svg = await plot("x", [1, 5], { ticks: [[1, 2, 3, 4, 5], []], tickFormatter }).toSVG();
  expect(svg.match(/>at \d/g)).toEqual([">at 1", ">at 3", ">at 5"]);
  expect([3 * 0.1, -7 * 0.1].map(selectiveFormatter(null, [0.3]))).toEqual(["", "−0.7"]);
  expect(() => selectiveFormatter("pi", [0])).toThrow(/formatter/);
});

test("getAxesRange prefers the options to the data", () => {
  const figure = circle([1, 1], 2).with({ xmax: "pi", ymin: 0 });
  expect(getAxesRange(figure)).toEqual({ xmin: -1, xmax: Math.PI, ymin: 0, ymax: 3 });
  expect(() => getAxesRange("x")).toThrow(/single figure/);
});

test("reshape fills rows in order, and pads them", () => {
  const [a, b, c] = [1, 2, 3].map((r) => circle([0, 0], r));
  const rows = reshape([[a], [b, c]], 2, 2);
  expect(rows.map((row) => row.map((g) => [a, b, c].indexOf(g)))).toEqual([
    [0, 1],
    [2, -1],
  ]);
  expect(rows[1][1].primitives).toEqual([]);
  expect(graphicsArray(rows).ncols()).toBe(2);
  expect(() => reshape([a, b, c], 1, 2)).toThrow(/do not fit/);
});

test.each([[[0.3, 2]], [[0, 2 * Math.PI]]])(
  "arcBezierPath follows the ellipse over %j",
  (sector) => {
    const options = { r2: 1, angle: 0.5, sector };
    const path = arcBezierPath([1, -2], 3, options);
    let start = path[0][0];
    for (const [b, c, d] of path.map((curve) => curve.slice(-3))) {
      const at = (k) => (27 * start[k] + 27 * b[k] + 9 * c[k] + d[k]) / 64;
      const [x, y, cos, sin] = [at(0) - 1, at(1) + 2, Math.cos(0.5), Math.sin(0.5)];
      expect(Math.hypot((x * cos + y * sin) / 3, y * cos - x * sin)).toBeCloseTo(1, 4);
      start = d;
    }
    [path[0][0], start].forEach(([x, y], i) =>
      expect(Math.cos(Math.atan2(y + 2, x - 1) - 0.5 - sector[i])).toBeCloseTo(1, 12),
    );
    expect(bezierPath(path).primitives).toHaveLength(1);
  },
);

describe("APngAssembler", () => {
  function picture(grey, width = 3) {
    const png = new PNG({ width, height: 2 });
    png.data.fill(grey);
    return PNG.sync.write(png);
  }

  function chunksOf(bytes) {
    const file = Buffer.from(bytes);
    const chunks = [];
    for (let at = 8; at < file.length; at += file.readUInt32BE(at) + 12) {
      const data = file.subarray(at + 8, at + 8 + file.readUInt32BE(at));
      chunks.push({ type: file.toString("latin1", at + 4, at + 8), data });
    }
    return chunks;
  }

  test.each([false, true])("numbers and times its frames (with a default: %s)", (hasDefault) => {
    const assembler = new APngAssembler({ numPlays: 3, delay: 7 });
    if (hasDefault) assembler.setDefault(picture(10));
    assembler.addFrame(picture(20));
    assembler.addFrame(picture(30), { delay: 40_000, delayDenominator: 1000 });
    const bytes = assembler.toBytes();
    expect(PNG.sync.read(Buffer.from(bytes)).data[0]).toBe(hasDefault ? 10 : 20);

    const of = (pattern, file = bytes) =>
      chunksOf(file)
        .filter(({ type }) => pattern.test(type))
        .map(({ data }) => data);
    expect([...of(/acTL/)[0]]).toEqual([0, 0, 0, 2, 0, 0, 0, 3]);
    const numbers = of(/fcTL|fdAT/).map((data) => data.readUInt32BE(0));
    expect(numbers).toEqual(hasDefault ? [0, 1, 2, 3] : [0, 1, 2]);
    const delays = of(/fcTL/).map((data) => data.readUInt16BE(20) / data.readUInt16BE(22));
    expect(delays).toEqual([0.07, 40]);
    expect(of(/fdAT/).at(-1).subarray(4)).toEqual(Buffer.concat(of(/IDAT/, picture(30))));
  });

  test("refuses what would make a broken file", () => {
    const assembler = new APngAssembler();
    expect(() => assembler.toBytes()).toThrow(/no frames/);
    expect(() => assembler.addFrame("frame.png")).toThrow(/no PNG/);
    expect(() => assembler.addFrame(picture(1).subarray(0, 50))).toThrow(/cut short/);
    assembler.addFrame(picture(1));
    expect(() => assembler.addFrame(picture(1, 4))).toThrow(/size/);
    expect(() => assembler.setDefault(picture(1))).toThrow(/before addFrame/);
  });
});
