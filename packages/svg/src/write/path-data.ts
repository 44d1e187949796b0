import { type Path, VERB_SIZES } from "@claryplot/core";

/** To a hundredth of a pixel. */
export function short(value: number): string {
  return String(Math.round(value * 100) / 100);
}

/** The `d` attribute of a path, moved by (dx, dy). */
export function pathData({ verbs, coords }: Path, dx = 0, dy = 0): string {
  let data = "";
  let index = 0;
  for (const verb of verbs) {
    data += verb;
    for (let i = 0; i < VERB_SIZES[verb]; i += 2) {
      data += `${i > 0 ? " " : ""}${short(coords[index + i] + dx)} ${short(coords[index + i + 1] + dy)}`;
    }
    index += VERB_SIZES[verb];
  }
  return data;
}
