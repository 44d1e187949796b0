import { messageOf, PlotError, quote } from "@claryplot/core";

/** What a JavaScript string makes of the start of \beta, \theta, \nu, \vec, \frac and \rho. */
const ESCAPED_LETTER = /[\b\t\n\v\f\r][a-z]/;

/** TeX takes these control characters for spaces, so it would set "heta" without complaint. */
const SWALLOWED_COMMAND = /\t(heta|imes|ext|an\b|au\b|ilde|frac)|\r(ho|ight|angle)|\n(abla|eq\b)/;

const DOUBLE_BACKSLASHES = String.raw`In a JavaScript string, double each backslash ("\\frac", "\\theta") or use String.raw.`;

export function checkBackslashes(tex: string): void {
  if (SWALLOWED_COMMAND.test(tex)) {
    throw texError(tex, new Error("A control character stands where a command should begin"));
  }
}

export function texError(tex: string, cause: unknown): PlotError {
  const { name, position } = cause as { name?: string; position?: number };
  const reason = messageOf(cause).replace(/\.$/, "");
  const fault = `Cannot typeset the TeX ${quote(tex)}. ${reason}.`;
  if (name === "RangeError") {
    return new PlotError("limit", `${fault} Simplify it, or split it up.`, { cause });
  }
  return new PlotError("invalid-tex", `${fault} ${cureFor(tex, reason)}`, { position, cause });
}

function cureFor(tex: string, reason: string): string {
  if (ESCAPED_LETTER.test(tex)) return DOUBLE_BACKSLASHES;
  if (reason.includes("display")) {
    return "Labels are set inline: use aligned or gathered for several lines, with no tags.";
  }
  return String.raw`Correct it, or write \$ for a dollar sign that does not begin mathematics.`;
}
