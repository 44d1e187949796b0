// What a reader can point at in a drawn figure.
import { hexColor, type Rgba } from "../color/rgba.ts";
import type { XY } from "../geometry/rect.ts";
import type { SceneItem } from "../scene/scene.ts";
import type { Primitive } from "./primitive.ts";

/** What marks the thing under the pointer. It shows on light and dark pages alike. */
export const MARK_COLOR: Rgba = hexColor(0xe8590c);

/** How a reader has changed the look of a primitive. */
export type Edit = Pick<Primitive, "draw" | "overflow">;

/** By the index of the primitive. */
export type PanelEdits = ReadonlyMap<number, Edit>;

export interface Hit {
  /** From the pointer, in pixels. The nearest hit wins. */
  readonly distance: number;
  /** In data coordinates. */
  readonly at: XY;
  /** Painted over the figure while the pointer is here. */
  readonly marks?: readonly SceneItem[];
  /** Set if it can be dragged. It is given the new place, in data coordinates. */
  readonly drag?: (to: XY) => Edit;
}

/** Finds what lies near a point, given in pixels. */
export type Picker = (point: XY) => Hit | undefined;

/** A picker of a panel, with the index of its primitive. */
export interface Target {
  readonly plot: number;
  readonly pick: Picker;
}
