import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as api from "@claryplot/sdk";
import { expect, onTestFinished, test, vi } from "vitest";
import { brokenLinks } from "../../scripts/site/links.ts";
import { drawablePart } from "../.vitepress/examples/markdown.ts";
import { runExample } from "../.vitepress/examples/run.ts";

async function endsOf(code) {
  return (await runExample(code, api)).map((figure) => figure.bounds().xmax);
}

test.each([
  ['plot("x", [0, 1]); plot("x", [0, 2])', [1, 2]],
  ['const a = plot("x", [0, 1]), b = plot("x", [0, 2])', [2]],
  ['const a = plot("x", [0, 1])\na.add(plot("x", [0, 3])) // the sum', [3]],
  ['import {\n plot } from "claryplot";\nplot("x", [0, 4]).show("#figure");', [4]],
  ['(plot("x", [0, 4])) // See it.\n.show("#figure")', [4]],
  ['const line = await 5; (plot("x", [0, line]))', [5]],
  ["let n = 0; do n++; while (n < 3); for (; n < 5; ) while (n < 6) n++; plot('x', [0, n])", [6]],
  ['let n = 0; for (const i of [1, 2]) for (const j of [1, 2]) n += i * j\nplot("x", [0, n])', [9]],
])("the figures of %j are found", async (code, ends) => {
  expect(await endsOf(code)).toEqual(ends);
});

test("an endless loop is stopped", async () => {
  let now = 0;
  const clock = vi.spyOn(Date, "now").mockImplementation(() => (now += 1000));
  onTestFinished(() => clock.mockRestore());
  await expect(endsOf("for (;;);")).rejects.toThrow("A loop was stopped");
});

test("a guide's block saves nothing and uses no other library", () => {
  const start = 'const g = plot("x");\n';
  expect(drawablePart(`${start}await g.save("g.pdf");\nplot("x");`)).toBe(start);
  expect(drawablePart(`import { useRef } from "react";\n${start}`)).toBe("");
  expect(drawablePart("const n: number = 1;")).toBe("");
});

test("links to missing pages and anchors, and links that forget the base, are found", () => {
  const folder = mkdtempSync(join(tmpdir(), "links-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const good = ["#top", "b/", "/base/b/index.html#%CE%B6", "https://example.org/none"];
  const bad = ["#none", "b/#none", "none.html", "/b/"];
  const links = [...good, ...bad].map((href) => `<a class="link" href="${href}">a</a>`);
  mkdirSync(join(folder, "b"));
  writeFileSync(join(folder, "b/index.html"), '<h1 id="ζ">b</h1>');
  writeFileSync(join(folder, "a.html"), `<h1 id="top">a</h1>${links.join("")}`);
  expect(brokenLinks(folder, "/base/")).toEqual(bad.map((href) => `a.html: ${href}`));
});
