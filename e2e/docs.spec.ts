import { spawn } from "node:child_process";
import { stripVTControlCharacters } from "node:util";
import { expect, test } from "@playwright/test";
import { ctrlWheel, ROOT } from "./support.ts";

let server;
let url;

test.beforeAll(async () => {
  server = spawn("npm", ["start", "--", "--host", "127.0.0.1", "--port", "5190"], {
    cwd: ROOT,
    detached: true,
    stdio: ["ignore", "pipe", "inherit"],
  });
  url = await new Promise((resolve, reject) => {
    server.on("exit", () => reject(new Error("npm start ended before it served the site.")));
    server.stdout.on("data", (chunk) => {
      const [address] =
        /http:\/\/127\.0\.0\.1:\d+\//.exec(stripVTControlCharacters(String(chunk))) ?? [];
      if (address) resolve(address);
    });
  });
});

test.afterAll(() => process.kill(-server.pid));

test("the first page draws what is typed, and keeps the last good figure", async ({ page }) => {
  await page.goto(url);
  const curve = page.locator('.playground [data-part="data"] path').first();
  const box = page.getByLabel("Formula");
  await expect(page.locator('.playground [data-part="title"] [data-part="tex"]')).toBeVisible({
    timeout: 40_000,
  });
  await expect(box).toHaveValue("sin(x)/x");

  const home = await curve.getAttribute("d");
  await curve.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await curve.boundingBox();
  await ctrlWheel(page, [x + width / 2, y + height / 2], 3);
  await expect(curve).not.toHaveAttribute("d", home);

  await box.fill("tan(x)");
  await expect(page.locator(".playground desc")).toContainText("tan(x)");
  const good = await curve.getAttribute("d");
  for (const [mistake, message] of [
    ["tan(x", "never closed"],
    ["tann(x)", 'Did you mean "tan"'],
    ["x + q", '"q" has no value'],
  ]) {
    await box.fill(mistake);
    await expect(page.getByRole("alert")).toContainText(message);
    await expect(curve).toHaveAttribute("d", good);
  }
  await box.fill("x^2");
  await expect(page.getByRole("alert")).toBeEmpty();
});
