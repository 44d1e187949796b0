// Collects like terms and like factors, so that a derivative reads as one would write it.
import { call, type Expression, literal, namesIn } from "../syntax/expression.ts";
import { precedenceOf, SUM } from "../syntax/precedence.ts";
import { printFormula } from "../syntax/print.ts";

type Factor = readonly [base: Expression, power: number];

/** A number times some factors, which are found by their text. */
interface Term {
  readonly coefficient: number;
  readonly factors: ReadonlyMap<string, Factor>;
}

const LARGEST_DENOMINATOR = 1e6;
const ROUNDING = 1e-14;

/** A positive number as a simple fraction, if it is one but for rounding. */
function fractionOf(value: number): [top: number, bottom: number] {
  const isNear = (other: number): boolean => Math.abs(other - value) <= ROUNDING * value;
  if (value < 1 && value > ROUNDING && isNear(1 / Math.round(1 / value)))
    return [1, Math.round(1 / value)];
  for (let [rest, before, bottom] = [value, 0, 1]; bottom <= LARGEST_DENOMINATOR;) {
    const top = Math.round(value * bottom);
    if (isNear(top / bottom)) return [top, bottom];
    rest = 1 / (rest % 1);
    [before, bottom] = [bottom, Math.floor(rest) * bottom + before];
  }
  return [value, 1];
}

function constant(coefficient: number): Term {
  return { coefficient, factors: new Map() };
}

function single(base: Expression): Term {
  return { coefficient: 1, factors: new Map([[printFormula(base), [base, 1]]]) };
}

/** One term times a whole power of another. */
function times(term: Term, other: Term, power = 1): Term {
  const factors = new Map(term.factors);
  for (const [key, [base, own]] of other.factors) {
    const total = (factors.get(key)?.[1] ?? 0) + own * power;
    if (total === 0) factors.delete(key);
    else factors.set(key, [base, total]);
  }
  return { coefficient: term.coefficient * other.coefficient ** power, factors };
}

function termOf(expression: Expression): Term {
  if (expression.type === "number") return constant(expression.value);
  if (expression.type !== "call") return single(expression);
  const { name, args } = expression;
  if (name === "neg") return times(termOf(args[0]), constant(-1));
  if (name === "*") return times(termOf(args[0]), termOf(args[1]));
  if (name === "+" || name === "-") {
    const terms = termsOf(expression);
    return terms.length > 1 ? single(sumOf(terms)) : (terms[0] ?? constant(0));
  }
  if (name !== "/" && name !== "^") {
    const isOne = /^l(og|n)$/.test(name) && args.length === 1 && printFormula(args[0]) === "e";
    return isOne ? constant(1) : single(call(name, ...args.map(tidy)));
  }
  const [first, second] = args.map(termOf);
  const power = name === "/" ? -1 : second.factors.size === 0 ? second.coefficient : NaN;
  const [kept, raised] = name === "/" ? [first, second] : [constant(1), first];
  const result = Number.isInteger(power) ? times(kept, raised, power) : undefined;
  // A quotient by zero stays as it is, and so does a number that doubles cannot hold.
  const isExact =
    result &&
    Number.isFinite(result.coefficient) &&
    (result.coefficient !== 0 || first.coefficient === 0);
  return isExact ? result : single(call(name, sumOf([first]), sumOf([second])));
}

/** Even powers of |u| are powers of u, which can then cancel. */
function withEvenPowers(term: Term): Term {
  let result = term;
  for (const [base, power] of term.factors.values()) {
    const even = 2 * Math.trunc(power / 2);
    if (base.type === "call" && base.name === "abs" && even !== 0 && !mayBeComplex(base))
      result = times(times(result, single(base), -even), termOf(base.args[0]), even);
  }
  return result;
}

export function mayBeComplex(expression: Expression): boolean {
  const names = namesIn(expression);
  return names.has("I") || names.has("i");
}

function termsOf(expression: Expression): Term[] {
  const terms = new Map<string, Term>();
  function collect(part: Expression, factor: number): void {
    if (part.type === "call" && (part.name === "+" || part.name === "-")) {
      collect(part.args[0], factor);
      return collect(part.args[1], part.name === "-" ? -factor : factor);
    }
    const { coefficient, factors } = withEvenPowers(termOf(part));
    const [only, ...others] = factors.values();
    if (only?.[1] === 1 && others.length === 0 && precedenceOf(only[0]) === SUM)
      return collect(only[0], factor * coefficient);
    const key = Array.from(factors, ([text, [, power]]) => `${text}^${power}`)
      .sort()
      .join();
    terms.set(key, {
      coefficient: (terms.get(key)?.coefficient ?? 0) + factor * coefficient,
      factors,
    });
  }
  collect(expression, 1);
  return [...terms.values()].filter(({ coefficient }) => coefficient !== 0);
}

/** The size of a term, with its number first and its names before its functions. */
function productOf({ coefficient, factors }: Term): Expression {
  const isName = ([base]: Factor): number => Number(base.type === "name");
  const ordered = [...factors.values()].sort((a, b) => isName(b) - isName(a));
  const [top, bottom] = fractionOf(Math.abs(coefficient)).map((number, side) => {
    const parts = ordered
      .filter(([, power]) => power < 0 === (side === 1))
      .map(([base, power]) =>
        Math.abs(power) === 1 ? base : call("^", base, literal(Math.abs(power))),
      );
    if (number !== 1) parts.unshift(literal(number));
    return parts.length > 0 ? parts.reduce((left, right) => call("*", left, right)) : undefined;
  });
  return bottom ? call("/", top ?? literal(1), bottom) : (top ?? literal(1));
}

function sumOf([first = constant(0), ...rest]: readonly Term[]): Expression {
  if (first.coefficient === 0) return literal(0);
  return rest.reduce(
    (sum, term) => call(term.coefficient < 0 ? "-" : "+", sum, productOf(term)),
    first.coefficient < 0 ? call("neg", productOf(first)) : productOf(first),
  );
}

export function tidy(expression: Expression): Expression {
  return sumOf(termsOf(expression));
}
