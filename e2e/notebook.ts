// What the notebook's tests share.
import { test as base, expect } from "@playwright/test";
import { writeLink } from "../apps/notebook/src/format/link.ts";
import { serveSite } from "./site.ts";

/** `app` is the notebook's address. A request to another origin fails the test. */
export const test = base.extend({
  app: async ({ context }, use) => {
    const site = await serveSite();
    const foreign = [];
    context.on("request", (request) => {
      const url = request.url();
      if (url.startsWith("http") && !url.startsWith(site.origin)) foreign.push(url);
    });
    await use(`${site.url}notebook/`);
    site.close();
    expect(foreign).toEqual([]);
  },
});

export const sandbox = (page) => page.frameLocator("iframe");
export const outputs = (page) => sandbox(page).locator(".output");
export const editors = (page) => page.locator(".code .cm-content");
export const button = (scope, name) => scope.getByRole("button", { name, exact: true });

export async function idle(page) {
  await expect(page.locator("iframe.is-ready")).toBeAttached();
  await expect(page.locator(".cell[aria-busy]")).toHaveCount(0, { timeout: 30_000 });
}

export async function open(page, app, ...sources) {
  const cells = sources.map((source) => (source.type ? source : { type: "code", source }));
  await page.goto(`${app}#notebook=${await writeLink({ title: "Trial", cells })}`);
}

export async function write(page, index, source, key) {
  await editors(page).nth(index).focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(source);
  if (key) await page.keyboard.press(key);
}

export async function downloadBy(page, control) {
  const [download] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return download;
}
