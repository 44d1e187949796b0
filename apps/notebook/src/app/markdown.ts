// Markdown with TeX, as HTML that is safe in the app whoever wrote it: it has no raw HTML, no script
// address and no picture from elsewhere.
import { tex } from "@mdit/plugin-tex";
import katex from "katex";
import MarkdownIt from "markdown-it";

const markdown = new MarkdownIt({ html: false, linkify: true }).use(tex, {
  render: (source: string, displayMode: boolean) =>
    katex.renderToString(source, {
      displayMode,
      throwOnError: false,
      errorColor: "#d6455d",
      trust: false,
      strict: "ignore",
      maxSize: 30,
    }),
});

export const { escapeHtml } = markdown.utils;
const LINK = 'target="_blank" rel="noopener noreferrer"';

markdown.linkify.set({ fuzzyLink: false });

markdown.renderer.rules.link_open = (tokens, index) =>
  `<a href="${escapeHtml(tokens[index].attrGet("href") ?? "")}" ${LINK}>`;

markdown.renderer.rules.image = (tokens, index) => {
  const source = escapeHtml(tokens[index].attrGet("src") ?? "");
  const text = escapeHtml(tokens[index].content);
  if (source.startsWith("data:image/")) return `<img src="${source}" alt="${text}">`;
  return `<a href="${source}" ${LINK}>${text || source}</a>`;
};

export function renderMarkdown(source: string): string {
  try {
    return markdown.render(source);
  } catch {
    // TeX that is nested deeply enough overflows the stack.
    return `<pre>${escapeHtml(source)}</pre>`;
  }
}
