// A lesson from an empty notebook to a student, and the ways in which work could be lost.
import { readFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import {
  button,
  downloadBy,
  editors,
  idle,
  open,
  outputs,
  sandbox,
  test,
  write,
} from "./notebook.ts";

test.use({ viewport: { width: 1280, height: 800 } });

const RAIN = "Day;Rain\n25.03.2024;12,5\n26.03.2024;4,0\n";
const cell = (page, number) => page.getByRole("region", { name: `Cell ${number}` });
const choose = (page, name, text) =>
  page
    .locator("[type=file]")
    .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

test("a lesson in Sage, with a table, reaches a student @firefox", async ({ page, app }) => {
  await page.goto(`${app}#new`);
  await button(page, "New in Sage").click();
  await write(page, 0, "f(x) = x^2\nshow(diff(f(x), x))\nplot(f)", "Shift+Enter");
  await write(page, 1, "f(3)\nplto(f)", "Control+Enter");
  await expect(outputs(page).last()).toContainText(/Did you mean "plot".*Line 2: ▸plto/s);
  await expect(page.locator(".error-line")).toHaveText("plto(f)");
  await write(page, 1, "f(3)", "Control+Enter");
  await expect(outputs(page).last()).toHaveText("9");

  await page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], "rain.csv"));
    document.querySelector(".cm-content").dispatchEvent(
      Object.defineProperty(new Event("drop", { bubbles: true }), "dataTransfer", {
        value: dataTransfer,
      }),
    );
  }, RAIN);
  await expect(outputs(page).nth(2)).toContainText('rain_table["Day"]: 2 dates');
  await expect(sandbox(page).locator(".figure")).toHaveCount(2);

  await button(page, "Share").click();
  const link = await page.getByLabel("Link").inputValue();
  await page.goto("about:blank");
  await page.goto(link);
  await expect(sandbox(page).locator(".figure")).toHaveCount(2);
  await expect(sandbox(page).locator(".typeset svg")).toBeVisible();
  await expect(editors(page).first()).toBeHidden();
  await button(cell(page, 1), "Code").click();
  await expect(editors(page).first()).toBeVisible();
});

test("Sage has completion and help, and Enter after a short name starts a line", async ({
  page,
  app,
}) => {
  await page.goto(`${app}#new&sage`);
  for (const [source, label] of [
    ["contour_p", "contour_plot"],
    ["plot(x, legend_la", "legend_label"],
    ["g.set_asp", "set_aspect_ratio"],
  ]) {
    await write(page, 0, source, "Control+Space");
    await expect(page.locator(".cm-tooltip-autocomplete [aria-selected]")).toHaveText(label);
    await expect(page.locator(".help")).toContainText(label);
  }
  await page.goto(`${app}#new`);
  await write(page, 0, "const f = x => 2*x", "Control+Space");
  await expect(page.locator(".cm-tooltip-autocomplete")).toBeVisible();
  await page.keyboard.press("Enter");
  await expect(page.locator(".cm-line")).toHaveText(["const f = x => 2*x", ""]);
});

test("a Sage file is saved for Jupyter, opens again, and is exported", async ({
  context,
  page,
  app,
}, info) => {
  await page.goto(`${app}#new`);
  await choose(page, "waves.sage", "k = 2\n\nplot(sin(k*x))\n\nsolve(x == 1, x)");
  await expect(outputs(page).last()).toContainText("find_root");
  const file = await downloadBy(page, button(page, "Save for Jupyter"));
  await choose(page, file.suggestedFilename(), await readFile(await file.path()));
  await expect(page.locator(".own a")).toHaveText(["waves", "waves"]);

  const path = info.outputPath("page.html");
  await (await downloadBy(page, button(page, "Export as a page"))).saveAs(path);
  await context.setOffline(true);
  await page.goto(pathToFileURL(path).href);
  await expect(sandbox(page).locator(".source").first()).toBeHidden();
  await sandbox(page).locator(".figure").hover();
  await button(sandbox(page), "Download").click();
  const pdf = await downloadBy(page, button(sandbox(page), "Download PDF"));
  expect(await readFile(await pdf.path(), "latin1")).toMatch(/^%PDF/);
});

