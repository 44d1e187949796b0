// A primitive under a linear map and a shift.
import {
  type Bounds,
  boundsOf,
  type Matrix,
  NO_BOUNDS,
  rect,
  transformRect,
} from "@claryplot/core";
import { extrasPart } from "../layout/extras-part.ts";
import type { DataContext, Primitive } from "./primitive.ts";

export function imageOf(primitive: Primitive, map: Matrix): Primitive {
  if (primitive.isHidden || primitive.isWaiting) return primitive;
  const exact = primitive.under?.(map);
  const { kind, options, isQuiet, warnings, contents, twin } = primitive;
  if (exact) return { kind, options, isQuiet, warnings, contents, twin, ...exact };

  function bounds(context: DataContext): Bounds {
    const own = primitive.bounds(context);
    if (own.xmin > own.xmax || own.ymin > own.ymax) return NO_BOUNDS;
    const { left, top, right, bottom } = transformRect(
      rect(own.xmin, own.ymin, own.xmax, own.ymax),
      map,
    );
    return boundsOf([left, right], [top, bottom]);
  }
  return {
    ...primitive,
    xdata: undefined,
    ydata: undefined,
    extent: undefined,
    overflow: undefined,
    under: undefined,
    isFlush: false,
    describe: () => `${primitive.describe()}, under a linear map`,
    bounds,
    draw: (viewport) => viewport.load(extrasPart)?.drawMapped(primitive, map, viewport) ?? [],
  };
}
