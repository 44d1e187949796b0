import { defineConfig } from "@playwright/test";
import { CHROMIUM_ARGS, findChromium } from "./scripts/chromium.ts";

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
  ],
});
