// The PNG of real figures against their SVG, as resvg draws it.
import { createRequire } from "node:module";
import { Resvg } from "@resvg/resvg-js";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import * as cp from "../../src/index.ts";

const R = [-2, 2];
const cloud = Array.from({ length: 2000 }, (_, i) => [
  Math.sin(i * i),
  Math.sin(i) * Math.cos(7 * i),
]);

const FIGURES = {
  curves: () =>
    cp.plot(["sin(x)", "cos(2*x)"], [-4, 4], {
      fill: true,
      linestyle: ["--", ":"],
      thickness: 2,
      legendLabel: ["$\\sqrt{\\frac{x}{2}}$", "Ωμέγα"],
      title: "Waves",
      gridlines: true,
    }),
  hatches: () => cp.histogram([1, 2, 2, 3, 3, 3, 4, 5], { bins: 5, hatch: "/", color: "gold" }),
  contours: () => cp.contourPlot("sin(x) + cos(x*y)", R, R, { cmap: "viridis", colorbar: true }),
  density: () => cp.densityPlot("sqrt(4 - x^2 - y^2)", R, R, { cmap: "magma" }),
  complex: () => cp.complexPlot("(z^3 - 1)/(z + I)", R, R),
  matrix: () =>
    cp.matrixPlot([
      [1, 2, 3],
      [4, 0, 6],
      [2, 8, 1],
    ]),
  scatter: () => cp.scatterPlot(cloud, { alpha: 0.4 }),
  graph: () => cp.graphPlot(cp.graphs.petersenGraph()),
  array: () => cp.graphicsArray([cp.plot("tan(x)", R), cp.plotVectorField(["-y", "x"], R, R)]),
  inset: () => cp.plot("x^2*sin(1/x)", R).inset(cp.plotLoglog("x^3", [1, 1000], { frame: true })),
  dark: () => cp.text("Turned $\\sqrt{x^2+1}$", [0, 0], { rotation: 30, fontsize: 30 }),
  clear: () => cp.plot("sin(x)", R, { fill: true, transparent: true }),
};

const { resolve } = createRequire(import.meta.url);
const fontFiles = [resolve("@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf")];

/** The largest difference between the means of any 4 × 4 pixels, in any channel. */
function worstBlock(ours, theirs, width) {
  const sums = new Float64Array(ours.length);
  for (let i = 0; i < ours.length; i++) {
    const [x, y] = [(i >> 2) % width, Math.floor((i >> 2) / width)];
    // resvg's colours are multiplied by their opacity.
    const byte = i % 4 === 3 ? ours[i] : (ours[i] * ours[i | 3]) / 255;
    sums[4 * ((y >> 2) * width + (x >> 2)) + (i % 4)] += (byte - theirs[i]) / 16;
  }
  return sums.reduce((worst, sum) => Math.max(worst, Math.abs(sum)), 0);
}

test.each(Object.keys(FIGURES))("the PNG of %s looks like its SVG", async (name) => {
  const figure = FIGURES[name]();
  const shown = { width: 480, height: 360, ...(name === "dark" && { stylesheet: "dark" }) };
  const file = await figure.toBytes("png", { ...shown, dpi: 192 });
  const ours = PNG.sync.read(Buffer.from(file));
  const options = {
    font: { loadSystemFonts: false, fontFiles },
    fitTo: { mode: "zoom", value: 2 },
  };
  // Saved text is set as layout measures it, with no kerning.
  const svg = (await figure.toSVG(shown)).replaceAll("<text ", `<text style="font-kerning:none" `);
  const theirs = new Resvg(svg, options).render();
  expect([ours.width, ours.height]).toEqual([theirs.width, theirs.height]);
  expect(worstBlock(ours.data, theirs.pixels, ours.width)).toBeLessThan(24);
});
