// A Sage program as cells.
import { type Notebook, notebookOf } from "./notebook.ts";

/** A string, a comment, a bracket, or the blank lines before a statement that stands alone. */
const TOKENS =
  /("""|''')[^]*?\1|(["'])(?:\\.|(?!\2)[^\\\n])*\2|#.*|[([{]|[)\]}]|\n(?:[ \t]*\n)+(?=\S)(?!(?:else|elif|except|finally)\b)/g;

/** It is cut at the blank lines between its statements. */
export function readSageFile(text: string, title: string): Notebook {
  const program = text.replace(/\r\n?/g, "\n");
  const cuts = [0];
  let depth = 0;
  for (const { 0: token, index } of program.matchAll(TOKENS)) {
    if ("([{".includes(token)) depth++;
    else if (")]}".includes(token)) depth--;
    else if (token[0] === "\n" && depth <= 0) cuts.push(index + token.length);
  }
  const sources = cuts.map((cut, i) => program.slice(cut, cuts[i + 1]).trimEnd());
  return notebookOf(
    title,
    sources.map((source) => ({ type: "sage", source })),
  );
}
