// Builds the published package into dist/.
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type BuildOptions } from "rolldown";
import { dts } from "rolldown-plugin-dts";
import { firstRequest } from "./build/first-request.ts";
import { BANNER, noticeOf, thirdPartyNotices } from "./build/notices.ts";
import {
  asciiOnly,
  builtWorkers,
  classicLoader,
  leanScales,
  PARTS,
  WORKERS,
  wrapPart,
} from "./build/plugins.ts";
import { modulesOfPlot } from "./build/plot-modules.ts";
import { shortLinks } from "./build/short-links.ts";
import { splitScript } from "./build/split-script.ts";
import { writePageScripts } from "./generate/page-scripts.ts";
import { textFontNotices } from "./generate/text-fonts.ts";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const ENTRY = "packages/sdk/src/index.ts";
const ELEMENT = "packages/pages/src/element.ts";
const SAGE = "packages/sage/src/index.ts";
const PAGES = "packages/pages/src";
const FOR_PAGES = { react: `${PAGES}/react.ts`, prerender: `${PAGES}/prerender.ts` };
/** The user's own, or Node's. */
const external = ["react", /^node:/];
const CONSTRUCTORS = "packages/sdk/src/constructors";
const TEX = "packages/svg/src/tex";
const TARGET = "es2022";
// KaTeX warns of quirks mode, which matters to its HTML and not to our outlines.
const define = { "document.compatMode": '"CSS1Compat"' };
/** Graphviz asks for its own address, which a script lacks, and then makes no use of it. */
const SCRIPT_TRANSFORM = { target: TARGET, define: { ...define, "import.meta.url": '""' } };

/** Nothing bundles these again, so they need no hints for a bundler. */
const MINIFIED = { minify: true, comments: { annotation: false } };
const bundled = new Set<string>();

async function bundle(options: BuildOptions): Promise<void> {
  const plugins = [leanScales, options.plugins];
  const { output } = await build({ transform: { target: TARGET, define }, ...options, plugins });
  for (const chunk of output) {
    if (chunk.type === "chunk") chunk.moduleIds.forEach((id) => bundled.add(id));
  }
}

function classicPart(input: string, name: string): BuildOptions {
  return {
    input,
    platform: "browser",
    plugins: [classicLoader, wrapPart, asciiOnly],
    transform: SCRIPT_TRANSFORM,
    output: {
      file: `dist/claryplot-${name}.min.js`,
      format: "cjs",
      ...MINIFIED,
    },
  };
}

/** Of all that has been bundled so far. */
function writeNotices(): void {
  const dataNotices = [
    readFileSync(`${TEX}/FONT-LICENSE.txt`, "utf8").trim(),
    ...textFontNotices(),
    readFileSync("scripts/build/licences/colour-maps.txt", "utf8").trim(),
    `The colour maps of matplotlib, as tabulated by ${noticeOf("node_modules/js-colormaps-es")}`,
  ];
  writeFileSync("dist/THIRD-PARTY-NOTICES.txt", thirdPartyNotices(bundled, dataNotices));
}

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");

await bundle({
  input: { claryplot: "scripts/build/script-entry.ts" },
  // The script holds most of what the source would fetch.
  checks: { ineffectiveDynamicImport: false },
  plugins: [classicLoader, builtWorkers, shortLinks, splitScript, asciiOnly],
  transform: { target: TARGET, define: { "import.meta.url": "claryplotUrl" } },
  preserveEntrySignatures: "allow-extension",
  output: {
    dir: "dist",
    entryFileNames: "claryplot.min.js",
    chunkFileNames: ({ facadeModuleId }) =>
      `claryplot-${facadeModuleId?.endsWith(SAGE) ? "sage" : "[name]"}.min.js`,
    ...MINIFIED,
  },
});
// With no imports or exports, a worker runs as a module and as a classic script alike.
for (const name of WORKERS) {
  await bundle({
    input: `packages/compute/src/pool/${name}.ts`,
    plugins: [asciiOnly],
    transform: SCRIPT_TRANSFORM,
    output: { file: `dist/claryplot-${name}.js`, format: "iife", ...MINIFIED, postBanner: BANNER },
  });
}
// Saved pages hold the scripts that are built first.
const [held, others] = [true, false].map((isHeld) =>
  Object.entries(PARTS).filter(([name]) => /^(tex|graphviz)/.test(name) === isHeld),
);
for (const [name, input] of held) await bundle(classicPart(input, name));
writeNotices();
writePageScripts((name) => readFileSync(`dist/${name}`, "utf8"));
for (const [name, input] of others) await bundle(classicPart(input, name));

// Each family of plots is a file of its own, which a user's bundler drops whole if it is not used.
const families = readdirSync(CONSTRUCTORS).map((file) => [
  `plots-${basename(file, ".ts")}`,
  `${CONSTRUCTORS}/${file}`,
]);
const plotModules = await modulesOfPlot();
await bundle({
  input: {
    index: ENTRY,
    element: ELEMENT,
    sage: SAGE,
    ...FOR_PAGES,
    command: `${PAGES}/command.ts`,
    ...Object.fromEntries(families),
  },
  external,
  plugins: [builtWorkers],
  preserveEntrySignatures: "allow-extension",
  output: {
    dir: "dist",
    format: "esm",
    chunkFileNames: "part-[name].js",
    postBanner: ({ name }) => (name === "command" ? `#!/usr/bin/env node\n${BANNER}` : BANNER),
    // What names every plot is kept apart from them all, for the same reason.
    codeSplitting: {
      includeDependenciesRecursively: false,
      groups: [
        { name: "stored", test: /stored[\\/](kinds|from-json|parse|read-values)\.ts$/ },
        { name: "plot", test: (id) => plotModules.has(id) },
      ],
    },
  },
});
// A page with no bundler gets this one minified, in parts of its own.
await bundle({
  input: { "claryplot-element": `${PAGES}/small-element.ts` },
  // The entry holds plot, which the list of kinds would otherwise fetch.
  checks: { ineffectiveDynamicImport: false },
  plugins: [builtWorkers, await firstRequest(), shortLinks],
  preserveEntrySignatures: "allow-extension",
  output: {
    dir: "dist",
    format: "esm",
    chunkFileNames: "element-[name].js",
    ...MINIFIED,
    // Nearly all of the entry runs at once, so Chromium is asked to compile it while it arrives.
    postBanner: ({ isEntry }) => (isEntry ? `//# allFunctionsCalledOnLoad\n${BANNER}` : BANNER),
  },
});
chmodSync("dist/command.js", 0o755);
writeFileSync("dist/node.js", 'export * from "./index.js";\n');

await build({
  checks: { pluginTimings: false },
  input: { index: ENTRY, element: ELEMENT, sage: SAGE, ...FOR_PAGES },
  external,
  plugins: [dts({ emitDtsOnly: true, eager: true, tsconfig: "tsconfig.types.json" })],
  output: { dir: "dist", format: "esm", postBanner: '/// <reference lib="dom" />' },
});

writeNotices();
