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

test("cells share names, and errors show at their lines @firefox", async ({ page, app }) => {
  await open(
    page,
    app,
    'import { plot as p } from "claryplot";\nconst top = await 6, Map = 1;\nfunction fail() {\n  null.x;\n}\nconsole.log("hi", [top]);',
    "top * 7 * Map",
    "1;\nfail();",
    '\n\np("a*x", [0, 1])',
    "1;\n2 +* 3",
  );
  await idle(page);
  await expect(outputs(page)).toHaveText([
    "hi [6]",
    "42",
    /TypeError.*Line 2: fail\(\);\s+Line 4 of another cell: null\.x;/,
    /PlotError.*Line 3: p/s,
    /SyntaxError.*Line 2: 2 \+▸\* 3/,
  ]);
  await expect(page.locator(".error-line")).toHaveText(["fail();", /^p\(/, "2 +* 3"]);
});

test("a figure is live under its cell, for the pointer and the keyboard", async ({ page, app }) => {
  const code =
    "interact({ n: { value: 1, min: 1, max: 9, step: 1 } }, ({ n }) => plot((x) => x + n, [0, 1], { title: `n is ${n}`, height: 300 }))";
  await page.goto(`${app}#code=${encodeURIComponent(code)}&title=A%2BB`);
  await idle(page);
  await expect(page.locator(".title")).toHaveValue("A+B");
  const gap = await page.locator(".gap").boundingBox();
  expect((await outputs(page).boundingBox()).y).toBeCloseTo(gap.y, -0.5);
  await sandbox(page).getByRole("slider").click();
  await expect(outputs(page).locator("text", { hasText: "n is 5" })).toBeVisible();
  await page.keyboard.press("Tab");
  await expect(button(page.locator(".cell"), "Add code")).toBeFocused();
  await editors(page).focus();
  await page.keyboard.press("Tab");
  await expect(outputs(page)).toBeFocused();

  await page.mouse.move(gap.x + gap.width / 2, gap.y + 100);
  await button(sandbox(page), "Download").click();
  const download = await downloadBy(page, button(sandbox(page), "Download SVG"));
  expect(await readFile(await download.path(), "utf8")).toMatch(/^<svg.*n is 5/s);
});

test("a cell can save a picture", async ({ page, app }) => {
  await open(page, app, '(await plot("x", [0, 1]).toBytes("png")).slice(1, 4)');
  await idle(page);
  await expect(outputs(page)).toHaveText("Uint8Array [80, 78, 71]");
});

test("cells are run, added, moved, deleted and brought back", async ({ page, app }) => {
  await page.goto(`${app}#new`);
  await write(page, 0, "const a = 1", "Shift+Enter");
  await page.keyboard.type("a + 1");
  await page.keyboard.press("Control+Enter");
  await expect(outputs(page)).toHaveText(["", "2"]);
  await write(page, 0, "const a = 5");
  await button(page, "Run all").click();
  await expect(outputs(page)).toHaveText(["", "6"]);

  const second = page.getByRole("region", { name: "Cell 2" });
  await editors(page).last().click();
  await button(second, "Move up").click();
  await editors(page).last().click();
  await button(second, "Delete cell").click();
  await expect(editors(page)).toHaveText(["a + 1"]);
  await button(page, "Undo").click();
  await expect(editors(page)).toHaveText(["a + 1", "const a = 5"]);
  await button(page, "Undo a change to the cells").click();
  await button(second, "Add text").click();
  await page.keyboard.insertText("**Half** is $\\frac12$");
  await page.keyboard.press("Control+Enter");
  await page.reload();
  await expect(editors(page)).toHaveText(["const a = 5", "a + 1"]);
  await expect(page.locator(".prose .katex")).toBeVisible();
});

test("completion and help come from the types", async ({ page, app }) => {
  await page.goto(`${app}#new`);
  const chosen = page.locator(".cm-tooltip-autocomplete [aria-selected]");
  for (const [source, label] of [
    ["contourP", "contourPlot"],
    ["graphs.pet", "petersenGraph"],
    ['plot("x", [0, 1]).wi', "with"],
    ['plot("x", [0, 1], { fill: true, detectP', "detectPoles"],
  ]) {
    await write(page, 0, source, "Control+Space");
    await expect(chosen).toHaveText(label);
    await expect(page.locator(".help")).toContainText(label);
  }
  await page.keyboard.press("Escape");
  await editors(page).getByText("plot", { exact: true }).hover();
  await expect(page.locator(".help pre").first()).toContainText("plot(");
});

test("endless loops can be stopped, and lose nothing @firefox", async ({ page, app }) => {
  await open(page, app, "const kept = 1; setTimeLimit(0.2);\nfunction spin() { for (;;); }", "");
  await idle(page);
  for (const loop of ["while (true);", "for (;;) await 0;", "await new Promise(() => {});"]) {
    await write(page, 1, `console.log("begun");\n${loop}`, "Control+Enter");
    await expect(outputs(page).last()).toHaveText("begun");
    await button(page, "Stop").click();
    await expect(outputs(page).last()).toContainText("was stopped");
  }
  await write(page, 1, "plot(spin, [0, 1])", "Control+Enter");
  await expect(outputs(page).last()).toContainText("without a pause");
  await write(page, 1, "kept", "Control+Enter");
  await expect(outputs(page).last()).toHaveText("1");

  await write(page, 1, "while (true);", "Control+Enter");
  await page.reload();
  await expect(page.getByText("none has been run")).toBeVisible();
  await expect(editors(page).last()).toHaveText("while (true);");
});

test("a stopped loop stays stopped through reloads, kept or not", async ({ page, app }) => {
  async function expectUnrunAfterReloads() {
    for (let reloads = 0; reloads < 2; reloads++) {
      await page.reload();
      await expect(page.getByText("none has been run")).toBeVisible();
      await expect(button(page, "Stop")).toBeDisabled();
    }
  }
  async function stopLoop() {
    await expect(outputs(page).first()).toHaveText("begun");
    await button(page, "Stop").click();
    await expect(outputs(page).first()).toContainText("was stopped");
  }
  await open(page, app, 'console.log("begun");\nwhile (true);', "1");
  await stopLoop();
  await expectUnrunAfterReloads();

  await button(page.locator("header"), "Run all").click();
  await stopLoop();
  await write(page, 1, "2", "Control+Enter");
  await expect(outputs(page).last()).toHaveText("2");
  await expect(page).toHaveURL(/#id=/);
  await expectUnrunAfterReloads();

  await write(page, 0, "1");
  await button(page.locator("header"), "Run all").click();
  await idle(page);
  await page.reload();
  await expect(outputs(page)).toHaveText(["1", "2"]);
});

test("the tour's slider shows without scrolling", async ({ page, app }) => {
  await page.goto(app);
  await idle(page);
  const { y, height } = await sandbox(page).getByRole("slider").boundingBox();
  expect(y + height).toBeLessThanOrEqual(page.viewportSize().height);
});

test("a stranger's notebook reaches neither the app nor the network", async ({ page, app }) => {
  const attempts = ["localStorage.length", "parent.document.title", 'await fetch("api.json")'];
  const text = '<img src="logo.svg" onerror="alert(1)"> ![a](logo.svg) [b](javascript:alert(1))';
  await open(page, app, ...attempts, { type: "markdown", source: text });
  await idle(page);
  await expect(outputs(page)).toHaveText([/SecurityError/, /SecurityError/, /Failed to fetch/]);
  await expect(page.locator('.prose img, .prose [href^="javascript"]')).toHaveCount(0);
  await write(page, 0, 'location.href = "index.html"', "Control+Enter");
  await expect(page.getByText("stopped by force")).toBeVisible();
});

test("the sandbox's page runs nothing outside a sandbox", async ({ page, app }) => {
  await page.goto(`${app}sandbox.html`);
  const isServing = await page.evaluate(async () => {
    const heard = new Promise((resolve) => addEventListener("message", resolve));
    postMessage(null, "*", [new MessageChannel().port2]);
    await heard;
    return "display" in window;
  });
  expect(isServing).toBe(false);
});

test("two tabs keep each other's work, and full storage is reported", async ({
  context,
  page,
  app,
}) => {
  await page.goto(`${app}#new`);
  await write(page, 0, "1");
  await page.waitForURL(/#id=/);
  const other = await context.newPage();
  await other.goto(page.url());
  await write(other, 0, "2");
  await expect(editors(page)).toHaveText("2");

  await page.evaluate(() => {
    for (let size = 2 ** 22; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`filler ${size}`, "x".repeat(size));
      } catch {
        // A smaller one may fit.
      }
    }
  });
  await write(page, 0, `// ${"mine ".repeat(20)}`);
  await expect(page.getByRole("alert")).toContainText("storage is full");
  // Each tab has its own view of the storage, which lags a little behind the other's.
  const filler = `filler ${2 ** 22}`;
  await other.waitForFunction((key) => key in localStorage, filler);
  await other.evaluate((key) => localStorage.removeItem(key), filler);
  await write(other, 0, "3");
  await other.locator(".title").fill("Theirs");
  await expect(page.locator(".own a")).toHaveText(["Theirs"]);
  await write(page, 0, "4");
  await expect(page.locator(".own a")).toHaveText(["Untitled (copy)", "Theirs"]);
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(editors(other)).toHaveText("3");
});

test("a file and a link each open as a new notebook", async ({ page, app }) => {
  await page.goto(`${app}#new`);
  await write(page, 0, '"first"');
  await page.waitForURL(/#id=/);
  const own = page.url();
  const file = await downloadBy(page, button(page, "Save as a file"));
  await button(page, "Share").click();
  const link = await page.getByLabel("Link").inputValue();
  await page.keyboard.press("Escape");
  await write(page, 0, '"second"');

  await page.locator("[type=file]").setInputFiles(await file.path());
  await expect(outputs(page)).toHaveText("first");
  await page.goto(link.slice(0, -9));
  await expect(page.getByRole("alert")).toContainText("cut short");
  await page.goto(link);
  await expect(page.locator(".status")).toContainText("Edit it");
  await button(page, "Read").click();
  await write(page, 0, '"third"');
  await expect(page.locator(".own a")).toHaveCount(3);
  await page.goto(own);
  await expect(outputs(page)).toHaveText("second");

  await button(page, "Delete Untitled").first().click();
  await expect(page.locator(".own a")).toHaveCount(2);
  await button(page, "Undo").click();
  await expect(outputs(page)).toHaveText("third");
});

test("an exported page is live offline", async ({ context, page, app }, info) => {
  await open(
    page,
    app,
    { type: "markdown", source: "It's $x^2$ & more" },
    "const f = (x) => x * x; '</script><!--'",
    'interact({ a: { value: 1, min: 0, max: 2 } }, ({ a }) => plot(f, [0, 1], { title: `a is ${a}`, legendLabel: "$x^2$" }))',
    'contourPlot("x*y", [0, 1], [0, 1])',
  );
  const path = info.outputPath("page.html");
  await (await downloadBy(page, button(page, "Export as a page"))).saveAs(path);
  await context.setOffline(true);
  await page.goto(pathToFileURL(path).href);
  await expect(sandbox(page).locator("body:not([aria-busy]) .figure")).toHaveCount(2);
  await expect(outputs(page).first()).toHaveText("</script><!--");
  await expect(sandbox(page).locator(".prose .katex")).toBeVisible();
  await sandbox(page).getByRole("slider").press("End");
  await expect(outputs(page).locator("text", { hasText: "a is 2" })).toBeVisible();
});

test("every starter runs clean, and fits a phone", async ({ page, app }) => {
  const complaints = [];
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  await page.setViewportSize({ width: 375, height: 700 });
  await page.goto(app);
  for (const [title, figures] of [
    ["Welcome", 3],
    ["A lesson in Sage", 3],
    ["Calculus", 3],
    ["Differential equations", 4],
    ["Complex functions", 4],
    ["Graphs", 4],
  ]) {
    if (title !== "Welcome") {
      await button(page, "Menu").click();
      await page.getByRole("link", { name: title }).click();
    }
    await expect(page.locator(".title")).toHaveValue(title);
    await idle(page);
    await expect(sandbox(page).locator(".error, .log-warn")).toHaveText([]);
    await expect(sandbox(page).locator(".figure")).toHaveCount(figures);
    await expect(page.locator(".katex-error")).toHaveCount(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  }
  expect(complaints).toEqual([]);
});
