// Builds the docs, the notebook and the library's files into one static site. It needs dist/.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { brokenLinks } from "./links.ts";
import { readArguments, readBase, ROOT, SITE_FOLDER, stop } from "./options.ts";

const { base: givenBase } = readArguments(
  { base: "/" },
  "npm run build:site -- [--base /any/path/]",
);
const base = readBase(givenBase);
const folder = resolve(SITE_FOLDER);

function buildPackage(path: string): void {
  const { status } = spawnSync("npm run -s build", {
    cwd: join(ROOT, path),
    shell: true,
    stdio: "inherit",
    env: { ...process.env, CLARYPLOT_BASE: base, CLARYPLOT_SITE: folder },
  });
  if (status !== 0) stop(`The build of ${path} failed.`);
}

buildPackage("docs");
cpSync(join(ROOT, "dist"), join(folder, "dist"), { recursive: true });
const hasNotebook = existsSync(join(ROOT, "apps/notebook/package.json"));
if (hasNotebook) {
  buildPackage("apps/notebook");
  cpSync(join(ROOT, "apps/notebook/dist"), join(folder, "notebook"), { recursive: true });
}

const broken = brokenLinks(folder, base).filter(
  (link) => hasNotebook || !link.includes("notebook/"),
);
if (broken.length > 0) stop(`These links lead nowhere:\n${broken.join("\n")}`);
console.log(`The site is in ${folder}. Serve that folder at the path ${base}`);
