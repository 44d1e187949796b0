// Prints how CPU time and peak memory grow with a figure's size, for the build in dist/.
// Each figure is made and written as SVG in a process of its own, so the first run is what is timed.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type * as Sage from "../packages/sage/src/index.ts";
import type * as Claryplot from "../packages/sdk/src/index.ts";

type Library = typeof Claryplot & typeof Sage;
type Span = [number, number];

interface Work {
  readonly unit: string;
  readonly size: number;
  /** Prepares the input, and returns what is to be timed. */
  prepare(library: Library, size: number): () => Claryplot.Graphics | Promise<Claryplot.Graphics>;
}

const FIELD = "sin(x^2+y^2)*cos(x)*sin(y)";
const FIELD_SPAN: Span = [-4, 4];
const IMPLICIT_SPAN: Span = [-6, 6];
const [WIDTH, HEIGHT] = [800, 600];
const GROWTH = 10;

function column(length: number, valueAt: (index: number) => number): Float64Array {
  return new Float64Array(length).map((_, i) => valueAt(i));
}

function randomNumbers(): () => number {
  let state = 1;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

function sideOf(cells: number): number {
  return Math.round(Math.sqrt(cells));
}

const WORKS: Record<string, Work> = {
  Curves: {
    unit: "curves",
    size: 20,
    prepare({ plot }, size) {
      const formulaAt = (i: number): string => `sin(${(i % 20) + 1}*x)*exp(-x^2/20) + ${i + 1}/10`;
      const formulas = Array.from({ length: size }, (_, i) => formulaAt(i));
      return () => plot(formulas, [-8, 8]);
    },
  },
  "Implicit curve": {
    unit: "pixels",
    size: WIDTH * HEIGHT,
    prepare({ implicitPlot }, size) {
      const zoom = Math.sqrt(size / (WIDTH * HEIGHT));
      const options = { width: Math.round(WIDTH * zoom), height: Math.round(HEIGHT * zoom) };
      return () => implicitPlot("sin(x^2+y^2) == cos(x*y)", IMPLICIT_SPAN, IMPLICIT_SPAN, options);
    },
  },
  "A table of five columns, read and drawn": {
    unit: "rows",
    size: 100_000,
    prepare({ readTable, line }, size) {
      const rowAt = (i: number): string =>
        `${new Date(i * 864e5).toISOString().slice(0, 10)},s${i % 9},${Math.sin(i).toFixed(2)},${i},${i / 8}\n`;
      const rows = Array.from({ length: size }, (_, i) => Buffer.from(rowAt(i)));
      const file = Buffer.concat([Buffer.from("when,site,a,b,c\n"), ...rows.splice(0)]);
      return () => {
        const { when, a } = readTable(file);
        return line({ x: when, y: a });
      };
    },
  },
  "Filled contours": {
    unit: "cells",
    size: 400 ** 2,
    prepare({ contourPlot }, size) {
      const options = { plotPoints: sideOf(size), contours: 10 };
      return () => contourPlot(FIELD, FIELD_SPAN, FIELD_SPAN, options);
    },
  },
  Density: {
    unit: "cells",
    size: 600 ** 2,
    prepare({ densityPlot }, size) {
      return () => densityPlot(FIELD, FIELD_SPAN, FIELD_SPAN, { plotPoints: sideOf(size) });
    },
  },
  Line: {
    unit: "points",
    size: 1_000_000,
    prepare({ line }, size) {
      const random = randomNumbers();
      const x = column(size, (i) => i / size);
      const y = x.map((at) => Math.sin(20 * at) + 0.4 * Math.sin(170 * at) + 0.4 * random());
      return () => line({ x, y });
    },
  },
  Scatter: {
    unit: "points",
    size: 100_000,
    prepare({ point }, size) {
      const random = randomNumbers();
      const normal = (): number =>
        Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
      const points = { x: column(size, normal), y: column(size, normal) };
      return () => point(points, { size: 5 });
    },
  },
  "Marks of a scene": {
    unit: "turns of a repeat",
    size: 1000,
    prepare({ repeat, point }, size) {
      return () => repeat(["k", 1, size], point(["cos(a*k)", "sin(k)"])).with({ params: { a: 2 } });
    },
  },
  "Error bars on a time axis": {
    unit: "points",
    size: 10_000,
    prepare({ errorBars }, size) {
      const x = Array.from({ length: size }, (_, i) => new Date(i * 864e5));
      return () => errorBars({ x, y: column(size, Math.sin) }, { yerr: 0.1 });
    },
  },
  Surface: {
    unit: "grid points",
    size: 10_000,
    prepare({ plot3d }, size) {
      return () => plot3d("sin(x)*cos(y)", FIELD_SPAN, FIELD_SPAN, { plotPoints: sideOf(size) });
    },
  },
  "A Sage loop": {
    unit: "turns",
    size: 10_000,
    prepare({ runSage }, size) {
      return async () =>
        (await runSage(`list_plot([(k, sin(k/7.0)*k) for k in range(${size})])`))
          .figures[0] as Claryplot.Graphics;
    },
  },
  "Shapes added one by one": {
    unit: "circles",
    size: 10_000,
    prepare({ circle, graphics }, size) {
      const random = randomNumbers();
      return () => {
        let sum = graphics();
        for (let i = 0; i < size; i++) sum = sum.add(circle([random(), random()], 0.01));
        return sum;
      };
    },
  },
};

/** The cells of one row: CPU time, and how far the figure raised the process's peak memory. */
async function measure(work: Work, size: number): Promise<string> {
  const load = (name: string): Promise<object> =>
    import(new URL(`../dist/${name}`, import.meta.url).href);
  const library = { ...(await load("node.js")), ...(await load("sage.js")) } as Library;
  const make = work.prepare(library, size);
  const before = process.resourceUsage();
  const figure = await make();
  const svg = await figure.toSVG({ width: WIDTH, height: HEIGHT, ...figure.options });
  const after = process.resourceUsage();
  const time = after.userCPUTime + after.systemCPUTime - before.userCPUTime - before.systemCPUTime;
  const memory = (after.maxRSS - before.maxRSS) / 1000;
  return `${(time / 1000).toFixed(0)} ms | ${memory.toFixed(0)} MB | ${(svg.length / 1000).toFixed(0)} kB`;
}

function printTable(): void {
  const command = [...process.execArgv, "--max-old-space-size=512", fileURLToPath(import.meta.url)];
  console.log("| Figure | Size | CPU time | Peak memory added | SVG |\n| - | - | - | - | - |");
  for (const [name, { size, unit }] of Object.entries(WORKS)) {
    for (const count of [size, GROWTH * size]) {
      const cells = execFileSync(process.execPath, [...command, name, String(count)]);
      console.log(`| ${name} | ${count.toLocaleString("en")} ${unit} | ${String(cells).trim()} |`);
    }
  }
}

const [name, size] = process.argv.slice(2);
if (name) console.log(await measure(WORKS[name], Number(size)));
else printTable();
