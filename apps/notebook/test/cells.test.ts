import { createContext, runInContext } from "node:vm";
import { expect, test } from "vitest";
import { renderMarkdown } from "../src/app/markdown.ts";
import { compile } from "../src/sandbox/compile.ts";
import { describe } from "../src/sandbox/describe.ts";
import { Guard } from "../src/sandbox/guard.ts";

/** Runs cells in turn, and gives the last one's value. */
async function run(cells, $guard = new Guard(() => {})) {
  const names = createContext({});
  const $share = (own) => Object.defineProperties(names, Object.getOwnPropertyDescriptors(own));
  let value;
  for (const cell of cells) {
    const { code } = compile(cell, ["plot"]);
    value = await runInContext(
      code,
      names,
    )({ $guard, $share, $offer: () => {}, $library: { plot: 7 } });
  }
  return value;
}

test.each([
  [["const a = 1, { b, c: [d = 3] } = { b: 2, c: [] }", "a + b + d"], 6],
  [["let n = 0; function up() { return ++n }", "up(); n += 10; up()"], 12],
  [["class A { static { for (;;) break } x = () => 4 }", "new A().x()"], 4],
  [["const a = 1", "const f = () => a", "const a = 2", "f()"], 2],
  [["for (var i = 0; i < 3; i++); { let j }", "i + typeof j"], "3undefined"],
  [['import {\n plot as p } from "claryplot"\nimport * as c from "claryplot"', "p + c.plot"], 14],
  [["export const a = await Promise.resolve(5)", "await a // five"], 5],
  [["const f = async x => y => ({ z: x + y })\n;(await f(1))(2).z"], 3],
  [["let n = 0; a: while (true) do if (++n > 2) break a; else continue a; while (0)\nn"], 3],
  [["let s = 0; async function* g() { yield 1; yield 2 } for await (const k of g()) s += k; s"], 3],
  [["{ a: 1, b: 2 }"], { a: 1, b: 2 }],
  [["const a = 1"], undefined],
])("%j gives %j", async (cells, value) => {
  expect(await run(cells)).toEqual(value);
});

test.each([
  ["1\n2 +* 3", 2, /Did not expect \* here/],
  ['plot("x" [0, 1] { a: 1 })', 1, /comma/],
  ['plot("x"', 1, /closing bracket/],
  ["var('t')\nplot(t)", 1, /choose Sage/],
  ['\n\nimport { plt } from "claryplot"', 3, /no export named "plt"/],
  ['import d3 from "d3"', 1, /only from "claryplot"/],
])("%j is refused at line %i", (source, line, message) => {
  const fault = expect.objectContaining({ line, message: expect.stringMatching(message) });
  expect(() => compile(source, ["plot"])).toThrow(fault);
});

test.each([
  "(() => { while (true); })()",
  "(() => { for (;;) try { for (;;); } catch {} })()",
  "const f = (n) => (n < 2 ? n : f(n - 1) + f(n - 2)); f(200)",
  "const f = () => Promise.resolve().then(f); await f()",
])("%s runs into the time limit", async (source) => {
  const guard = new Guard(() => {});
  guard.setLimit(0.02);
  await expect(run([source], guard)).rejects.toThrow(/without a pause/);
});

test.each(["while (true);", "for (;;) try { await 0 } catch {}"])(
  "%s can be stopped",
  async (source) => {
    const guard = new Guard(() => {});
    setImmediate(() => guard.stop());
    await expect(run([source], guard)).rejects.toThrow(/was stopped/);
  },
);

test.each([
  ["$$a$$. Then *b*.", 1, "<em>b</em>"],
  ["So $$a$$ and \\[b\\] and \\(c\\), *d*", 3, "<em>d</em>"],
  ["So\n$$\na\n- b\n=\n$$\n\n# Next", 1, "<h1>Next</h1>"],
  ["\\begin{align}a &= b \\\\\n+ c\\end{align}", 1, "katex-display"],
  ["$$ is never closed\n\n*b* `$$a$$`", 0, "<em>b</em>"],
])("%j has %i formulas, and spoils nothing", (source, count, sound) => {
  const html = renderMarkdown(source);
  expect(html.split('class="katex"')).toHaveLength(count + 1);
  expect(html).toContain(sound);
  expect(html).not.toMatch(/katex-error|<li>/);
});

test("values read as they would be written", () => {
  const loop = { n: -0, m: new Map([["a", new Set([1n])]]), v: Float64Array.of(0.5) };
  loop.self = loop;
  expect(describe(loop).replace(/\s+/g, " ")).toBe(
    '{ n: -0, m: Map { "a" → Set { 1n } }, v: Float64Array [0.5], self: [circular] }',
  );
  expect(describe(Array(1e6).fill(1))).toMatch(/1, … 999900 more\]$/);
});

test.each([
  "<script>alert(1)</script><img src=x onerror=alert(1)>",
  "[a](javascript:alert(1)) <javascript:alert(1)> [b](data:text/html,x)",
  '![a](https://example.invalid/a.png) ![" onload="x](b.png)',
  "$\\href{javascript:alert(1)}{a} \\includegraphics{https://example.invalid/a.png}$",
  "$<img src=x>\\bad{$ $$\\htmlStyle{background:url(x)}{a}$$",
  `$${"{".repeat(20_000)}<img src=x>$`,
])("hostile Markdown %# makes nothing that runs or loads", (source) => {
  const tags = renderMarkdown(source)
    .match(/<[^>]*>/g)
    .join("");
  expect(tags).not.toMatch(/<(script|img)|href="(javascript|data)|url\(|" on\w+=/);
});
