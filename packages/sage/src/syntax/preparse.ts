// Rewrites Sage's syntax as Python's, and remembers where each piece came from.
import { countWhile, PlotError } from "@claryplot/core";
import { located, pastLimit, unsupported } from "../runtime/machine.ts";
import type { Place } from "../runtime/values.ts";

const PROMPT = /^[ \t]*(sage:|\.\.\.\.:|>>>|\.\.\.(?= |$)) ?/;
const [LONGEST, DEEPEST] = [500_000, 100];

/** A comment, a string, a name, a number, a sign that Sage reads in its own way, or any other character. */
const TOKEN =
  /#.*|(?:[rRbBuUfF]{0,2})(?:"""(?:\\[^]|[^\\])*?"""|'''(?:\\[^]|[^\\])*?'''|"(?:\\[^]|[^\\"\n])*"|'(?:\\[^]|[^\\'\n])*')|[\p{L}_][\p{L}\d_]*(?:\.\d+\b(?!\.))?|0[xXoObB][\da-fA-F_]+|(?:\d[\d_]*(?:\.(?!\.)(?![a-df-zA-DF-Z_]\w|e[a-z])\d*)?|\.\d+)(?:[eE][-+]?\d+)?[rRjJL]?|\.\.\.?|\^\^?|\.<|[^]/uy;

export interface Preparsed {
  readonly python: string;
  placeAt(offset: number): Place;
}

/** Lines of code, each with the column that it started at. The lines that Sage answered with become blank. */
function codeLines(source: string): { text: string; indent: number }[] {
  const lines = source
    .replace(/^\ufeff/, "")
    .replaceAll("\u00a0", " ")
    .split(/\r\n?|\n/);
  const first = lines.find((line) => /^[ \t]*[^\s#]/.test(line)) ?? "";
  const isTranscript =
    /^[ \t]*(sage:|>>>)/.test(first) || lines.some((line) => /^[ \t]*sage: /.test(line));
  if (isTranscript)
    return lines.map((line) => {
      const indent = PROMPT.exec(line)?.[0].length;
      return indent === undefined ? { text: "", indent: 0 } : { text: line.slice(indent), indent };
    });
  const margin = /^[ \t]*/.exec(first)?.[0] ?? "";
  return lines.map((line) =>
    line.startsWith(margin)
      ? { text: line.slice(margin.length), indent: margin.length }
      : { text: line, indent: 0 },
  );
}

function rewriteNumber(token: string, next: string): string {
  const plain = token
    .replace(/[rRL]$/, "")
    .replace(/^0+(?=\d)/, "")
    .replace(/\.(?!\d)/, ".0");
  return next === "." ? `(${plain})` : plain;
}

export function preparse(source: string, fixed?: Place): Preparsed {
  if (source.length > LONGEST)
    throw located(pastLimit(`A program may have ${LONGEST} characters`, "Split it up."), {
      line: 1,
      column: 1,
    });
  const lines = codeLines(source);
  const code = `${lines.map(({ text }) => text).join("\n")}\n`;
  const pieces: { text: string; place: Place }[] = [];
  const brackets: { at: number; isRange: boolean }[] = [];
  let [line, lineStart] = [0, 0];
  let last = "";

  for (let at = 0; at < code.length;) {
    TOKEN.lastIndex = at;
    const token = TOKEN.exec(code)?.[0] ?? code[at];
    const place = fixed ?? {
      line: line + 1,
      column: at - lineStart + (lines[line]?.indent ?? 0) + 1,
    };
    const fail = (error: PlotError): never => {
      throw located(error, place);
    };
    const end = at + token.length;
    const open = brackets.at(-1);
    let text = token;
    if (token === "^" || token === "^^") text = token === "^" ? "**" : "^";
    else if (token === ".<")
      fail(unsupported("A ring with named generators", "Use var() and expressions."));
    else if (/^\.\.\.?$/.test(token) && open) {
      open.isRange = true;
      text = `${last === "," ? "" : ","}__dots__${/^\s*,/.test(code.slice(end, end + 40)) ? "" : ","}`;
    } else if (/^\.?\d/.test(token) && !/^0[xob]/i.test(token))
      text = rewriteNumber(token, code[end + 1] === "." ? "" : code[end]);
    else if (/^[\p{L}_][\p{L}\d_]*\.\d+$/u.test(token))
      text = token.replace(/\.(\d+)$/, ".gen($1)");
    else if (
      "([{".includes(token) &&
      brackets.push({ at: pieces.length, isRange: false }) > DEEPEST
    )
      fail(pastLimit(`Brackets may lie ${DEEPEST} deep`, "Name some of the parts."));
    else if (")]}".includes(token)) {
      const opener = open ? pieces[open.at] : undefined;
      if (opener?.text !== "([{"[")]}".indexOf(token)])
        fail(
          new PlotError(
            "syntax",
            opener
              ? `This ${token} does not match the ${opener.text} in line ${opener.place.line}. Check the brackets.`
              : `This ${token} closes nothing. Take it out, or open it.`,
          ),
        );
      if (brackets.pop()?.isRange && opener) [opener.text, text] = ["(__range__(", "))"];
    } else if (token === '"' || token === "'")
      fail(new PlotError("syntax", `This string is never closed. End it with ${token}.`));

    pieces.push({ text, place });
    if (/\S/.test(token) && token[0] !== "#") last = token;
    for (let i = token.indexOf("\n"); i >= 0; i = token.indexOf("\n", i + 1))
      [line, lineStart] = [line + 1, at + i + 1];
    at = end;
  }
  const unclosed = brackets.at(-1);
  if (unclosed)
    throw located(
      new PlotError("syntax", `This ${pieces[unclosed.at].text} is never closed. Close it.`),
      pieces[unclosed.at].place,
    );

  let length = 0;
  const starts = pieces.map(({ text }) => (length += text.length) - text.length);
  return {
    python: pieces.map(({ text }) => text).join(""),
    placeAt: (offset) =>
      pieces[Math.max(0, countWhile(starts, (start) => start <= offset) - 1)].place,
  };
}
