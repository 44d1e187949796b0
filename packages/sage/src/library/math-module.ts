// Python's math module.
import { lengthOfVector } from "../math/linear.ts";
import { product, realOf } from "../math/scalars.ts";
import { type Body, functionsIn } from "../runtime/calls.ts";
import { Raised } from "../runtime/machine.ts";
import { ComplexNumber, Module, type Value, Vector } from "../runtime/values.ts";
import { toFloat, toInteger } from "./conversions.ts";
import { callNamed, SCALAR_FUNCTIONS } from "./mathematics.ts";

/** Python's math works in floats, and refuses what has no real value. */
function onFloats(name: string): Body {
  return (args: Value[]) => {
    const value = callNamed(name, args.map(toFloat));
    if (value instanceof ComplexNumber || Number.isNaN(value) || value === -Infinity)
      throw new Raised("ValueError", `math.${name} has no real value here.`);
    return value;
  };
}

export function mathModule(): Module {
  const names =
    "sqrt exp log log10 log2 sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh floor ceil gamma erf erfc pow";
  const functions = functionsIn({
    ...Object.fromEntries(names.split(" ").map((name) => [`${name}(*values)`, onFloats(name)])),
    "fabs(*values)": onFloats("abs"),
    "factorial(*values)": (args: Value[]) => callNamed("factorial", args),
    "comb(*values)": (args: Value[]) => callNamed("binomial", args),
    "gcd(a, b)": SCALAR_FUNCTIONS["gcd(a, b)"],
    "trunc(x)": toInteger,
    "hypot(*values)": (values: Value[]) => lengthOfVector(new Vector(values.map(toFloat))),
    "radians(degrees)": (degrees: Value) => product([degrees, Math.PI / 180]),
    "degrees(radians)": (radians: Value) => product([radians, 180 / Math.PI]),
    "isnan(x)": (x: Value) => Number.isNaN(realOf(x)),
    "isinf(x)": (x: Value) => Math.abs(realOf(x)) === Infinity,
    "isfinite(x)": (x: Value) => Number.isFinite(realOf(x)),
  });
  return new Module(
    "math",
    new Map([
      ...functions,
      ["pi", Math.PI],
      ["e", Math.E],
      ["tau", 2 * Math.PI],
      ["inf", Infinity],
      ["nan", NaN],
    ]),
  );
}
