// Installs the workspace with its pinned pnpm. Plain JavaScript, since it runs before any tool exists.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const root = new URL("../", import.meta.url);
const stamp = new URL("node_modules/.installed-lockfile", root);
const lockfile = readFileSync(new URL("pnpm-lock.yaml", root));
const wanted = createHash("sha256").update(lockfile).digest("hex");

if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== wanted) {
  const { packageManager } = JSON.parse(readFileSync(new URL("package.json", root), "utf8"));
  // Without --ignore-scripts, pnpm would run `prepare`, which runs this file.
  const flags =
    "--frozen-lockfile --ignore-scripts --prod=false --config.confirmModulesPurge=false";
  const { status } = spawnSync(`npx --yes ${packageManager} install ${flags}`, {
    cwd: root,
    shell: true,
    // Standard output is left to the caller: `npm pack --json` prints its result there.
    stdio: ["ignore", process.stderr, process.stderr],
  });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(stamp, wanted);
}
