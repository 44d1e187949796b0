import { defineConfig } from "vitepress";

export default defineConfig({
  title: "claryplot",
  description:
    "Mathematical figures in SVG: true at default settings, live in a page, the same in Node",
  head: [["link", { rel: "icon", href: "data:," }]],
  // Found late, these would make the dev server reload the page under the reader.
  vite: {
    optimizeDeps: {
      include: [
        "@claryplot/sdk > @claryplot/core > culori/fn",
        "@claryplot/sdk > @claryplot/svg > katex",
        ...["@viz-js/viz", "comlink", "d3-delaunay", "d3-hierarchy", "fflate"].map(
          (name) => `@claryplot/sdk > @claryplot/compute > ${name}`,
        ),
      ],
    },
  },
  themeConfig: {
    nav: [{ text: "Manual", link: "/start" }],
    sidebar: [
      { text: "Getting started", link: "/start" },
      { text: "Formulas", link: "/formulas" },
      { text: "Curves", link: "/curves" },
      { text: "Shapes and text", link: "/shapes" },
      { text: "Data", link: "/data" },
      { text: "Contours", link: "/contours" },
      { text: "Implicit curves and regions", link: "/implicit" },
      { text: "Images", link: "/images" },
      { text: "Fields and streamlines", link: "/fields" },
      { text: "Graphs", link: "/graphs" },
      { text: "Colours", link: "/colours" },
      { text: "Figures", link: "/figures" },
      { text: "Live figures", link: "/live" },
      { text: "In HTML", link: "/element" },
      { text: "Stored figures", link: "/stored" },
      { text: "Animation", link: "/animation" },
      { text: "Saving", link: "/export" },
      { text: "Architecture", link: "/architecture" },
      { text: "Measurements", link: "/measurements" },
    ],
  },
});
