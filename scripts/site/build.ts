// Builds the docs, the notebook and the library's files into one static site. It needs dist/.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync } from "node:fs";
import { join, resolve } from "node:path";
import { brokenLinks } from "./links.ts";
import { readArguments, readBase, ROOT, SITE_FOLDER, stop } from "./options.ts";

const { base: givenBase } = readArguments(
  { base: "/" },
  "npm run build:site -- [--base /any/path/]",
);
const base = readBase(givenBase);
const folder = resolve(SITE_FOLDER);

/** Resolves to whether it was built. */
async function buildPackage(path: string): Promise<boolean> {
  const child = spawn("npm run -s build", {
    cwd: join(ROOT, path),
    shell: true,
    stdio: "inherit",
    env: { ...process.env, CLARYPLOT_BASE: base, CLARYPLOT_SITE: folder },
  });
  const [status] = await once(child, "exit");
  return status === 0;
}

const packages = ["docs", "apps/notebook"];
const built = await Promise.all(packages.map(buildPackage));
if (built.includes(false)) stop(`The build of ${packages[built.indexOf(false)]} failed.`);
cpSync(join(ROOT, "dist"), join(folder, "dist"), { recursive: true });
cpSync(join(ROOT, "apps/notebook/dist"), join(folder, "notebook"), { recursive: true });

const broken = brokenLinks(folder, base);
if (broken.length > 0) stop(`These links lead nowhere:\n${broken.join("\n")}`);
console.log(`The site is in ${folder}. Serve that folder at the path ${base}`);
