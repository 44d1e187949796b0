import { createRequire } from "node:module";
import { expect } from "@playwright/test";
import { ctrlWheel, dataArea, record, settledRange, test } from "./support.ts";

function showPlayer(page, options) {
  return page.evaluate((given) => {
    const frames = [1, 10, 100, 1000].map((k) =>
      plot(`${k}*sin(x)`, [0, 7], { title: `k = ${k}` }),
    );
    window.view = animate(frames, given).show("#figure");
    return given.autoPlay === false && view.settled();
  }, options);
}

test("it plays each frame in turn, so many times, and then offers to play again @firefox", async ({
  page,
}) => {
  await showPlayer(page, { delay: 3, iterations: 2, autoPlay: false });
  const frames = await record(page, "frame");
  await page.getByRole("button", { name: "Play" }).click();
  await expect.poll(frames).toEqual([1, 2, 3, 0, 1, 2, 3]);
  await expect(page.getByRole("img", { name: "k = 1000" })).toBeVisible();
  await page.getByRole("button", { name: "Play" }).click();
  await expect.poll(async () => (await frames()).length).toBe(15);
});

test("the keyboard pauses and scrubs, on axes that stay still @firefox", async ({ page }) => {
  await showPlayer(page, { delay: 1000 });
  const before = [await settledRange(page), await dataArea(page)];
  expect(before[0].ymax).toBeGreaterThan(1000);
  await page.getByRole("button", { name: "Pause" }).press("Enter");
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("img", { name: "k = 10", exact: true })).toBeVisible();
  await expect(page.getByRole("slider", { name: "Frame" })).toHaveAttribute(
    "aria-valuetext",
    "2 of 4",
  );
  expect([await settledRange(page), await dataArea(page)]).toEqual(before);
  await page.keyboard.press(" ");
  expect(await page.evaluate(() => view.isPlaying)).toBe(true);
});

test("a zoom outlasts the frame, and axe finds no fault", async ({ page }) => {
  await showPlayer(page, { autoPlay: false });
  await ctrlWheel(page, [300, 200], 2);
  const range = await settledRange(page);
  await page.getByRole("slider").fill("3");
  expect(await settledRange(page)).toEqual(range);
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve("axe-core") });
  expect((await page.evaluate(() => axe.run("#figure"))).violations).toEqual([]);
});

test("it waits for a reader who asks for less motion, and stops when destroyed", async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await showPlayer(page, { delay: 1 });
  await expect(page.getByRole("button", { name: "Play" })).toBeVisible();
  const isPlaying = await page.evaluate(() => {
    view.play();
    view.destroy();
    return view.isPlaying;
  });
  expect(isPlaying).toBe(false);
  await expect(page.locator("#figure")).toBeEmpty();
});
