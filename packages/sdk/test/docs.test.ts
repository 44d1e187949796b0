import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beforeAll, expect, test, vi } from "vitest";
import * as api from "../src/index.ts";

const ROOT = new URL("../../../", import.meta.url);
const pages = readdirSync(new URL("docs", ROOT)).filter((name) => name.endsWith(".md"));

// Some examples save files.
beforeAll(() => {
  const [home, folder] = [process.cwd(), mkdtempSync(join(tmpdir(), "examples-"))];
  process.chdir(folder);
  return () => {
    process.chdir(home);
    rmSync(folder, { recursive: true });
  };
});

function examplesOf(path) {
  const blocks = [...readFileSync(new URL(path, ROOT), "utf8").matchAll(/^```[jt]s\n(.*?)^```/gms)];
  return blocks.map(([, code]) => code.replace(/^import [^;]*;|^.*\.show\(.*$/gm, ""));
}

/** Runs an example, and returns the figures that its constructors made. */
async function run(code, result = "") {
  const figures = [];
  const keep = (value) => {
    if (typeof value?.toSVG === "function") figures.push(value);
    return value;
  };
  const { with: original } = api.Graphics.prototype;
  const spy = vi.spyOn(api.Graphics.prototype, "with").mockImplementation(function (options) {
    return keep(original.call(this, options));
  });
  const watched = (value) =>
    typeof value === "function"
      ? new Proxy(value, { apply: (f, self, args) => keep(f.apply(self, args)) })
      : value;
  const AsyncFunction = run.constructor;
  const value = await new AsyncFunction(...Object.keys(api), `${code}\nreturn ${result};`)(
    ...Object.values(api).map(watched),
  );
  spy.mockRestore();
  return { figures, value };
}

test.each(pages.filter((page) => examplesOf(`docs/${page}`).length > 0))(
  "the examples of %s draw with no warning",
  async (page) => {
    const warnings = [];
    let drawn = 0;
    for (const code of examplesOf(`docs/${page}`)) {
      const { figures } = await run(code);
      for (const figure of figures) {
        const svg = await figure
          .toSVG({ onWarning: (message) => warnings.push(message) })
          .catch((error) => {
            // A part may wait for the parameters of the whole.
            if (error.code === "unknown-name" && figure !== figures.at(-1)) return "";
            throw error;
          });
        // An image's base 64 may spell anything.
        expect(svg.replace(/base64,[^"]*/g, "")).not.toContain("NaN");
        drawn++;
      }
    }
    expect(drawn).toBeGreaterThan(0);
    expect(warnings).toEqual([]);
  },
);

test("the README's picture is what its code draws", async () => {
  const { value } = await run(examplesOf("README.md")[0], "svg");
  await expect(value).toMatchFileSnapshot("../../../docs/public/gamma.svg");
});
