// A formula's real reading as a list of steps over one array. Closures would box each value that they return.
import { inRange, realPower } from "../functions/arithmetic.ts";
import { canLeaveRange } from "../functions/wide-forms.ts";
import type { Bound } from "./bind.ts";
import { compile } from "./compile.ts";
import { realReading } from "./readings.ts";

type Binary = (a: number, b: number) => number;

/** What the loop below does by itself, in the order of its cases. */
const INLINE = ["+", "-", "neg", "sin", "cos", "*", "/", "^", "exp"];
/** From this one on, they can leave the range of doubles. */
const FIRST_CHECKED = INLINE.indexOf("*");
/** A step is its operation, then the registers of its two arguments and of its result. */
const STEP = 4;

function run(steps: Int32Array, registers: Float64Array, others: readonly Binary[]): void {
  for (let at = 0; at < steps.length; at += STEP) {
    const operation = steps[at];
    const a = registers[steps[at + 1]];
    const b = registers[steps[at + 2]];
    let value: number;
    if (operation === 0) value = a + b;
    else if (operation === 1) value = a - b;
    else if (operation === 2) value = -a;
    else if (operation === 3) value = Math.sin(a);
    else if (operation === 4) value = Math.cos(a);
    else if (operation === 5) value = a * b;
    else if (operation === 6) value = b === 0 ? NaN : a / b;
    else if (operation === 7) value = b === 2 ? a * a : realPower(a, b);
    else if (operation === 8) value = Math.exp(a);
    else {
      registers[steps[at + 3]] = others[operation - INLINE.length](a, b);
      continue;
    }
    registers[steps[at + 3]] = value;
    // A call that is not inlined would box its numbers, so it is kept for the rare ones.
    const size = Math.abs(value);
    if (operation >= FIRST_CHECKED && !(size > 1e-300 && size < 1e300))
      registers[steps[at + 3]] = inRange(value, a, b);
  }
}

/** For a formula in one variable or two. It gives exactly what `realReading` does. */
export function compileReal(root: Bound): Binary {
  const start = [NaN, NaN];
  const list: number[] = [];
  const others: Binary[] = [];

  /** Returns the register that will hold the node's value. */
  function add(node: Bound): number {
    if (node.type === "slot") return node.slot;
    if (node.type === "constant") return start.push(node.value) - 1;
    const isPlain = node.type === "call" && node.args.length <= 2;
    const [a, b = a] = isPlain ? node.args.map(add) : [0, 1];
    let operation = isPlain ? INLINE.indexOf(node.definition.names[0]) : -1;
    if (operation < 0) operation = INLINE.length + others.push(functionOf(node)) - 1;
    list.push(operation, a, b, start.length);
    return start.push(NaN) - 1;
  }

  const result = add(root);
  const [steps, registers] = [Int32Array.from(list), Float64Array.from(start)];
  return (x, y) => {
    registers[0] = x;
    registers[1] = y;
    run(steps, registers, others);
    return registers[result];
  };
}

/** Of a plain call's arguments. For any other node, of the variables. */
function functionOf(node: Bound): Binary {
  if (node.type === "call" && node.args.length <= 2) {
    const { real } = node.definition;
    if (canLeaveRange(node.definition)) return (a, b) => inRange(real(a, b), a, b);
    return node.args.length === 2 ? real : (a) => real(a);
  }
  const slots = [NaN, NaN];
  const value = compile(node, realReading, slots);
  return (x, y) => {
    slots[0] = x;
    slots[1] = y;
    return value();
  };
}
