import { spawnSync } from "node:child_process";
import { expect, test } from "@playwright/test";
import { SITE_BASE, SITE_FOLDER } from "./site.ts";
import { ROOT } from "./support.ts";

test("the site builds, with no broken link", () => {
  test.setTimeout(300_000);
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--import", "tsx", "scripts/site/build.ts", "--base", SITE_BASE],
    { cwd: ROOT, encoding: "utf8", env: { ...process.env, CLARYPLOT_SITE: SITE_FOLDER } },
  );
  expect(status, stdout + stderr).toBe(0);
});
