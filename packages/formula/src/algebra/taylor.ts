// Taylor polynomials. Repeated derivatives grow too fast, so products and quotients are taken as power series.
import { call, type Expression, literal, named, namesIn } from "../syntax/expression.ts";
import { printFormula } from "../syntax/print.ts";
import { valueWith } from "./substitute.ts";
import { tidy } from "./tidy.ts";

export interface Expansion {
  readonly variable: string;
  readonly center: Expression;
  readonly degree: number;
  derive(expression: Expression): Expression;
  /** Undefined if the formula's other names are not all numbers yet. */
  readonly valueOf?: (expression: Expression) => number;
}

/** A quotient may be 0/0 to this order. */
const DEEPEST_ZERO = 12;
/** A sum this small beside its terms is rounding. */
const CANCELLED = 1e-14;

function sumOf(count: number, termAt: (i: number) => number): number {
  let [sum, size] = [0, 0];
  for (let i = 0; i < count; i++) {
    const term = termAt(i);
    sum += term;
    size += Math.abs(term);
  }
  return Math.abs(sum) < CANCELLED * size ? 0 : sum;
}

type Coefficients = (k: number) => number;

function coefficientsOf(
  whole: Expression,
  { variable, center, derive }: Expansion,
  valueOf: (expression: Expression) => number,
): Coefficients {
  const known = new Map<string, Coefficients>();
  const atCenter = (part: Expression): number => valueOf(valueWith(part, variable, center));

  function seriesOf(part: Expression): Coefficients {
    const key = printFormula(part);
    let series = known.get(key);
    if (!series) {
      const found: number[] = [];
      const rule = ruleOf(part, (k) => found[k]);
      series = (k) => {
        while (found.length <= k) found.push(rule(found.length));
        return found[k];
      };
      known.set(key, series);
    }
    return series;
  }

  function ruleOf(part: Expression, earlier: Coefficients): Coefficients {
    if (!namesIn(part).has(variable)) return (k) => (k === 0 ? valueOf(part) : 0);
    const args = part.type === "call" ? part.args.map(seriesOf) : [];
    const [a, b] = args;
    const name = part.type === "call" ? part.name : "";
    if (name === "+" || name === "-")
      return (k) => sumOf(2, (i) => (i === 0 ? a(k) : name === "+" ? b(k) : -b(k)));
    if (name === "*") return (k) => sumOf(k + 1, (i) => a(i) * b(k - i));
    if (name === "/") {
      return (k) => {
        let order = 0;
        while (order < DEEPEST_ZERO && b(order) === 0 && a(order) === 0) order++;
        return (
          sumOf(k + 1, (i) => (i === k ? a(k + order) : -earlier(i) * b(k - i + order))) / b(order)
        );
      };
    }
    let slope: Coefficients | undefined;
    return (k) => {
      if (k > 0) return (slope ??= seriesOf(derive(part)))(k - 1) / k;
      return name
        ? valueOf(call(name, ...args.map((series) => literal(series(0)))))
        : atCenter(part);
    };
  }

  return seriesOf(whole);
}

export function taylorPolynomial(whole: Expression, expansion: Expansion): Expression {
  const { variable, center, degree, derive, valueOf } = expansion;
  const numbers = valueOf && coefficientsOf(whole, expansion, valueOf);
  const step = tidy(call("-", named(variable), center));
  let sum = literal(0);
  for (let k = 0, slope = whole; k <= degree; k++) {
    if (!numbers && k > 0) slope = call("/", derive(slope), literal(k));
    const number = numbers?.(k);
    if (number !== undefined && !Number.isFinite(number)) return call("/", literal(0), literal(0));
    if (number === 0) continue;
    const coefficient =
      number === undefined ? valueWith(slope, variable, center) : literal(Math.abs(number));
    // The powers of the step stay whole, and in order.
    const term = valueWith(
      tidy(call("*", coefficient, call("^", named(""), literal(k)))),
      "",
      step,
    );
    const isNegative = number !== undefined && number < 0;
    if (printFormula(sum) === "0") sum = isNegative ? call("neg", term) : term;
    else sum = call(isNegative ? "-" : "+", sum, term);
  }
  return sum;
}
