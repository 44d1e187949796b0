// Times a page's first curve, from navigation to ink, on a slow connection with an empty cache.
import type { Browser } from "@playwright/test";

const NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 1.6e6 / 8,
  uploadThroughput: 750e3 / 8,
};
const RUNS = 7;
const FLOOR = 0.9;

/** A frame can begin while the one before it is being rastered, but the next cannot. */
const WATCH = `<script>
  window.stall = 0;
  new PerformanceObserver((list) => list.getEntries().forEach(({ duration }) => (stall = Math.max(stall, duration)))).observe({ type: "longtask" });
  window.inked = new Promise((resolve) => new MutationObserver(async (_, observer) => {
    if (!document.querySelector('[data-part="data"] path, path.line[d]')) return;
    observer.disconnect();
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    resolve(performance.now());
  }).observe(document, { childList: true, subtree: true }));
</script>`;
const HEAD = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${WATCH}`;

export const FIRST_PAGES: Readonly<Record<string, string>> = {
  claryplot: `${HEAD}<script type="module" src="/dist/claryplot-element.js"></script>
    <clary-plot formula="sin(x)/x" xrange="-10, 10" width="800" height="600"></clary-plot>`,
  "function-plot": `${HEAD}<div id="figure"></div><script src="/peers/function-plot/dist/function-plot.js"></script>
    <script>functionPlot({ target: "#figure", width: 800, height: 600, xAxis: { domain: [-10, 10] }, data: [{ fn: "sin(x)/x", graphType: "polyline" }] })</script>`,
};

async function timeOnce(browser: Browser, address: string): Promise<[time: number, stall: number]> {
  const page = await browser.newPage();
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", NETWORK);
  // The page's own start would compete for the cores.
  await page.waitForTimeout(700);
  await page.goto(address, { waitUntil: "domcontentloaded" });
  const result: [number, number] = await page.evaluate(
    "inked.then((time) => new Promise((done) => setTimeout(() => done([time, stall]), 1200)))",
  );
  await page.close();
  return result;
}

export async function timeFirstCurves(browser: Browser, origin: string): Promise<void> {
  const lanes = Object.keys(FIRST_PAGES).map((library) => ({ library, runs: [] as number[][] }));
  for (let run = 0; run < RUNS; run++)
    for (const { library, runs } of lanes)
      runs.push(await timeOnce(browser, `${origin}/first/${library}`));
  console.log("first");
  const [own, peer] = lanes.map(({ library, runs }) => {
    const [time, stall] = [0, 1].map(
      (i) => runs.map((run) => run[i]).sort((a, b) => a - b)[RUNS >> 1],
    );
    console.log(
      `  ${library.padEnd(16)}${time.toFixed(0).padStart(7)} ms, ${stall ? `stall ${stall} ms` : "no stall over 50 ms"}`,
    );
    return time;
  });
  console.log(
    `  ${peer / own >= FLOOR ? "" : "MISSED: "}${(peer / own).toFixed(2)} times as fast as the fastest peer; the floor is ${FLOOR}`,
  );
}
