// Strings, and the expressions that are written inside them.
import { PlotError, quote } from "@claryplot/core";
import { converted, formatField } from "../runtime/format.ts";
import { spend } from "../runtime/machine.ts";
import { joined, stringOf } from "../runtime/text.ts";
import type { Place } from "../runtime/values.ts";
import { partsOfString, piecesOfFormat, unescaped } from "./literals.ts";
import { parse, type Phrase } from "./parse.ts";
import { type Compile, constant, type Evaluate, reach } from "./steps.ts";

/** An expression inside a string, all of which counts as standing at one place. */
export function compileText(code: string, place: Place, compile: Compile): Evaluate {
  spend(50 + code.length);
  const [statement, ...more] = parse(`(${code.trim()}\n)`, place).children;
  if (more.length > 0 || statement.type !== "ExpressionStatement")
    throw new PlotError("syntax", `${quote(code)} is not one expression.`);
  return compile(statement.children);
}

export function concatenation(pieces: readonly Evaluate[]): Evaluate {
  return function* (scope) {
    const texts: string[] = [];
    for (const piece of pieces) texts.push(stringOf(yield* piece(scope)));
    return joined(texts);
  };
}

function formatString(body: string, isRaw: boolean, place: Place, compile: Compile): Evaluate {
  const pieces = piecesOfFormat(body).map((piece): Evaluate => {
    if (typeof piece === "string") return constant(isRaw ? piece : unescaped(piece));
    const evaluate = compileText(piece.code, place, compile);
    const specification = formatString(piece.specification, true, place, compile);
    return function* (scope) {
      const value = yield* evaluate(scope);
      const form = stringOf(yield* specification(scope));
      reach(place);
      return formatField(converted(value, piece.conversion), form);
    };
  });
  return concatenation(pieces);
}

export function compileString({ text, place }: Phrase, compile: Compile): Evaluate {
  const { body, isRaw, isFormat } = partsOfString(text);
  if (isFormat) return formatString(body, isRaw, place, compile);
  return constant(isRaw ? body : unescaped(body));
}
