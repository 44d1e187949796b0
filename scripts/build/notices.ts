// Gathers the licences of everything that the build has bundled.
import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { basename, join } from "node:path";

export const BANNER =
  "/*! claryplot, MIT licence. For what it includes, see THIRD-PARTY-NOTICES.txt. */";

/** The folder of the installed package that a bundled module belongs to, if it does. */
function packageFolderOf(moduleId: string): string | undefined {
  return /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(moduleId)?.[0];
}

export function noticeOf(folder: string): string {
  const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  // For a package that comes with none, we keep its notice here.
  const path = file ? join(folder, file) : `scripts/build/licences/${basename(name)}.txt`;
  if (!existsSync(path)) throw new Error(`${name} is bundled, but has no licence file to ship.`);
  return `${name} ${version}\n\n${readFileSync(path, "utf8").trim()}`;
}

/** Packages whose published file already holds their dependencies' code. */
const PREBUNDLED = ["d3-delaunay"];

/** pnpm puts a package's dependencies beside it. */
function withDependencies(folder: string): string[] {
  const { dependencies = {} } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const beside = Object.keys(dependencies).map((name) => realpathSync(join(folder, "..", name)));
  return [folder, ...beside.flatMap(withDependencies)];
}

/** `others` are notices for data that reaches the bundle through generated files. */
export function thirdPartyNotices(moduleIds: Iterable<string>, others: readonly string[]): string {
  const folders = new Set(
    [...moduleIds].map(packageFolderOf).filter((folder) => folder !== undefined),
  );
  const included = [...folders].flatMap((folder) =>
    PREBUNDLED.includes(basename(folder)) ? withDependencies(folder) : [folder],
  );
  const notices = [...included.map(noticeOf).sort(), ...others];
  return `${["claryplot includes the following.", ...notices].join(`\n\n${"-".repeat(72)}\n\n`)}\n`;
}
