// Builds the published package into dist/.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build, type BuildOptions, type Plugin } from "rolldown";
import { dts } from "rolldown-plugin-dts";
import { noticeOf, thirdPartyNotices } from "./build/notices.ts";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const ENTRY = "packages/sdk/src/index.ts";
const TEX = "packages/svg/src/tex";
const BANNER = "/*! claryplot, MIT licence. For what it includes, see THIRD-PARTY-NOTICES.txt. */";
const bundled = new Set<string>();

async function bundle(options: BuildOptions): Promise<void> {
  // KaTeX warns of quirks mode, which matters to its HTML and not to our outlines.
  const transform = { target: "es2022", define: { "document.compatMode": '"CSS1Compat"' } };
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

function classicPart(input: string, name: string): BuildOptions {
  return {
    input,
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

await bundle({
  input: { index: ENTRY },
  output: { dir: "dist", format: "esm", chunkFileNames: "tex-[name].js", postBanner: BANNER },
});
writeFileSync("dist/node.js", 'export * from "./index.js";\n');

await bundle({
  input: ENTRY,
  plugins: [classicLoader],
  output: {
    file: "dist/claryplot.min.js",
    format: "iife",
    name: "claryplot",
    minify: true,
    postBanner: BANNER,
  },
});
await bundle(classicPart(`${TEX}/engine.ts`, "tex"));
await bundle(classicPart(`${TEX}/rare-fonts.ts`, "tex-fonts"));

await build({
  input: { index: ENTRY },
  plugins: [dts({ emitDtsOnly: true, eager: true, tsconfig: "tsconfig.types.json" })],
  output: { dir: "dist", format: "esm", postBanner: '/// <reference lib="dom" />' },
});

const dataNotices = [
  readFileSync(`${TEX}/FONT-LICENSE.txt`, "utf8").trim(),
  `The colour maps of matplotlib, as tabulated by ${noticeOf("node_modules/js-colormaps-es")}`,
];
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", thirdPartyNotices(bundled, dataNotices));
