import fc from "fast-check";
import { PlotError } from "../../src/index.ts";

const QUIET = { onWarning() {} };

/** Seeded cases. RUNS sets their number, and SEED picks others. */
export function casesOf(arbitrary, count) {
  const { RUNS = count, SEED = 7 } = process.env;
  return fc.sample(arbitrary, { seed: Number(SEED), numRuns: Number(RUNS), unbiased: true });
}

/** A number that is none, outside the text that a user may have asked for. */
function flawIn(text) {
  const markup = text.replace(/<desc>.*<\/desc>|>[^<]*<|aria-label="[^"]*"|base64,[^"]*/gs, "");
  const index = markup.search(/NaN|Infinity|(?<!@)undefined/);
  return index < 0 ? undefined : markup.slice(Math.max(0, index - 60), index + 10);
}

/** "drawn" if `write` gives sound text, "refused" for a PlotError, and otherwise what went wrong. */
export async function outcomeOf(input, write) {
  try {
    const flaw = flawIn(await write());
    return flaw ? `${fc.stringify(input)} wrote ${flaw}` : "drawn";
  } catch (error) {
    return error instanceof PlotError ? "refused" : `${fc.stringify(input)} threw ${error.stack}`;
  }
}

export async function svgOf(figure) {
  const svg = await figure.toSVG(QUIET);
  if (!/^<svg.*<\/svg>\s*$/s.test(svg)) throw new Error("The SVG is not whole.");
  return svg;
}

/** The bytes of a file as text, less the streams and labels in which any letters may occur. */
export async function fileOf(figure, format, options) {
  const bytes = await figure.toBytes(format, { ...QUIET, ...options });
  if (bytes.length === 0) throw new Error("The file is empty.");
  const isText = ["svg", "eps", "ps", "pgf", "pdf"].includes(format);
  const text = isText ? Buffer.from(bytes).toString("latin1") : "";
  return text.replace(/stream\n.*?endstream|<~.*?~>|\\sffamily.*?$|^%.*?$|\/Title.*?$/gms, "");
}
