// Prints the figures of docs/measurements.md, for the build in dist/.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build } from "rolldown";
import type * as Api from "../packages/sdk/src/index.ts";

const dist = new URL("../dist/", import.meta.url);
const { plot }: typeof Api = await import(new URL("node.js", dist).href);
const SIZE = { width: 800, height: 600, onWarning: (): void => undefined };
const RUNS = 31;

async function time(name: string, figureFor: (run: number) => Api.Graphics): Promise<void> {
  const times: number[] = [];
  for (let run = 0; run < RUNS; run++) {
    const started = performance.now();
    await figureFor(run).toSVG(SIZE);
    times.push(performance.now() - started);
  }
  console.log(`${name}: ${times.sort((a, b) => a - b)[RUNS >> 1].toFixed(1)} ms`);
}

function weigh(name: string, code: string | Buffer): void {
  console.log(`${name}: ${(gzipSync(code).length / 1000).toFixed(0)} kB`);
}

const waves = Array.from({ length: 20 }, (_, i) => `sin(${i + 1}*x)*exp(-x^2/20) + ${i + 1}/10`);
const twenty = plot(waves, [-8, 8]);
await time("20 curves, first drawing", () => plot(waves, [-8, 8]));
await time("20 curves, new window", (run) => twenty.with({ xmin: -8 + run / 99, xmax: 8 }));
await time("sin(x)/x", () => plot("sin(x)/x", [-10, 10]));
await time("sin(1e9*x)", () => plot("sin(1e9*x)"));

const app = `import { plot } from ${JSON.stringify(new URL("index.js", dist).pathname)}; plot("x").show();`;
const { output } = await build({
  input: "app",
  write: false,
  plugins: [
    {
      name: "app",
      resolveId: (id) => (id === "app" ? id : null),
      load: (id) => (id === "app" ? app : null),
    },
  ],
  output: { minify: true },
});
const [entry] = output;
const first = output.filter((file) => file === entry || entry.imports.includes(file.fileName));
weigh(
  "A bundle of plot alone",
  first.map((file) => (file.type === "chunk" ? file.code : "")).join(""),
);
for (const file of ["claryplot.min.js", "claryplot-tex.min.js", "claryplot-tex-fonts.min.js"]) {
  weigh(file, readFileSync(new URL(file, dist)));
}
