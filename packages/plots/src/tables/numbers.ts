// Numbers as tables spell them.

export type DecimalMark = "." | ",";

const PLAIN = /^-?\d+$/;
const SIGN_AND_UNITS =
  /^([-+−–]?)\s*[$€£¥]?\s*([-−]?)([\d.,][\d.,'’\s]*?)(?:\s*[eE]([-+−]?\d+))?\s*[%$€£¥]?$/;

/** The digits for each decimal mark. Thousands come in threes, or as in India, and never after a zero. */
const DIGITS: Readonly<Record<DecimalMark, RegExp>> = {
  ".": /^(\d*|[1-9]\d{0,2}([,'’\s])\d{3}(\2\d{3})*|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?$/,
  ",": /^(\d*|[1-9]\d{0,2}([.'’\s])\d{3}(\2\d{3})*)(,\d*)?$/,
};
const USUAL: Readonly<Record<DecimalMark, RegExp>> = { ".": /^-?\d+\.\d+$/, ",": /^-?\d+,\d+$/ };

/** Undefined if the text is no number with that decimal mark. */
export function numberIn(text: string, mark: DecimalMark): number | undefined {
  if (PLAIN.test(text)) return Number(text);
  if (USUAL[mark].test(text)) return Number(mark === "." ? text : text.replace(",", "."));
  // Accountants put a loss in brackets.
  const isLoss = text.startsWith("(") && text.endsWith(")");
  const parts = text.length < 60 && SIGN_AND_UNITS.exec(isLoss ? text.slice(1, -1) : text);
  if (!parts)
    return /^[-+−]?(inf|infinity|∞)$/i.test(text)
      ? /^[-−]/.test(text)
        ? -Infinity
        : Infinity
      : undefined;
  const [, before, after, digits, exponent = "0"] = parts;
  if (!/\d/.test(digits) || !DIGITS[mark].test(digits)) return undefined;
  const [whole, fraction = ""] = digits.split(mark);
  const sign = isLoss || /[-−–]/.test(before + after) ? "-" : "";
  return Number(`${sign}0${whole.replace(/\D/g, "")}.${fraction}e${exponent.replace("−", "-")}`);
}
