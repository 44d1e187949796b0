// The recipes of the README and of docs/embedding.md, run as they are written.
import { execFileSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { build } from "vite";
import { ROOT, serve } from "./support.ts";

const CURVE = '[data-part="data"] path';
let app;

function recipe(language, page = "docs/embedding.md", index = 0) {
  const blocks = readFileSync(join(ROOT, page), "utf8").split(`\`\`\`${language}\n`);
  return blocks[index + 1].split("```")[0];
}

function write(name, text) {
  writeFileSync(join(app, name), text);
  return join(app, name);
}

test.beforeEach(() => {
  app = realpathSync(mkdtempSync(join(tmpdir(), "claryplot-")));
  mkdirSync(join(app, "node_modules"));
  const packages = {
    claryplot: ".",
    react: "node_modules/react",
    "react-dom": "node_modules/react-dom",
    vue: "docs/node_modules/vue",
  };
  for (const [name, path] of Object.entries(packages))
    symlinkSync(join(ROOT, path), join(app, "node_modules", name));
});

test.afterEach(() => rmSync(app, { recursive: true, force: true }));

for (const source of ["README.md", "docs/embedding.md"]) {
  test(`the plain page of ${source} draws from disk`, async ({ page }) => {
    cpSync(join(ROOT, "dist"), join(app, "dist"), { recursive: true });
    await page.goto(pathToFileURL(write("index.html", recipe("html", source))).href);
    await expect(page.locator(`clary-plot ${CURVE}`)).toBeVisible();
    await expect(page.locator(`#figure ${CURVE}`).first()).toBeVisible();
  });
}

/** The program defines `draw(formula)`, which unmounts the component if it is given none. */
async function expectToFollowItsFormula(page, program, showsFaults = false) {
  write("main.js", program);
  write("index.html", '<div id="app"></div><script type="module" src="main.js"></script>');
  await build({ root: app, configFile: false, logLevel: "error" });
  const site = await serve(join(app, "dist"));
  await page.goto(site.url);
  for (const formula of ["sin(x)", "cos(x)"]) {
    await page.evaluate((formula) => window.draw(formula), formula);
    await expect(page.locator("#app")).toContainText(`Graph of ${formula}`);
    await expect(page.locator(CURVE)).toHaveCount(1);
  }
  if (showsFaults) {
    await page.evaluate(() => window.draw("cos("));
    await expect(page.getByRole("alert")).toContainText("cos(");
    await page.evaluate(() => window.draw("cos(2*x)"));
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
  await page.evaluate(() => window.draw());
  await expect(page.locator("svg")).toHaveCount(0);
  site.close();
}

test("the React component follows its formula", async ({ page }) => {
  write("Graph.jsx", recipe("jsx"));
  await expectToFollowItsFormula(
    page,
    `import { createElement, StrictMode } from "react";
    import { createRoot } from "react-dom/client";
    import Graph from "./Graph.jsx";
    const root = createRoot(document.querySelector("#app"));
    window.draw = (formula) => root.render(formula && createElement(StrictMode, null, createElement(Graph, { formula })));`,
    true,
  );
});

test("the React component is an empty box on a server", () => {
  const program = `import { plot } from "claryplot"; import { Plot } from "claryplot/react";
    import { createElement } from "react"; import { renderToString } from "react-dom/server";
    console.log(renderToString(createElement(Plot, { figure: plot("x"), id: "a" })));`;
  const html = execFileSync(process.execPath, [write("server.mjs", program)], { encoding: "utf8" });
  expect(html).toBe('<div id="a"><div></div></div>\n');
});

test("the Vue component follows its formula", async ({ page }) => {
  const { compileScript, parse } = createRequire(join(app, "main.js"))("vue/compiler-sfc");
  const { descriptor } = parse(recipe("vue"));
  write("Graph.js", compileScript(descriptor, { id: "graph", inlineTemplate: true }).content);
  await expectToFollowItsFormula(
    page,
    `import { h, render } from "vue";
    import Graph from "./Graph.js";
    window.draw = (formula) => render(formula ? h(Graph, { formula }) : null, document.querySelector("#app"));`,
  );
});

test("the server's program writes a page and a stored figure", () => {
  const program = write("figure.mjs", recipe("javascript", "docs/embedding.md", 1));
  execFileSync(process.execPath, [program], { cwd: app });
  expect(readFileSync(join(app, "page.html"), "utf8")).toMatch(/<svg.*data-part="tex"/s);
  expect(JSON.parse(readFileSync(join(app, "figure.json"), "utf8")).format).toBe("claryplot");
});
