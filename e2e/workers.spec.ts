import { join } from "node:path";
import { expect } from "@playwright/test";
import { drag, ROOT, serve, test } from "./support.ts";

/** Counts the workers that are made and the jobs that are sent to them. It runs in the page. */
function watchWorkers() {
  window.workers = [];
  window.calls = [];
  window.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      workers.push(this);
    }
    postMessage(message, ...rest) {
      calls.push(message.path?.[0]);
      super.postMessage(message, ...rest);
    }
  };
}

const FLOW = [["y", "-sin(x)"], [-7, 7], [-3, 3], { width: 600, height: 400 }];
const SLOW = [["y", "-sum(sin(k*x)/k^2, k, 1, 300)"], [-7, 7], [-3, 3], { density: 3 }];

async function inNode(args) {
  const { streamlinePlot } = await import("../dist/node.js");
  return streamlinePlot(...args).toSVG();
}

test.beforeEach(({ page }) => page.evaluate(watchWorkers));

test("workers start on first need, are shared, and draw what Node draws", async ({ page }) => {
  const result = await page.evaluate(async (args) => {
    await plot("x").show("#figure").settled();
    const before = workers.length;
    const svgs = [];
    for (let i = 0; i < 3; i++)
      svgs.push(
        await streamlinePlot(...args)
          .show("#figure")
          .toSVG(),
      );
    svgs.push(await streamlinePlot(...args).toSVG());
    return {
      counts: [before, workers.length],
      jobs: calls.filter((name) => name === "run").length,
      svgs: [...new Set(svgs)],
    };
  }, FLOW);
  expect(result).toEqual({ counts: [0, 1], jobs: 4, svgs: [await inNode(FLOW)] });
});

test("a coarse picture comes first, and long work shows that it is busy", async ({ page }) => {
  const coarse = await page.evaluate(async (args) => {
    window.view = streamlinePlot(...args).show("#figure");
    const path = () => view.svg.querySelector('[data-part="data"] path');
    while (!path()) await new Promise(requestAnimationFrame);
    return path().getAttribute("d").length;
  }, SLOW);
  expect(coarse).toBeGreaterThan(100);
  await expect(page.locator(".claryplot")).toHaveAttribute("aria-busy", "true");
  await expect(page.getByText("Drawing…")).toBeVisible();
  await page.evaluate(() => view.settled());
  // A busy figure's strokes are written in pieces.
  const pieces = page.locator('[data-part="data"] path:not([fill])');
  const fine = await pieces.evaluateAll((all) =>
    all.map((path) => path.getAttribute("d")).join(""),
  );
  expect(fine.length).toBeGreaterThan(5 * coarse);
  await expect(page.locator(".claryplot")).not.toHaveAttribute("aria-busy");
  await expect(page.getByText("Drawing…")).toHaveCount(0);
});

test("a newer window cancels older work, whose result is never drawn", async ({ page }) => {
  const result = await page.evaluate(async (args) => {
    const view = streamlinePlot(...args).show("#figure");
    const first = view.settled();
    const range = { xmin: 0, xmax: 2, ymin: 0, ymax: 1 };
    view.setRange(range);
    await Promise.all([first, view.settled()]);
    const drawn = view.svg.innerHTML;
    await new Promise((resolve) => setTimeout(resolve, 300));
    return {
      calls: calls.filter((name) => name !== "ping"),
      isSteady: drawn === view.svg.innerHTML,
      svg: await view.toSVG(),
    };
  }, FLOW);
  expect(result).toMatchObject({ calls: ["run", "run", "cancel"], isSteady: true });
  expect(result.svg).toContain(">1.5<");
});

test("a drag ends in the fine picture, and destroy cancels what is left", async ({ page }) => {
  await page.evaluate(
    (args) => (window.view = streamlinePlot(...args).show("#figure")).settled(),
    FLOW,
  );
  const lengthOf = async () =>
    (await page.locator('[data-part="data"] path').first().getAttribute("d")).length;
  const fine = await lengthOf();
  await drag(page, [300, 200], [30, 10]);
  await page.evaluate(() => view.settled());
  expect(await lengthOf()).toBeGreaterThan(0.7 * fine);
  const last = await page.evaluate(async (args) => {
    const other = streamlinePlot(...args).show("#figure");
    const waiting = other.settled();
    other.destroy();
    await waiting;
    return calls.at(-1);
  }, SLOW);
  expect(last).toBe("cancel");
});

