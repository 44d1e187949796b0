// An article in plain HTML with six figures, served beside the built library.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, serve } from "./support.ts";

const FOLDER = join(ROOT, "e2e/fixtures/article");

/** `/` is the article as written, and `/still.html` the same prerendered. */
export async function serveArticle({ withStill = false } = {}) {
  const html = readFileSync(join(FOLDER, "index.html"), "utf8");
  const { prerender } = await import(join(ROOT, "dist/prerender.js"));
  return serve(join(ROOT, "dist"), {
    "/index.html": html,
    "/still.html": withStill ? await prerender(html, { base: FOLDER }) : undefined,
    "/rain.csv": readFileSync(join(FOLDER, "rain.csv")),
  });
}

/** Runs in the page: scrolls to each figure and waits for it. Gives the text of any fault. */
export async function readThrough() {
  await customElements.whenDefined("clary-plot");
  for (const element of document.querySelectorAll("body > clary-plot")) {
    element.scrollIntoView();
    while (!element.view && !element.querySelector('[role="alert"]'))
      await new Promise((resolve) => setTimeout(resolve, 20));
    await element.view?.settled();
  }
  return Array.from(document.querySelectorAll('[role="alert"]'), (alert) => alert.textContent);
}
