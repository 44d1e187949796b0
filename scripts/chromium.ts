// Finds a Chromium for the browser tests, and gets one if the machine has none.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

export const CHROMIUM_ARGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--no-first-run",
];

export function onPath(name: string): string[] {
  return (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name));
}

/** The one that CHROMIUM names, else one on the PATH, else Playwright's own. */
export function findChromium(): string | undefined {
  const candidates = [
    process.env.CHROMIUM ?? "",
    ...NAMES.flatMap(onPath),
    chromium.executablePath(),
  ];
  return candidates.find((path) => existsSync(path));
}

function run(command: string): void {
  console.log(`No Chromium found. Trying: ${command}`);
  spawnSync(command, { shell: true, stdio: "inherit", timeout: 600_000 });
}

export function ensureChromium(): string {
  // The system's package brings its own libraries, which Playwright's download needs and lacks.
  const isDebianRoot = existsSync("/etc/debian_version") && process.getuid?.() === 0;
  if (!findChromium() && isDebianRoot) {
    run(
      "apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends chromium fonts-liberation >/dev/null",
    );
  }
  if (!findChromium()) run("npx playwright install chromium");
  const path = findChromium();
  if (path) return path;
  console.error(
    [
      "The browser tests need Chromium, and none could be installed. Do one of these, then run npm test again:",
      "  sudo apt-get install chromium          (Debian)",
      "  npx playwright install --with-deps chromium",
      "  export CHROMIUM=/path/to/chrome        (a Chrome or Chromium that you have)",
    ].join("\n"),
  );
  process.exit(1);
}
