// Numbers and strings as they are written.
import { PlotError } from "@claryplot/core";
import { allotBits } from "../math/numbers.ts";
import { ComplexNumber, type Value } from "../runtime/values.ts";

const ESCAPES: Readonly<Record<string, string>> = {
  "\n": "",
  "\\": "\\",
  "'": "'",
  '"': '"',
  n: "\n",
  t: "\t",
};
/** Python would make control characters of these. They are TeX whose writer forgot the r. */
const TEX = /^(t(heta|au|an|ext|imes|o\b|ilde|frac)|n(u\b|abla|eq?\b))/;

export function numberOf(text: string): Value {
  const plain = text.replaceAll("_", "");
  if (/j$/i.test(plain)) return new ComplexNumber(0, Number(plain.slice(0, -1)));
  if (!/^(\d+|0[xob].+)$/i.test(plain)) return Number(plain);
  allotBits(3 * plain.length);
  return BigInt(plain);
}

export function unescaped(body: string): string {
  return body.replace(/\\(x[\da-f]{2}|u[\da-f]{4}|[^])/gi, (whole, code: string, at: number) => {
    if (code.length > 1) return String.fromCharCode(parseInt(code.slice(1), 16));
    return body.includes("$") && TEX.test(body.slice(at + 1, at + 7))
      ? whole
      : (ESCAPES[code] ?? whole);
  });
}

export function partsOfString(text: string): { body: string; isRaw: boolean; isFormat: boolean } {
  const [opening = "", prefix = "", quotes = ""] = /^(\w*)("""|'''|.)/.exec(text) ?? [];
  return {
    body: text.slice(opening.length, -quotes.length),
    isRaw: /r/i.test(prefix),
    isFormat: /f/i.test(prefix),
  };
}

interface Field {
  readonly code: string;
  readonly conversion?: string;
  /** It may have fields of its own. */
  readonly specification: string;
}

/** The text and the fields of an f-string, in order. */
export function piecesOfFormat(body: string): (string | Field)[] {
  const pieces: (string | Field)[] = [];
  for (let at = 0; at < body.length;) {
    const plain = /^(\{\{|\}\}|[^{])/.test(body.slice(at, at + 2));
    if (plain) {
      const [text] = /^(\{\{|\}\}|[^{}]+|\})/.exec(body.slice(at)) ?? [body[at]];
      pieces.push(text === "{{" || text === "}}" ? text[0] : text);
      at += text.length;
      continue;
    }
    let [end, depth, colon] = [at + 1, 1, 0];
    for (; depth > 0; end++) {
      if (end >= body.length)
        throw new PlotError(
          "syntax",
          "A { in this f-string is never closed. For a brace of TeX, write {{ and }}.",
        );
      depth += Number("([{".includes(body[end])) - Number(")]}".includes(body[end]));
      if (body[end] === ":" && depth === 1) colon ||= end;
    }
    const [, code, equals, conversion] =
      /^([^]*?)(=\s*)?(?:!([rs]))?$/.exec(body.slice(at + 1, colon || end - 1)) ?? [];
    if (equals) pieces.push(code + equals);
    const specification = colon ? body.slice(colon + 1, end - 1) : "";
    // With no format, {a=} shows the repr.
    const usual = equals && !colon ? "r" : undefined;
    pieces.push({ code, conversion: conversion ?? usual, specification });
    at = end;
  }
  return pieces;
}
