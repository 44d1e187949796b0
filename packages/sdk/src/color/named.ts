import { cssColors } from "@claryplot/core";
import { Color } from "./color.ts";

function listColors(): Readonly<Record<string, Color>> {
  const named = Object.fromEntries(
    cssColors().map(([name, { r, g, b }]) => [name, new Color(r, g, b)]),
  );
  return Object.freeze({ ...named, automatic: named.lightblue });
}

/** The colours that CSS names, and "automatic", which is light blue. */
export const colors: Readonly<Record<string, Color>> = /* @__PURE__ */ listColors();
