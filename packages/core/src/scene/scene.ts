// A figure as plain data in pixels. Every output reads a Scene and nothing else.
import type { Rgba } from "../color/rgba.ts";
import type { Matrix, Path } from "../geometry/path.ts";
import type { Rect } from "../geometry/rect.ts";
import type { Font } from "../text/measure.ts";

export interface Scene {
  readonly width: number;
  readonly height: number;
  /** How many times larger than its own pixels the picture is shown. */
  readonly zoom: number;
  readonly title: string;
  readonly description: string;
  /** For a file that can follow its reader's scheme: colours, each with the one for a dark scheme. */
  readonly darkColors?: readonly (readonly [light: string, dark: string])[];
  /** In the order of painting. */
  readonly items: readonly SceneItem[];
}

export type SceneItem = PathItem | MarkersItem | TextItem | ImageItem | GroupItem;

export interface Stroke {
  readonly color: Rgba;
  readonly width: number;
  /** Lengths of dashes and of the gaps between them. */
  readonly dash?: readonly number[];
  /** Defaults to "butt". */
  readonly cap?: "butt" | "round" | "square";
  /** Defaults to "round". */
  readonly join?: "round" | "miter";
}

export interface Paint {
  /** By the nonzero rule. */
  readonly fill?: Rgba;
  readonly stroke?: Stroke;
}

export interface PathItem extends Paint {
  readonly type: "path";
  readonly path: Path;
}

/** One shape, painted once at each of many points. */
export interface MarkersItem extends Paint {
  readonly type: "markers";
  /** Centred on the origin. */
  readonly shape: Path;
  /** Set when the shape is a circle, for outputs that have a shorter way to draw one. */
  readonly radius?: number;
  /** As x, y, x, y, … */
  readonly points: readonly number[];
}

/** One run of plain text. (x, y) is the point of its baseline that `anchor` names. */
export interface TextItem {
  readonly type: "text";
  readonly text: string;
  /** Follows the text, smaller and raised. */
  readonly superscript?: string;
  readonly x: number;
  readonly y: number;
  readonly anchor: "start" | "middle" | "end";
  readonly font: Font;
  readonly color: Rgba;
}

/** A superscript's size, and the height of its baseline, in ems of the text before it. */
export const SUPERSCRIPT = { size: 0.72, rise: 0.42 };

/** A grid of pixels, stretched over a box. */
export interface ImageItem {
  readonly type: "image";
  readonly box: Rect;
  /** The picture as a PNG in a data: URL, with its top row first. */
  readonly png: string;
  /** Whether its pixels stay sharp squares when it is enlarged. */
  readonly isCrisp?: boolean;
}

export interface GroupItem {
  readonly type: "group";
  readonly items: readonly SceneItem[];
  /** A name for each item, by which a live figure finds the element that it had before. */
  readonly keys?: readonly string[];
  /** In the coordinates outside the group, before `transform`. */
  readonly clip?: Rect;
  readonly transform?: Matrix;
  /** Fades the items as one picture, after they have been painted over each other. Defaults to 1. */
  readonly opacity?: number;
  /** What the group is, such as "data" or "legend". */
  readonly part?: string;
  /** The words that the group's outlines stand for. */
  readonly label?: string;
  /** The TeX that the group's outlines stand for, for an output that can set it itself. */
  readonly tex?: TexSource;
}

/** (x, y) is the left end of its baseline. */
export interface TexSource {
  readonly source: string;
  readonly x: number;
  readonly y: number;
  readonly size: number;
  /** In ems. */
  readonly width: number;
  readonly color: Rgba;
}
