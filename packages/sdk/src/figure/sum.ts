// The recipes of a sum. It shares its terms' lists, so that adding one by one takes linear time.
import {
  Cache,
  NO_PARAMS,
  openPlanePanel,
  type Primitive,
  Recipe,
  type Settings,
  type Sheet,
} from "@claryplot/figure";

export type Terms = readonly (Recipe | Terms)[];

export const MOST_PRIMITIVES = 120_000;
const MOST_DESCRIBED = 50;

export function recipesIn(terms: Terms): Recipe[] {
  const recipes: Recipe[] = [];
  // A loop, since a long chain of sums is too deep for recursion.
  const stack: Terms[number][] = [terms];
  for (let term = stack.pop(); term; term = stack.pop()) {
    if (term instanceof Recipe) recipes.push(term);
    else for (let i = term.length - 1; i >= 0; i--) stack.push(term[i]);
  }
  return recipes;
}

export function primitivesOf(
  terms: Terms,
  { params = NO_PARAMS }: Settings,
  cache = new Cache(),
): Primitive[] {
  return recipesIn(terms).flatMap((recipe) => recipe.primitives(params, cache));
}

export function describe(primitives: readonly Primitive[]): string {
  if (primitives.length === 0) return "An empty figure.";
  return primitives.map((primitive) => `${primitive.describe()}.`).join("\n");
}

export function sheetOf(terms: Terms, settings: Settings, cache?: Cache): Sheet {
  const primitives = primitivesOf(terms, settings, cache);
  const rest = primitives.length - MOST_DESCRIBED;
  const description =
    describe(primitives.slice(0, MOST_DESCRIBED)) + (rest > 0 ? `\nAnd ${rest} more.` : "");
  return { settings, panels: [{ open: openPlanePanel, primitives, settings }], description };
}
