// Words a fault for the writer of a page.
import { PlotError, quote } from "@claryplot/core";
import type { Source } from "./source.ts";
import { toKebabCase } from "./spellings.ts";

const placedFaults = new WeakSet<Error>();

/** The library's advice is written for JavaScript. */
function inHtmlWords(message: string): string {
  return message
    .replace(
      /\{ params: \{ "?([^":]+)"?: "?([^"}]+?)"? \} \}/g,
      '<clary-param name="$1" value="$2"></clary-param>',
    )
    .replace(/\b(flip[XY]): true/g, (_, name: string) => toKebabCase(name))
    .replace(/(?<=with )[a-z]+Plot\b/g, (name) => `kind="${toKebabCase(name)}"`);
}

/** Says which element a fault is in. The innermost names it. */
export function placed(cause: unknown, { tag, attributes, line }: Source, place: string): unknown {
  if (!(cause instanceof PlotError) || placedFaults.has(cause)) return cause;
  const shown = [...attributes].slice(0, 2).map(([name, text]) => ` ${name}=${quote(text)}`);
  const isProgram = tag === "script" && cause.line !== undefined;
  const said = isProgram ? cause.message : inHtmlWords(cause.message);
  const message =
    place === "" || isProgram ? said : `In child ${place}, <${tag}${shown.join("")}>: ${said}`;
  const at = line === undefined ? cause.line : line + (isProgram ? cause.line - 1 : 0);
  const error = new PlotError(cause.code, message, {
    cause,
    position: cause.position,
    line: at,
    column: cause.column,
  });
  placedFaults.add(error);
  return error;
}

export function within<Result>(source: Source, place: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw placed(error, source, place);
  }
}
