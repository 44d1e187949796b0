// What layout asks of a panel, whatever it shows.
import {
  type AxisScale,
  type Bounds,
  type Camera,
  type Rect,
  type Rgba,
  type SceneItem,
  WHITE,
} from "@claryplot/core";
import type { Axes } from "../axes/axis.ts";
import type { Pass } from "../drawing/pass.ts";
import type { LegendPosition } from "../options/legend-options.ts";
import type { Settings } from "../options/settings.ts";
import type { PanelEdits, Switch, Target } from "../recipes/hit.ts";
import type { Primitive } from "../recipes/primitive.ts";
import { CLASSIC_LOOK, type Theme } from "../style/theme.ts";

export interface PanelSpec {
  /** Makes the kind of panel that shows these primitives. */
  readonly open: (spec: PanelSpec, pass: Pass, view?: PanelView, edits?: PanelEdits) => Panel;
  /** Its window before any pan or zoom, if that is not the plane's usual one. */
  readonly findHome?: (spec: PanelSpec, pass: Pass) => Bounds;
  readonly primitives: readonly Primitive[];
  readonly settings: Settings;
  /** What the frames of an animation share: a window, least margins and a place for the legend. */
  readonly home?: Bounds;
  readonly twinHome?: Bounds;
  readonly margins?: Rect;
  readonly legend?: LegendPosition;
}

/** Where a panel stands. */
export interface Placement {
  readonly box: Rect;
  readonly area: Rect;
}

/** A panel as it was drawn. */
export interface PanelLayout extends Placement {
  readonly window: Bounds;
  /** Whether the window is the figure's own. */
  readonly isHome: boolean;
  readonly axes: Axes;
  readonly isNumberLine: boolean;
  /** Whether a colour bar stands beside it. */
  readonly hasAside?: boolean;
  /** Only a panel in space has one. Its window is then a box. */
  readonly camera?: Camera;
  /** The second y axis, if there is one. */
  readonly twin?: Pick<PanelLayout, "y" | "axes">;
  readonly x: AxisScale;
  readonly y: AxisScale;
  readonly legend: LegendPosition | undefined;
  readonly settings: Settings;
  readonly theme: Theme;
  readonly targets: readonly Target[];
  readonly switches: readonly Switch[];
  /** For the label of each mark, which of its places it has. */
  readonly labelPlaces?: ReadonlyMap<string, number>;
}

/** How a reader has changed a panel. */
export interface PanelView {
  readonly window?: Bounds;
  /** The last layout, if a gesture is to keep to it. */
  readonly held?: PanelLayout;
  readonly camera?: Camera;
}

export interface Arranged extends Placement {
  /** Whether it lies over other panels, and so needs a background of its own. */
  readonly isFloating?: boolean;
  /** Whether it is one cell of a grid. */
  readonly isCell?: boolean;
}

export function themeOf(settings: Settings, pass: Pass): Theme {
  const { isPageDark = false, isOnPaper } = pass.host;
  const theme = (settings.stylesheet ?? CLASSIC_LOOK)(isPageDark && !isOnPaper);
  return isOnPaper && !theme.background ? { ...theme, background: WHITE } : theme;
}

/** One panel, for the length of one drawing. */
export interface Panel {
  readonly settings: Settings;
  /** The last layout, if a gesture is to keep to it. */
  readonly held: PanelLayout | undefined;
  readonly leastMargins: Rect | undefined;
  readonly hasLegend: boolean;
  /** The data area's height over its width, if that is fixed. */
  readonly shape: number | undefined;
  /** All that the panel draws, if it stands here. It samples nothing. */
  measure(placement: Placement): Rect;
  /** Returns nothing if the panel needs placing again, as when its legend has had to move outside. */
  paint(
    place: Arranged,
    page: Rgba | null,
  ): { items: SceneItem[]; layout: PanelLayout } | undefined;
}

/** A panel that draws as another does, and says more of its layout. */
export function withLayout(inner: Panel, more: () => Partial<PanelLayout>): Panel {
  const { settings, held, leastMargins, hasLegend, shape } = inner;
  return {
    settings,
    held,
    leastMargins,
    hasLegend,
    shape,
    measure: (placement) => inner.measure(placement),
    paint(place, page) {
      const painted = inner.paint(place, page);
      return painted && { ...painted, layout: { ...painted.layout, ...more() } };
    },
  };
}
