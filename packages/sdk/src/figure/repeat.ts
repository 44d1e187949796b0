import { PlotError, quote } from "@claryplot/core";
import { evaluateConstant, isFormula } from "@claryplot/formula";
import {
  type Cache,
  checkCount,
  type Constant,
  type Primitive,
  readName,
  readNumber,
  type Values,
  withIndex,
  withParams,
} from "@claryplot/figure";
import { GROUPED } from "./figure.ts";
import { type Graphics, readPanel } from "./graphics.ts";
import { groupOf } from "./groups.ts";
import { MOST_PRIMITIVES, primitivesOf, type Terms } from "./sum.ts";

/** With those of the repeats round it. */
const MOST_TURNS = 100_000;
/** An end this near a whole number is that number. */
const ROUNDING = 1e-9;

let outerTurns = 1;

function expand(
  [range]: readonly unknown[],
  terms: Terms,
  values: Values,
  cache: Cache,
): Primitive[] {
  if (!Array.isArray(range) || range.length !== 3)
    throw new PlotError(
      "invalid-range",
      `The range of repeat is ${quote(range)}. Give an index and two ends, as in ["k", 1, "n"].`,
    );
  const index = readName(range[0], "The index of repeat");
  const [from, to] = withParams(values, () =>
    [1, 2].map((i) => {
      const isEndless =
        Math.abs(isFormula(range[i]) ? evaluateConstant(range[i], values) : range[i]) === Infinity;
      return isEndless ? (2 * i - 3) * Infinity : readNumber(range[i], "An end of repeat");
    }),
  );
  const first = Math.ceil(from - ROUNDING) + 0;
  const count = Math.max(0, Math.floor(to + ROUNDING) - first + 1);
  if (count * outerTurns > MOST_TURNS) {
    const problem = `repeat runs from ${from} to ${to}, but a figure may be repeated ${MOST_TURNS} times in all.`;
    throw new PlotError("limit", `${problem} Bring its ends closer.`);
  }
  const outer = outerTurns;
  const primitives: Primitive[] = [];
  outerTurns *= count;
  try {
    for (let i = 0; i < count && terms.length > 0; i++) {
      for (const primitive of primitivesOf(terms, withIndex(values, index, first + i), cache))
        primitives.push(primitive);
      checkCount(primitives.length, "The repeated figure", MOST_PRIMITIVES);
    }
  } finally {
    outerTurns = outer;
  }
  return primitives;
}

/** A figure once for each whole value of an index, ends included, as in `repeat(["k", 1, "n"], point(["k", "1/k"]))`. */
export function repeat<Repeated extends Graphics>(
  range: readonly Constant[],
  figure: Repeated,
): Repeated {
  readPanel(figure, "The figure of repeat");
  return figure[GROUPED]((terms) => groupOf("repeat", [range], terms, expand));
}
