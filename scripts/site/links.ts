// Checks the links of a built site, with their anchors, which VitePress does not check.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";

const ORIGIN = "https://site.invalid";

/** The paths of a site's pages, from its root. */
export function pagesOf(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".html"))
    .map((path) => path.replaceAll(sep, "/"));
}

/** Text cannot be taken for an attribute, since its `<` is escaped. */
function attributes(html: string, names: string): string[] {
  const pattern = new RegExp(`<[a-z][^<>]*?\\s(?:${names})="([^"]*)"`, "g");
  const markup = html.replace(/(<script[^>]*>).*?<\/script>/gs, "$1");
  return [...markup.matchAll(pattern)].map(([, value]) => value.replaceAll("&amp;", "&"));
}

/** A line for each link within the site that finds no file, or no anchor in it. */
export function brokenLinks(folder: string, base: string): string[] {
  const pages = pagesOf(folder).map((path) => {
    const html = readFileSync(join(folder, path), "utf8");
    return { path, ids: new Set(attributes(html, "id")), links: attributes(html, "href|src") };
  });
  const idsByPage = new Map(pages.map(({ path, ids }) => [path, ids]));

  function leadsSomewhere({ origin, pathname, hash }: URL): boolean {
    if (origin !== ORIGIN) return true;
    if (!pathname.startsWith(base)) return false;
    const path = decodeURIComponent(pathname.replace(/\/$/, "/index.html").slice(base.length));
    const ids = idsByPage.get(path);
    if (!ids) return existsSync(join(folder, path));
    // The notebook's hash holds a notebook, and names no anchor.
    if (hash === "" || path === "notebook/index.html") return true;
    return ids.has(decodeURIComponent(hash.slice(1)));
  }

  return pages.flatMap(({ path, links }) =>
    [...new Set(links)]
      .filter((link) => !leadsSomewhere(new URL(link, ORIGIN + base + path)))
      .map((link) => `${path}: ${link}`),
  );
}
