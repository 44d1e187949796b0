// How points in space come to lie on the page.
import type { XY } from "./rect.ts";
import { type Affine, mapped, type Vector } from "./space.ts";

export interface Lens {
  /** To a frame whose x runs right, y down and z towards the eye, with the middle of the box at its origin. */
  readonly view: Affine;
  /** One over the eye's distance in that frame, or 0 for parallel rays. */
  readonly nearness: number;
  /** Pixels in a unit of that frame. */
  readonly scale: number;
  /** The pixel of its origin. */
  readonly center: XY;
}

/** A point of the eye's frame, as its pixel and its height above the page. Planes stay planes. */
export function onPage([x, y, z]: Vector, { nearness, scale, center }: Lens): Vector {
  const factor = scale / (1 - z * nearness);
  return [center.x + factor * x, center.y + factor * y, factor * z];
}

export function projected(point: Vector, lens: Lens): Vector {
  return onPage(mapped(point, lens.view), lens);
}
