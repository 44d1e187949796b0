import { heightOf, widthOf } from "@claryplot/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { barChart, circle, contourPlot, matrixPlot, plot, text } from "../../src/index.ts";
import { draw } from "../support.ts";
import { expectLabelsWholeAndApart } from "./boxes.ts";

const LONG = "A rather long label about the quantity measured (in metres per second)";
const FIGURES = {
  wave: plot(["sin(30x)", "cos(x)"], [-3, 3], { legendLabel: ["fast", "slow"] }),
  wordy: plot("-1000 - x^2", [-9, -1], { legendLabel: LONG }),
  bars: barChart([3, -1, 2], { legendLabel: "bars" }),
  noted: circle([0, 0], 1, { legendLabel: "rim" }).add(
    text("a note", [1, 0.8], { horizontalAlignment: "left" }),
  ),
  levels: contourPlot("x*y", [0, 3], [0, 2], { colorbar: true, plotPoints: 8, legendLabel: "xy" }),
  cells: matrixPlot(
    [
      [1, 2e5, 3],
      [4, 5, 6],
    ],
    { colorbar: true, colorbarOrientation: "horizontal" },
  ),
};

test("every mix of labels is whole and apart, and leaves the data room", async () => {
  const label = fc.constantFrom(null, "$x$", "time (s)", LONG);
  const options = fc.record({
    width: fc.constantFrom(320, 400, 614, 900),
    frame: fc.boolean(),
    flipX: fc.boolean(),
    flipY: fc.boolean(),
    title: label,
    axesLabels: fc.tuple(label, label),
  });
  const property = fc.asyncProperty(
    fc.constantFrom(...Object.keys(FIGURES)),
    options,
    async (name, given) => {
      const drawing = await draw(FIGURES[name], given);
      expectLabelsWholeAndApart(drawing);
      const [{ area }] = drawing.panels;
      expect(Math.min(widthOf(area), heightOf(area))).toBeGreaterThan(50);
    },
  );
  await fc.assert(property, { seed: 6, numRuns: Number(process.env.RUNS ?? 400) });
});
