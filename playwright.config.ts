import { defineConfig, type Project } from "@playwright/test";
import { CHROMIUM_ARGS, findChromium } from "./scripts/chromium.ts";
import { findFirefox } from "./scripts/firefox.ts";

const viewport = { width: 900, height: 700 };
/** These wait for the site to be built, which happens only if one of them is to run. */
const SITE_TESTS = /[\\/](docs|notebook)[\w-]*\.spec\.ts$/;
/** These install the package, which is slow. */
const INSTALL_TESTS = /[\\/](package|recipes)\.spec\.ts$/;

/** These drive WebKit themselves. */
const WEBKIT_TESTS = /[\\/]webkit[\w-]*\.spec\.ts$/;

const chromium: Project = {
  name: "chromium",
  use: { viewport, launchOptions: { executablePath: findChromium(), args: CHROMIUM_ARGS } },
};
const firefox: Project = {
  name: "firefox",
  grep: /@firefox/,
  use: {
    browserName: "firefox",
    channel: "moz-firefox",
    viewport,
    launchOptions: { executablePath: findFirefox() },
  },
};

export default defineConfig({
  testDir: "e2e",
  forbidOnly: true,
  workers: 2,
  timeout: 60_000,
  // A busy machine can delay a gesture. A test that needs its second try is reported as flaky.
  retries: 1,
  reporter: "dot",
  projects: [
    { name: "site-build", testMatch: "site.setup.ts" },
    { ...chromium, name: "installed", testMatch: INSTALL_TESTS },
    { name: "webkit", testMatch: "webkit.spec.ts" },
    { name: "webkit-site", testMatch: "webkit-notebook.spec.ts", dependencies: ["site-build"] },
    ...[chromium, firefox].flatMap((browser) => [
      { ...browser, testIgnore: [SITE_TESTS, INSTALL_TESTS, WEBKIT_TESTS] },
      {
        ...browser,
        name: `${browser.name}-site`,
        testMatch: SITE_TESTS,
        dependencies: ["site-build"],
      },
    ]),
  ],
});