test("pasted code draws, and its mistakes are explained", async ({ page, app }) => {
  await open(
    page,
    app,
    'const g = plot("x");',
    'plot("x^2")\nplot("x^3");\ng.show("#here");',
    "plot(sin(x))",
    'plto("x")',
  );
  await idle(page);
  await expect(outputs(page).first().locator("desc")).toHaveCount(1);
  await expect(outputs(page).nth(1).locator("desc")).toHaveCount(3);
  await expect(outputs(page).nth(2)).toContainText("goes in quotes");
  await expect(outputs(page).nth(3)).toContainText('Did you mean "plot"');
});

test("save waits for a click, and an endless loop speaks up @firefox", async ({
  page,
  app,
  browserName,
}) => {
  let downloads = 0;
  page.on("download", () => downloads++);
  await open(page, app, 'await plot("x").save("line.svg")', "while (true);");
  await button(sandbox(page), "Stop it").click();
  await expect(outputs(page).last()).toContainText("was stopped");
  expect(downloads).toBe(0);
  const link = sandbox(page).getByRole("link", { name: "Download line.svg" });
  expect(await link.evaluate(async ({ href }) => (await fetch(href)).text())).toContain("<svg");
  // Firefox's driver reports no downloads.
  if (browserName === "chromium")
    expect((await downloadBy(page, link)).suggestedFilename()).toBe("line.svg");
});

test("a double click deletes one notebook, which is restored after a reload", async ({
  page,
  app,
}) => {
  for (const source of ["1", "2"]) {
    await page.goto(`${app}#new`);
    await expect(page.locator(".cm-placeholder")).toBeVisible();
    await write(page, 0, source);
    await page.waitForURL(/#id=/);
  }
  await button(page, "Delete Untitled").first().dblclick();
  await expect(page.locator(".own a")).toHaveCount(1);
  await expect(editors(page)).toHaveText("1");
  await editors(page).click();
  await button(page, "Delete cell").click();
  await expect(button(page, "Undo")).toHaveCount(2);
  await page.reload();
  await page.getByText("Deleted", { exact: true }).click();
  for (const [name, source] of [
    ["Untitled", "2"],
    ["Cells of Untitled", "1"],
  ]) {
    await button(page, `Restore ${name}`).click();
    await expect(editors(page)).toHaveText(source);
  }
});

test("undo keeps what was typed, and the focus", async ({ page, app }) => {
  await page.goto(`${app}#new`);
  await write(page, 0, "1", "Shift+Enter");
  await page.keyboard.type("2");
  await cell(page, 2).getByLabel("Kind of cell").selectOption("Text");
  await page.keyboard.press("End");
  await page.keyboard.type("3");
  await page.keyboard.press("Escape");
  await expect(cell(page, 2)).toBeFocused();
  await page.keyboard.press("Control+z");
  await expect(editors(page)).toHaveText(["1", "23"]);

  await button(cell(page, 2), "Delete cell").click();
  await expect(cell(page, 1)).toBeFocused();
  await page.keyboard.press("Control+z");
  await expect(cell(page, 2)).toBeFocused();
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Control+Shift+z");
  await expect(editors(page)).toHaveText(["1", "23"]);
});

test("a sandbox that does not start says so, until it does", async ({ page, app }) => {
  await page.route("**/sandbox.js", (route) => route.abort());
  await open(page, app, "1 + 1");
  await expect(page.getByRole("alert")).toContainText("could not be started", { timeout: 10_000 });
  await page.unroute("**/sandbox.js");
  await button(page, "Run all").click();
  await expect(outputs(page)).toHaveText("2");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("the address needs no final slash", async ({ page, app }) => {
  const body = await (await fetch(app)).text();
  await page.route(app.slice(0, -1), (route) => route.fulfill({ body, contentType: "text/html" }));
  await page.goto(`${app.slice(0, -1)}#code=7`);
  await expect(outputs(page)).toHaveText("7");
});
