import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BLACK, plainFont, rgba, WHITE } from "@claryplot/core";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { need, run, scratchFolder } from "../../../test/programs.ts";
import { loadFaces } from "../src/fonts/faces.ts";
import { writePdf } from "../src/pdf/index.ts";
import { writePgf } from "../src/pgf/index.ts";
import { safeTex } from "../src/pgf/safe-tex.ts";
import * as symbols from "../src/pgf/symbols.ts";
import { writeEps, writePs } from "../src/postscript/index.ts";
import { box, pixelAt, QUIET, RED, sceneOf } from "./pixel-support.ts";

const WORDS = "Ångström αβγ Жизнь −1 × ∈ (a\\b)";

function label(text, y = 20, font = {}) {
  return {
    type: "text",
    text,
    x: 5,
    y,
    anchor: "start",
    font: { ...plainFont(12), ...font },
    color: BLACK,
  };
}

function formula(source) {
  const tex = { source, x: 5, y: 20, size: 12, width: 5, color: BLACK };
  return { type: "group", tex, items: [box(0, 0, 5, 5, RED)] };
}

async function written(writer, scene) {
  const warnings = [];
  const bytes = await writer(scene, { ...QUIET, warn: (message) => warnings.push(message) });
  return { input: Buffer.from(bytes), warnings };
}

function ghostscript(device, input, ...options) {
  return run("gs", ["-q", "-dSAFER", `-sDEVICE=${device}`, ...options, "-o", "-", "-"], { input });
}

function compile(input, packages = "pgf") {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "figure.pgf"), input);
  const source = `\\documentclass{article}\\usepackage{${packages}}\\begin{document}\\input{figure.pgf}\\end{document}`;
  writeFileSync(join(cwd, "main.tex"), source);
  const log = run("pdflatex", ["-halt-on-error", "-interaction=nonstopmode", "main.tex"], {
    cwd,
  }).toString();
  return {
    log,
    files: readdirSync(cwd).sort(),
    text: run("pdftotext", ["main.pdf", "-"], { cwd }).toString(),
  };
}

test("only the faces that the text uses are loaded", async () => {
  const namesFor = async (item) => [...(await loadFaces(sceneOf([item]))).loaded.keys()];
  expect(await namesFor(label("aЖ", 0, { family: "serif", weight: 700 }))).toEqual(["serif-bold"]);
  expect(await namesFor(label("∇"))).toEqual(["sans-regular", "signs"]);
});

test.for([writePdf, writeEps])("a missing character is named once (%#)", async (writer) => {
  const { warnings } = await written(writer, sceneOf([label("漢漢"), label("a漢")]));
  expect(warnings).toEqual([expect.stringMatching(/"漢" \(U\+6F22\).*SVG/)]);
});

test("a PDF has its true size, its title, and text that can be copied", async (context) => {
  need(context, "pdfinfo", "pdftotext", "pdffonts");
  const scene = { ...sceneOf([label(WORDS)], 400, 100, 3), title: "Ж (a) \\" };
  const { input } = await written(writePdf, scene);
  const info = run("pdfinfo", ["-"], { input }).toString();
  expect(info).toMatch(/Page size: +300 x 75 pts/);
  expect(info).toContain(scene.title);
  expect(run("pdftotext", ["-", "-"], { input }).toString().trim()).toBe(WORDS);
  expect(run("pdffonts", ["-"], { input }).toString()).toMatch(/TrueType +Identity-H +yes yes yes/);
  expect((await written(writePdf, scene)).input).toEqual(input);
});

test("PostScript has its true size, and real text in as many fonts as it takes", async (context) => {
  need(context, "gs", "pdfinfo", "pdftotext");
  const letters = (first, count) =>
    String.fromCodePoint(...Array.from({ length: count }, (_, i) => first + i));
  const rows = [
    letters(0xd8, 30),
    letters(0x100, 48),
    letters(0x14a, 48),
    letters(0x410, 64),
    letters(0x1ea0, 80),
  ];
  const items = [label(WORDS), ...rows.map((row, i) => label(row, 40 + 20 * i))];
  const scene = { ...sceneOf(items, 802, 200), title: "a\n%%EOF )" };
  const { input } = await written(writePs, scene);
  const pdf = { input: ghostscript("pdfwrite", input) };
  expect(run("pdfinfo", ["-"], pdf).toString()).toMatch(/Page size: +601.5 x 150 pts/);
  const text = run("pdftotext", ["-", "-"], pdf).toString();
  for (const row of [WORDS, ...rows]) expect(text).toContain(row);
  const lines = (await written(writeEps, scene)).input.toString().split("\n");
  expect(lines).toContain("%%BoundingBox: 0 0 602 150");
  expect(lines.filter((line) => line.startsWith("%%EOF") || line.length > 255)).toEqual(["%%EOF"]);
});

