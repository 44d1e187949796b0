// A formula's value exactly at a jump or a hole, whose place doubles can give only to rounding.
import { COMPARISONS } from "../syntax/expression.ts";
import type { Bound } from "./bind.ts";
import { compile, type Reading } from "./compile.ts";
import { realReading } from "./readings.ts";

/** As a share of a value, and beside zero. */
const [NEAR, TINY] = [1e-11, 1e-13];
const STEPS = ["floor", "ceil", "round", "frac", "sgn", "heaviside", "unit_step", "prime_pi"];
/** These have a value at the end of their domain, which is a whole number. */
const ROOTS = ["sqrt", "^", "real_nth_root", "arcsin", "arccos", "arccosh"];

function snapped(value: number, grid: number): number {
  const nearest = grid * Math.round(value / grid);
  return Math.abs(value - nearest) <= NEAR * Math.max(1, Math.abs(value)) ? nearest : value;
}

/** Arguments that are within rounding of a step's own break are put on it. */
function onBreak(name: string, [a, b]: readonly number[]): number[] | undefined {
  if (STEPS.includes(name)) return [snapped(a, 0.5)];
  if (COMPARISONS.includes(name)) return [Math.abs(a - b) <= NEAR * Math.abs(b) + TINY ? b : a, b];
  if (ROOTS.includes(name)) return [snapped(a, 1), b];
  if (name === "%") return Number.isInteger(snapped(a / b, 1)) ? [0, b] : undefined;
  return name === "/" && Math.abs(b) <= TINY ? [a, 0] : undefined;
}

export function valueAtBreak(root: Bound, t: number): number {
  const reading: Reading<number> = {
    ...realReading,
    apply:
      ({ names, real }, args) =>
      () => {
        const values = args.map((argument) => argument());
        return real(...(onBreak(names[0], values) ?? values));
      },
  };
  return compile(root, reading, [t])();
}
