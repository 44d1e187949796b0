// What a picture of space is made from. It is plain data, so it can cross to a worker.
import type { Affine, Rect, Rgba, SceneItem, Stroke } from "@claryplot/core";
import type { Mesh } from "./mesh.ts";

interface Placed {
  /** From its own coordinates to those of the data. */
  readonly motion?: Affine;
  /** As x, y, z, x, y, z, … */
  readonly points: Float64Array;
}

export interface SurfaceBody extends Placed, Mesh {
  readonly type: "surface";
  /** For each point, its place among the colours, from 0 to 1. */
  readonly shares?: Float64Array;
  /** One colour, or those of equal steps of its shares. */
  readonly colors: readonly Rgba[];
  /** Whether it keeps its colour, whatever the light. */
  readonly isUnlit?: boolean;
}

/** A point of NaN breaks it. */
export interface LineBody extends Placed {
  readonly type: "line";
  readonly stroke: Stroke;
  /** The ends of each unbroken stretch that are cones, or how many lie along it, and their length in pixels. */
  readonly heads?: { readonly at: "start" | "end" | "both" | number; readonly length: number };
  /** Whether it only shows the grid of a surface, and so lies beneath other lines. */
  readonly isMesh?: boolean;
  /** Whether it may reach outside the box. */
  readonly isUnclipped?: boolean;
}

/** Markers or words, which face the reader. */
export interface SignBody extends Placed {
  readonly type: "sign";
  /** What is drawn at each point, about the origin. */
  readonly items: readonly SceneItem[];
  readonly extent: Rect;
}

export type Body = SurfaceBody | LineBody | SignBody;
