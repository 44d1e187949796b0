// Builds the published package into dist/.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build, type BuildOptions, type Plugin } from "rolldown";
import { dts } from "rolldown-plugin-dts";
import { noticeOf, thirdPartyNotices } from "./build/notices.ts";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const ENTRY = "packages/sdk/src/index.ts";
const PLOTS = "packages/sdk/src/plots";
const TEX = "packages/svg/src/tex";
const TARGET = "es2022";
const WORKER_FILE = "claryplot-worker.js";
const BANNER = "/*! claryplot, MIT licence. For what it includes, see THIRD-PARTY-NOTICES.txt. */";
const bundled = new Set<string>();

async function bundle(options: BuildOptions): Promise<void> {
  // KaTeX warns of quirks mode, which matters to its HTML and not to our outlines.
  const transform = { target: TARGET, define: { "document.compatMode": '"CSS1Compat"' } };
  const { output } = await build({ transform, ...options });
  for (const chunk of output) {
    if (chunk.type === "chunk") chunk.moduleIds.forEach((id) => bundled.add(id));
  }
}

const classicLoader: Plugin = {
  name: "classic-loader",
  resolveId(source, importer) {
    return source === "./load-parts.ts" ? this.resolve("./load-parts.classic.ts", importer) : null;
  },
};

/** The source names the worker's source, which a dev server can run. The package names its built file. */
const builtWorker: Plugin = {
  name: "built-worker",
  transform: (code, id) =>
    id.endsWith("start-worker.ts") ? code.replaceAll("./worker.ts", `./${WORKER_FILE}`) : null,
};

/** A classic script is read in its page's encoding, which may not be UTF-8. */
const asciiOnly: Plugin = {
  name: "ascii-only",
  generateBundle(_, files) {
    const escape = (unit: string): string =>
      `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
    for (const file of Object.values(files)) {
      if (file.type === "chunk") file.code = file.code.replace(/[\u0080-\uffff]/g, escape);
    }
  },
};

function classicPart(input: string, name: string): BuildOptions {
  return {
    input,
    plugins: [asciiOnly],
    output: {
      file: `dist/claryplot-${name}.min.js`,
      format: "cjs",
      minify: true,
      postBanner: `${BANNER}\n(function(exports){`,
      postFooter: "})(document.currentScript.claryplotPart={});",
    },
  };
}

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");

// Each family of plots is a file of its own, which a user's bundler drops whole if it is not used.
const families = readdirSync(PLOTS, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => [`plots-${name}`, `${PLOTS}/${name}/index.ts`]);
await bundle({
  input: { index: ENTRY, ...Object.fromEntries(families) },
  plugins: [builtWorker],
  preserveEntrySignatures: "allow-extension",
  output: { dir: "dist", format: "esm", chunkFileNames: "part-[name].js", postBanner: BANNER },
});
writeFileSync("dist/node.js", 'export * from "./index.js";\n');

await bundle({
  input: ENTRY,
  plugins: [classicLoader, builtWorker, asciiOnly],
  transform: { target: TARGET, define: { "import.meta.url": "claryplotUrl" } },
  output: {
    file: "dist/claryplot.min.js",
    format: "iife",
    name: "claryplot",
    intro:
      "var claryplotUrl = globalThis.document?.currentScript?.src || globalThis.location?.href;",
    minify: true,
    postBanner: BANNER,
  },
});
// With no imports or exports, it runs as a module and as a classic script alike.
await bundle({
  input: "packages/compute/src/pool/worker.ts",
  plugins: [asciiOnly],
  output: { file: `dist/${WORKER_FILE}`, format: "iife", minify: true, postBanner: BANNER },
});
await bundle(classicPart(`${TEX}/engine.ts`, "tex"));
await bundle(classicPart(`${TEX}/rare-fonts.ts`, "tex-fonts"));

await build({
  checks: { pluginTimings: false },
  input: { index: ENTRY },
  plugins: [dts({ emitDtsOnly: true, eager: true, tsconfig: "tsconfig.types.json" })],
  output: { dir: "dist", format: "esm", postBanner: '/// <reference lib="dom" />' },
});

const dataNotices = [
  readFileSync(`${TEX}/FONT-LICENSE.txt`, "utf8").trim(),
  `The colour maps of matplotlib, as tabulated by ${noticeOf("node_modules/js-colormaps-es")}`,
];
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", thirdPartyNotices(bundled, dataNotices));
