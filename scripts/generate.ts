// Makes the source files that are derived from installed packages. Git ignores them.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { fontMetricsModule } from "./generate/font-metrics.ts";

function write(path: string, code: string): void {
  const file = new URL(`../${path}`, import.meta.url);
  const text = `// Written by scripts/generate.ts. Do not edit.\n${code}\n`;
  // An untouched file does not make a running dev server reload.
  if (!existsSync(file) || readFileSync(file, "utf8") !== text) writeFileSync(file, text);
}

write("packages/core/src/text/advances.generated.ts", fontMetricsModule());
