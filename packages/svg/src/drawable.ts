import {
  drawCompletely,
  type Host,
  JobBoard,
  type RawOptions,
  reportWarnings,
  type Sheet,
  type Viewing,
} from "@claryplot/core";
import { typesetTex } from "./tex/typesetter.ts";
import { sceneToSvg } from "./write/to-string.ts";

export const SHEET: unique symbol = Symbol.for("claryplot.sheet");

export const EXPORT: unique symbol = Symbol.for("claryplot.export");

/** How a view shows its figure. */
export interface Visible extends Viewing {
  readonly options: RawOptions;
  readonly isPageDark: boolean;
}

/** A figure of any kind. */
export interface Drawable {
  /** What to draw, with some checked show options laid over the figure's own. */
  [SHEET](overrides: RawOptions): Sheet;
  /** `name` is a file's for "save", and a format's for "toBytes". */
  [EXPORT](way: "save", name: unknown, options: unknown, visible?: Visible): Promise<string>;
  [EXPORT](way: "toBytes", name: unknown, options: unknown, visible?: Visible): Promise<Uint8Array>;
}

export function newHost(): Host {
  return { typesetter: typesetTex, jobs: new JobBoard() };
}

export async function drawToSvg(sheet: Sheet): Promise<string> {
  const { scene, warnings } = await drawCompletely(sheet, newHost());
  reportWarnings(sheet.settings, warnings);
  return sceneToSvg(scene);
}
