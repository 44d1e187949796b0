import type { Rgba } from "../color/rgba.ts";
import type { Rect } from "../geometry/rect.ts";
import type { Settings } from "../options/settings.ts";
import type { AxisScale } from "../scales/axis-scale.ts";
import { POINT } from "../scene/items.ts";
import type { Theme } from "../style/theme.ts";
import { Label, type LabelText } from "../text/label.ts";
import { type Font, plainFont } from "../text/measure.ts";
import type { Pass } from "./pass.ts";

/** What the axes, titles, grid and legend of one panel are laid out from. */
export interface Frame {
  readonly settings: Settings;
  readonly theme: Theme;
  readonly pass: Pass;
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
  /** Whether x numbers some items, such as bars. */
  readonly isIndexed: boolean;
}

export type Lettering = Pick<Frame, "settings" | "theme" | "pass">;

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
  frame: Lettering,
  text: LabelText,
  style: { readonly factor?: number; readonly color?: Rgba; readonly maxWidth?: number },
): Label {
  const { factor, color = frame.theme.foreground, maxWidth } = style;
  return new Label(text, { font: fontOf(frame, factor), color, maxWidth }, frame.pass.typeset);
}
