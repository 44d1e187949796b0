// Evaluates a formula in x and y along whole rows of a grid.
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

/** What depends on x alone is worked out once for the grid, and on y alone once for each row. */
export function compileRows(node: Bound, xs: Float64Array, isExact: boolean): Row {
  const out = new Float64Array(xs.length);
  if (node.type === "call" && node.args.length <= 2 && uses(node, X) && uses(node, Y)) {
    const [a, b] = node.args.map((argument) => compileRows(argument, xs, isExact));
    const { names, real } = node.definition;
    if (!isExact && (names[0] === "sin" || names[0] === "cos"))
      return (y) => waveOf(a(y), names[0] === "sin" ? 0 : 0.5, out);
    return b
      ? (y) => combine(names[0], real, a(y), b(y), out)
      : (y) => transform(names[0], real, a(y), out);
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
