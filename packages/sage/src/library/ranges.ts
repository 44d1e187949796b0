// Python's range, and Sage's ranges with any step.
import { floorOf, fraction, isExact } from "../math/numbers.ts";
import { integerOf, numericOf, realOf } from "../math/scalars.ts";
import { isTrue } from "../runtime/comparisons.ts";
import { allot, Raised, unsupported } from "../runtime/machine.ts";
import { operate } from "../runtime/operators.ts";
import { Range, Slice, type Value } from "../runtime/values.ts";

/** A float that is within this share of a step from the end of a range counts as the end. */
const END_PLAY = 1e-5;

export function rangeOf(first: Value, second?: Value, by: Value = 1n): Range {
  const [start, stop, step] = [second === undefined ? 0n : first, second ?? first, by].map(
    integerOf,
  );
  if (step === 0n) throw new Raised("ValueError", "The step is 0. Give another.");
  return new Range(start, step, Math.max(0, -Number(floorOf(fraction(start - stop, step)))));
}

export function stepsFrom(start: Value, stop: Value, step: Value, hasEnd: boolean): Value[] {
  const ratio = numericOf(operate("/", operate("-", stop, start), step));
  const whole = isExact(ratio) ? Number(floorOf(ratio)) : Math.floor(realOf(ratio) + END_PLAY);
  const meetsEnd = isExact(ratio)
    ? typeof ratio === "bigint"
    : Math.abs(realOf(ratio) - whole) < END_PLAY;
  const length = Math.max(0, whole + Number(hasEnd || !meetsEnd));
  allot(length);
  return Array.from({ length }, (_, i) => operate("+", start, operate("*", BigInt(i), step)));
}

export function srange(first: Value, second?: Value, step: Value = 1n, hasEnd?: Value): Value[] {
  return stepsFrom(second === undefined ? 0n : first, second ?? first, step, isTrue(hasEnd));
}

/** Stands where the source has two dots. */
export const DOTS = /* @__PURE__ */ new Slice([]);

/** As in [a, b, .., c] and [a..b, step=s]. */
export function dottedRange(parts: Value[], given?: Value): Value[] {
  let items: Value[] = [];
  const at = parts.indexOf(DOTS);
  const step = given ?? (at >= 2 ? operate("-", parts[at - 1], parts[at - 2]) : 1n);
  for (let i = 0; i < parts.length; i++) {
    if (parts[i] !== DOTS) items.push(parts[i]);
    else if (i === 0 || i + 1 === parts.length)
      throw unsupported("A range with no end", "Give both, as in [1..10].");
    else items = items.concat(stepsFrom(items.pop() ?? parts[i - 1], parts[++i], step, true));
  }
  return items;
}
