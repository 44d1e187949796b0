// What a kind of plot gives to the pipeline, and what it gets from it.
import type { Rgba } from "../color/rgba.ts";
import type { ParamValues } from "../formula/bind.ts";
import type { Rect } from "../geometry/rect.ts";
import type { Controls } from "../options/params.ts";
import type { AxisScale } from "../scales/axis-scale.ts";
import type { Bounds, LogAxes } from "../scales/bounds.ts";
import type { Paint, Scene, SceneItem, Stroke } from "../scene/scene.ts";
import type { MarkerStyle } from "../style/markers.ts";
import type { Theme } from "../style/theme.ts";
import type { Placed, TypesetNow } from "../text/label.ts";
import type { Frame } from "./frame.ts";
import type { Probe } from "./hit.ts";
import type { Compute } from "./pass.ts";

/** One part of a figure, as users see it in `g.primitives`. */
export interface PrimitiveInfo {
  /** The name of the constructor that stands for its kind, such as "line". */
  readonly kind: string;
  /** Its own options, with their defaults. */
  readonly options: Readonly<Record<string, unknown>>;
  /** The coordinates of its points, if it is made of points. */
  readonly xdata?: ArrayLike<number>;
  /** The y coordinates that go with `xdata`. */
  readonly ydata?: ArrayLike<number>;
}

export interface Primitive extends PrimitiveInfo {
  /** How many colours it takes from a stylesheet's palette. Defaults to none. */
  readonly paletteColors?: number;
  /** Whether x only numbers its items, so that the y axis belongs beside them and not at x = 0. */
  readonly isIndexed?: boolean;
  /** Makes a whole scene quicker for a page to paint. It comes with the plots that need it, and stays out of other bundles. */
  readonly forPage?: (scene: Scene) => Scene;
  /** A sentence, with no full stop. */
  describe(): string;
  /** The extent of the data that the axes can show. */
  bounds(context: DataContext): Bounds;
  /** What the default window should hold, where that differs from the bounds that the manual gives it. */
  extent?(context: DataContext): Bounds;
  draw(canvas: Canvas): Layer[];
  /** The pixels that it covers, if it is not clipped and the margins should make room for it. */
  overflow?(canvas: Canvas): Rect;
  /** Draws something outside the axes, such as a colour bar, clear of `inner`. It is called often, and must be quick. */
  aside?(canvas: Canvas, frame: Frame, inner: Rect): Placed;
  legend?(styling: Styling): LegendEntry[];
}

export interface DataContext {
  readonly log: LogAxes;
  readonly params: ParamValues;
  /** Every parameter, also those that formulas do not see. */
  readonly controls?: Controls;
  /** There in a drawing, which need not wait for the answer. */
  readonly compute?: Compute;
}

export interface Styling {
  readonly theme: Theme;
  /** For a plot with no colour of its own: the manual's, or its turn in the stylesheet's palette. */
  automatic(manual: Rgba, index?: number): Rgba;
  /** For text and outlines with no colour of their own: the manual's, or the stylesheet's foreground. */
  ink(manual: Rgba): Rgba;
}

export interface Canvas extends DataContext, Styling {
  readonly x: AxisScale;
  readonly y: AxisScale;
  /** The data area. */
  readonly area: Rect;
  /** The panel's edge, if its margins are fixed and cannot make room for what overflows. */
  readonly edge: Rect | undefined;
  /** The whole panel, if it has no axes to mark where the data area ends. */
  readonly bareBox: Rect | undefined;
  /** Whether a reader's gesture set the window. */
  readonly isHeld: boolean;
  readonly typeset: TypesetNow;
  readonly warn: (message: string) => void;
  readonly compute: Compute;
}

export interface Layer {
  /** Higher layers are painted later. Grid lines lie at 0.5, and the axes at 2.5. */
  readonly zorder: number;
  readonly items: readonly SceneItem[];
  /** Of the layers that share a name, only the first is painted. */
  readonly sharedName?: string;
  /** Whether it may reach outside the data area. Defaults to false. */
  readonly isUnclipped?: boolean;
  /** Where it is cut off, if not at the data area. */
  readonly clip?: Rect;
  /** Which of its primitive's legend entries it belongs to. Defaults to 0. */
  readonly series?: number;
  readonly probe?: Probe;
}

/** A label, and a sample made of any of these parts. */
export interface LegendEntry {
  readonly label: string;
  /** Which of its primitive's layers it stands for. Defaults to 0. */
  readonly series?: number;
  /** Whether a reader has switched them off. */
  readonly isOff?: boolean;
  readonly labelColor?: Rgba;
  readonly patch?: Paint;
  readonly line?: Stroke;
  readonly marker?: MarkerStyle;
  /** Draws any other sample in the box. */
  readonly sample?: (box: Rect) => SceneItem[];
}
