import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { defineConfig } from "vitepress";
import { writeReference } from "../../scripts/api/reference.ts";
import { thirdPartyNotices } from "../../scripts/build/notices.ts";
import { liveExamples } from "./examples/markdown.ts";
import { gallerySidebar, guideSidebar, NAVIGATION } from "./navigation.ts";

// scripts/site/build.ts sets both.
const base = process.env.CLARYPLOT_BASE ?? "/";
const outDir = process.env.CLARYPLOT_SITE ?? "../site";
const bundled = new Set<string>();

export default defineConfig({
  title: "claryplot",
  description:
    "Mathematical figures in SVG: true at default settings, live in a page, the same in Node",
  base,
  outDir,
  head: [["link", { rel: "icon", href: `${base}logo.svg` }]],
  // Or else every page would repeat the sidebars.
  metaChunk: true,
  // The notebook is added later, and scripts/site/links.ts then checks the links to it.
  ignoreDeadLinks: [/\/notebook\/(index)?$/],
  markdown: { config: liveExamples },
  vite: {
    build: { target: "es2022", chunkSizeWarningLimit: 1500 },
    plugins: [
      {
        // The default theme imports Algolia's styles even for local search.
        name: "without-algolia",
        enforce: "pre",
        resolveId: (id) => (id === "@docsearch/css" ? "\0nothing" : undefined),
        load: (id) => (id === "\0nothing" ? "" : undefined),
      },
      {
        name: "bundled-modules",
        apply: (config) => !config.build?.ssr,
        renderChunk(_code, chunk): void {
          chunk.moduleIds.forEach((id) => bundled.add(id.replace("\0", "")));
        },
      },
    ],
  },
  transformPageData(page): void {
    // An example has no headings to list, and its code needs the room.
    if (page.relativePath.startsWith("gallery/")) page.frontmatter.aside = false;
  },
  buildEnd(site): void {
    writeFileSync(join(site.outDir, "THIRD-PARTY-NOTICES.txt"), thirdPartyNotices(bundled, []));
  },
  themeConfig: {
    logo: { src: "/logo.svg", alt: "" },
    nav: NAVIGATION,
    sidebar: {
      "/gallery/": gallerySidebar(),
      "/reference/": writeReference(),
      "/": guideSidebar(),
    },
    search: { provider: "local" },
  },
});
