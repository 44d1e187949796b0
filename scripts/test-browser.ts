// Runs the browser tests against the build in dist/. Arguments go on to Playwright.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { ensureChromium } from "./chromium.ts";
import { findFirefox } from "./firefox.ts";

const playwright = createRequire(import.meta.url).resolve("@playwright/test/cli");
if (process.argv.some((arg) => arg.includes("firefox")) && !findFirefox()) {
  console.error("No Firefox was found. Install firefox-esr, or name one in FIREFOX.");
  process.exit(1);
}
const { status } = spawnSync(process.execPath, [playwright, "test", ...process.argv.slice(2)], {
  stdio: "inherit",
  env: { ...process.env, CHROMIUM: ensureChromium() },
});
process.exit(status ?? 1);
