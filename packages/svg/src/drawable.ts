import {
  drawCompletely,
  type Host,
  type RawOptions,
  reportWarnings,
  type Sheet,
} from "@claryplot/core";
import { typesetTex } from "./tex/typesetter.ts";
import { sceneToSvg } from "./write/to-string.ts";

export const SHEET: unique symbol = Symbol.for("claryplot.sheet");

/** A figure of any kind. */
export interface Drawable {
  /** What to draw, with some checked show options laid over the figure's own. */
  [SHEET](overrides: RawOptions): Sheet;
}

export const STILL_HOST: Host = { typesetter: typesetTex };

export async function drawToSvg(sheet: Sheet): Promise<string> {
  const { scene, warnings } = await drawCompletely(sheet, STILL_HOST);
  reportWarnings(sheet.settings, warnings);
  return sceneToSvg(scene);
}
