import { PlotError, type PlotErrorCode } from "@claryplot/core";

const CONTEXT = 30;

/** An error whose message shows the formula with a caret under the character at `position`. */
export function formulaError(
  source: string,
  position: number,
  problem: string,
  code: PlotErrorCode = "syntax",
): PlotError {
  const start = Math.max(0, position - CONTEXT);
  const lead = start > 0 ? "…" : "";
  const tail = position + CONTEXT < source.length ? "…" : "";
  const excerpt = source.slice(start, position + CONTEXT).replace(/\s/g, " ");
  const caret = " ".repeat(lead.length + position - start) + "^";
  const place = `At character ${position + 1} of the formula:\n  ${lead}${excerpt}${tail}\n  ${caret}`;
  return new PlotError(code, `${problem} ${place}`, { position });
}

export const DECIMAL_COMMA_ADVICE =
  "If this is a decimal comma, write a point (1.5); write thousands with no separator (1000).";

/** `chain` ends with a name that it holds earlier too. */
export function cycleError(chain: readonly string[]): PlotError {
  const cycle = chain.slice(chain.indexOf(chain[chain.length - 1])).join(" → ");
  return new PlotError(
    "invalid-option",
    `The parameters form a cycle: ${cycle}. Give one of them a value of its own.`,
  );
}
