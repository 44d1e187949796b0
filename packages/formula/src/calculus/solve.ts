// Binds a whole formula. Each integral and root in it becomes a function of its ends and its other variables.
import { findRoots, type Interval, intervals as R, type RealFunction } from "@claryplot/core";
import { mayBeComplex } from "../algebra/tidy.ts";
import type { Definition } from "../functions/definition.ts";
import { bind, type Bound, type ParamValues, type Solver } from "../readings/bind.ts";
import { costOf, toFamily, toManyFunction } from "../readings/evaluate.ts";
import { asReal } from "../readings/readings.ts";
import { call, type Expression, namesIn } from "../syntax/expression.ts";
import { Integrator, MOST_WORK } from "./integrator.ts";

/** Of an integral or a root that must be found afresh, in values of its term. */
const FRESH_COST = { integral: 600, find_root: 60 };
const KEPT_COST = 30;
const ACCURACY = 1e-12;

/** NaN if it finds none. */
export function rootOf(f: RealFunction, from: number, to: number): number {
  let [low, high] = [from, to];
  const [first, last] = [f.at(from), f.at(to)];
  if (first === 0 || last === 0) return first === 0 ? from : to;
  if (Math.sign(first) === -Math.sign(last)) {
    for (
      let middle = low / 2 + high / 2;
      middle !== low && middle !== high;
      middle = low / 2 + high / 2
    ) {
      const value = f.at(middle);
      if (value === 0) return middle;
      if (Math.sign(value) === Math.sign(first)) low = middle;
      else high = middle;
    }
    // A pole or a jump changes the sign too.
    if (Math.abs(f.at(low) - f.at(high)) <= 1e-4 * Math.abs(first - last)) return low;
  }
  const span = [Math.min(from, to), Math.max(from, to)] as const;
  return Number.isFinite(from + to) ? (findRoots(f, span)[0] ?? NaN) : NaN;
}

/** How an integral can change while its ends range over intervals. */
function encloseIntegral(f: RealFunction, value: number, ends: readonly Interval[]): Interval {
  let result = R.between(value, value, R.GENTLE, ACCURACY);
  for (const [i, { lo, hi, grade }] of ends.entries()) {
    const slope = lo < hi ? (f.over?.(lo, hi) ?? R.EMPTY) : R.exactly(0);
    if (R.isEmpty(slope)) return R.EMPTY;
    if (slope.grade === R.PARTIAL) return R.UNKNOWN;
    const reach = lo < hi ? (hi - lo) / 2 : 0;
    const change = R.multiply(
      R.atMost({ ...slope, grade: Math.max(slope.grade, R.CONTINUOUS) }, grade),
      R.interval(-reach, reach),
    );
    result = i === 0 ? R.subtract(result, change) : R.add(result, change);
  }
  return Number.isNaN(value) ? R.EMPTY : result;
}

const solve: Solver = ({ type, term, index }, slots, params) => {
  const names = [...namesIn(term)].filter((name) => name !== index && slots.includes(name));
  const bindTerm = (part: Expression): Bound => bindFormula(part, [index, ...names], params);

  /** Keeps what it made for the last values of the other variables. */
  function solverFor(
    part: Expression,
  ): (others: readonly number[]) => { f: RealFunction; integrator: Integrator } {
    const functionAt = toFamily(bindTerm(part), names.length);
    let last: { others: readonly number[]; f: RealFunction; integrator: Integrator } | undefined;
    return (others) => {
      if (!last || last.others.some((value, i) => value !== others[i])) {
        const f = functionAt(others);
        last = { others, f, integrator: new Integrator(f) };
      }
      return last;
    };
  }

  const solverAt = solverFor(term);
  const parts =
    type === "integral" && mayBeComplex(term)
      ? ["real_part", "imag_part"].map((name) => solverFor(call(name, term)))
      : undefined;
  const real = (from: number, to: number, ...others: number[]): number => {
    const { f, integrator } = solverAt(others);
    return type === "integral" ? integrator.between(from, to) : rootOf(f, from, to);
  };
  const isKept = type === "integral" && names.length === 0;
  const definition: Definition = {
    names: [type],
    real,
    // An empty enclosure leaves it to samples.
    interval(from, to) {
      if (!isKept) return R.EMPTY;
      const middleOf = ({ lo, hi }: Interval): number => lo / 2 + hi / 2;
      return encloseIntegral(solverAt([]).f, real(middleOf(from), middleOf(to)), [from, to]);
    },
    complex:
      parts &&
      ((...args) => {
        const [from, to, ...others] = args.map(asReal);
        const [re, im] = parts.map((part) => part(others).integrator.between(from, to));
        return { re, im };
      }),
    tex: type,
    cost: isKept
      ? KEPT_COST
      : FRESH_COST[type as keyof typeof FRESH_COST] * Math.max(1, costOf(bindTerm(term))),
    limit: (_, __, ...others) =>
      solverAt(others.map(asReal)).integrator.isSpent
        ? `${MOST_WORK} values of a function`
        : undefined,
  };
  return { definition, names };
};

export function bindFormula(
  expression: Expression,
  slots: readonly string[],
  params: ParamValues,
): Bound {
  return bind(expression, slots, params, solve);
}

/** The value of a formula with no variable; NaN if that is not real. */
export function valueOfBound(root: Bound): number {
  return root.type === "constant" ? root.value : toManyFunction(root, 0)();
}
