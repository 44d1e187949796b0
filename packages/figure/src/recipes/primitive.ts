// What a kind of plot gives to the pipeline, and what it gets from it.
import type {
  AxisScale,
  Bounds,
  Mappings,
  Matrix,
  Paint,
  Placed,
  Rect,
  Rgba,
  SceneItem,
  Stroke,
  TypesetNow,
  XY,
} from "@claryplot/core";
import type { Compute, Pass, Remember } from "../drawing/pass.ts";
import type { PanelContext } from "../layout/panel-context.ts";
import type { Contents } from "../options/coordinates.ts";
import type { Settings } from "../options/settings.ts";
import type { MarkerStyle } from "../style/markers.ts";
import type { Theme } from "../style/theme.ts";
import type { Edit, Probe } from "./hit.ts";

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
  /** Whether it is a mark and no series, so that it has the first colour and takes no turn. */
  readonly isMark?: boolean;
  /** Plots that have the same one show the same thing, and share a turn. */
  readonly subject?: string;
  /** Whether it paints its whole bounds, so that padding would only leave a gap inside the frame. */
  readonly isFlush?: boolean;
  /** Whether x only numbers its items, so that the y axis belongs beside them and not at x = 0. */
  readonly isIndexed?: boolean;

  /** Whether it is left out, by `visible` or for a value that is undefined. */
  readonly isHidden?: boolean;
  /** Whether a name in it has no value, so that drawing it is an error. */
  readonly isWaiting?: boolean;
  /** Whether a parameter in it is undefined just now, so that a gap needs no warning. */
  readonly isQuiet?: boolean;
  /** Whether its layers have labels, for which the margins should leave room. */
  readonly hasLabels?: boolean;
  /** The dates or names on its axes, with the names of the plots before it. */
  readonly contents?: Contents;
  /** The y options of the second axis, if it is drawn against that. */
  readonly twin?: Settings;
  /** What its horizontal and vertical coordinates are called. */
  readonly variables?: readonly string[];
  /** Faults in its input that leave it drawable. They are given with each drawing. */
  readonly warnings?: readonly string[];
  /** A sentence, with no full stop. */
  describe(): string;
  /** The extent of the data that the axes can show. */
  bounds(context: DataContext): Bounds;
  /** What the default window should hold, where that differs from the bounds that Sage gives it. */
  extent?(context: DataContext): Bounds;
  draw(viewport: Viewport): Layer[];
  /** The pixels that it covers, if it is not clipped and the margins should make room for it. */
  overflow?(viewport: Viewport): Rect;
  /** Draws something outside the axes, such as a colour bar, clear of `inner`. It is called often, and must be quick. */
  aside?(viewport: Viewport, context: PanelContext, inner: Rect): Placed;
  legend?(styling: Styling): LegendEntry[];
  /** Its exact image under a map. Without one, its drawing is mapped. */
  under?(map: Matrix): Omit<Primitive, "kind" | "options"> | undefined;
}

/** What a primitive may ask for before there is a window. */
export interface DataContext {
  readonly mappings: Mappings;
  readonly compute: Compute;
  readonly remember: Remember;
}

export function dataContext(mappings: Mappings, { compute, remember }: Pass): DataContext {
  return { mappings, compute, remember };
}

export interface Styling {
  readonly theme: Theme;
  /** For a plot with no colour of its own: Sage's, or its turn in the stylesheet's palette. */
  automatic(classic: Rgba, index?: number): Rgba;
  /** For text and outlines with no colour of their own: Sage's, or the stylesheet's foreground. */
  ink(classic: Rgba): Rgba;
  /** For a fill with no colour of its own: lighter, unless its `alpha` fades it already, if the stylesheet has light fills. */
  wash(color: Rgba, alpha: number): Rgba;
}

export interface Viewport extends DataContext, Styling {
  readonly x: AxisScale;
  readonly y: AxisScale;
  /** The data area. */
  readonly area: Rect;
  /** The panel's edge, if its margins are fixed and cannot make room for what overflows. */
  readonly edge: Rect | undefined;
  /** The whole panel, if it has no axes to mark where the data area ends. */
  readonly bareBox: Rect | undefined;
  /** The places that a reader has dragged its parts to. */
  readonly moved: Edit["moved"];
  /** Whether a gesture keeps the margins from making room for its `overflow`. */
  readonly isHeld: boolean;
  readonly typeset: TypesetNow;
  readonly load: Pass["load"];
  readonly warn: (message: string) => void;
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
  readonly labels?: readonly MarkLabel[];
}

/** Text to place beside a mark, clear of other ink. */
export interface MarkLabel {
  readonly text: string;
  /** Defaults to the colour of the axes. */
  readonly color?: Rgba;
  /** A pixel, or the part of the layer's lines that it would best stand by. */
  readonly at: XY | "end" | "middle";
  /** How far it keeps from that pixel. */
  readonly radius?: number;
  /** The direction in which it belongs, of length 1. With `isEitherSide`, the opposite will do too. */
  readonly toward?: XY;
  readonly isEitherSide?: boolean;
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
