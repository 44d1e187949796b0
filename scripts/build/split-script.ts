// Splits the classic script in three: all that can be asked of a figure at once, what only draws it, and the Sage runner.
// The bundler splits only modules, so they are built as modules and then turned into scripts.
import { createHash } from "node:crypto";
import { dirname, resolve } from "node:path";
import type { OutputChunk, Plugin, PluginContext } from "rolldown";
import * as kernels from "../../packages/compute/src/kernels/drawing.ts";
import { asPart, asScript } from "./wrappers.ts";

const DRAWING = "claryplot/drawing";
const STAND_IN = "?stand-in.js";
const LINK = JSON.stringify(resolve("scripts/build/drawing-part.ts"));
const KERNELS = resolve("packages/compute/src/kernels/drawing.ts");
const POOL = resolve("packages/compute/src/pool/pool.ts");

/** Modules that the source imports on first use. */
const LATE = [
  "packages/figure/src/axes/content-axes.ts",
  "packages/plots/src/curves/curve-marks.ts",
  "packages/plots/src/space/panel.ts",
  "packages/svg/src/controls/all.ts",
  "packages/svg/src/write/cloud-image.ts",
  "packages/svg/src/write/keyed.ts",
].map((file) => resolve(file));

/** Modules of one function that draws, with its name and what it gives meanwhile. */
const DRAWERS = [
  ["packages/plots/src/contour/draw.ts", "drawContours", "[]"],
  ["packages/plots/src/contour/labels.ts", "labelLines", "{ lines: [], items: [] }"],
  ["packages/plots/src/contour/probe.ts", "contourProbe", "undefined"],
  ["packages/plots/src/graph/drawing/draw.ts", "drawGraph", "[]"],
].map(([file, name, blank]) => ({ file: resolve(file), name, blank }));

const MODULES: Readonly<Record<string, string>> = {
  [DRAWING]: [
    `export * as kernels from ${JSON.stringify(KERNELS)};`,
    `export * as pool from ${JSON.stringify(POOL)};`,
    ...LATE.map((file, i) => `export * as late${i} from ${JSON.stringify(file)};`),
    ...DRAWERS.map(({ file }, i) => `export * as drawer${i} from ${JSON.stringify(file)};`),
  ].join("\n"),
  [POOL + STAND_IN]: `export { startInDrawing as startJob } from ${LINK};`,
  [KERNELS + STAND_IN]: [
    `import { kernelInDrawing } from ${LINK};`,
    ...Object.entries(kernels).map(
      ([key, { name }]) => `export const ${key} = kernelInDrawing("${key}", "${name}");`,
    ),
  ].join("\n"),
  ...Object.fromEntries(
    DRAWERS.map(({ file, name, blank }, i) => [
      file + STAND_IN,
      `import { drawerInDrawing } from ${LINK};
      export const ${name} = drawerInDrawing("drawer${i}", "${name}", ${blank});`,
    ]),
  ),
};

/** A chunk's code without its imports and exports, and those as the insides of object literals. */
function takeApart(
  context: PluginContext,
  { code }: OutputChunk,
): { body: string; imports: string[]; exports: string[] } {
  const textOf = ({ start, end }: { start: number; end: number }): string => code.slice(start, end);
  const parts = { body: "", imports: [] as string[], exports: [] as string[] };
  for (const node of context.parse(code).body) {
    if (node.type === "ImportDeclaration") {
      for (const one of node.specifiers)
        if (one.type === "ImportSpecifier")
          parts.imports.push(`${textOf(one.imported)}:${one.local.name}`);
    } else if (node.type === "ExportNamedDeclaration") {
      for (const [name, local] of node.specifiers.map((one) =>
        [one.exported, one.local].map(textOf),
      ))
        parts.exports.push(name === local ? name : `${name}:${local}`);
    } else parts.body += textOf(node);
  }
  return parts;
}

/** The entry exports the API as `api`. */
export const splitScript: Plugin = {
  name: "split-script",
  resolveId(id, importer) {
    if (id === DRAWING) return id;
    const standIn = importer && importer !== DRAWING && resolve(dirname(importer), id) + STAND_IN;
    return standIn && standIn in MODULES ? standIn : null;
  },
  load: (id) => MODULES[id],
  transform(code, id) {
    const changed = code.replace(/(?<==> )import\("(\..+?)"\)/g, (call, source: string) => {
      const index = LATE.indexOf(resolve(dirname(id), source));
      return index < 0 ? call : `importFromDrawing("late${index}")`;
    });
    return changed === code ? null : `import { importFromDrawing } from ${LINK};\n${changed}`;
  },
  renderChunk: (code) =>
    code.replace(/import\("\.\/claryplot-(\w+)\.min\.js"\)/g, 'loadPart("$1")'),
  generateBundle(_, files) {
    const chunks = Object.values(files).filter((file) => file.type === "chunk");
    if (chunks.length !== 3)
      throw new Error(`The script fell into ${chunks.length} chunks, not three.`);
    // The names that they share are the minifier's, and mean other things in another build.
    const stamp = createHash("sha1")
      .update(chunks.map(({ code }) => code).join())
      .digest("hex")
      .slice(0, 8);
    const check = `if(claryplotLent.stamp!=="${stamp}")throw Error("It is from another version than claryplot.min.js, which a cache may have kept")`;
    for (const chunk of chunks) {
      const { body, imports, exports } = takeApart(this, chunk);
      chunk.code = chunk.isEntry
        ? asScript(
            `${body};var claryplotLent={stamp:"${stamp}",${exports}};return{...claryplotLent.api}`,
          )
        : asPart(
            `"use strict";${check};const{${imports}}=claryplotLent;${body};Object.assign(exports,{${exports}})`,
          );
    }
  },
};
