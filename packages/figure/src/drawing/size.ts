// How large a figure is, before it is trimmed to what it draws.
import { PlotError, rect } from "@claryplot/core";
import { fitMargins } from "../layout/margins.ts";
import type { Panel } from "../layout/panel.ts";
import type { Settings } from "../options/settings.ts";

export interface Size {
  readonly width: number;
  readonly height: number;
}

const INCH = 96;
const DEFAULT_FIGSIZE = [6.4, 4.8];
const LEAST_DATA_SHARE = 0.6;

/** In a container, a figure with no size fills the width, and one with a figsize shrinks to fit. */
export function wantedSize({ width, height, figsize }: Settings, available: number): Size {
  const [usualWidth, usualHeight] = (figsize ?? DEFAULT_FIGSIZE).map((inches) =>
    Math.round(inches * INCH),
  );
  const ratio = usualHeight / usualWidth;
  if (width !== undefined)
    return { width, height: height ?? Math.max(1, Math.round(width * ratio)) };
  if (!(available > 0)) {
    return height === undefined
      ? { width: usualWidth, height: usualHeight }
      : { width: Math.round(height / ratio), height };
  }
  const fitted = Math.max(1, Math.floor(figsize ? Math.min(usualWidth, available) : available));
  return { width: fitted, height: height ?? Math.min(usualHeight, Math.ceil(fitted * ratio)) };
}

/** A figure whose height nobody chose grows taller before its labels squeeze the data flat. */
export function roomyHeight(panel: Panel, { width, height }: Size): number {
  const { settings } = panel;
  if (
    settings.height !== undefined ||
    settings.figsize ||
    settings.margin !== undefined ||
    settings.figTight === false
  )
    return height;
  const { top, bottom } = fitMargins(panel, rect(0, 0, width, height));
  return Math.ceil(
    Math.max(height, Math.min(top + bottom, 2 * height) + LEAST_DATA_SHARE * height),
  );
}

export function checkMargin({ margin = 0 }: Settings, { width, height }: Size): void {
  if (2 * margin < Math.min(width, height)) return;
  const problem = `margin is ${margin}, which leaves no room in a figure of ${width} × ${height} pixels.`;
  throw new PlotError("invalid-option", `${problem} Give a smaller margin, or a larger figure.`);
}
