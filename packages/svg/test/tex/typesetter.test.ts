import { measureText, plainFont, type TexBox } from "@claryplot/core";
import { Resvg } from "@resvg/resvg-js";
import { afterEach, describe, expect, test, vi } from "vitest";
import { FORMULAS } from "./formulas.ts";
import { outlineMarkup, pathData, typeset } from "./typeset.ts";

const tex = String.raw;

function coordinates(box: TexBox, axis: 0 | 1): number[] {
  return box.outlines.flatMap(({ path }) => path.coords.filter((_, index) => index % 2 === axis));
}

/** The opacity of each pixel, at 50 pixels to the em. */
function coverage(markup: string): number[] {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="300" height="200" viewBox="-1 -2 6 4">${markup}</svg>`;
  const { pixels } = new Resvg(svg, { font: { loadSystemFonts: false } }).render();
  return [...pixels.filter((_, index) => index % 4 === 3)];
}

afterEach(() => vi.restoreAllMocks());

describe("geometry", () => {
  test.each(FORMULAS)("the box holds the ink of %s", async (formula) => {
    const box = await typeset(formula);
    expect(box.fallbacks).toEqual([]);
    expect(Math.min(...coordinates(box, 1))).toBeGreaterThanOrEqual(-box.ascent);
    expect(Math.max(...coordinates(box, 1))).toBeLessThanOrEqual(box.descent);
    // Italic letters lean a little way out of their boxes.
    expect(Math.min(...coordinates(box, 0))).toBeGreaterThan(-0.25);
    expect(Math.max(...coordinates(box, 0))).toBeLessThan(box.width + 0.25);
  });

  test("a rule has the size and place asked for", async () => {
    const box = await typeset(tex`\rule[1em]{2em}{0.5em}`);
    expect(box).toMatchObject({ width: 2, ascent: 1.5, descent: 0 });
    expect(new Set(coordinates(box, 0))).toEqual(new Set([0, 2]));
    expect(new Set(coordinates(box, 1))).toEqual(new Set([-1.5, -1]));
  });

  test("dashed rules are broken into dashes", async () => {
    const pieces = async (columns: string, rule: string): Promise<number> => {
      const box = await typeset(tex`\begin{array}{${columns}}a&b\\${rule} c&d\end{array}`);
      return box.outlines[0].path.verbs.split("M").length;
    };
    const solid = await pieces("c|c", tex`\hline`);
    expect(await pieces("c:c", tex`\hline`)).toBeGreaterThan(solid + 4);
    expect(await pieces("c|c", tex`\hdashline`)).toBeGreaterThan(solid + 4);
  });

  test("a phantom takes room and draws nothing", async () => {
    const { width } = await typeset(tex`\sqrt{x}\text{я}`);
    const phantom = await typeset(tex`\phantom{\sqrt{x}\text{я}}`);
    expect(phantom).toMatchObject({ width, outlines: [], fallbacks: [] });
  });

  test("nothing is an empty box", async () => {
    const empty = { width: 0, ascent: 0, descent: 0, outlines: [], fallbacks: [] };
    expect(await typeset("")).toEqual(empty);
  });

  test.each([
    tex`\xcancel{MW}`,
    tex`\sqrt{\overrightarrow{x}}`,
    tex`\overbrace{\widetilde{ab}}`,
    tex`\oiint`,
    tex`\left(\rule{0em}{2em}\right]`,
    tex`\reflectbox{R}`,
  ])("%s cuts no hole in a rule beneath it", async (formula) => {
    const rule = tex`\mathrlap{\rule[-2em]{5em}{4em}}`;
    const beneath = coverage(outlineMarkup(await typeset(rule)));
    const together = coverage(outlineMarkup(await typeset(rule + formula)));
    expect(together.filter((opacity, index) => opacity < beneath[index])).toEqual([]);
  });
});

describe("colour", () => {
  test("each colour has one outline", async () => {
    const { outlines } = await typeset(tex`a\textcolor{red}{b}\sqrt{c}\color{red}\frac12`);
    expect(outlines.map(({ color }) => color)).toEqual([undefined, "red"]);
  });

  test("a background lies beneath its text", async () => {
    const { outlines } = await typeset(tex`a\colorbox{yellow}{b}`);
    expect(outlines.map(({ color }) => color)).toEqual([undefined, "yellow", undefined]);
  });
});

test("characters that the fonts lack are measured and left as text", async () => {
  const before = await typeset("1");
  const box = await typeset(tex`1\textcolor{red}{\text{путь}}`);
  const width = measureText("путь", { ...plainFont(1), family: "serif" });
  expect(box.fallbacks).toEqual([{ text: "путь", x: before.width, y: 0, size: 1, color: "red" }]);
  expect(box.width).toBeCloseTo(before.width + width);
});

describe("bad input", () => {
  test("the error quotes the TeX and gives the reason, the place and a cure", async () => {
    await expect(typeset(tex`1+\foo`)).rejects.toMatchObject({
      name: "PlotError",
      code: "invalid-tex",
      position: 2,
      message: tex`Cannot typeset the TeX "1+\\foo". Undefined control sequence: \foo. Correct it, or write \$ for a dollar sign that does not begin mathematics.`,
    });
  });

  test.each(["\frac{1}{2}", "\beta", "2\theta", "\vec{v}", "\rho", "\nabla f"])(
    "%j gets a hint about backslashes",
    async (formula) => {
      await expect(typeset(formula)).rejects.toThrow("double each backslash");
    },
  );

  test("a display environment gets a hint at the inline one", async () => {
    await expect(typeset(tex`\begin{align}a\end{align}`)).rejects.toThrow("use aligned");
  });

  test.each([
    ["length", "x".repeat(1_000_000)],
    ["nesting", "{".repeat(200) + "}".repeat(200)],
    ["nesting that overflows the parser", "{".repeat(5000)],
    ["accents built twice", tex`\hat{`.repeat(30) + "x" + "}^2".repeat(30)],
    ["negative space", tex`a\kern-99999999em b`],
  ])("too much is refused: %s", async (_, formula) => {
    await expect(typeset(formula)).rejects.toMatchObject({ name: "PlotError", code: "limit" });
  });

  test.each([
    tex`\def\a#1{\a{#1#1}}\a x`,
    tex`\newcommand{\a}{\a}\a`,
    tex`\begin{alignedat}{999999999}a\end{alignedat}`,
    tex`\message{a}`,
    tex`\show a`,
  ])("%s is refused", async (formula) => {
    await expect(typeset(formula)).rejects.toMatchObject({ code: "invalid-tex" });
  });

  test.each([
    tex`\begin{matrix}abc\\def\end{matrix}`,
    tex`\begin{alignedat}{2}a&=b&c&=d\end{alignedat}`,
    tex`\verb|\def|`,
    "a +\n\tb",
  ])("%j only looks like what is refused", async (formula) => {
    expect((await typeset(formula)).width).toBeGreaterThan(0);
  });

  test.each([
    [tex`\href{page.html}{x}`, "href"],
    [tex`\includegraphics{picture.png}`, "includegraphics"],
    [tex`\htmlClass{a}{x}`, "htmlClass"],
  ])("%s is drawn as the command's name, in red", async (formula, name) => {
    const [outline] = (await typeset(formula)).outlines;
    const [expected] = (await typeset(tex`\text{\textbackslash ${name}}`)).outlines;
    expect(outline.color).toBe("#cc0000");
    expect(pathData(outline.path)).toBe(pathData(expected.path));
  });

  test("nothing is printed", async () => {
    const spies = (["log", "warn", "error"] as const).map((name) => vi.spyOn(console, name));
    await typeset(tex`é 中 € 😀 \\ \sout{x} % comment`);
    for (const spy of spies) expect(spy).not.toHaveBeenCalled();
  });
});
