import { defineConfig } from "@playwright/test";
import { CHROMIUM_ARGS, findChromium } from "./scripts/chromium.ts";
import { findFirefox } from "./scripts/firefox.ts";

/** It runs the tests that are tagged @firefox. */
const firefox = findFirefox();

export default defineConfig({
  testDir: "e2e",
  forbidOnly: true,
  workers: 2,
  timeout: 60_000,
  reporter: "dot",
  projects: [
    {
      name: "chromium",
      use: {
        viewport: { width: 900, height: 700 },
        launchOptions: { executablePath: findChromium(), args: CHROMIUM_ARGS },
      },
    },
    ...(firefox
      ? [
          {
            name: "firefox",
            grep: /@firefox/,
            use: {
              browserName: "firefox" as const,
              channel: "moz-firefox",
              viewport: { width: 900, height: 700 },
              launchOptions: { executablePath: firefox },
            },
          },
        ]
      : []),
  ],
});
