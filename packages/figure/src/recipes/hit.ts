// What a reader can point at in a drawn figure, and change in it.
import {
  type Complex,
  hexColor,
  type Rect,
  type Rgba,
  type SceneItem,
  type XY,
} from "@claryplot/core";

/** What marks the thing under the pointer. It shows on light and dark pages alike. */
export const MARK_COLOR: Rgba = hexColor(0xe8590c);

/** How a reader has changed a primitive. */
export interface Edit {
  /** Those of its series that have been switched off. */
  readonly hidden?: readonly number[];
  /** Where its parts, such as vertices, have been dragged to, by their indices. */
  readonly moved?: Readonly<Record<number, XY>>;
}

/** By the index of the primitive. */
export type PanelEdits = Readonly<Record<number, Edit>>;

/** What a drag does: it moves parts of the primitive, or sets parameters. */
export type Dragged = Pick<Edit, "moved"> | { readonly params: Record<string, number> };

export interface Hit {
  /** In data coordinates. */
  readonly at: XY;
  /** The coordinates to read out, if not those. */
  readonly reads?: XY & { readonly z?: number };
  /** From the pointer, in pixels. The nearest hit wins. Defaults to 0. */
  readonly distance?: number;
  /** With TeX between $ signs. */
  readonly label?: string;
  readonly color?: Rgba;
  /** Of a function of the plane, a matrix or a bar. */
  readonly value?: number | Complex;
  /** Among the plot's points, bars or vertices. */
  readonly index?: number;
  /** Painted over the figure, in place of the usual marker and coordinates. */
  readonly marks?: readonly SceneItem[];
  /** Set if it can be dragged. It is given the new place, in data coordinates. */
  readonly drag?: (to: XY) => Dragged;
  /** The pixels that it can be dragged to. Defaults to the data area. */
  readonly range?: Rect;
}

export interface Probe {
  /** What lies near a point, given in pixels. */
  pick(point: XY): Hit | undefined;
  /** The pixels that the keyboard visits, in order. */
  stops(): XY[];
  /** Whether those are a few things, each of which a reader may want to point at. */
  readonly isSparse?: boolean;
  /** If they form a grid, how many stand in a row. */
  readonly rowLength?: number;
}

/** A probe, with the index of its primitive. */
export interface Target {
  readonly plot: number;
  readonly probe: Probe;
  /** Whether its hits are read on the second y axis. */
  readonly isTwin?: boolean;
}

/** A legend entry, which switches one series of a primitive on and off. */
export interface Switch {
  readonly plot: number;
  readonly series: number;
  readonly label: string;
  readonly box: Rect;
}
