// Builds the notebook into dist/, as a static site with only relative addresses. The library's build comes first.
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { fileURLToPath } from "node:url";
import { sageSignatures } from "@claryplot/sage";
import { build } from "rolldown";
import { readApi } from "../../scripts/api/index.ts";
import { BANNER, thirdPartyNotices } from "../../scripts/build/notices.ts";
import { STARTERS } from "./src/app/address.ts";
import { writeFile } from "./src/format/notebook.ts";
import { readStarter } from "./starters/read.ts";

process.chdir(fileURLToPath(new URL("../..", import.meta.url)));

const APP = "apps/notebook";
const OUT = `${APP}/dist`;
const KATEX = `${APP}/node_modules/katex/dist`;

function read(path: string): string {
  return readFileSync(path, "utf8");
}

function styles(...names: string[]): string {
  return names.map((name) => read(`${APP}/styles/${name}.css`)).join("\n");
}

/** KaTeX's stylesheet, with one address for each font. */
function texStyles(addressOf: (font: string) => string): string {
  return read(`${KATEX}/katex.min.css`).replace(
    /src:url\(fonts\/([\w-]+\.woff2)\)[^;}]*/g,
    (_, font: string) => `src:url(${addressOf(font)})`,
  );
}

function copyFont(font: string): string {
  cpSync(`${KATEX}/fonts/${font}`, `${OUT}/fonts/${font}`);
  return `fonts/${font}`;
}

function inlineFont(font: string): string {
  return `data:font/woff2;base64,${readFileSync(`${KATEX}/fonts/${font}`, "base64")}`;
}

if (!existsSync("dist/claryplot.min.js")) {
  throw new Error("The library is not built. Run npm run build in the repository's root first.");
}
rmSync(OUT, { recursive: true, force: true });
cpSync(`${APP}/public`, OUT, { recursive: true });
cpSync("docs/public/logo.svg", `${OUT}/logo.svg`);
for (const file of readdirSync("dist").filter((name) => name.startsWith("claryplot"))) {
  cpSync(`dist/${file}`, `${OUT}/lib/${file}`);
}

const bundled: string[] = [];
for (const name of ["app", "sandbox", "page"]) {
  const { output } = await build({
    input: `${APP}/src/${name}/main.ts`,
    transform: { target: "es2022" },
    output: { file: `${OUT}/${name}.js`, format: "iife", minify: true, postBanner: BANNER },
  });
  bundled.push(...output[0].moduleIds);
}

const appStyles = styles("base", "prose", "app", "cells");
writeFileSync(`${OUT}/app.css`, texStyles(copyFont) + appStyles);
writeFileSync(`${OUT}/sandbox.css`, styles("base", "output"));
writeFileSync(`${OUT}/page.css`, texStyles(inlineFont) + styles("base", "prose", "output", "page"));

mkdirSync(`${OUT}/starters`);
for (const name of Object.keys(STARTERS)) {
  writeFileSync(`${OUT}/starters/${name}.json`, writeFile(readStarter(name)));
}
writeFileSync(`${OUT}/api.json`, JSON.stringify({ ...readApi(), sage: sageSignatures() }));
writeFileSync(
  `${OUT}/THIRD-PARTY-NOTICES.txt`,
  thirdPartyNotices(bundled, [read("dist/THIRD-PARTY-NOTICES.txt")]),
);
