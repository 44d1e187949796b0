import { VERB_SIZES, type Path, type TexBox } from "@claryplot/core";
import { typesetTex } from "../../src/tex/typesetter.ts";

/** Asks until everything that the formula needs has loaded. */
export async function typeset(tex: string): Promise<TexBox> {
  const result = typesetTex(tex);
  if (!(result instanceof Promise)) return result;
  await result;
  return typeset(tex);
}

export function pathData({ verbs, coords }: Path): string {
  let data = "";
  let index = 0;
  for (const verb of verbs) {
    data += verb + coords.slice(index, index + VERB_SIZES[verb]).join(" ");
    index += VERB_SIZES[verb];
  }
  return data;
}

/** The box's outlines as SVG elements, in ems. */
export function outlineMarkup(box: TexBox): string {
  return box.outlines
    .map(({ path, color = "black" }) => `<path fill="${color}" d="${pathData(path)}"/>`)
    .join("");
}
