// The top bar and the sidebars.
import { readdirSync, readFileSync } from "node:fs";
import type { DefaultTheme } from "vitepress";
import { readGallery } from "./examples/gallery.ts";

const DOCS = new URL("../", import.meta.url);
const GUIDE = {
  Start: ["start", "how-to", "formulas", "sage", "sage-names", "notebooks"],
  "Draw a formula": ["curves", "implicit", "contours", "images", "fields", "space"],
  "Plot data": ["data", "tables", "graphs"],
  "Mark and style it": ["shapes", "figures", "colours"],
  "Make it move": ["scenes", "live", "animation"],
  "Print or publish it": ["export", "element", "embedding", "stored"],
  About: ["promises", "limits", "measurements", "architecture"],
};

export const NAVIGATION: DefaultTheme.NavItem[] = [
  { text: "Guide", link: "/start", activeMatch: "^/(?!gallery/|reference/|sage|$)" },
  { text: "Gallery", link: "/gallery/", activeMatch: "^/gallery/" },
  { text: "Reference", link: "/reference/", activeMatch: "^/reference/" },
  { text: "Coming from Sage", link: "/sage" },
  { text: "Notebook", link: "/notebook/" },
];

function guideItem(page: string): DefaultTheme.SidebarItem {
  const [, text] = /^# (.+)/m.exec(readFileSync(new URL(`${page}.md`, DOCS), "utf8")) ?? [];
  return { text, link: `/${page}` };
}

/** A page that GUIDE does not place goes under "More", so none is out of reach. */
export function guideSidebar(): DefaultTheme.SidebarItem[] {
  const pages = readdirSync(DOCS)
    .filter((file) => file.endsWith(".md") && file !== "index.md")
    .map((file) => file.replace(/\.md$/, ""));
  const placed = Object.values(GUIDE).flat();
  const groups = { ...GUIDE, More: pages.filter((page) => !placed.includes(page)) };
  return Object.entries(groups)
    .map(([text, names]) => ({
      text,
      items: names.filter((name) => pages.includes(name)).map(guideItem),
    }))
    .filter(({ items }) => items.length > 0);
}

export function gallerySidebar(): DefaultTheme.SidebarItem[] {
  const sections = readGallery().map(({ title, examples }) => ({
    text: title,
    collapsed: true,
    items: examples.map((example) => ({ text: example.title, link: example.path })),
  }));
  return [{ text: "All examples", link: "/gallery/" }, ...sections];
}
