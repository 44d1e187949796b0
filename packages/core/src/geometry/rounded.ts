import { type Path, PathBuilder } from "./path.ts";
import { heightOf, type Rect, widthOf } from "./rect.ts";

export function roundedRectPath(box: Rect, radius: number): Path {
  const { left, top, right, bottom } = box;
  if (radius === 0)
    return new PathBuilder().rectangle(left, top, widthOf(box), heightOf(box)).build();
  const r = Math.min(radius, widthOf(box) / 2, heightOf(box) / 2);
  return new PathBuilder()
    .moveTo(left + r, top)
    .lineTo(right - r, top)
    .quadraticTo(right, top, right, top + r)
    .lineTo(right, bottom - r)
    .quadraticTo(right, bottom, right - r, bottom)
    .lineTo(left + r, bottom)
    .quadraticTo(left, bottom, left, bottom - r)
    .lineTo(left, top + r)
    .quadraticTo(left, top, left + r, top)
    .close()
    .build();
}
