import {
  type AxisScale,
  type Font,
  Label,
  type LabelText,
  plainFont,
  POINT,
  type Rect,
  type Rgba,
} from "@claryplot/core";
import type { Axes } from "../axes/axis.ts";
import type { Pass } from "../drawing/pass.ts";
import type { Settings } from "../options/settings.ts";
import type { Theme } from "../style/theme.ts";

/** What the axes, titles, grid and legend of one panel are laid out from. */
export interface PanelContext {
  readonly settings: Settings;
  readonly theme: Theme;
  readonly pass: Pass;
  readonly axes: Axes;
  readonly x: AxisScale;
  readonly y: AxisScale;
  /** The data area. */
  readonly area: Rect;
  /** All the room that the panel has. */
  readonly box: Rect;
  /** Whether the window is the figure's own. */
  readonly isHome: boolean;
  /** Whether a reader's gesture set the window, so that the data area should not move. */
  readonly isHeld: boolean;
  /** Whether it is being painted as a cell that fills its share of a grid. */
  readonly isStacked?: boolean;
  /** Whether y is the second axis, on the right. */
  readonly isTwin?: boolean;
  /** The same for the second y axis, once its code has loaded. */
  readonly twin?: PanelContext;
  /** Whether x numbers some items, such as bars. */
  readonly isIndexed: boolean;
}

export type Lettering = Pick<PanelContext, "settings" | "theme" | "pass">;

const DEFAULT_FONTSIZE = 10;

export function fontPointsOf(settings: Settings): number {
  return settings.fontsize ?? DEFAULT_FONTSIZE;
}

export function usesTexThroughout({ typeset = "default" }: Settings): boolean {
  return typeset !== "default";
}

/** The font of tick labels, or one so many times its size. */
export function fontOf({ settings, theme }: Lettering, factor = 1): Font {
  const family = usesTexThroughout(settings) ? "serif" : theme.fontFamily;
  return { ...plainFont(factor * fontPointsOf(settings) * POINT), family };
}

export function labelOf(
  context: Lettering,
  text: LabelText,
  style: { readonly factor?: number; readonly color?: Rgba; readonly maxWidth?: number },
): Label {
  const { factor, color = context.theme.foreground, maxWidth } = style;
  return new Label(text, { font: fontOf(context, factor), color, maxWidth }, context.pass.typeset);
}
