import {
  Cache,
  drawCompletely,
  type Host,
  type OptionSet,
  reportWarnings,
  type Sheet,
  type Viewing,
} from "@claryplot/figure";
import { typesetTex } from "./tex/typesetter.ts";
import { sceneToSvg } from "./write/to-string.ts";

export const SHEET: unique symbol = Symbol.for("claryplot.sheet");

export const EXPORT: unique symbol = Symbol.for("claryplot.export");

/** Names the method that draws a view for paper. */
export const PRINT: unique symbol = Symbol.for("claryplot.print");

/** How a view shows its figure. A saved figure is for white paper, whatever the page. */
export interface Visible extends Viewing {
  readonly options: OptionSet;
}

/** A figure of any kind. */
export interface Drawable {
  /** What to draw, with some options laid over the figure's own. The cache spares plots a new build. */
  [SHEET](overrides: OptionSet, cache?: Cache): Sheet;
  /** `name` is a file's for "save", and a format's for "toBytes". */
  [EXPORT](way: "save", name: unknown, options: unknown, visible?: Visible): Promise<string>;
  [EXPORT](way: "toBytes", name: unknown, options: unknown, visible?: Visible): Promise<Uint8Array>;
}

export function newHost(): Host {
  return { typesetter: typesetTex, cache: new Cache() };
}

export async function drawToSvg(sheet: Sheet): Promise<string> {
  const { scene, warnings } = await drawCompletely(sheet, newHost());
  reportWarnings(sheet.settings, warnings);
  return sceneToSvg(scene);
}
