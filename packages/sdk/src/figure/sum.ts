// The recipes of a sum. It shares its terms' lists, so that adding one by one takes linear time.
import {
  addContent,
  builtOrAbsent,
  Cache,
  checkCount,
  openPlanePanel,
  type Primitive,
  Recipe,
  type Settings,
  type Sheet,
  type Values,
  valuesOf,
} from "@claryplot/figure";
import type { StoredRecord } from "../stored/format.ts";
import { writeRecipe, writeValue } from "../stored/write.ts";

export type Terms = readonly (Term | Terms)[];

export type Term = Recipe | Group;

/** Some terms: repeated, mapped, against a second y axis, lifted into space or moved there. */
export interface Group {
  readonly name: "repeat" | "transform" | "twin" | "lift" | "move";
  readonly args: readonly unknown[];
  readonly terms: Terms;
  /** How many groups lie one inside another, with this one. */
  readonly depth: number;
  expand(terms: Terms, values: Values, cache: Cache): readonly Primitive[];
}

export const MOST_PRIMITIVES = 120_000;
const MOST_DESCRIBED = 50;

export function termsIn(terms: Terms): Term[] {
  const found: Term[] = [];
  // A loop, since a long chain of sums is too deep for recursion.
  const stack: Terms[number][] = [terms];
  for (let term = stack.pop(); term; term = stack.pop()) {
    if (term instanceof Recipe || "expand" in term) found.push(term);
    else for (let i = term.length - 1; i >= 0; i--) stack.push(term[i]);
  }
  return found;
}

export function primitivesOf(terms: Terms, values: Values, cache = new Cache()): Primitive[] {
  const primitives: Primitive[] = [];
  for (const term of termsIn(terms)) {
    const built =
      term instanceof Recipe
        ? term.primitives(values, cache)
        : builtOrAbsent({ kind: term.name, options: {} }, () =>
            term.expand(term.terms, values, cache),
          );
    for (const primitive of built) {
      primitives.push(primitive);
      // A group's own terms have added theirs.
      for (const axis of term instanceof Recipe ? (["x", "y"] as const) : [])
        addContent(values.contents, axis, primitive.contents?.[axis]);
    }
    checkCount(primitives.length, "The sum", MOST_PRIMITIVES);
  }
  return primitives;
}

export function writeTerms(terms: Terms, place: string): StoredRecord[] {
  return termsIn(terms).map((term, i) => {
    if (term instanceof Recipe) return writeRecipe(term, `In plot ${i} of ${place}`);
    const plots = writeTerms(term.terms, `group ${i} of ${place}`);
    return {
      kind: term.name,
      arguments: writeValue(term.args, `In ${place}, ${term.name}'s arguments`),
      plots,
    };
  });
}

export function describe(all: readonly Primitive[]): string {
  const primitives = all.filter(({ isHidden }) => !isHidden);
  if (primitives.length === 0) return "An empty figure.";
  return primitives.map((primitive) => `${primitive.describe()}.`).join("\n");
}

export function sheetOf(terms: Terms, given: Settings, cache?: Cache): Sheet {
  const contents = { x: given.xContent, y: given.yContent };
  const primitives = primitivesOf(terms, { ...valuesOf(given.params), contents }, cache);
  // Neither dates nor names have a zero for the axes to cross at.
  const settings =
    (contents.x ?? contents.y)
      ? { frame: true, ...given, xContent: contents.x, yContent: contents.y }
      : given;
  const rest = primitives.length - MOST_DESCRIBED;
  const description =
    describe(primitives.slice(0, MOST_DESCRIBED)) + (rest > 0 ? `\nAnd ${rest} more.` : "");
  return { settings, panels: [{ open: openPlanePanel, primitives, settings }], description };
}
