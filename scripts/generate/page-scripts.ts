// The classic script and its parts as strings, for saved HTML pages to hold.
import { writeFileSync } from "node:fs";

export const PAGE_SCRIPTS = {
  main: "packages/export/src/html/scripts.generated.ts",
  graphviz: "packages/export/src/html/graphviz-script.generated.ts",
};

const CONTENTS = {
  [PAGE_SCRIPTS.main]: {
    MAIN: "claryplot.min.js",
    DRAWING: "claryplot-drawing.min.js",
    TEX: "claryplot-tex.min.js",
    TEX_FONTS: "claryplot-tex-fonts.min.js",
    NOTICES: "THIRD-PARTY-NOTICES.txt",
  },
  [PAGE_SCRIPTS.graphviz]: { GRAPHVIZ: "claryplot-graphviz.min.js" },
};

/** `read` gives the text of a file in dist/. */
export function writePageScripts(read: (name: string) => string): void {
  for (const [path, scripts] of Object.entries(CONTENTS)) {
    const lines = Object.entries(scripts).map(
      ([name, file]) => `export const ${name}: string = ${JSON.stringify(read(file))};\n`,
    );
    writeFileSync(
      new URL(`../../${path}`, import.meta.url),
      `// Written by the build. Do not edit.\n${lines.join("")}`,
    );
  }
}
