// How a recipe keeps the points among its arguments.
import { copyFields, type CopyRule, isObject, isRecord, type RawOptions } from "@claryplot/figure";

const COORDINATES = ["x", "y", "z", "re", "im"];
const SHORTEST_PACKED = 100;

/** A long list of points as two columns, since a million small arrays are slow to make. */
export class PackedPoints {
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** The items that are not two numbers, by their indices. */
  readonly others = new Map<number, unknown>();
  private readonly areArrays: boolean;

  constructor(items: readonly unknown[], copy: (item: unknown) => unknown) {
    this.x = new Float64Array(items.length);
    this.y = new Float64Array(items.length);
    const areArrays = Array.isArray(items.find(isObject));
    this.areArrays = areArrays;
    for (let i = 0; i < items.length; i++) {
      const item = (items[i] ?? {}) as RawOptions;
      const first = areArrays ? item[0] : item.x;
      const second = areArrays ? item[1] : item.y;
      const isPair = areArrays ? item.length === 2 : item.z === undefined;
      if (isPair && typeof first === "number" && typeof second === "number") {
        this.x[i] = first;
        this.y[i] = second;
      } else {
        this.others.set(i, copy(items[i]));
      }
    }
  }

  /** The items as they were given. */
  *[Symbol.iterator](): Iterator<unknown> {
    for (let i = 0; i < this.x.length; i++) {
      const [x, y] = [this.x[i], this.y[i]];
      if (this.others.has(i)) yield this.others.get(i);
      else yield this.areArrays ? [x, y] : { x, y };
    }
  }
}

/** A point may be any object with coordinates, and only those are kept. */
export const copyPoints: CopyRule = (value, copy, depth) => {
  if (isRecord(value)) {
    if (isObject(value.x)) return copyFields(value, [...Object.keys(value), "x", "y"], copy);
    return "x" in value || "re" in value ? copyFields(value, COORDINATES, copy) : undefined;
  }
  if (depth > 0 || value.length < SHORTEST_PACKED) return undefined;
  const packed = new PackedPoints(value, copy);
  if (packed.others.size === value.length) return [...packed];
  return packed;
};
