import { type Path, VERB_SIZES } from "@claryplot/core";

/** "", ".01", … ".1", … ".99". Whole numbers print several times faster than fractions do. */
const FRACTIONS = Array.from({ length: 100 }, (_, hundredths) => String(hundredths / 100).slice(1));

/** To a hundredth of a pixel. */
export function short(value: number): string {
  const hundredths = Math.round(value * 100);
  const size = Math.abs(hundredths);
  const fraction = size % 100;
  return (hundredths < 0 ? "-" : "") + (size - fraction) / 100 + FRACTIONS[fraction];
}

/** The `d` attribute of a path, moved by (dx, dy). */
export function pathData({ verbs, coords }: Path, dx = 0, dy = 0): string {
  const steps: string[] = [];
  let index = 0;
  for (const verb of verbs) {
    const end = index + VERB_SIZES[verb];
    if (index === end) steps.push(verb);
    for (let lead = verb; index < end; index += 2, lead = " ") {
      steps.push(`${lead}${short(coords[index] + dx)} ${short(coords[index + 1] + dy)}`);
    }
  }
  return steps.join("");
}
