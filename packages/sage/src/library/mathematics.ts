// Sage's functions of numbers, by their names.
import { definitionOf, FUNCTION_NAMES } from "@claryplot/formula";
import { lengthOfVector } from "../math/linear.ts";
import { type Exact, fraction, gcd, partsOf } from "../math/numbers.ts";
import {
  absOf,
  applyFunction,
  arithmetic,
  countOf,
  integerOf,
  product,
  realOf,
  scalarOf,
} from "../math/scalars.ts";
import type { Table } from "../runtime/calls.ts";
import { itemsOf, lengthOf } from "../runtime/containers.ts";
import { formatField } from "../runtime/format.ts";
import { machine, Raised } from "../runtime/machine.ts";
import { accumulate, operate } from "../runtime/operators.ts";
import { type Value, Vector } from "../runtime/values.ts";
import { approximated, toComplex, toFloat, toInteger, toRational } from "./conversions.ts";
import { isPrime, nextPrime, nthPrime } from "./primes.ts";
import { dottedRange, rangeOf, srange } from "./ranges.ts";
import { polynomials, recurrence } from "./recurrences.ts";

const LARGEST_EXPONENT = 308;

function round(value: Value, places?: Value): Value {
  if (places === undefined) return applyFunction("round", [scalarOf(value)]);
  const count = countOf(places);
  if (count >= 0) return Number(formatField(value, `.${count}f`));
  const unit = 10 ** Math.min(-count, LARGEST_EXPONENT);
  return Number(formatField(realOf(value) / unit, ".0f")) * unit;
}

/** Calls a function of the formula language by any of its names. */
export function callNamed(name: string, args: readonly Value[]): Value {
  const { names, arity = [1, 1] } = definitionOf(name);
  if (args.length < arity[0] || args.length > arity[1])
    throw new Raised("TypeError", `${name} is given ${args.length} values, and takes ${arity[0]}.`);
  if (args[0] instanceof Vector && name === "abs") return lengthOfVector(args[0]);
  return applyFunction(names[0], args.map(scalarOf));
}

/** Each is also a method of numbers and expressions. */
export const SCALAR_FUNCTIONS: Table = {
  ...Object.fromEntries(
    FUNCTION_NAMES.filter((name) => !/^(and|or|not|neg|pow|min|max|re|im)$/.test(name)).map(
      (name) => [`${name}(*values)`, (args: Value[]) => callNamed(name, args)],
    ),
  ),
  "log(x, base?)": (x: Value, base?: Value) =>
    callNamed("log", base === undefined ? [x] : [x, base]),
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
    absOf(arithmetic("/", product([a, b]), gcd(integerOf(a), integerOf(b)) || 1n)),
  "divisors(n)": (n: Value) => {
    const size = integerOf(absOf(n));
    return itemsOf(rangeOf(1n, size + 1n)).filter((k) => size % (k as bigint) === 0n);
  },
};

export const MATHEMATICS: Table = {
  "RR|RDF|RealNumber(x)": toFloat,
  "CC|CDF|complex(re?, im?)": toComplex,
  "ZZ|Integer(x)": (x: Value) => (typeof x === "string" ? toInteger(x) : integerOf(x)),
  "QQ|Rational(x)": toRational,
  "SR|sage_eval(x)": (x: Value) => (typeof x === "string" ? machine().world.evaluate(x) : x),
  "srange|sxrange|xsrange(start, stop?, step?, include_endpoint?)": srange,
  "__range__(*parts, step?)": dottedRange,
  "prod|product(items)": (items: Value) => accumulate("*", items, 1n),
  "mean(items)": (items: Value) =>
    operate("/", accumulate("+", items, 0n), BigInt(lengthOf(items))),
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
