// Makes the source files that are derived from installed packages. Git ignores them.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { colormapsModule } from "./generate/colormaps.ts";
import { fontMetricsModule } from "./generate/font-metrics.ts";
import { PAGE_SCRIPTS, writePageScripts } from "./generate/page-scripts.ts";
import { COMMON_TEX_FONTS, RARE_TEX_FONTS, texFontsModule } from "./generate/tex-fonts.ts";
import { TEXT_FACES, textFaceModule, textFacePath, textFaceStamp } from "./generate/text-fonts.ts";

function write(path: string, code: string): void {
  const file = new URL(`../${path}`, import.meta.url);
  const text = `// Written by scripts/generate.ts. Do not edit.\n${code}\n`;
  // An untouched file does not make a running dev server reload.
  if (!existsSync(file) || readFileSync(file, "utf8") !== text) writeFileSync(file, text);
}

write("packages/core/src/text/advances.generated.ts", fontMetricsModule());
write("packages/svg/src/tex/common-fonts.generated.ts", texFontsModule(COMMON_TEX_FONTS));
write("packages/svg/src/tex/rare-fonts.generated.ts", texFontsModule(RARE_TEX_FONTS));
write("packages/figure/src/style/colormaps.generated.ts", colormapsModule());
for (const [face, source] of Object.entries(TEXT_FACES)) {
  const file = new URL(`../${textFacePath(face)}`, import.meta.url);
  const stamp = textFaceStamp(source);
  const isFresh = existsSync(file) && readFileSync(file, "utf8").includes(stamp);
  if (!isFresh) write(textFacePath(face), `${stamp}\n${textFaceModule(source)}`);
}
// Only a build can fill these, but the source must resolve before one.
if (!existsSync(new URL(`../${PAGE_SCRIPTS.main}`, import.meta.url))) writePageScripts(() => "");
