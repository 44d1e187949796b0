// Whatever the options, the outcome is a well-formed figure or a PlotError.
import fc from "fast-check";
import { expect, test } from "vitest";
import * as api from "../src/index.ts";

const SQUARE = [
  [1, 1],
  [2, 1],
  [2, 3],
  [1, 2],
];
const RANGE = [0.5, 3];
const CALLS = [
  ["plot", ["1/(x - 1)", "sqrt(x - 2)"], RANGE],
  ["polarPlot", "t", RANGE],
  ["parametricPlot", ["t", "floor(t)"], RANGE],
  ["line", SQUARE],
  ["point", SQUARE],
  ["polygon", SQUARE],
  ["text", "a $b$", [1, 1]],
  ["circle", [2, 2], 1],
  ["arrow", [1, 1], [2, 3]],
  ["barChart", [1, -2]],
  ["histogram", [1, 2, 2]],
  ["plotSlopeField", "x*y", RANGE, RANGE],
  ["matrixPlot", SQUARE],
  [
    "graphPlot",
    {
      edges: [
        [0, 0, "a"],
        [0, 1, "b"],
        [1, 0],
        [1, 2],
      ],
      directed: true,
    },
  ],
];

// prettier-ignore
const SHOW_OPTIONS = [
  "xmin", "xmax", "ymin", "ymax", "axesPad", "scale", "base", "flipX", "flipY", "aspectRatio", "width", "height", "figsize",
  "figTight", "dpi", "margin", "stylesheet", "axes", "frame", "axesWidth", "axesLabels", "axesLabelsSize", "fontsize", "title",
  "titlePos", "ticks", "tickFormatter", "ticksInteger", "gridlines", "legendLabel", "legendLoc", "legendNcol", "legendFontSize", "params",
];

// prettier-ignore
const VALUES = [
  0, 1, 2, 3, 30, 1000, -1, 0.5, 1e-9, 1.0000001, 1e-300, 1e300, -1e308, 1e308, NaN, true, false, null, "", "pi", "red", "minor", "loglog", "semilogy",
  "latex", "auto", "$x$", "--", "o", [], [0, 0], [1, 2], [0.1, 300], [1e-300, 1e300], ["a", ""], [[1], [2, 3]], [null, 1], {}, { 0: 1 }, () => [1], () => 1,
];

test("any options give a figure with no NaN, or a PlotError", async () => {
  const anyCall = fc.constantFrom(...CALLS).chain(([name, ...args]) => {
    const names = [...SHOW_OPTIONS, ...Object.keys(api[name].options)];
    const entries = fc.array(fc.tuple(fc.constantFrom(...names), fc.constantFrom(...VALUES)), {
      minLength: 12,
      maxLength: 12,
    });
    return fc.tuple(fc.constant(name), fc.constant(args), entries);
  });
  const outcomeOf = async (make) => {
    try {
      return await make();
    } catch (error) {
      if (error instanceof api.PlotError) return undefined;
      throw error;
    }
  };
  const property = fc.asyncProperty(anyCall, async ([name, args, entries]) => {
    // Most values are refused at the door. Those that get in are tried together.
    const accepted = [];
    for (const entry of entries) {
      if (await outcomeOf(() => api[name](...args, Object.fromEntries([entry]))))
        accepted.push(entry);
    }
    const svg = await outcomeOf(() =>
      api[name](...args, Object.fromEntries(accepted)).toSVG({ onWarning() {} }),
    );
    const fault = /.{0,60}(NaN|Infinity|undefined)/.exec(
      svg?.replace(/<desc>.*<\/desc>|>[^<]*<|aria-label="[^"]*"/gs, "") ?? "",
    );
    expect(fault?.[0], fc.stringify([name, accepted])).toBeUndefined();
  });
  await fc.assert(property, {
    seed: 7,
    numRuns: Number(process.env.RUNS ?? 600),
    endOnFailure: true,
  });
}, 600_000);
