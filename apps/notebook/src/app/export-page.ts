// A notebook as one HTML page that needs no network. Its cells run again when it is opened.
import { highlightCode } from "@lezer/highlight";
import { javascriptLanguage } from "@codemirror/lang-javascript";
import { pythonLanguage } from "@codemirror/lang-python";
import { highlighter } from "../editor/editor.ts";
import { type Cell, type Notebook, titleOf } from "../format/notebook.ts";
import { fetchText } from "./files.ts";
import { escapeHtml, renderMarkdown } from "./markdown.ts";

/** The frame inherits it. */
const POLICY = [
  "default-src 'none'",
  "script-src blob: 'unsafe-inline' 'wasm-unsafe-eval'",
  "style-src 'unsafe-inline'",
  "img-src data: blob:",
  "font-src data:",
].join("; ");
/** Those that the default look is printed in. */
const FONTS = ["font-sans-regular", "font-signs"];
const FULL_PAGE = "position: fixed; inset: 0; width: 100%; height: 100%; border: 0";

function cellHtml({ type, source }: Cell): string {
  if (source.trim() === "") return "";
  if (type === "markdown") return `<div class="prose">${renderMarkdown(source)}</div>`;
  let html = "";
  const addText = (text: string, classes: string): void => {
    html += classes ? `<span class="${classes}">${escapeHtml(text)}</span>` : escapeHtml(text);
  };
  const { parser } = type === "sage" ? pythonLanguage : javascriptLanguage;
  if (type === "table") addText(source, "");
  else highlightCode(source, parser.parse(source), highlighter, addText, () => (html += "\n"));
  const summary = `<summary>${type === "table" ? "Table" : "Code"}</summary>`;
  return `<details>${summary}<pre class="source" data-type="${type}"><code>${html}</code></pre></details>`;
}

async function script(path: string, attributes: string): Promise<string> {
  // These can stand only in strings and patterns, where the escape means the same.
  const code = (await fetchText(path)).replace(/<(?=\/script|!--)/gi, "\\x3c");
  return `<script ${attributes}>${code}</script>`;
}

export async function exportPage(notebook: Notebook): Promise<string> {
  const needsGraphviz = notebook.cells.some(({ source }) => source.includes("graphviz"));
  const needsSage = notebook.cells.some(
    ({ type, source }) => type === "sage" || /runSage|sageSession/.test(source),
  );
  const parts = [
    "drawing",
    "tex",
    "tex-fonts",
    "save",
    "pixels",
    "pdf",
    ...FONTS,
    ...(needsGraphviz ? ["graphviz"] : []),
    ...(needsSage ? ["sage"] : []),
  ];
  const [styles, licences, ...scripts] = await Promise.all([
    fetchText("page.css"),
    fetchText("THIRD-PARTY-NOTICES.txt"),
    ...parts.map((part) => script(`lib/claryplot-${part}.min.js`, `data-claryplot-part="${part}"`)),
    script("lib/claryplot.min.js", "data-claryplot-alone"),
    script("page.js", ""),
  ]);
  const title = escapeHtml(titleOf(notebook));
  const inner = `<!doctype html><html lang="en"><title>${title}</title><style>${styles}</style>
<body aria-busy="true"><main><h1>${title}</h1>
${notebook.cells.map(cellHtml).join("\n")}
</main>${scripts.join("\n")}`;
  // The page may be put on a site with secrets of its own, so here too the cells are in a sandbox.
  // It allows pop-ups so that the text's links open.
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${title}</title>
<iframe title="${title}" style="${FULL_PAGE}"
  sandbox="allow-scripts allow-downloads allow-popups allow-popups-to-escape-sandbox"
  srcdoc='${inner.replaceAll("&", "&amp;").replaceAll("'", "&#39;")}'></iframe>
<template>${escapeHtml(licences)}</template>
</html>
`;
}
