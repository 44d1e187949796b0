// Sage's numbers, functions and ranges.
import { definitionOf, FUNCTION_NAMES } from "@claryplot/formula";
import { lengthOfVector } from "../math/linear.ts";
import {
  complexOf,
  type Exact,
  floorOf,
  fraction,
  fractionNear,
  gcd,
  isExact,
  partsOf,
} from "../math/numbers.ts";
import {
  applyFunction,
  arithmetic,
  countOf,
  hasVariables,
  integerOf,
  numericOf,
  parametersOf,
  product,
  realOf,
  scalarOf,
} from "../math/scalars.ts";
import {
  expanded,
  mapEntries,
  rewritten,
  substituted,
  symbol,
  withParameters,
} from "../math/symbolic.ts";
import { type Body, functionsIn, type Table } from "../runtime/calls.ts";
import { itemsOf, lengthOf } from "../runtime/containers.ts";
import { formatField } from "../runtime/format.ts";
import { allot, machine, Raised, spend, unsupported } from "../runtime/machine.ts";
import { isTrue, operate } from "../runtime/operators.ts";
import { ComplexNumber, Module, Slice, type Value, Vector } from "../runtime/values.ts";
import { rangeOf, toFloat, toInteger } from "./python.ts";

const MOST_DIGITS = 15;
/** A float that is within this share of a step from the end of a range counts as the end. */
const END_PLAY = 1e-5;

export function approximated(value: Value, prec?: Value, digits?: Value): Value {
  const wanted =
    digits === undefined ? Math.floor((countOf(prec ?? 53n) - 1) * Math.log10(2)) : countOf(digits);
  if (wanted > MOST_DIGITS)
    throw unsupported(`A precision of ${wanted} digits`, `Floats have ${MOST_DIGITS}.`);
  const rounded = (part: number): number =>
    wanted === MOST_DIGITS ? part : Number(part.toPrecision(Math.max(1, wanted)));
  return mapEntries(value, (entry) => {
    if (hasVariables(entry) && machine().oracle) return entry;
    const { re, im } = complexOf(numericOf(entry));
    return im === 0 ? rounded(re) : new ComplexNumber(rounded(re), rounded(im));
  });
}

function toComplex(re: Value = 0n, im: Value = 0n): Value {
  const value = operate("+", re, operate("*", im, new ComplexNumber(0, 1)));
  return hasVariables(value) && machine().oracle ? value : complexOf(numericOf(value));
}

