// Runs the browser tests against the build in dist/. Arguments go on to Playwright.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { ensureChromium } from "./chromium.ts";

const playwright = createRequire(import.meta.url).resolve("@playwright/test/cli");
const { status } = spawnSync(process.execPath, [playwright, "test", ...process.argv.slice(2)], {
  stdio: "inherit",
  env: { ...process.env, CHROMIUM: ensureChromium() },
});
process.exit(status ?? 1);
