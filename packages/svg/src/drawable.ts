import {
  drawCompletely,
  type Host,
  JobBoard,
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

export function newHost(): Host {
  return { typesetter: typesetTex, jobs: new JobBoard() };
}

export async function drawToSvg(sheet: Sheet): Promise<string> {
  const { scene, warnings } = await drawCompletely(sheet, newHost());
  reportWarnings(sheet.settings, warnings);
  return sceneToSvg(scene);
}
