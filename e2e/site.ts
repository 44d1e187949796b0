// The site that site.setup.ts builds once, for docs.spec.ts and notebook.spec.ts.
import { join } from "node:path";
import { ROOT, serve } from "./support.ts";

const HOST_FOLDER = join(ROOT, "node_modules/.cache/claryplot-site");
export const SITE_BASE = "/some/path/";
export const SITE_FOLDER = join(HOST_FOLDER, SITE_BASE);

/** Serves the site as a plain static host would. `url` is its first page, and ends in a slash. */
export async function serveSite(pages = {}) {
  const { url, close } = await serve(HOST_FOLDER, pages);
  return { origin: url, url: url + SITE_BASE, close };
}
