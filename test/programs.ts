// The readers that we did not write. A test that needs a missing one is skipped, and says which. In CI it fails.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

/** Call it first in a test, with the test's context. */
export function need({ skip }, ...programs) {
  const missing = programs.filter(
    (program) => spawnSync(program, ["--version"], { input: "" }).error,
  );
  if (missing.length === 0) return;
  if (process.env.CI) throw new Error(`${missing.join(" and ")} is not installed.`);
  console.warn(`A test is skipped, since ${missing.join(" and ")} is not installed.`);
  skip(`needs ${missing.join(" and ")}`);
}

export function run(program, args, options = {}) {
  return execFileSync(program, args, { maxBuffer: 1 << 28, stdio: "pipe", ...options });
}

/** An empty folder, which goes when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "claryplot-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
