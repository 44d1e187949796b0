// Makes the code blocks of the gallery editable, and draws those of the guide.
import type { MarkdownRenderer } from "vitepress";
import { parseExample } from "./program.ts";

/** What a page must not do unasked, or cannot do: write files, or use another library or a view. */
const NOT_FOR_A_PAGE = /\.(save|toBytes|toSVG|png)\(|\bfrom "(?!claryplot")|=.*\.show\(|^export /;

/** A guide's block up to the first statement that is not for a page. */
export function drawablePart(code: string): string {
  try {
    const { body } = parseExample(code);
    const last = body.find(({ start, end }) => NOT_FOR_A_PAGE.test(code.slice(start, end)));
    const kept = last ? body.slice(0, body.indexOf(last)) : body;
    return kept.some(({ type }) => type !== "ImportDeclaration") ? code.slice(0, last?.start) : "";
  } catch {
    // It has types, which a browser cannot run.
    return "";
  }
}

export function liveExamples(markdown: MarkdownRenderer): void {
  const { fence } = markdown.renderer.rules;
  if (!fence) return;
  markdown.renderer.rules.fence = (tokens, index, options, env, self) => {
    const { content, info } = tokens[index];
    const block = fence(tokens, index, options, env, self);
    const page: string = env.relativePath ?? "";
    if (!/^[jt]s\b/.test(info)) return block;
    if (page.startsWith("gallery/")) {
      return `<ExampleEditor source="${encodeURIComponent(content.trimEnd())}">${block}</ExampleEditor>`;
    }
    const code = page.includes("/") ? "" : drawablePart(content);
    return code ? `${block}<GuideFigures source="${encodeURIComponent(code)}" />` : block;
  };
}