function toRational(value: Value): Value {
  const number = numericOf(typeof value === "string" ? machine().world.evaluate(value) : value);
  return (
    (isExact(number) ? number : fractionNear(realOf(number), 1e15, 2e-16)) ?? integerOf(number)
  );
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

function srange(first: Value, second?: Value, step: Value = 1n, hasEnd?: Value): Value[] {
  return stepsFrom(second === undefined ? 0n : first, second ?? first, step, isTrue(hasEnd));
}

/** Stands where the source has two dots. */
export const DOTS = /* @__PURE__ */ new Slice([]);

/** As in [a, b, .., c] and [a..b, step=s]. */
function dottedRange(parts: Value[], given?: Value): Value[] {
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

function isPrime(n: number): boolean {
  spend(Math.sqrt(Math.abs(n)) / 8);
  for (let k = 2; k * k <= n; k++) if (n % k === 0) return false;
  return n > 1;
}

function nextPrime(after: number): number {
  let n = Math.max(2, after + 1);
  while (!isPrime(n)) n++;
  return n;
}

function nthPrime(n: number): bigint {
  if (n < 1) throw new Raised("ValueError", "Primes are counted from 1.");
  let prime = 1;
  for (let i = 0; i < n; i++) prime = nextPrime(prime);
  return BigInt(prime);
}

/** Term n of a sequence in which each follows from the two before it. */
function recurrence(
  n: Value,
  first: Value,
  second: Value,
  next: (k: bigint, last: Value, before: Value) => Value,
): Value {
  if (countOf(n) < 0) throw new Raised("ValueError", "The index is negative. Give one from 0 up.");
  let [before, last] = [first, second];
  for (let k = 1n; k <= integerOf(n); k++, spend(4)) [before, last] = [last, next(k, last, before)];
  return before;
}

/** A family of polynomials in which p(k + 1) is a(k) × x × p(k) − b(k) × p(k − 1). */
function polynomials(slope: bigint, factors: (k: bigint) => [Value, Value]): Body {
  return (n: Value, at: Value) => {
    const x = hasVariables(at) ? symbol("x") : at;
    const result = recurrence(n, 1n, product([slope, x]), (k, last, before) => {
      const [a, b] = factors(k);
      return rewritten(operate("-", product([a, x, last]), product([b, before])), expanded);
    });
    return x === at
      ? result
      : withParameters(substituted(result, new Map([["x", at]])), parametersOf([at]));
  };
}

export function round(value: Value, places?: Value): Value {
  if (places === undefined) return applyFunction("round", [scalarOf(value)]);
  return Number(formatField(value, `.${Math.max(0, countOf(places))}f`));
}

function ofTable(name: string): Body {
  const { names, arity = [1, 1] } = definitionOf(name);
  return (args: Value[]) => {
    if (args.length < arity[0] || args.length > arity[1])
      throw new Raised(
        "TypeError",
        `${name} is given ${args.length} values, and takes ${arity[0]}.`,
      );
    if (args[0] instanceof Vector && name === "abs") return lengthOfVector(args[0]);
    return applyFunction(names[0], args.map(scalarOf));
  };
}

/** Each is also a method of numbers and expressions. */
export const OF_SCALARS: Table = {
  ...Object.fromEntries(
    FUNCTION_NAMES.filter((name) => !/^(and|or|not|neg|pow|min|max|re|im)$/.test(name)).map(
      (name) => [`${name}(*values)`, ofTable(name)],
    ),
  ),
  "log(x, base?)": (x: Value, base?: Value) =>
    ofTable("log")((base === undefined ? [x] : [x, base]) as never),
  "round(x, ndigits?)": round,
  "n|N|numerical_approx(x, prec?, digits?)": approximated,
  "nth_root(x, n)": (x: Value, n: Value) => applyFunction("real_nth_root", [x, n].map(scalarOf)),
  "numerator(x)": (x: Value) => partsOf(toRational(x) as Exact)[0],
  "denominator(x)": (x: Value) => partsOf(toRational(x) as Exact)[1],
  "is_prime(n)": (n: Value) => isPrime(countOf(n)),
  "is_even(n)": (n: Value) => integerOf(n) % 2n === 0n,
  "is_odd(n)": (n: Value) => integerOf(n) % 2n !== 0n,
  "next_prime(n)": (n: Value) => BigInt(nextPrime(countOf(n))),
  "gcd(a, b)": (a: Value, b: Value) => gcd(integerOf(a), integerOf(b)),
  "lcm(a, b)": (a: Value, b: Value) =>
    applyFunction("abs", [arithmetic("/", product([a, b]), gcd(integerOf(a), integerOf(b)) || 1n)]),
  "divisors(n)": (n: Value) =>
    itemsOf(rangeOf(1n, integerOf(n) + 1n)).filter((k) => integerOf(n) % (k as bigint) === 0n),
};

export const MATHEMATICS: Table = {
  "RR|RDF|RealNumber(x)": toFloat,
  "CC|CDF|complex(re?, im?)": toComplex,
  "ZZ|Integer(x)": (x: Value) => (typeof x === "string" ? toInteger(x) : integerOf(x)),
  "QQ|Rational(x)": toRational,
  "SR|sage_eval(x)": (x: Value) => (typeof x === "string" ? machine().world.evaluate(x) : x),
  "srange|sxrange|xsrange(start, stop?, step?, include_endpoint?)": srange,
  "__range__(*parts, step?)": dottedRange,
  "prod|product(items)": (items: Value) =>
    itemsOf(items).reduce((all, item) => operate("*", all, item), 1n),
  "mean(items)": (items: Value) =>
    operate(
      "/",
      itemsOf(items).reduce((all, item) => operate("+", all, item), 0n),
      BigInt(lengthOf(items)),
    ),
  "nth_prime(n)": (n: Value) => nthPrime(Math.floor(realOf(n))),
  "primes|prime_range(start, stop?)": (start: Value, stop?: Value) =>
    itemsOf(rangeOf(start, stop)).filter((n) => isPrime(Number(n))),
  "fibonacci(n)": (n: Value) =>
    recurrence(n, 0n, 1n, (_, last, before) => operate("+", last, before)),
  "chebyshev_T(n, x)": polynomials(1n, () => [2n, 1n]),
  "chebyshev_U(n, x)": polynomials(2n, () => [2n, 1n]),
  "legendre_P(n, x)": polynomials(1n, (k) => [fraction(2n * k + 1n, k + 1n), fraction(k, k + 1n)]),
  "hermite(n, x)": polynomials(2n, (k) => [2n, 2n * k]),
};

/** Python's math works in floats, and refuses what has no real value. */
function onFloats(name: string): Body {
  return (args: Value[]) => {
    const value = ofTable(name)(args.map(toFloat) as never) ?? null;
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
    "factorial(*values)": ofTable("factorial"),
    "comb(*values)": ofTable("binomial"),
    "gcd(a, b)": OF_SCALARS["gcd(a, b)"],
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