for (const [manner, kill] of [
  ["with an error", () => workers[0].dispatchEvent(new ErrorEvent("error"))],
  ["without a word", () => workers[0].terminate()],
]) {
  test(`a worker that dies ${manner} is replaced`, async ({ page }) => {
    await page.evaluate(() => streamlinePlot(["1", "x"], [0, 1], [0, 1]).toSVG());
    const svg = await page.evaluate(`(() => {
      const drawing = streamlinePlot(...${JSON.stringify(FLOW)}).toSVG();
      (${kill})();
      return drawing;
    })()`);
    expect(svg).toBe(await inNode(FLOW));
    expect(await page.evaluate(() => workers.length)).toBe(2);
  });
}

test("a JavaScript function stays on the page's thread, which keeps breathing", async ({
  page,
}) => {
  const result = await page.evaluate(async ([, ...rest]) => {
    const drawing = streamlinePlot([(x, y) => y, (x) => -Math.sin(x)], ...rest).toSVG();
    const order = [];
    setTimeout(() => order.push("timer"));
    const svg = await drawing;
    return { order: [...order, "drawn"], workers: workers.length, paths: svg.match(/ d="[^"]*"/g) };
  }, FLOW);
  expect(result).toEqual({
    order: ["timer", "drawn"],
    workers: 0,
    paths: (await inNode(FLOW)).match(/ d="[^"]*"/g),
  });
});

for (const [name, ...args] of [
  ["contourPlot", "sqrt(9 - x^2 - y^2)*cos(x)", [-4, 4], [-4, 4], { labels: true, colorbar: true }],
  ["implicitPlot", "(x^2 + y^2)^3 == 4*x^2*y^2", [-1, 1], [-1, 1], {}],
  ["regionPlot", "y < x*x/(2 - x)", [-5, 5], [-4, 4], { bordercol: "red" }],
  ["densityPlot", "x*y", [-1, 1], [-1, 1], { cmap: "viridis" }],
  ["complexPlot", "(z^2 - 1)/z", [-2, 2], [-2, 2], {}],
]) {
  test(`${name} is computed in a worker, as in Node, and again for a new window`, async ({
    page,
  }) => {
    const range = { xmin: 0.2, xmax: 0.9, ymin: 0.1, ymax: 0.6 };
    const options = { ...args.at(-1), width: 500, height: 400, aspectRatio: "automatic" };
    const given = [...args.slice(0, -1), options];
    const result = await page.evaluate(
      async ([kind, values, next]) => {
        const view = window[kind](...values).show("#figure");
        const home = await view.toSVG();
        view.setRange(next);
        return {
          svgs: [home, await view.toSVG()],
          jobs: calls.filter((call) => call === "run").length,
        };
      },
      [name, given, range],
    );
    const figure = (await import("../dist/node.js"))[name](...given);
    expect(result).toEqual({
      svgs: [await figure.toSVG(), await figure.toSVG({ ...range, axesPad: 0 })],
      jobs: 2,
    });
  });
}

test("a PlotError in a worker reaches the caller as one", async ({ page }) => {
  const code = await page.evaluate(() =>
    streamlinePlot(["1", "prime_pi(x)"], [1e9, 2e9], [0, 1])
      .toSVG()
      .catch((error) => error instanceof PlotError && error.code),
  );
  expect(code).toBe("limit");
});

test("where a page forbids workers, the picture is the same", async ({ page }) => {
  const html = `<!doctype html><meta http-equiv="Content-Security-Policy" content="worker-src 'none'"><script src="/claryplot.min.js"></script>`;
  const site = await serve(join(ROOT, "dist"), { "/index.html": html });
  await page.goto(site.url);
  const svg = await page.evaluate((args) => claryplot.streamlinePlot(...args).toSVG(), FLOW);
  expect([svg, page.workers().length]).toEqual([await inNode(FLOW), 0]);
  site.close();
});
