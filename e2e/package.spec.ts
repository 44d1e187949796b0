// The package as a user gets it: packed, and installed in an empty folder.
import { execFileSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { expect, test } from "@playwright/test";
import { build, createServer } from "vite";
import webpack from "webpack";
import { ROOT, serve } from "./support.ts";

const SHOW = `plot("sin(x)/x", [-10, 10], { title: "$\\\\mathbb{R} \\\\ni x$" }).show("#figure");
  window.flow = streamlinePlot(["y", "x"], [0, 1], [0, 1]).toSVG();`;
const PROGRAM = `import { plot, streamlinePlot } from "claryplot"; ${SHOW}`;
let scratch;
let app;

function run(folder, command, ...args) {
  // Settings that npm passes to its scripts would steer the npm that runs here.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(package|lifecycle|config_(local_prefix|loglevel))/i.test(name),
    ),
  );
  return execFileSync(command, args, { cwd: folder, env, encoding: "utf8", stdio: "pipe" });
}

function installed(source) {
  const folder = mkdtempSync(join(scratch, "app-"));
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  run(folder, "npm", "install", "--no-audit", "--no-fund", source);
  return folder;
}

function expectToDrawInNode(folder) {
  const program = `import { plot } from "claryplot"; console.log(await plot("x^2", [0, 3], { title: "$x^2$" }).toSVG());`;
  expect(run(folder, process.execPath, "--input-type=module", "-e", program)).toMatch(
    /^<svg.*data-part="tex"/s,
  );
}

/** Opens a page that runs SHOW, and checks that its worker did the work. */
async function expectFigure(page, url, { hasWorker = true } = {}) {
  await page.addInitScript(() => {
    const { addEventListener } = Worker.prototype;
    Worker.prototype.addEventListener = function (...args) {
      addEventListener.call(
        this,
        "message",
        ({ data }) => (window.hasOutput ||= data.value?.output !== undefined),
      );
      addEventListener.apply(this, args);
    };
  });
  await page.goto(url);
  await expect(page.locator('#figure [data-part="data"] path')).toHaveCount(1);
  await expect(page.locator('#figure [data-part="tex"] path').first()).toBeVisible();
  expect(await page.evaluate(() => window.flow)).toContain('stroke="#1f77b4"');
  if (hasWorker) expect(await page.evaluate(() => window.hasOutput)).toBe(true);
}

test.beforeAll(() => {
  scratch = mkdtempSync(join(tmpdir(), "claryplot-"));
  // The build is already there, and other tests are reading it.
  run(ROOT, "cp", "-R", "package.json", "README.md", "LICENSE", "dist", scratch);
  run(scratch, "npm", "pkg", "delete", "scripts");
  run(scratch, "npm", "pack");
  app = installed(
    join(
      scratch,
      readdirSync(scratch).find((name) => name.endsWith(".tgz")),
    ),
  );
});

test.afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test("draws in Node, with no other package", () => {
  expectToDrawInNode(app);
  expect(readdirSync(join(app, "node_modules")).filter((name) => !name.startsWith("."))).toEqual([
    "claryplot",
  ]);
});

const command = (...args) => run(app, "node_modules/.bin/claryplot", ...args);

test("the command draws a program and a stored figure, and places a fault", () => {
  expect(command("--version")).toMatch(/^\d+\.\d+\.\d+\n$/);
  expect(command("--help")).toContain("prerender FOLDER");
  writeFileSync(join(app, "a.sage"), "f(x) = x^2\nplot(f, (x, 0, 1))");
  command("a.sage", "-o", "a.json");
  command("a.json", "-o", "a.pdf");
  expect(readFileSync(join(app, "a.pdf"), "latin1")).toMatch(/^%PDF/);
  writeFileSync(join(app, "b.sage"), "a = 1\nplto(x)");
  expect(() => command("b.sage", "-o", "b.svg")).toThrow(/\nb\.sage:2: /);
});

