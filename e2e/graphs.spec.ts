import { expect } from "@playwright/test";
import { drag, settledRange, test } from "./support.ts";

async function centreOf(page, name) {
  await page.evaluate(() => window.view.settled());
  const label = page.locator('[data-part="data"] [data-part="vertex-labels"] text');
  const { x, y, width, height } = await label.getByText(name, { exact: true }).boundingBox();
  return [x + width / 2, y + height / 2];
}

test("hovering marks a vertex's edges, and dragging moves that vertex alone", async ({ page }) => {
  await page.evaluate(() => {
    window.view = window.graphPlot(window.graphs.petersenGraph()).show("#figure");
  });
  const [range, start, other] = [
    await settledRange(page),
    await centreOf(page, "5"),
    await centreOf(page, "6"),
  ];
  await page.mouse.move(...start);
  const marked = page.locator('[data-part="marks"] > path').first();
  expect((await marked.getAttribute("d")).match(/M/g)).toHaveLength(3);
  await page.mouse.move(5, 650);
  await expect(page.locator('[data-part="marks"]')).toHaveCount(0);

  const before = await page.evaluate(() => window.view.toSVG());
  await drag(page, start, [60, 40]);
  await page.mouse.move(5, 650);
  const end = await centreOf(page, "5");
  expect([end[0] - start[0], end[1] - start[1]].map(Math.round)).toEqual([60, 40]);
  expect(await centreOf(page, "6")).toEqual(other);
  expect(await settledRange(page)).toEqual(range);
  expect(await page.evaluate(() => window.view.toSVG())).not.toBe(before);
  await page.evaluate(() => window.view.reset());
  expect(await page.evaluate(() => window.view.toSVG())).toBe(before);
});

test("large layouts and Graphviz run in workers, and agree with Node", async ({ page }) => {
  const workers = [];
  page.on("worker", (worker) => workers.push(worker.url().split("/").pop()));
  const api = await import("../dist/node.js");
  const { edges } = api.graphs.grid2dGraph(12, 12);
  for (const options of [{}, { layout: "graphviz", prog: "neato" }]) {
    const inPage = await page.evaluate(
      async ([graph, given]) => {
        window.view = window.graphPlot(graph, given).show("#figure");
        await window.view.settled();
        const labels = window.view.svg.querySelectorAll("text").length;
        return { labels, places: [...(await window.graphLayout(graph, given)).values()].flat() };
      },
      [edges, options],
    );
    const inNode = [...(await api.graphLayout(edges, options)).values()].flat();
    expect(inPage.labels).toBe(144);
    inNode.forEach((value, i) => expect(inPage.places[i]).toBeCloseTo(value, 6));
  }
  expect(new Set(workers)).toEqual(
    new Set(["claryplot-worker.js", "claryplot-graphviz-worker.js"]),
  );
});

test("the classic script loads Graphviz where there are no workers", async ({ page }) => {
  await page.addScriptTag({ url: "/claryplot.min.js" });
  const size = await page.evaluate(async () => {
    delete window.Worker;
    return (await window.claryplot.graphLayout("DQc", { layout: "graphviz" })).size;
  });
  expect(size).toBe(5);
});
