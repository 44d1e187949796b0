// A saved SVG writes once what it repeats. resvg is the independent reader.
import { Resvg } from "@resvg/resvg-js";
import { expect, test } from "vitest";
import { animate, contourPlot, graphics, point, text } from "../src/index.ts";

const pixelsOf = (svg) => new Resvg(svg, { font: { loadSystemFonts: false } }).render().pixels;
const LOOK = {
  width: 400,
  height: 300,
  xmin: 0,
  xmax: 1,
  ymin: 0,
  ymax: 1,
  axes: false,
  margin: 0,
};

test("many TeX labels share their glyphs, and look as one does alone", async () => {
  const label = (place) =>
    text("$\\frac{8\\theta}{B_0} \\ne \\%$", place, { fontsize: 24, clip: true });
  const others = Array.from({ length: 300 }, () => label([0.8, 0.1]));
  const [alone, many] = await Promise.all(
    [[], others].map((more) => graphics(label([0.3, 0.75]), ...more).toSVG(LOOK)),
  );
  expect(many.length).toBeLessThan(30 * alone.length);
  const [a, b] = [alone, many].map((svg) => pixelsOf(svg).subarray(0, 4 * 400 * 150));
  expect(a.filter((value) => value < 128).length).toBeGreaterThan(500);
  expect(a.filter((value, i) => Math.abs(value - b[i]) > 70)).toHaveLength(0);
});

test("frames share their background", async () => {
  const ground = contourPlot("sin(9*x*y)", [0, 1], [0, 1]);
  const frames = Array.from({ length: 10 }, (_, i) =>
    ground.add(point([i / 10, 0.5], { color: "red", size: 60 })),
  );
  const filmOf = async (some) => new TextDecoder().decode(await animate(some, LOOK).toBytes("svg"));
  const [film, last] = [await filmOf(frames), await filmOf(frames.slice(-1))];
  expect(film.length).toBeLessThan(1.5 * last.length);
  const end = film.lastIndexOf('display="none"');
  const shown =
    film.slice(0, end).replace('data-part="frame">', 'data-part="frame" display="none">') +
    film.slice(end + 14);
  expect(Buffer.compare(pixelsOf(shown), pixelsOf(last))).toBe(0);
});