test("the command prerenders a site that a generator made from Markdown", async ({ browser }) => {
  const folder = mkdtempSync(join(app, "site-"));
  const vitepress = await import(
    pathToFileURL(join(ROOT, "docs/node_modules/vitepress/dist/node/index.js")).href
  );
  mkdirSync(join(folder, ".vitepress"));
  symlinkSync(join(ROOT, "docs/node_modules"), join(folder, "node_modules"));
  writeFileSync(
    join(folder, "index.md"),
    '# Poles\n\n<clary-plot formula="gamma(x)" xrange="-4, 4"></clary-plot>\n',
  );
  writeFileSync(
    join(folder, ".vitepress/config.mjs"),
    'export default { mpa: true, vue: { template: { compilerOptions: { isCustomElement: (tag) => tag.startsWith("clary-") } } } };',
  );
  await vitepress.build(folder);
  const built = join(folder, ".vitepress/dist");
  expect(command("prerender", built)).toMatch(/^Changed 1 of/);
  expect(command("prerender", built)).toMatch(/^Changed 0 of/);

  const site = await serve(built);
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(site.url);
  await expect(page.locator('clary-plot [data-part="data"] path')).toBeVisible();
  site.close();
});

test("the element's entry can be imported on a server", () => {
  const program = `import "claryplot/element"; console.log(typeof customElements);`;
  expect(run(app, process.execPath, "--input-type=module", "-e", program)).toBe("undefined\n");
});

test("a bundle of plot alone is small, and has no other family, reader or element", async () => {
  writeFileSync(join(app, "alone.js"), 'import { plot } from "claryplot"; plot("x").show();');
  const { output } = await build({
    root: app,
    configFile: false,
    logLevel: "error",
    build: { write: false, rolldownOptions: { input: join(app, "alone.js") } },
  });
  const entry = output.find((file) => file.isEntry);
  const first = output.filter((file) => file === entry || entry.imports.includes(file.fileName));
  const code = first.map((file) => file.code).join("");
  expect(code.match(/graphPlot|contourPlot|not a stored figure|clary-plot/g)).toBe(null);
  expect(gzipSync(code).length).toBeLessThan(112_000);
});

test("the scripts do not grow unnoticed", () => {
  const sizeOf = (name) => gzipSync(readFileSync(join(ROOT, "dist", name))).length;
  expect(sizeOf("claryplot.min.js")).toBeLessThan(260_000);
  expect(sizeOf("claryplot-element.js")).toBeLessThan(70_000);
});

test("installs from a git URL", () => {
  test.setTimeout(400_000);
  const repository = join(scratch, "repository");
  const files = run(ROOT, "git", "ls-files", "--cached", "--others", "--exclude-standard");
  writeFileSync(join(scratch, "files"), files);
  run(ROOT, "tar", "-cf", join(scratch, "source.tar"), "-T", join(scratch, "files"));
  run(scratch, "git", "init", "-q", repository);
  run(repository, "tar", "-xf", "../source.tar");
  run(repository, "git", "add", "-A");
  run(
    repository,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@localhost",
    "commit",
    "-qm",
    "Test",
  );
  expectToDrawInNode(installed(`git+${pathToFileURL(repository)}`));
});

test("type-checks strictly, and wrong calls do not", () => {
  writeFileSync(
    join(app, "use.ts"),
    `import { type Graphics, line, plot, PlotError, type PlotOptions, text, type View } from "claryplot";
    import { fromJSON } from "claryplot";
    import "claryplot/element";
    const range = [0, 7];
    const options: PlotOptions = { color: ["red", [0, 0.5, 1]], fill: { 0: [1] }, linestyle: "steps--" };
    const g: Graphics = plot(["sin(x)", (x) => x * x], range, { ...options, title: "A", legendLoc: "best" })
      .add(line({ x: [0, 1], y: new Float64Array(2) }), text("$x$", [1, 1], { fontsize: "large" }))
      .add(plot("x", { thickness: 2 }), plot.withDefaults({ frame: true })(1, ["t", 0, "pi"]))
      .with({ ticks: ["pi/2", null], tickFormatter: [null, (y) => y.toFixed(1)], onWarning: (w) => w.length });
    const view: View = g.show("#figure");
    view.on("range", ({ xmin }) => xmin.toFixed());
    const element = document.createElement("clary-plot");
    element.graphics = fromJSON(g.toJSON());
    export const live: View | null = element.view;
    export const svg: string = await g.toSVG({ width: 300 });
    export const code = (error: unknown) => error instanceof PlotError && error.code;
    // @ts-expect-error: no such option
    plot("x", [0, 1], { legend_label: "a" });
    // @ts-expect-error: no such line style
    line([[0, 0]], { linestyle: "wavy" });`,
  );
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  const flags = "--strict --noEmit --module nodenext --target es2022 --skipLibCheck false".split(
    " ",
  );
  expect(run(app, process.execPath, tsc, ...flags, "use.ts")).toBe("");
});

