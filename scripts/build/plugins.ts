// What the bundler changes on the way from the source to the package.
import { basename, dirname, resolve } from "node:path";
import type { Plugin } from "rolldown";
import { PAGE_SCRIPTS } from "../generate/page-scripts.ts";
import { TEXT_FACES, textFacePath } from "../generate/text-fonts.ts";
import { asPart } from "./wrappers.ts";

const EXPORT = "packages/export/src";

/** The modules that a file named load-parts.ts may import on first use, by their names in dist/. */
export const PARTS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(
    Object.keys(TEXT_FACES).map((face) => [`font-${face}`, textFacePath(face)]),
  ),
  tex: "packages/svg/src/tex/engine.ts",
  "tex-fonts": "packages/svg/src/tex/rare-fonts.ts",
  graphviz: "packages/compute/src/kernels/graph/graphviz/engine.ts",
  save: `${EXPORT}/save.ts`,
  pdf: `${EXPORT}/pdf/index.ts`,
  postscript: `${EXPORT}/postscript/index.ts`,
  pgf: `${EXPORT}/pgf/index.ts`,
  pixels: `${EXPORT}/pixels.ts`,
  video: `${EXPORT}/video/index.ts`,

  page: PAGE_SCRIPTS.main,
  "page-graphviz": PAGE_SCRIPTS.graphviz,
};

export const WORKERS = ["worker", "graphviz-worker"];

export const classicLoader: Plugin = {
  name: "classic-loader",
  transform(code, id) {
    if (basename(id) !== "load-parts.ts") return null;
    const loads = code.replace(/return import\("(\..+?)"\)/g, (_, source: string) => {
      const file = resolve(dirname(id), source);
      const name = Object.keys(PARTS).find((part) => resolve(PARTS[part]) === file);
      if (!name) throw new Error(`${id} imports ${source}, which is not among PARTS.`);
      return `return loadPart("${name}")`;
    });
    const loader = JSON.stringify(resolve("scripts/build/load-part.ts"));
    return `import { loadPart } from ${loader};\n${loads}`;
  },
};

export const wrapPart: Plugin = {
  name: "wrap-part",
  generateBundle(_, files) {
    for (const file of Object.values(files))
      if (file.type === "chunk") file.code = asPart(file.code);
  },
};

/** The source names a worker's source, which a dev server can run. The package names its built file. */
export const builtWorkers: Plugin = {
  name: "built-workers",
  transform(code, id) {
    const name = WORKERS.find((worker) => basename(id) === `start-${worker}.ts`);
    return name ? code.replaceAll(`./${name}.ts`, `./claryplot-${name}.js`) : null;
  },
};

/** A classic script is read in its page's encoding, which may not be UTF-8. */
export const asciiOnly: Plugin = {
  name: "ascii-only",
  generateBundle(_, files) {
    const escape = (unit: string): string =>
      `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
    for (const file of Object.values(files)) {
      if (file.type === "chunk") file.code = file.code.replace(/[\u0080-\uffff]/g, escape);
    }
  },
};

const UNUSED_IN_SCALES = "claryplot:unused-in-scales";

/** We ask d3-scale for ticks and bands alone. Its wording of dates and its blending of colours would add 9 kB. */
export const leanScales: Plugin = {
  name: "lean-scales",
  resolveId: (id) => (/^d3-(interpolate|time-format)$/.test(id) ? UNUSED_IN_SCALES : null),
  load(id) {
    if (id !== UNUSED_IN_SCALES) return null;
    const names = "interpolate interpolateNumber interpolateRound piecewise timeFormat utcFormat";
    return `const unused = () => () => { throw new Error("This part of d3-scale is not bundled."); };
      export { ${names.split(" ").map((name) => `unused as ${name}`)} };`;
  },
};