test("PostScript blends translucent shapes with what lies under them", async (context) => {
  need(context, "gs");
  const veils = [box(20, 0, 40, 40, rgba(0, 0, 1, 0.4)), box(0, 20, 60, 20, rgba(0, 1, 0, 0.5))];
  const { input, warnings } = await written(
    writePs,
    sceneOf([box(0, 0, 60, 40, WHITE), box(10, 5, 20, 30, RED), ...veils]),
  );
  const { data } = PNG.sync.read(ghostscript("png16m", input, "-r96"));
  const near = (...channels) => [...channels, 255].map((value) => expect.closeTo(value, -0.5));
  expect(pixelAt(data, 60, 25, 10)).toEqual(near(153, 0, 102));
  expect(pixelAt(data, 60, 25, 30)).toEqual(near(76, 127, 51));
  expect(warnings).toEqual([]);
});

test(
  "a crowd of markers is small in PDF, hides no line in PostScript, and fits in TeX",
  { tags: ["slow"] },
  async (context) => {
    need(context, "gs", "pdflatex", "pdftotext");
    const points = Array.from({ length: 100_000 }, (_, i) => [
      (i * 0.618) % 60,
      (i * 0.007549) % 40,
    ]).flat();
    const crowd = {
      type: "markers",
      shape: box(-1, -1, 2, 2).path,
      points,
      fill: rgba(0, 0, 1, 0.1),
    };
    const line = {
      type: "path",
      path: { verbs: "ML", coords: [0, 20, 60, 20] },
      stroke: { color: RED, width: 4 },
    };
    const scene = sceneOf([box(0, 0, 60, 40, WHITE), line, crowd]);
    expect((await written(writePdf, scene)).input.length).toBeLessThan(800_000);
    const { input, warnings } = await written(writePs, scene);
    expect(pixelAt(PNG.sync.read(ghostscript("png16m", input, "-r96")).data, 60, 30, 20)).toEqual([
      255, 0, 0, 255,
    ]);
    expect(warnings).toEqual([expect.stringContaining("no transparency")]);
    expect(compile((await written(writePgf, scene)).input).log).toContain("Output written");
  },
  60_000,
);

test("plain text stays text in LaTeX", { tags: ["slow"] }, async (context) => {
  need(context, "pdflatex", "pdftotext");
  const special = String.raw`\input{x}#$%&~^_<>|"--^^5c`;
  const others = [...symbols.MATH_CHARACTERS.keys(), ..."éñçšůőßøŁ“”–—"].join("");
  const { input, warnings } = await written(
    writePgf,
    sceneOf([label(special), label(others, 60), label("Жизнь", 90)], 400, 100),
  );
  const { text, log } = compile(input);
  expect(text.replaceAll(" ", "")).toContain(special);
  expect(log).not.toContain("Missing character");
  expect(warnings).toEqual([expect.stringMatching(/Жизнь.*outlines/)]);
});

test.for(["pgf", "pgf,amsmath,amssymb"])(
  "all TeX that is let through compiles with %s",
  { tags: ["slow"] },
  async (packages, context) => {
    need(context, "pdflatex", "pdftotext");
    const each = (names, after) => [...names].map((name) => `\\${name}${after}`);
    const sources = [
      ...each([...symbols.SYMBOLS, ...symbols.WORDS, ...symbols.PACKAGE_SYMBOLS], " x"),
      ...each(symbols.OPERATORS, "\\limits_a^b"),
      ...each([...symbols.ONE_ARGUMENT, ...symbols.ALPHABETS, ...symbols.TEXTS], "{A}"),
      ...each(symbols.TWO_ARGUMENTS, "12"),
      ...each(symbols.SIZERS, "("),
      ...[...symbols.DELIMITERS].map((sign) => `\\left${sign} x\\right${sign}`),
      ...String.raw`x^\sqrt2 \sqrt[3]\frac12 x^\sin f''_1 α²^3 \text{é\%_}`.split(" "),
    ];
    const { input, warnings } = await written(
      writePgf,
      sceneOf([...sources, "x^{42}"].map(formula)),
    );
    expect(warnings).toEqual([]);
    expect(input.toString()).toContain("$x^{42}$");
    expect(compile(input, packages).files).toEqual([
      "figure.pgf",
      "main.aux",
      "main.log",
      "main.pdf",
      "main.tex",
    ]);
  },
);

test.for([
  String.raw`\input{notes}`,
  String.raw`x % \input{notes}`,
  String.raw`\verb|}\input{notes}|`,
  String.raw`\text{\input{notes}}`,
  String.raw`\href{a}{b}`,
  String.raw`\R`,
  String.raw`\mathbb{r}`,
  "x}",
  "{x",
  "a & b",
  "Ж",
  "{".repeat(50) + "}".repeat(50),
])("%s is not given to LaTeX", (source) => {
  expect(safeTex(source)).toBeUndefined();
});

test("TeX's ^^ notation cannot spell a command", () => {
  expect(safeTex("^^5cinput")).toBeUndefined();
});
