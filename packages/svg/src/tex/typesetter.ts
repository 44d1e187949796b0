// The part of TeX that is in the first download. KaTeX and the fonts load on first use.
import { LazyPart, measureText, plainFont, type TexBox, type Typesetter } from "@claryplot/core";
import { loadEngine, loadRareFonts } from "./load-parts.ts";

const MOST_CACHED_BOXES = 500;

const engine = /* @__PURE__ */ new LazyPart("the TeX typesetter", loadEngine);
const rareFonts = /* @__PURE__ */ new LazyPart("the extra TeX fonts", loadRareFonts);

/** In order of use, with the latest last. */
const boxes = new Map<string, TexBox>();

/** Sets TeX in inline style. The box's fallbacks are measured as upright serif text. */
export const typesetTex: Typesetter = (tex) => {
  const box = boxes.get(tex) ?? typesetAnew(tex);
  if (box instanceof Promise) return box;
  boxes.delete(tex);
  boxes.set(tex, box);
  if (boxes.size > MOST_CACHED_BOXES) {
    const [leastRecent] = boxes.keys();
    boxes.delete(leastRecent);
  }
  return box;
};

function typesetAnew(tex: string): TexBox | Promise<unknown> {
  if (!engine.module) return engine.get();
  const box = engine.module.typeset(tex, measureFallback, rareFonts.module?.RARE_FONTS);
  return box ?? rareFonts.get();
}

function measureFallback(text: string): number {
  return measureText(text, { ...plainFont(1), family: "serif" });
}
