// Markdown with TeX, as HTML that is safe in the app whoever wrote it: it has no raw HTML, no script
// address and no picture from elsewhere.
import { tex } from "@mdit/plugin-tex";
import katex from "katex";
import MarkdownIt from "markdown-it";

function renderTex(source: string, displayMode: boolean): string {
  return katex.renderToString(source, {
    displayMode,
    throwOnError: false,
    errorColor: "#d6455d",
    trust: false,
    strict: "ignore",
    maxSize: 30,
  });
}

const markdown = new MarkdownIt({ html: false, linkify: true }).use(tex, {
  delimiters: "all",
  render: renderTex,
});

const DISPLAY = /\$\$([^]+?)\$\$|\\\[([^]+?)\\\]|\\begin\{([a-z]+\*?)\}[^]*?\\end\{\3\}/y;

function displayAt(text: string, start: number): { tex: string; end: number } | undefined {
  DISPLAY.lastIndex = start;
  const match = DISPLAY.exec(text);
  return match ? { tex: match[1] ?? match[2] ?? match[0], end: DISPLAY.lastIndex } : undefined;
}

// The plugin knows displays only as whole lines, and takes all that follows one that ends in a full stop.
markdown.disable(["math_block_dollar", "math_block_bracket"]);
markdown.inline.ruler.before("escape", "display", (state, isSilent) => {
  const display = displayAt(state.src, state.pos);
  if (!display || display.end > state.posMax) return false;
  if (!isSilent) state.push("math_block", "math", 0).content = display.tex;
  state.pos = display.end;
  return true;
});
// A display is one paragraph, even if a line of it looks like a list or a heading.
markdown.block.ruler.before(
  "lheading",
  "display",
  (state, first, limit, isSilent) => {
    const start = state.bMarks[first] + state.tShift[first];
    const end = displayAt(state.src, start)?.end ?? 0;
    let last = first;
    while (last < limit && state.eMarks[last] < end) last++;
    if (last === first || last === limit || /\n\s*\n/.test(state.src.slice(start, end)))
      return false;
    if (isSilent) return true;
    state.push("paragraph_open", "p", 1);
    Object.assign(state.push("inline", "", 0), {
      content: state.getLines(first, last + 1, state.blkIndent, false).trim(),
      children: [],
    });
    state.push("paragraph_close", "p", -1);
    state.line = last + 1;
    return true;
  },
  { alt: ["paragraph"] },
);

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
