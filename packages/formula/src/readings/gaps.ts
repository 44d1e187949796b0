// Why a formula has no value at a place, where the reason is one that a user can act on.
import { type Complex, complexes as C } from "@claryplot/core";
import type { Definition } from "../functions/definition.ts";
import { type Bound, childrenOf } from "./bind.ts";
import { compile } from "./compile.ts";
import { asReal, complexReading } from "./readings.ts";

/** The first reason that `reasonOf` gives for any step, from the values of that step's arguments. */
function findStep(
  node: Bound,
  place: readonly number[],
  reasonOf: (definition: Definition, args: readonly Complex[]) => string | undefined,
): string | undefined {
  if (node.type === "sum" || node.type === "product") return undefined;
  const valueOf = (part: Bound): Complex =>
    compile(
      part,
      complexReading,
      place.map((value) => C.complex(value)),
    )();
  const own = node.type === "call" ? reasonOf(node.definition, node.args.map(valueOf)) : undefined;
  return childrenOf(node).reduce((found, child) => found ?? findStep(child, place, reasonOf), own);
}

function hasOddDenominator(value: number): boolean {
  if (Number.isInteger(value)) return false;
  for (let denominator = 3; denominator < 100; denominator += 2) {
    if (Math.abs(value * denominator - Math.round(value * denominator)) < 1e-12) return true;
  }
  return false;
}

/** A sentence, if a step at this place is past a special function's limit, or is an odd root of a negative number. */
export function reasonForGap(root: Bound, place: readonly number[]): string | undefined {
  return findStep(root, place, ({ names: [name], limit }, args) => {
    const passed = limit?.(...args);
    if (passed) return `${name} is past its limit, and is left out. It takes ${passed}.`;
    if (name !== "^" || !(asReal(args[0]) < 0) || !hasOddDenominator(args[1].re)) return undefined;
    const cure = "For the real root, write real_nth_root(x, 3) in place of x^(1/3).";
    return `a fractional power of a negative number is complex, and is left out. ${cure}`;
  });
}
