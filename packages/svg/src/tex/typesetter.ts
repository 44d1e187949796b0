// The part of TeX that is in the first download. KaTeX and the fonts load on first use.
import { measureText, messageOf, plainFont, PlotError } from "@claryplot/core";
import type { TexBox, Typesetter } from "@claryplot/core";
import { loadEngine, loadRareFonts } from "./load-parts.ts";
import { checkBackslashes, texError } from "./tex-errors.ts";

const MOST_CACHED_BOXES = 500;

/** Code that loads once. After a failure, the next request tries again. */
class LazyPart<Module> {
  module: Module | undefined;
  private loading: Promise<void> | undefined;
  private readonly name: string;
  private readonly importModule: () => Promise<Module>;

  constructor(name: string, importModule: () => Promise<Module>) {
    this.name = name;
    this.importModule = importModule;
  }

  load(): Promise<void> {
    this.loading ??= this.importModule().then(
      (module) => {
        this.module = module;
      },
      (cause: unknown) => {
        this.loading = undefined;
        const cure = "Check the connection, and that all of claryplot's files are served together.";
        const message = `Could not load ${this.name} (${messageOf(cause)}). ${cure}`;
        throw new PlotError("load-failed", message, { cause });
      },
    );
    return this.loading;
  }
}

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

function typesetAnew(tex: string): TexBox | Promise<void> {
  checkBackslashes(tex);
  if (!engine.module) return engine.load();
  let box: TexBox | undefined;
  try {
    box = engine.module.typeset(tex, measureFallback, rareFonts.module?.RARE_FONTS);
  } catch (cause) {
    throw texError(tex, cause);
  }
  return box ?? rareFonts.load();
}

function measureFallback(text: string): number {
  return measureText(text, { ...plainFont(1), family: "serif" });
}
