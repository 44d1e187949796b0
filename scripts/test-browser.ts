// Runs the browser tests against the build in dist/. Arguments go on to Playwright.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { ensureChromium } from "./chromium.ts";
import { findFirefox } from "./firefox.ts";

const playwright = createRequire(import.meta.url).resolve("@playwright/test/cli");
if (!findFirefox())
  console.warn(
    "No Firefox was found, so its tests are left out. Install firefox-esr, or name one in FIREFOX.",
  );
const { status } = spawnSync(process.execPath, [playwright, "test", ...process.argv.slice(2)], {
  stdio: "inherit",
  env: { ...process.env, CHROMIUM: ensureChromium() },
});
process.exit(status ?? 1);
