// Times claryplot beside its peers. Arguments choose the work; --alone leaves the peers out.
import { mkdirSync, writeFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { setTimeout } from "node:timers/promises";
import { chromium, type Page } from "@playwright/test";
import { CHROMIUM_ARGS, ensureChromium } from "../../../scripts/chromium.ts";
import { type DrawingName, HEIGHT, WIDTH } from "./contest.ts";
import { timeFirstCurves } from "./first-curve.ts";
import { likeness } from "./likeness.ts";
import type { Library } from "./page.ts";
import { serve } from "./server.ts";
import type { Step, Timing } from "./stopwatch.ts";

interface Work {
  readonly drawing: DrawingName;
  readonly peers: readonly Library[];
  /** The least speed-up over the fastest peer. */
  readonly floor?: number;
  readonly step?: Step;
  /** Whether the pictures are not meant to match. */
  readonly isUnlike?: boolean;
}

interface Result extends Timing {
  readonly library: Library;
  readonly cold: Timing;
  readonly screenshot: Buffer;
}

const PLOTTERS: Library[] = ["function-plot", "JSXGraph"];
const CHARTERS: Library[] = ["Plotly", "Observable Plot"];
const WORK: Readonly<Record<string, Work>> = {
  slider: { drawing: "slider", step: "slide", peers: PLOTTERS, floor: 4 },
  curves: { drawing: "curves", peers: PLOTTERS, floor: 2.2 },
  zoom: { drawing: "curves", step: "zoom", peers: PLOTTERS, floor: 2.2 },
  implicit: { drawing: "implicit", peers: PLOTTERS, floor: 3.5 },
  contours: { drawing: "contours", peers: CHARTERS, floor: 4 },
  density: { drawing: "density", peers: CHARTERS, floor: 4 },
  scene: { drawing: "scene", step: "slide", peers: [] },
  line: { drawing: "line", peers: ["uPlot", "Plotly"], floor: 1.1 },
  // Last, since WebGL without a graphics card stays busy long after its page has closed.
  cloud: { drawing: "cloud", peers: [...CHARTERS, "Plotly WebGL"], floor: 25 },
  surface: { drawing: "surface", peers: ["Plotly WebGL"], isUnlike: true },
  turn: { drawing: "surface", step: "turn", peers: ["Plotly WebGL"], isUnlike: true },
};
const WARM_RUNS = 11;
/** It keeps the cores busy between its runs, so it takes no turns with the others. */
const LONER = "Plotly WebGL";
/** The milliseconds that one run may take. */
const PATIENCE = 8000;
const LONGEST_STALL = 50;
const LEAST_LIKENESS = 0.8;
/** Or every time would be rounded up to whole frames of 16.7 ms. */
const UNTHROTTLED = ["--disable-frame-rate-limit", "--disable-gpu-vsync"];
const OUT = new URL("../screenshots/", import.meta.url);

const names = process.argv.slice(2).filter((name) => name in WORK || name === "first");
const isAlone = process.argv.includes("--alone");
const server = await serve();
const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
const browser = await chromium.launch({
  executablePath: ensureChromium(),
  args: [...CHROMIUM_ARGS, ...UNTHROTTLED],
});

interface Lane {
  readonly library: Library;
  readonly page: Page;
  readonly runs: Timing[];
}

async function open(library: Library): Promise<Lane> {
  const page = await browser.newPage({ viewport: { width: WIDTH, height: HEIGHT } });
  await page.goto(`${origin}/?${library}`);
  // The page's own start would compete for the cores.
  await page.waitForTimeout(1000);
  return { library, page, runs: [] };
}

/** A library that takes too long has its page closed. */
async function runOnce(name: string, { library, page, runs }: Lane): Promise<void> {
  if (page.isClosed()) return;
  const timing: Promise<Timing> = page.evaluate(
    `stopwatch.run("${WORK[name].drawing}", ${JSON.stringify(WORK[name].step ?? null)})`,
  );
  const outcome = await Promise.race([timing, setTimeout(PATIENCE, undefined, { ref: false })]);
  if (outcome) return void runs.push(outcome);
  if (library === "claryplot") throw new Error(`claryplot did not finish the ${name}.`);
  console.log(`${name}: ${library} took over ${PATIENCE / 1000} s, and is left out`);
  await page.close();
}

async function finish(name: string, { library, page, runs }: Lane): Promise<Result> {
  const screenshot = await page.screenshot();
  await page.close();
  writeFileSync(new URL(`${name} ${library}.png`, OUT), screenshot);
  const [cold, ...warm] = runs;
  const time = warm.map((run) => run.time).sort((a, b) => a - b)[WARM_RUNS >> 1];
  return { library, time, stall: Math.max(...warm.map((run) => run.stall)), cold, screenshot };
}

/** The libraries take turns, so that a change in the machine's speed meets them all. */
async function measure(name: string, libraries: readonly Library[]): Promise<Result[]> {
  const lanes: Lane[] = [];
  for (const library of libraries) lanes.push(await open(library));
  for (let run = 0; run <= WARM_RUNS; run++) {
    for (const lane of lanes) await runOnce(name, lane);
  }
  const results: Result[] = [];
  for (const lane of lanes) if (!lane.page.isClosed()) results.push(await finish(name, lane));
  return results;
}

function report(name: string, results: readonly Result[]): void {
  const [own] = results;
  const peers = results.filter(({ library }) => WORK[name].peers.includes(library));
  console.log(name);
  const ms = (time: number): string => `${time.toFixed(1).padStart(7)} ms`;
  for (const { library, time, stall, cold, screenshot } of results) {
    const alike = likeness(own.screenshot, screenshot);
    const picture = `likeness ${alike.toFixed(2)}${alike < LEAST_LIKENESS && !WORK[name].isUnlike ? ", which is low" : ""}`;
    console.log(
      `  ${library.padEnd(16)}${ms(time)}, stall ${ms(stall)}; cold ${ms(cold.time)}, stall ${ms(cold.stall)}; ${picture}`,
    );
  }
  if (own.stall > LONGEST_STALL) console.log(`  MISSED: a stall is over ${LONGEST_STALL} ms`);
  if (peers.length === 0) return;
  const speedUp = Math.min(...peers.map(({ time }) => time)) / own.time;
  const { floor = 0 } = WORK[name];
  console.log(
    `  ${speedUp >= floor ? "" : "MISSED: "}${speedUp.toFixed(2)} times as fast as the fastest peer${floor ? `; the floor is ${floor}` : ""}`,
  );
}

mkdirSync(OUT, { recursive: true });
for (const name of names.length > 0 ? names : ["first", ...Object.keys(WORK)]) {
  if (name === "first") {
    await timeFirstCurves(browser, origin);
    continue;
  }
  const peers = isAlone ? [] : WORK[name].peers;
  const results = await measure(name, ["claryplot", ...peers.filter((peer) => peer !== LONER)]);
  if (peers.includes(LONER)) results.push(...(await measure(name, [LONER])));
  report(name, results);
}
await browser.close();
server.close();
