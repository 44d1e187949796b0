// One HTML file that holds the library, and needs no network.
import { LazyPart, PlotError } from "@claryplot/core";
import { escapeMarkup } from "@claryplot/svg";
import { loadGraphvizScript, loadScripts } from "./load-parts.ts";

export interface PageFigure {
  /** What `toJSON` gave. */
  readonly stored: object;
  /** Shown until the script has run, and to readers who allow none. */
  readonly svg: string;
}

const scripts = /* @__PURE__ */ new LazyPart("the library's own text", loadScripts);
const graphviz = /* @__PURE__ */ new LazyPart("Graphviz's text", loadGraphvizScript);

const STYLE =
  "body{margin:0 auto;padding:24px 16px;max-width:800px}body>div>svg{max-width:100%;height:auto}";
const START = `const place = document.querySelector("div");
const figure = claryplot.fromJSON(document.querySelector("[data-claryplot-figure]").textContent);
place.replaceChildren();
window.view = figure.show(place);`;

/** Inside a script, only these two can end it or change how it is read. */
function script(code: string, attribute = ""): string {
  return `<script${attribute}>${code.replace(/<(?=\/script|!--)/gi, "\\x3C")}</script>`;
}

async function libraryFor(stored: string): Promise<string> {
  const { MAIN, DRAWING, TEX, TEX_FONTS, NOTICES } = await scripts.get();
  if (MAIN === "")
    throw new PlotError(
      "unsupported",
      "This copy of claryplot has not been built. Run npm run build.",
    );
  const part = (name: string, code: string): string =>
    script(code, ` data-claryplot-part="${name}"`);
  return [
    part("drawing", DRAWING),
    // Even a figure with no TeX of its own shows its formulas under the pointer.
    part("tex", TEX),
    /\\|[^\0-\x7f]/.test(stored) ? part("tex-fonts", TEX_FONTS) : "",
    stored.includes('"graphviz"') ? part("graphviz", (await graphviz.get()).GRAPHVIZ) : "",
    script(MAIN, " data-claryplot-alone"),
    script(NOTICES, ' type="text/plain" title="THIRD-PARTY-NOTICES.txt"'),
  ].join("\n");
}

export async function writePage(title: string, { stored, svg }: PageFigure): Promise<string> {
  const data = JSON.stringify(stored).replaceAll("<", "\\u003c");
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(title || "Figure")}</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
<body>
<div>${svg}</div>
<script type="application/json" data-claryplot-figure>${data}</script>
${await libraryFor(data)}
${script(START)}
</html>
`;
}
