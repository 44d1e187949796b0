// Numerical searches for roots, extremes and fits.
import { clamp, interpolate } from "@claryplot/core";
import { named, printFormula, rootOf, substitute } from "@claryplot/formula";
import { findFit } from "@claryplot/sdk";
import { parametersOf, realOf, treeOf, variablesIn } from "../math/scalars.ts";
import { nameOf, symbol, withoutParameters } from "../math/symbolic.ts";
import type { Body } from "../runtime/calls.ts";
import { compare, isTrue } from "../runtime/comparisons.ts";
import { dictOf, exactly, itemsOf } from "../runtime/containers.ts";
import { Raised, spend, unsupported } from "../runtime/machine.ts";
import { Tuple, type Value } from "../runtime/values.ts";
import { neededTree, realFunctionOf } from "./tracing.ts";

const SCAN_STEPS = 400;

export function findRoot(f: Value, a: Value, b: Value, variable?: Value): number {
  const root = rootOf(
    realFunctionOf(f, variable === undefined ? undefined : nameOf(variable)),
    realOf(a),
    realOf(b),
  );
  if (Number.isNaN(root))
    throw new Raised(
      "RuntimeError",
      "The function has no zero between these ends. Plot it, and give others.",
    );
  return root;
}

/** The best of a scan, and then of ever narrower ones. */
export function findExtreme(sign: number): Body {
  return (f: Value, a: Value, b: Value) => {
    const { at } = realFunctionOf(f);
    let [from, to, best] = [realOf(a), realOf(b), realOf(a)];
    for (let round = 0; round < 4; round++) {
      const places = Array.from({ length: SCAN_STEPS + 1 }, (_, i) =>
        interpolate(from, to, i / SCAN_STEPS),
      );
      const values = places.map((t) => sign * at(t));
      const index = values.indexOf(Math.max(...values.filter((value) => !Number.isNaN(value))));
      [from, best, to] = [-1, 0, 1].map((step) => places[clamp(index + step, 0, SCAN_STEPS)]);
    }
    return new Tuple([at(best), best]);
  };
}

export function fit(
  data: Value,
  model: Value,
  guess?: Value,
  parameters?: Value,
  variables?: Value,
  isDict?: Value,
): Value {
  const [variable, ...others] =
    variables === undefined ? (parametersOf([model]) ?? ["x"]) : itemsOf(variables).map(nameOf);
  if (others.length > 0) throw unsupported("A fit in several variables", "Give a model of one.");
  const unknowns =
    parameters === undefined
      ? variablesIn(treeOf(model)).filter((name) => name !== variable)
      : itemsOf(parameters).map(nameOf);
  const start =
    guess === undefined ? unknowns.map(() => 1) : exactly(unknowns.length, guess).map(realOf);
  // The fit takes a formula in x, so all the names are changed to ones that cannot clash.
  const names = [variable, ...unknowns];
  const tree = substitute(
    neededTree(withoutParameters(model), names),
    new Map(names.map((name, i) => [name, named(i === 0 ? "x" : `p_${i}`)])),
  );
  const points = itemsOf(data).map((point) => exactly(2, point).map(realOf));
  spend(50 * points.length * unknowns.length);
  const guesses = Object.fromEntries(start.map((value, i) => [`p_${i + 1}`, value]));
  const found = Object.values(findFit(points, printFormula(tree), guesses));
  const pairs = unknowns.map((name, i) => [symbol(name), found[i]] as const);
  return isTrue(isDict) ? dictOf(pairs) : pairs.map((pair) => compare("==", ...pair));
}
