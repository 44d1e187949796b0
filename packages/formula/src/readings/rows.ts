// Evaluates a formula in x and y along whole rows of a grid.
import { inRange } from "../functions/arithmetic.ts";
import { canLeaveRange } from "../functions/wide-forms.ts";
import { type Bound, childrenOf } from "./bind.ts";
import { compile } from "./compile.ts";
import { realReading } from "./readings.ts";
import { waveOf } from "./waves.ts";

/** Returns the values along the row at y. The array is reused for the next row. */
export type Row = (y: number) => Float64Array;

const [X, Y] = [0, 1];

function uses(node: Bound, slot: number): boolean {
  return node.type === "slot"
    ? node.slot === slot
    : childrenOf(node).some((child) => uses(child, slot));
}

/** Under these, a value that has underflowed is as good as zero. */
const LINEAR = ["+", "-", "*", "neg"];

/**
 * What depends on x alone is worked out once for the grid, and on y alone once for each row.
 * With `mayVanish`, what is too small for doubles may be taken for zero.
 */
export function compileRows(
  node: Bound,
  xs: Float64Array,
  isExact: boolean,
  mayVanish = !isExact,
): Row {
  const out = new Float64Array(xs.length);
  if (node.type === "call" && node.args.length <= 2 && uses(node, X) && uses(node, Y)) {
    const {
      names: [name],
      real,
    } = node.definition;
    const [a, b] = node.args.map((argument) =>
      compileRows(argument, xs, isExact, mayVanish && LINEAR.includes(name)),
    );
    if (!isExact && (name === "sin" || name === "cos"))
      return (y) => waveOf(a(y), name === "sin" ? 0 : 0.5, out);
    const isChecked = canLeaveRange(node.definition);
    return (y) => {
      const [first, second] = [a(y), b?.(y)];
      if (second) combine(name, real, first, second, out);
      else transform(name, real, first, out);
      return isChecked ? checked(out, first, second ?? first, mayVanish) : out;
    };
  }
  const usesX = uses(node, X);
  const slots = [NaN, NaN];
  const value = compile(node, realReading, slots);
  function pointwise(y: number): Float64Array {
    slots[Y] = y;
    if (!usesX) return out.fill(value());
    for (let i = 0; i < xs.length; i++) {
      slots[X] = xs[i];
      out[i] = value();
    }
    return out;
  }
  if (uses(node, Y)) return pointwise;
  pointwise(NaN);
  return () => out;
}

// The commonest functions have loops of their own, in which the engine makes no calls.

function transform(
  name: string,
  f: (a: number) => number,
  a: Float64Array,
  out: Float64Array,
): Float64Array {
  if (name === "sin") for (let i = 0; i < out.length; i++) out[i] = Math.sin(a[i]);
  else if (name === "cos") for (let i = 0; i < out.length; i++) out[i] = Math.cos(a[i]);
  else if (name === "exp") for (let i = 0; i < out.length; i++) out[i] = Math.exp(a[i]);
  else if (name === "sqrt") for (let i = 0; i < out.length; i++) out[i] = Math.sqrt(a[i]);
  else for (let i = 0; i < out.length; i++) out[i] = f(a[i]);
  return out;
}

function combine(
  name: string,
  f: (a: number, b: number) => number,
  a: Float64Array,
  b: Float64Array,
  out: Float64Array,
): Float64Array {
  if (name === "+") for (let i = 0; i < out.length; i++) out[i] = a[i] + b[i];
  else if (name === "-") for (let i = 0; i < out.length; i++) out[i] = a[i] - b[i];
  else if (name === "*") for (let i = 0; i < out.length; i++) out[i] = a[i] * b[i];
  else for (let i = 0; i < out.length; i++) out[i] = f(a[i], b[i]);
  return out;
}

function checked(
  out: Float64Array,
  a: Float64Array,
  b: Float64Array,
  mayVanish: boolean,
): Float64Array {
  for (let i = 0; i < out.length; i++) {
    // As on the tape, ordinary values make no call.
    const size = Math.abs(out[i]);
    if (!(size > 1e-300 && size < 1e300)) out[i] = inRange(out[i], mayVanish ? 0 : a[i], b[i]);
  }
  return out;
}
