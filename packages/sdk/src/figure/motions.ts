// The groups that lift a figure into space and move it there.
import {
  type Affine,
  AXES,
  cross,
  dotProduct,
  isFiniteVector,
  minus,
  ORIGIN,
  plus,
  scaling,
  unit,
  UNMOVED,
  type Vector,
  vectorAt,
  vectorOf,
} from "@claryplot/core";
import {
  type Constant,
  filterKeys,
  invalid,
  isList,
  isRecord,
  keyOf,
  listOf,
  type RawOptions,
  readNumber,
  SHOW_READERS,
  snapshotOptions,
  withParams,
} from "@claryplot/figure";
import { lifted, moved } from "@claryplot/plots";
import { groupOf } from "./groups.ts";
import { type Group, primitivesOf, type Terms } from "./sum.ts";

/** The options of `plot3d()`: these, and any that `styled` or `with` takes. */
export interface LiftOptions {
  /** The height, or for a mark of points one for each. Defaults to 0. */
  readonly z?: Constant | readonly Constant[] | null;
  /** The height of an arrow's tail. Defaults to `z`. */
  readonly ztail?: Constant | null;
  /** The height of an arrow's head. Defaults to `z`. */
  readonly zhead?: Constant | null;
  readonly [option: string]: unknown;
}

export function splitLiftOptions(given: unknown): {
  z: unknown;
  style: RawOptions;
  show: RawOptions;
} {
  const options = isRecord(given) ? snapshotOptions(given, "The options of plot3d") : { z: given };
  const { z, ztail, zhead, opacity, ...rest } = options;
  const isShow = (name: string): boolean => Object.hasOwn(SHOW_READERS, name);
  return {
    z: (ztail ?? zhead ?? null) === null ? z : [ztail ?? z ?? 0, zhead ?? z ?? 0],
    style: {
      ...filterKeys(rest, (name) => !isShow(name)),
      ...(opacity !== undefined && { alpha: opacity }),
    },
    show: filterKeys(rest, isShow),
  };
}

export function liftOf(terms: Terms, z: unknown): Group {
  return groupOf("lift", [z ?? 0], terms, ([given], inner, values, cache) => {
    const heights = withParams(values, () =>
      listOf(readNumber, 1e6)(isList(given) ? given : [given], "z"),
    );
    return primitivesOf(inner, values, cache).map((primitive) =>
      cache.get(primitive, { heights }, () => lifted(primitive, heights)),
    );
  });
}

function readTriple(value: unknown, name: string): Vector {
  const items = isList(value) ? listOf(readNumber, 3)(value, name) : [];
  if (items.length === 3) return vectorAt(items, 0);
  throw invalid(name, value, "three numbers");
}

const MOTIONS = {
  translate: (shift) => scaling([1, 1, 1], readTriple(shift, "The shift")),
  scale: (factors) =>
    scaling(readTriple(isList(factors) ? factors : [factors, factors, factors], "The scale")),
  rotate(given, angle) {
    const axis = unit(readTriple(given, "The axis"));
    if (!isFiniteVector(axis)) throw invalid("The axis", given, "a direction other than [0, 0, 0]");
    const turn = readNumber(angle, "The angle");
    const [x, y, z] = UNMOVED.map((one) => {
      const along = plus(ORIGIN, axis, dotProduct(axis, one));
      return plus(plus(along, minus(one, along), Math.cos(turn)), cross(axis, one), Math.sin(turn));
    });
    return [x, y, z, ORIGIN];
  },
  transform(matrix, shift) {
    const rows = listOf(readTriple, 3)(matrix, "The matrix");
    if (rows.length < 3) throw invalid("The matrix", matrix, "three rows of three numbers");
    const [x, y, z] = AXES.map((column) => vectorOf((row) => rows[row][column]));
    return [x, y, z, readTriple(shift ?? ORIGIN, "The shift")];
  },
} satisfies Record<string, (first: unknown, second: unknown) => Affine>;

/** The first argument names the motion. */
export function moveOf(terms: Terms, given: readonly [keyof typeof MOTIONS, ...unknown[]]): Group {
  return groupOf("move", given, terms, ([name, first, second], inner, values, cache) => {
    const map = withParams(values, () =>
      keyOf<(first: unknown, second: unknown) => Affine>(MOTIONS)(name, "The motion")(
        first,
        second,
      ),
    );
    return primitivesOf(inner, values, cache).map((primitive) =>
      cache.get(primitive, { map }, () => moved(primitive, map)),
    );
  });
}
