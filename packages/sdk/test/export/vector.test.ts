// Real figures in each vector format, as other programs draw them, against librsvg's picture of the SVG.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { describe, expect, test } from "vitest";
import { need, run, scratchFolder } from "../../../../test/programs.ts";
import { FIGURES } from "./vector-figures.ts";

const DOCUMENT = String.raw`\documentclass{article}\usepackage{pgf}\begin{document}
\hoffset-1in\voffset-1in\setbox0\hbox{\input{figure.pgf}}\pdfpagewidth\wd0\pdfpageheight\ht0\shipout\box0
\end{document}`;

function drawPdf(input) {
  return run("pdftoppm", ["-r", "96", "-png", "-"], { input });
}

const READERS = {
  pdf: drawPdf,
  eps: (input) =>
    drawPdf(
      run(
        "gs",
        [
          "-q",
          "-dSAFER",
          "-dEPSCrop",
          "-dAutoRotatePages=/None",
          "-sDEVICE=pdfwrite",
          "-o",
          "-",
          "-",
        ],
        { input },
      ),
    ),
  pgf(input) {
    const cwd = scratchFolder();
    writeFileSync(join(cwd, "figure.pgf"), input);
    writeFileSync(join(cwd, "main.tex"), DOCUMENT);
    run("pdflatex", ["-halt-on-error", "-interaction=nonstopmode", "main.tex"], { cwd });
    return drawPdf(readFileSync(join(cwd, "main.pdf")));
  },
};
const PROGRAMS = { pdf: [], eps: ["gs"], pgf: ["pdflatex"] };
/** Readers smooth edges differently, so pictures are compared by the mean colours of squares. */
const SQUARE = 16;

function squareDifferences(ours, theirs) {
  const differences = [];
  for (let top = 0; top + SQUARE < theirs.height; top += SQUARE) {
    for (let left = 0; left + SQUARE < theirs.width; left += SQUARE) {
      const sums = [0, 0, 0];
      for (let y = top; y < top + SQUARE; y++) {
        for (let x = left; x < left + SQUARE; x++) {
          for (let c = 0; c < 3; c++)
            sums[c] +=
              ours.data[4 * (y * ours.width + x) + c] - theirs.data[4 * (y * theirs.width + x) + c];
        }
      }
      differences.push(Math.max(...sums.map(Math.abs)) / SQUARE ** 2);
    }
  }
  return differences;
}

describe.each(Object.keys(READERS))("as %s", (format) => {
  const tags = format === "pgf" ? ["slow"] : [];
  test.for(Object.keys(FIGURES))(
    "%s looks like its SVG",
    { timeout: 30_000, tags },
    async (name, context) => {
      need(context, "rsvg-convert", "pdftoppm", ...PROGRAMS[format]);
      const figure = FIGURES[name]();
      const theirs = PNG.sync.read(
        run("rsvg-convert", ["-b", "white"], { input: await figure.toSVG() }),
      );
      const ours = PNG.sync.read(
        READERS[format](await figure.toBytes(format, { onWarning: () => {} })),
      );
      expect(
        Math.abs(ours.width - theirs.width) + Math.abs(ours.height - theirs.height),
      ).toBeLessThanOrEqual(2);
      const differences = squareDifferences(ours, theirs);
      expect(differences.reduce((sum, value) => sum + value) / differences.length).toBeLessThan(4);
      expect(Math.max(...differences)).toBeLessThan(50);
    },
  );
});
