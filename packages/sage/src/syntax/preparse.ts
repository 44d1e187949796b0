// Rewrites Sage's syntax as Python's, and remembers where each piece came from.
import { countWhile, PlotError } from "@claryplot/core";
import { located, pastLimit, unsupported } from "../runtime/machine.ts";
import type { Place } from "../runtime/values.ts";

const PROMPT = /^[ \t]*(sage:|\.\.\.\.:|>>>|\.\.\.(?= |$)) ?/;
const [LONGEST, DEEPEST] = [500_000, 100];

/** A comment, a string, a name, a number, a sign that Sage reads in its own way, or any other character. */
const TOKEN =
  /#.*|(?:[rRbBuUfF]{0,2})(?:"""(?:\\[^]|[^\\])*?"""|'''(?:\\[^]|[^\\])*?'''|"(?:\\[^]|[^\\"\n])*"|'(?:\\[^]|[^\\'\n])*')|[\p{L}_][\p{L}\d_]*(?:\.\d+\b(?!\.))?|0[xXoObB][\da-fA-F_]+|(?:\d[\d_]*(?:\.(?!\.)(?![a-df-zA-DF-Z_]\w|e[a-z])\d*)?|\.\d+)(?:[eE][-+]?\d+)?[rRjJL]?|\.\.\.?|\^\^?|\.<|[^]/uy;

/** A token, as Python. */
interface Piece {
  text: string;
  readonly place: Place;
}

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

/** What stands for the two dots of a range. `last` is the token before them. */
function rewriteDots(last: string, following: string): string {
  const before = last === "," ? "" : ",";
  const after = /^\s*,/.test(following) ? "" : ",";
  return `${before}__dots__${after}`;
}

function checkClosing(token: string, opener: Piece | undefined, place: Place): void {
  if (opener?.text === "([{"[")]}".indexOf(token)]) return;
  const message = opener
    ? `This ${token} does not match the ${opener.text} in line ${opener.place.line}. Check the brackets.`
    : `This ${token} closes nothing. Take it out, or open it.`;
  throw located(new PlotError("syntax", message), place);
}

function joinPieces(pieces: readonly Piece[]): Preparsed {
  let python = "";
  const starts: number[] = [];
  for (const { text } of pieces) {
    starts.push(python.length);
    python += text;
  }
  return {
    python,
    placeAt(offset) {
      const count = countWhile(starts, (start) => start <= offset);
      return pieces[Math.max(0, count - 1)].place;
    },
  };
}

/** With `fixed`, every piece counts as standing there. */
export function preparse(source: string, fixed?: Place): Preparsed {
  if (source.length > LONGEST)
    throw located(pastLimit(`A program may have ${LONGEST} characters`, "Split it up."), {
      line: 1,
      column: 1,
    });
  const lines = codeLines(source);
  const code = `${lines.map(({ text }) => text).join("\n")}\n`;
  const pieces: Piece[] = [];
  const brackets: { opener: Piece; isRange: boolean }[] = [];
  let [line, lineStart] = [0, 0];
  let last = "";

  for (let at = 0; at < code.length;) {
    TOKEN.lastIndex = at;
    const token = TOKEN.exec(code)?.[0] ?? code[at];
    const place = fixed ?? {
      line: line + 1,
      column: at - lineStart + (lines[line]?.indent ?? 0) + 1,
    };
    const piece = { text: token, place };
    const end = at + token.length;
    const open = brackets.at(-1);
    if (token === "^" || token === "^^") {
      piece.text = token === "^" ? "**" : "^";
    } else if (token === ".<") {
      throw located(
        unsupported("A ring with named generators", "Use var() and expressions."),
        place,
      );
    } else if (/^\.\.\.?$/.test(token) && open) {
      open.isRange = true;
      piece.text = rewriteDots(last, code.slice(end, end + 40));
    } else if (/^\.?\d/.test(token) && !/^0[xob]/i.test(token)) {
      piece.text = rewriteNumber(token, code[end + 1] === "." ? "" : code[end]);
    } else if (/^[\p{L}_][\p{L}\d_]*\.\d+$/u.test(token)) {
      piece.text = token.replace(/\.(\d+)$/, ".gen($1)");
    } else if ("([{".includes(token)) {
      brackets.push({ opener: piece, isRange: false });
      if (brackets.length > DEEPEST)
        throw located(
          pastLimit(`Brackets may lie ${DEEPEST} deep`, "Name some of the parts."),
          place,
        );
    } else if (")]}".includes(token)) {
      checkClosing(token, open?.opener, place);
      brackets.pop();
      if (open?.isRange) {
        open.opener.text = "(__range__(";
        piece.text = "))";
      }
    } else if (token === '"' || token === "'") {
      throw located(
        new PlotError("syntax", `This string is never closed. End it with ${token}.`),
        place,
      );
    }

    pieces.push(piece);
    if (/\S/.test(token) && token[0] !== "#") last = token;
    for (let i = token.indexOf("\n"); i >= 0; i = token.indexOf("\n", i + 1))
      [line, lineStart] = [line + 1, at + i + 1];
    at = end;
  }
  const unclosed = brackets.at(-1)?.opener;
  if (unclosed)
    throw located(
      new PlotError("syntax", `This ${unclosed.text} is never closed. Close it.`),
      unclosed.place,
    );
  return joinPieces(pieces);
}
