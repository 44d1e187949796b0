// A plane kind that takes points of three coordinates. It is built from their x and y, and then lifted by their z.
import { AXES, isFiniteVector, PlotError, quote, type Vector, vectorOf } from "@claryplot/core";
import { isFormula } from "@claryplot/formula";
import {
  type Constant,
  filterKeys,
  isList,
  isObject,
  isRecord,
  itemsOf,
  type Kind,
  lengthOf,
  type RawOptions,
  type ReaderTable,
  readShare,
} from "@claryplot/figure";
import { GAP } from "@claryplot/compute";
import { readValue, readValues } from "../shared/points.ts";
import type { SpaceBody } from "./solid.ts";

/** `[x, y, z]` or `{ x, y, z }`. */
export type Point3dLike =
  readonly Constant[] | { readonly x: Constant; readonly y: Constant; readonly z: Constant };

/** Points one by one, or as three columns. A null is a gap. */
export type Points3dLike =
  | Iterable<Point3dLike | null | undefined>
  | {
      readonly x: ArrayLike<number | null>;
      readonly y: ArrayLike<number | null>;
      readonly z: ArrayLike<number | null>;
    };

function coordinatesOf(value: unknown): readonly unknown[] | undefined {
  if (isRecord(value)) return "z" in value ? [value.x, value.y, value.z] : undefined;
  const items = Array.isArray(value)
    ? value
    : ArrayBuffer.isView(value)
      ? Array.from(value as Float64Array)
      : [];
  return items.length === 3 && items.every((item) => !isObject(item) || isFormula(item))
    ? items
    : undefined;
}

/** Whether a value is a point of three coordinates, or starts with one. */
export function isInSpace(value: unknown): boolean {
  return Boolean(
    coordinatesOf(value) ??
    (Array.isArray(value) && coordinatesOf(value.slice(0, 1000).find(isObject))),
  );
}

function readTriple(value: unknown, name: () => string): Vector {
  const coordinates = coordinatesOf(value);
  if (coordinates) return vectorOf((axis) => readValue(coordinates[axis], name));
  throw new PlotError(
    "invalid-argument",
    `${name()} is ${quote(value)}. Give a point in space: [x, y, z] or { x, y, z }.`,
  );
}

export function readVector(value: unknown, name: string): Vector {
  const vector = readTriple(value, () => name);
  if (isFiniteVector(vector)) return vector;
  throw new PlotError(
    "invalid-argument",
    `${name} is ${quote(value)}. Give three finite coordinates.`,
  );
}

export interface Flattened {
  readonly args: readonly unknown[];
  readonly heights: ArrayLike<number>;
}

/** For a kind whose one argument is many points, or one. */
export function flattenPoints([value]: readonly unknown[]): Flattened {
  if (isRecord(value) && isObject(value.x) && !isFormula(value.x)) {
    const heights = readValues(value.z, "points.z");
    if (heights.length === lengthOf(value.x))
      return { args: [{ x: value.x, y: value.y }], heights };
    throw new PlotError(
      "invalid-argument",
      `points.x has ${lengthOf(value.x)} values and points.z has ${heights.length}. Give columns of equal length.`,
    );
  }
  const items = isList(value) && !coordinatesOf(value) ? itemsOf(value, "points") : [value];
  const points = items.map((item, i) =>
    item === null || item === undefined ? GAP : readTriple(item, () => `points[${i}]`),
  );
  const [x, y, heights] = AXES.map((axis) => Float64Array.from(points, (point) => point[axis]));
  return { args: [{ x, y }], heights };
}

/** For a kind with single points among its arguments, which are named at their places. */
export function flattenAt(
  ...names: readonly (string | undefined)[]
): (args: readonly unknown[]) => Flattened {
  return (args) => {
    const points = names.map((name, i) => (name ? readVector(args[i], name) : undefined));
    return {
      args: args.map((arg, i) => points[i]?.slice(0, 2) ?? arg),
      heights: points.flatMap((point) => point?.[2] ?? []),
    };
  };
}

export function raised(
  kind: Kind,
  name: string,
  flatten: (args: readonly unknown[]) => Flattened,
  parameters = kind.parameters,
): Kind {
  const isKept = (option: string): boolean => !["path", "arrowshorten"].includes(option);
  return {
    ...kind,
    name,
    parameters,
    readers: { ...filterKeys(kind.readers, isKept), opacity: readShare } as ReaderTable,
    defaults: filterKeys(kind.defaults as RawOptions, isKept),
    show: undefined,
    isSpatial: true,
    build(call) {
      const { args, heights } = flatten(call.args);
      const options: RawOptions = call.options;
      const bodies = kind.build({
        ...call,
        args,
        options: { ...options, alpha: options.opacity ?? options.alpha },
      });
      return bodies.map((body): SpaceBody => ({
        ...body,
        heights,
        describe: () => `${body.describe()}, in space`,
      }));
    },
  };
}

/** A plane kind that stands for another when the argument at `index` has three coordinates. */
export function orInSpace(kind: Kind, other: Kind, index = 0): Kind {
  return { ...kind, instead: (args) => (isInSpace(args[index]) ? other : undefined) };
}