test("a bundler keeps the import that registers the element", async ({ page }) => {
  const html = `<clary-plot formula="x"></clary-plot><script type="module">import "claryplot/element";</script>`;
  writeFileSync(join(app, "index.html"), html);
  await build({ root: app, configFile: false, logLevel: "error" });
  const site = await serve(join(app, "dist"));
  await page.goto(site.url);
  await expect(page.locator('clary-plot [data-part="data"] path')).toHaveCount(1);
  site.close();
});

const pageWith = (scripts) => `<div id="figure"></div>${scripts}`;

test("works in a Vite app, built and in development", async ({ page }) => {
  writeFileSync(join(app, "index.html"), pageWith(`<script type="module">${PROGRAM}</script>`));
  const settings = { root: app, configFile: false, logLevel: "error" };
  await build(settings);
  const site = await serve(join(app, "dist"));
  await expectFigure(page, site.url);
  site.close();

  const server = await createServer({ ...settings, server: { host: "127.0.0.1", port: 5191 } });
  await server.listen();
  await expectFigure(page, server.resolvedUrls.local[0]);
  await server.close();
});

test("works with esbuild, as the docs run it", async ({ page }) => {
  writeFileSync(join(app, "app.js"), PROGRAM);
  const [, flags] = /^esbuild (app.*)/m.exec(readFileSync(join(ROOT, "docs/embedding.md"), "utf8"));
  run(app, join(ROOT, "node_modules/.bin/esbuild"), ...flags.split(" "));
  const site = await serve(join(app, "out"), {
    "/index.html": pageWith('<script type="module" src="app.js"></script>'),
  });
  await expectFigure(page, site.url);
  site.close();
});

test("works in a webpack build", async ({ page }) => {
  writeFileSync(join(app, "entry.js"), PROGRAM);
  const settings = {
    mode: "production",
    context: app,
    entry: "./entry.js",
    output: { path: join(app, "packed") },
    optimization: { minimize: false },
  };
  const stats = await new Promise((resolve, reject) =>
    webpack(settings, (error, result) => (error ? reject(error) : resolve(result))),
  );
  expect(stats.toJson().errors).toEqual([]);
  const site = await serve(join(app, "packed"), {
    "/index.html": pageWith('<meta charset="utf-8"><script src="main.js"></script>'),
  });
  await expectFigure(page, site.url);
  site.close();
});

test("works with no bundler: from another origin, and on disk", async ({ page }) => {
  const classic = (base) =>
    pageWith(
      `<script src="${base}/claryplot.min.js"></script><script>const { plot, streamlinePlot } = claryplot; ${SHOW}</script>`,
    );
  const folder = join(app, "node_modules/claryplot/dist");
  const [plain, open] = [
    await serve(folder),
    await serve(folder, {}, { "access-control-allow-origin": "*" }),
  ];
  const site = await serve(app, {
    "/classic.html": classic(plain.url),
    "/module.html": pageWith(
      `<script type="module">${PROGRAM.replace('"claryplot"', `"${open.url}/index.js"`)}</script>`,
    ),
  });
  await expectFigure(page, `${site.url}/classic.html`);
  await expectFigure(page, `${site.url}/module.html`);
  for (const server of [plain, open, site]) server.close();

  // Browsers give a page on disk no worker from a file.
  writeFileSync(join(app, "page.html"), classic("node_modules/claryplot/dist"));
  await expectFigure(page, pathToFileURL(join(app, "page.html")).href, { hasWorker: false });
});
