import { type Path, VERB_SIZES } from "@claryplot/core";

/** "", ".01", … ".1", … ".99". Whole numbers print several times faster than fractions do. */
const FRACTIONS = Array.from({ length: 100 }, (_, hundredths) => String(hundredths / 100).slice(1));
const [SPACE, MINUS, DOT, ZERO] = Array.from(" -.0", (character) => character.charCodeAt(0));
/** Beyond this many hundredths, a number is left to `short`. */
const LARGEST_SPELT = 1e9;
/** Room for a verb and its six numbers, however large they are. */
const LONGEST_STEP = 200;

/** Digits are written as bytes, since joining many small strings takes several times as long. */
const buffer = new Uint8Array(1 << 14);
const decoder = /* @__PURE__ */ new TextDecoder();

/** To a hundredth of a pixel. */
export function short(value: number): string {
  const hundredths = Math.round(value * 100);
  const size = Math.abs(hundredths);
  const fraction = size % 100;
  return (hundredths < 0 ? "-" : "") + (size - fraction) / 100 + FRACTIONS[fraction];
}

/** Writes what `short` gives, and returns where it ends. */
function spell(value: number, start: number): number {
  let at = start;
  const hundredths = Math.round(value * 100);
  if (!(Math.abs(hundredths) < LARGEST_SPELT)) {
    for (const character of short(value)) buffer[at++] = character.charCodeAt(0);
    return at;
  }
  if (hundredths < 0) buffer[at++] = MINUS;
  const size = Math.abs(hundredths) | 0;
  let whole = (size / 100) | 0;
  const fraction = size - 100 * whole;
  for (let power = 10; power <= whole; power *= 10) at++;
  let place = at++;
  do {
    buffer[place--] = ZERO + (whole % 10);
    whole = (whole / 10) | 0;
  } while (whole > 0);
  if (fraction === 0) return at;
  buffer[at++] = DOT;
  buffer[at++] = ZERO + ((fraction / 10) | 0);
  if (fraction % 10 !== 0) buffer[at++] = ZERO + (fraction % 10);
  return at;
}

/** The `d` attribute of a path, moved by (dx, dy). */
export function pathData({ verbs, coords }: Path, dx = 0, dy = 0): string {
  let text = "";
  let at = 0;
  let index = 0;
  for (let step = 0; step < verbs.length; step++) {
    const verb = verbs[step];
    const end = index + (verb === "L" ? 2 : VERB_SIZES[verb]);
    buffer[at++] = verbs.charCodeAt(step);
    for (; index < end; index += 2) {
      at = spell(coords[index] + dx, at);
      buffer[at++] = SPACE;
      at = spell(coords[index + 1] + dy, at);
      if (index + 2 < end) buffer[at++] = SPACE;
    }
    if (at < buffer.length - LONGEST_STEP) continue;
    text += decoder.decode(buffer.subarray(0, at));
    at = 0;
  }
  return text + decoder.decode(buffer.subarray(0, at));
}
