// What can be done to all the terms of a sum at once.
import { type Matrix, PlotError } from "@claryplot/core";
import {
  addContent,
  copyValues,
  filterKeys,
  filterOptions,
  imageOf,
  type Nullable,
  type OptionSet,
  overrideOptions,
  pairOf,
  type Primitive,
  type RawOptions,
  readNumber,
  readShowOptions,
  Recipe,
  snapshotOptions,
  unknownOption,
  valuesOf,
  withParams,
} from "@claryplot/figure";
import { type LineOptions, readPoint } from "@claryplot/plots";
import { type Group, primitivesOf, type Terms, termsIn } from "./sum.ts";

const DEEPEST_GROUP = 12;
/** Each wins over `color`, so a new colour must clear them. */
const COLORS = ["color", "rgbcolor", "hue"];

export function groupOf(
  name: Group["name"],
  given: readonly unknown[],
  terms: Terms,
  expand: (args: readonly unknown[], ...rest: Parameters<Group["expand"]>) => readonly Primitive[],
): Group {
  const depth =
    1 +
    termsIn(terms).reduce(
      (most, term) => Math.max(most, term instanceof Recipe ? 0 : term.depth),
      0,
    );
  if (depth > DEEPEST_GROUP)
    throw new PlotError(
      "limit",
      `Repeats and maps may lie ${DEEPEST_GROUP} deep. Multiply some matrices together.`,
    );
  const args = copyValues(
    given,
    given.map(() => `An argument of ${name}`),
  );
  const group: Group = { name, args, terms, depth, expand: (...rest) => expand(args, ...rest) };
  // Its own arguments are checked at once, as a constructor's are.
  primitivesOf([{ ...group, terms: [] }], valuesOf());
  return group;
}

function readMap([matrix, shift = null]: readonly unknown[]): Matrix {
  const readRows = pairOf(
    pairOf(readNumber, "a row of two numbers"),
    "two rows, as in [[0, -1], [1, 0]]",
  );
  const [[a, c], [b, d]] = readRows(matrix, "The matrix");
  const { x, y } = readPoint(shift ?? [0, 0], "The shift");
  return [a, b, c, d, x, y];
}

export function transformed(terms: Terms, matrix: unknown, shift: unknown): Group {
  return groupOf("transform", [matrix, shift], terms, (args, inner, values, cache) => {
    const map = withParams(values, () => readMap(args));
    return primitivesOf(inner, values, cache).map((primitive) =>
      cache.get(primitive, { map }, () => imageOf(primitive, map)),
    );
  });
}

function restyled(recipe: Recipe, style: RawOptions): Recipe {
  const { kind, args, given } = recipe;
  const own = { ...filterKeys(style, (name) => Object.hasOwn(kind.readers, name)) };
  // Both conditions must hold.
  const conditions = [given.visible, own.visible].filter(
    (condition) => (condition ?? true) !== true,
  );
  if (conditions.length > 1)
    own.visible = conditions.map((condition) => `(${condition})`).join(" and ");
  else if (conditions.length > 0) [own.visible] = conditions;
  const hasColor = COLORS.some((name) => name in own);
  return new Recipe(kind, args, {
    ...filterKeys(given, (name) => !hasColor || !COLORS.includes(name)),
    ...own,
  });
}

/** Each plot takes those of the options that its kind has. */
export function styledTerms(terms: Terms, options: unknown): Terms {
  const style = snapshotOptions(options, "The argument of styled");
  const known = new Set<string>();
  const restyle = (inner: Terms): Terms =>
    termsIn(inner).map((term) => {
      if (!(term instanceof Recipe)) return { ...term, terms: restyle(term.terms) };
      for (const name of Object.keys(term.kind.readers)) known.add(name);
      return restyled(term, style);
    });
  const result = restyle(terms);
  const stranger = Object.keys(style).find((name) => !known.has(name));
  if (stranger && known.size > 0)
    throw unknownOption("For these plots, styled", stranger, [...known]);
  return result;
}

/** The options of `styled`: these, and any others that the figure's constructors have. */
export type GroupStyle = Nullable<LineOptions> & Readonly<Record<string, unknown>>;

/** The options that belong to a y axis. */
const OF_Y =
  /^(ym(in|ax)|flipY|scale|base|ticks.*|tickFormatter|minorTicks|tickLabelColor|axes(Pad|Color|Width|Label.*))$/;

/** The twin keeps those for its y axis. The rest serve the whole figure, where the first figure's win. */
export function splitTwinOptions(
  twin: OptionSet,
  first: OptionSet,
): { own: RawOptions; shared: OptionSet } {
  const [across, up] = first.settings.axesLabels ?? [];
  const labels = across === undefined && twin.settings.axesLabels?.[0];
  const usual = readShowOptions({ frame: true, axes: false }, "twin");
  const rest = filterOptions(
    twin,
    (name) => !OF_Y.test(name) && !/^(aspectRatio|yContent)$/.test(name),
  );
  const named = labels ? [readShowOptions({ axesLabels: [labels, up] }, "twin")] : [];
  return {
    own: filterKeys(twin.given, (name) => OF_Y.test(name)),
    shared: [usual, rest, first, ...named].reduce(overrideOptions),
  };
}

export function twinOf(terms: Terms, given: unknown): Group {
  const options = readShowOptions(given, "twin");
  if (termsIn(terms).some((term) => "expand" in term && term.name === "twin"))
    throw new PlotError(
      "invalid-argument",
      "A twin cannot have a twin. Put a third quantity in a graphicsArray with shareX.",
    );
  return groupOf("twin", [given], terms, (_, inner, values, cache) => {
    const own = withParams(values, () => readShowOptions(options.given, "twin").settings);
    const contents = { x: values.contents?.x, y: own.yContent };
    const primitives = primitivesOf(inner, { ...values, contents }, cache);
    addContent(values.contents, "x", contents.x);
    const twin = { ...own, yContent: contents.y };
    return primitives.map((primitive) =>
      cache.get(primitive, [given, own.ymin, own.ymax, own.axesLabels, contents.y], () => ({
        ...primitive,
        twin,
      })),
    );
  });
}
