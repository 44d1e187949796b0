// Splits the classic script in three: all that can be asked of a figure at once, what only draws it, and the Sage runner.
// The bundler splits only modules, so they are built as modules and then turned into scripts.
import { basename, dirname, resolve } from "node:path";
import type { OutputChunk, Plugin, PluginContext } from "rolldown";
import * as kernels from "../../packages/compute/src/kernels/drawing.ts";
import { asPart, asScript } from "./wrappers.ts";

const DRAWING = "claryplot/drawing";
const STAND_INS = "claryplot:stand-ins";
const LINK = JSON.stringify(resolve("scripts/build/drawing-part.ts"));
const KERNELS = resolve("packages/compute/src/kernels/drawing.ts");

/** Modules that the source imports on first use. */
const LATE = [
  "packages/figure/src/axes/content-axes.ts",
  "packages/plots/src/curves/curve-marks.ts",
  "packages/plots/src/space/panel.ts",
  "packages/svg/src/controls/all.ts",
  "packages/svg/src/write/cloud-image.ts",
  "packages/svg/src/write/keyed.ts",
].map((file) => resolve(file));

const MODULES: Readonly<Record<string, string>> = {
  [DRAWING]: [
    `export * as kernels from ${JSON.stringify(KERNELS)};`,
    ...LATE.map((file, i) => `export * as late${i} from ${JSON.stringify(file)};`),
  ].join("\n"),
  [STAND_INS]: [
    `import { kernelInDrawing } from ${LINK};`,
    ...Object.entries(kernels).map(
      ([key, { name }]) => `export const ${key} = kernelInDrawing("${key}", "${name}");`,
    ),
  ].join("\n"),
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
      for (const one of node.specifiers)
        parts.exports.push(`${textOf(one.exported)}:${textOf(one.local)}`);
    } else parts.body += textOf(node);
  }
  return parts;
}

/** The entry exports the API as `api`. */
export const splitScript: Plugin = {
  name: "split-script",
  resolveId(id, importer) {
    if (id in MODULES) return id;
    const isFromIndex = importer && basename(importer) === "index.ts";
    return isFromIndex && resolve(dirname(importer), id) === KERNELS ? STAND_INS : null;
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
    for (const chunk of chunks) {
      const { body, imports, exports } = takeApart(this, chunk);
      chunk.code = chunk.isEntry
        ? asScript(`${body};var claryplotLent={${exports}};return{...claryplotLent.api}`)
        : asPart(
            `"use strict";const{${imports}}=claryplotLent;${body};Object.assign(exports,{${exports}})`,
          );
    }
  },
};
