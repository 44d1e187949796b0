// Times claryplot beside its peers. Arguments choose the work; --alone leaves the peers out.
import { mkdirSync, writeFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { setTimeout } from "node:timers/promises";
import { chromium } from "@playwright/test";
import { CHROMIUM_ARGS, ensureChromium } from "../../../scripts/chromium.ts";
import { type DrawingName, HEIGHT, WIDTH } from "./contest.ts";
import { likeness } from "./likeness.ts";
import type { Library } from "./page.ts";
import { serve } from "./server.ts";
import type { Timing } from "./stopwatch.ts";

interface Work {
  readonly drawing: DrawingName;
  readonly peers: readonly Library[];
  /** The least speed-up over the fastest peer. */
  readonly floor: number;
  /** Whether our default look differs from the peers', and is timed too. */
  readonly hasOwnLook?: boolean;
}

interface Result extends Timing {
  readonly library: Library;
  readonly cold: Timing;
  readonly screenshot: Buffer;
}

const PLOTTERS: Library[] = ["function-plot", "JSXGraph"];
const CHARTERS: Library[] = ["Plotly", "Observable Plot"];
const WORK: Readonly<Record<string, Work>> = {
  curves: { drawing: "curves", peers: PLOTTERS, floor: 2, hasOwnLook: true },
  zoom: { drawing: "curves", peers: PLOTTERS, floor: 2, hasOwnLook: true },
  implicit: { drawing: "implicit", peers: PLOTTERS, floor: 2 },
  contours: { drawing: "contours", peers: CHARTERS, floor: 2.5, hasOwnLook: true },
  density: { drawing: "density", peers: CHARTERS, floor: 3 },
  cloud: { drawing: "cloud", peers: [...CHARTERS, "Plotly WebGL"], floor: 10 },
  // Last, since WebGL without a graphics card stays busy with it long after its page has closed.
  line: {
    drawing: "line",
    peers: ["uPlot", "Plotly", "Plotly WebGL"],
    floor: 1.5,
    hasOwnLook: true,
  },
};
const WARM_RUNS = 7;
/** The milliseconds that one run may take. */
const PATIENCE = 8000;
const LONGEST_STALL = 50;
const LEAST_LIKENESS = 0.8;
/** Or every time would be rounded up to whole frames of 16.7 ms. */
const UNTHROTTLED = ["--disable-frame-rate-limit", "--disable-gpu-vsync"];
const OUT = new URL("../screenshots/", import.meta.url);

const names = process.argv.slice(2).filter((name) => name in WORK);
const isAlone = process.argv.includes("--alone");
const server = await serve();
const browser = await chromium.launch({
  executablePath: ensureChromium(),
  args: [...CHROMIUM_ARGS, ...UNTHROTTLED],
});

async function measure(name: string, library: Library): Promise<Result | undefined> {
  const page = await browser.newPage({ viewport: { width: WIDTH, height: HEIGHT } });
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/?${library}`);
  // The page's own start would compete for the cores.
  await page.waitForTimeout(1000);
  const runs: Timing[] = [];
  for (let run = 0; run <= WARM_RUNS; run++) {
    const timing: Promise<Timing> = page.evaluate(
      `stopwatch.run("${WORK[name].drawing}", ${name === "zoom"})`,
    );
    const outcome = await Promise.race([timing, setTimeout(PATIENCE, undefined, { ref: false })]);
    if (!outcome) {
      await page.close();
      console.log(`${name}: ${library} took over ${PATIENCE / 1000} s, and is left out`);
      return undefined;
    }
    runs.push(outcome);
  }
  const screenshot = await page.screenshot();
  await page.close();
  writeFileSync(new URL(`${name} ${library}.png`, OUT), screenshot);
  const [cold, ...warm] = runs;
  const time = warm.map((run) => run.time).sort((a, b) => a - b)[WARM_RUNS >> 1];
  return { library, time, stall: Math.max(...warm.map((run) => run.stall)), cold, screenshot };
}

function report(name: string, results: readonly Result[]): void {
  const [own] = results;
  const peers = results.filter(({ library }) => WORK[name].peers.includes(library));
  console.log(name);
  const ms = (time: number): string => `${time.toFixed(1).padStart(7)} ms`;
  for (const { library, time, stall, cold, screenshot } of results) {
    const alike = likeness(own.screenshot, screenshot);
    const picture = `likeness ${alike.toFixed(2)}${alike < LEAST_LIKENESS ? ", which is low" : ""}`;
    console.log(
      `  ${library.padEnd(16)}${ms(time)}, stall ${ms(stall)}; cold ${ms(cold.time)}, stall ${ms(cold.stall)}; ${picture}`,
    );
  }
  if (own.stall > LONGEST_STALL) console.log(`  MISSED: a stall is over ${LONGEST_STALL} ms`);
  if (peers.length === 0) return;
  const speedUp = Math.min(...peers.map(({ time }) => time)) / own.time;
  const { floor } = WORK[name];
  console.log(
    `  ${speedUp >= floor ? "" : "MISSED: "}${speedUp.toFixed(2)} times as fast as the fastest peer; the floor is ${floor}`,
  );
}

mkdirSync(OUT, { recursive: true });
for (const name of names.length > 0 ? names : Object.keys(WORK)) {
  const results: Result[] = [];
  const own: Library[] = WORK[name].hasOwnLook ? ["claryplot", "default look"] : ["claryplot"];
  for (const library of [...own, ...(isAlone ? [] : WORK[name].peers)]) {
    const result = await measure(name, library);
    if (result) results.push(result);
    else if (library === "claryplot") throw new Error(`claryplot did not finish the ${name}.`);
  }
  report(name, results);
}
await browser.close();
server.close();
