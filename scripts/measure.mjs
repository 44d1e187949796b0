// Prints the figures of docs/measurements.md, for the build in dist/. It is plain JavaScript because
// tsx would add to the code that is being timed.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "rolldown";

const dist = new URL("../dist/", import.meta.url);
/** @type {typeof import("../packages/sdk/src/index.ts")} */
const { plot } = await import(new URL("node.js", dist).href);
const { runSage } = await import(new URL("sage.js", dist).href);
const SIZE = { width: 800, height: 600, onWarning: () => undefined };
const RUNS = 31;

/**
 * @param {string} name
 * @param {(run: number) => ReturnType<typeof plot> | Promise<ReturnType<typeof plot>>} figureFor
 */
async function time(name, figureFor) {
  const times = [];
  for (let run = 0; run < RUNS; run++) {
    const started = performance.now();
    await (await figureFor(run)).toSVG(SIZE);
    times.push(performance.now() - started);
  }
  console.log(`${name}: ${times.sort((a, b) => a - b)[RUNS >> 1].toFixed(1)} ms`);
}

/**
 * @param {string} name
 * @param {string | Buffer} code
 */
function weigh(name, code) {
  console.log(`${name}: ${(gzipSync(code).length / 1000).toFixed(0)} kB`);
}

const waves = Array.from({ length: 20 }, (_, i) => `sin(${i + 1}*x)*exp(-x^2/20) + ${i + 1}/10`);
const twenty = plot(waves, [-8, 8]);
await time("20 curves, first drawing", () => plot(waves, [-8, 8]));
await time("20 curves, new window", (run) => twenty.with({ xmin: -8 + run / 99, xmax: 8 }));
await time("sin(x)/x", () => plot("sin(x)/x", [-10, 10]));
await time("sin(1e9*x)", () => plot("sin(1e9*x)"));

const PROGRAM = `f(x) = x*exp(-x^2)
p = plot(f, (x, -3, 3), fill=True) + plot(taylor(f(x), x, 0, 5), (x, -3, 3), color='red')
p += sum(point((k/2, f(k/2)), size=30) for k in [-4..4])
p.show(ymin=-1, ymax=1)`;
await time("A Sage program", async () => (await runSage(PROGRAM)).figures[0]);

const library = JSON.stringify(fileURLToPath(new URL("index.js", dist)));
const app = `import { plot } from ${library}; plot("x").show();`;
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
const PARTS = ["drawing", "sage", "tex", "tex-fonts", "graphviz"].map(
  (name) => `claryplot-${name}.min.js`,
);
for (const file of ["claryplot-element.js", "claryplot.min.js", "claryplot-worker.js", ...PARTS]) {
  weigh(file, readFileSync(new URL(file, dist)));
}
