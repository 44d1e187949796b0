// Times figures in Chromium, from the call to the settled picture, with the longest stall of the page's thread.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { basename } from "node:path";
import { chromium } from "@playwright/test";
import { CHROMIUM_ARGS, ensureChromium } from "./chromium.ts";

const WAVES = '"sin(x^2+y^2)*cos(x)*sin(y)", [-4, 4], [-4, 4]';
const FIGURES = [
  `contourPlot(${WAVES}, { plotPoints: 400, contours: 10 })`,
  `densityPlot(${WAVES}, { plotPoints: 600 })`,
  'implicitPlot("sin(x^2+y^2) == cos(x*y)", [-6, 6], [-6, 6])',
];
const WARM_RUNS = 7;
const SETTLING_TIME = 3000;

// A message that is posted again on arrival is late by as long as the thread is held.
const PAGE = `<!doctype html><script src="/claryplot.min.js"></script><p>A page</p><div id="figure"></div><script>
async function measure(make) {
  const { port1, port2 } = new MessageChannel();
  const started = performance.now();
  let [last, stall] = [started, 0];
  port1.onmessage = () => {
    stall = Math.max(stall, performance.now() - last);
    last = performance.now();
    setTimeout(() => port2.postMessage(null), 1);
  };
  port2.postMessage(null);
  const view = make().show("#figure", { width: 800, height: 600 });
  await view.settled();
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const time = performance.now() - started;
  stall = Math.max(stall, performance.now() - last);
  port1.close();
  view.destroy();
  return [time, stall];
}
</script>`;

const server = createServer(({ url = "" }, response) => {
  if (!url.endsWith(".js")) return void response.setHeader("content-type", "text/html").end(PAGE);
  const file = new URL(`../dist/${basename(url)}`, import.meta.url);
  void readFile(file).then((code) =>
    response.setHeader("content-type", "text/javascript").end(code),
  );
});
await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
const browser = await chromium.launch({ executablePath: ensureChromium(), args: CHROMIUM_ARGS });

for (const figure of FIGURES) {
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  // The browser's own start-up would compete for the cores.
  await page.waitForTimeout(SETTLING_TIME);
  const runs: number[][] = [];
  for (let run = 0; run <= WARM_RUNS; run++)
    runs.push(await page.evaluate(`measure(() => claryplot.${figure})`));
  const [cold, ...warm] = runs.map((run) => run.map(Math.round));
  const median = warm.map(([time]) => time).sort((a, b) => a - b)[WARM_RUNS >> 1];
  const stall = Math.max(...warm.map((run) => run[1]));
  console.log(
    `${figure}\n  warm ${median} ms, stall ${stall} ms; cold ${cold[0]} ms, stall ${cold[1]} ms`,
  );
  await page.close();
}
await browser.close();
server.close();
