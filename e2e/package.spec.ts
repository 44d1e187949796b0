// The package as a user gets it: packed, and installed in an empty folder.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { build } from "vite";
import { ROOT, serve } from "./support.ts";

const SHOW = `plot("sin(x)/x", [-10, 10], { title: "$\\\\mathbb{R} \\\\ni x$" }).show("#figure");`;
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

async function expectFigure(page) {
  await expect(page.locator('#figure [data-part="data"] path')).toHaveCount(1);
  await expect(page.locator('#figure [data-part="tex"] path').first()).toBeVisible();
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
    const range = [0, 7];
    const options: PlotOptions = { color: ["red", [0, 0.5, 1]], fill: { 0: [1] }, linestyle: "steps--" };
    const g: Graphics = plot(["sin(x)", (x) => x * x], range, { ...options, title: "A", legendLoc: "best" })
      .add(line({ x: [0, 1], y: new Float64Array(2) }), text("$x$", [1, 1], { fontsize: "large" }))
      .add(plot("x", { thickness: 2 }), plot.withDefaults({ frame: true })(1, ["t", 0, "pi"]))
      .with({ ticks: ["pi/2", null], tickFormatter: [null, (y) => y.toFixed(1)], onWarning: (w) => w.length });
    const view: View = g.show("#figure");
    view.on("range", ({ xmin }) => xmin.toFixed());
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

test("works in a Vite app", async ({ page }) => {
  writeFileSync(
    join(app, "index.html"),
    `<div id="figure"></div><script type="module">import { plot } from "claryplot"; ${SHOW}</script>`,
  );
  await build({ root: app, configFile: false, logLevel: "error" });
  const site = await serve(join(app, "dist"));
  await page.goto(site.url);
  await expectFigure(page);
  site.close();
});

test("works from a script tag: on disk, and from another origin", async ({ page }) => {
  const html = (base) =>
    `<div id="figure"></div><script src="${base}/claryplot.min.js"></script><script>claryplot.${SHOW}</script>`;
  writeFileSync(join(app, "page.html"), html("node_modules/claryplot/dist"));
  await page.goto(pathToFileURL(join(app, "page.html")).href);
  await expectFigure(page);

  const library = await serve(join(app, "node_modules/claryplot/dist"));
  const site = await serve(app, { "/index.html": html(library.url) });
  await page.goto(site.url);
  await expectFigure(page);
  library.close();
  site.close();
});
