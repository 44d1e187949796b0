// A reading with an exponent of its own beside each value, for where a step overflows or underflows.
// It serves complex numbers and intervals alike.
import { clamp } from "@claryplot/core";
import type { Definition } from "../functions/definition.ts";
import { definitionOf } from "../functions/table.ts";
import { canLeaveRange, wideFormsOf } from "../functions/wide-forms.ts";
import { namesIn } from "../syntax/expression.ts";
import { parseSyntax } from "../syntax/parse.ts";
import { bind, type Bound } from "./bind.ts";
import { compile, type Reading, type Thunk } from "./compile.ts";

/** value × 2^exponent. The exponent is 0 for what doubles can hold, and otherwise the value is near 1. */
export interface Wide<T> {
  readonly value: T;
  readonly exponent: number;
}

/** What a kind of number must offer to be given an exponent. */
export interface Widenable<T> {
  readonly reading: Reading<T>;
  /** Stands for a value that could not be worked out. */
  readonly unknown: T;
  sizeOf(value: T): number;
  times(value: T, factor: number): T;
  /** The greatest real part. */
  topOf(value: T): number;
  /** NaN unless it is one real number. */
  numberOf(value: T): number;
  /** Whether a step may have overflowed or underflowed. */
  isOutOfRange(value: T): boolean;
  isDefined(value: T): boolean;
  isReal(value: T): boolean;
}

/** Sizes between these have room for a sum, and all their digits. */
export const [LEAST_SIZE, GREATEST_SIZE] = [1e-300, 1e300];
/** Two factors of half this shift are doubles. */
const LONGEST_SHIFT = 2040;
/** Beyond this, an exponent has no digits to spare for the value. */
const GREATEST_EXPONENT = 2 ** 50;
const DEEPEST_FORM = 4;
/** The shifts at which a function's way of growing is measured. */
const [NEAR, FAR] = [300, 600];

const POWERS_OF_TWO = /* @__PURE__ */ Float64Array.from(
  { length: LONGEST_SHIFT },
  (_, i) => 2 ** (i - LONGEST_SHIFT / 2),
);

/** Looked up where it can be, since ** is slow. */
function powerOfTwo(power: number): number {
  return POWERS_OF_TWO[power + LONGEST_SHIFT / 2] ?? 2 ** power;
}

export function shifted<T>(kind: Widenable<T>, value: T, shift: number): T {
  if (shift === 0) return value;
  if (Math.abs(shift) < LONGEST_SHIFT / 2) return kind.times(value, powerOfTwo(shift));
  const half = Math.trunc(clamp(shift, -LONGEST_SHIFT, LONGEST_SHIFT) / 2);
  const rest = clamp(shift - half, -LONGEST_SHIFT / 2, LONGEST_SHIFT / 2);
  return kind.times(kind.times(value, 2 ** half), 2 ** rest);
}

export class WideReading<T> implements Reading<Wide<T>> {
  readonly imaginaryUnit: Wide<T>;
  /** Whether a step has been beyond even this reading. */
  hasFailed = false;
  /** How many forms are being worked out, one inside another. */
  private depth = 0;
  private readonly add: (...values: T[]) => T;

  constructor(private readonly kind: Widenable<T>) {
    this.imaginaryUnit = { value: kind.reading.imaginaryUnit, exponent: 0 };
    this.add = this.plainly(definitionOf("+"), 2);
  }

  constant(value: number): Wide<T> {
    return this.normal(this.kind.reading.constant(value));
  }

  apply(definition: Definition, args: readonly Thunk<Wide<T>>[]): Thunk<Wide<T>> {
    const plain = this.plainly(definition, args.length);
    const slots: Wide<T>[] = [];
    let forms: Thunk<Wide<T>>[] | undefined;
    const byForms = (): Wide<T> | undefined => {
      forms ??= formsOf(definition, args.length).map((form) => compile(form, this, slots));
      for (const form of this.depth < DEEPEST_FORM ? forms : []) {
        this.depth++;
        const candidate = form();
        this.depth--;
        if (this.kind.isDefined(candidate.value)) return candidate;
      }
      return undefined;
    };
    return () => {
      const values = args.map((argument) => argument());
      const isPlain = values.every(({ exponent }) => exponent === 0);
      const direct = isPlain ? plain(...values.map(({ value }) => value)) : undefined;
      if (direct && !this.isSuspect(definition, direct, values))
        return { value: direct, exponent: 0 };
      const exact = this.byRule(definition.names[0], plain, values);
      if (exact) return exact;
      slots.splice(0, slots.length, ...values);
      if (direct) {
        // A form that stays in range shows that a zero was a true one.
        const result = byForms();
        const isBetter = result && (result.exponent !== 0 || this.kind.sizeOf(direct) !== 0);
        return isBetter ? result : this.normal(direct);
      }
      const result =
        args.length === 1
          ? (this.byGrowth(plain, values) ?? byForms())
          : (byForms() ?? this.byGrowth(plain, values));
      this.hasFailed ||= !result;
      return result ?? { value: this.kind.unknown, exponent: 0 };
    };
  }

  choose(cases: readonly (readonly [Thunk<Wide<T>>, Thunk<Wide<T>>])[]): Wide<T> {
    // The first round finds the pieces that count, and the second gives them one exponent.
    const found = new Map<Thunk<Wide<T>>, Wide<T>>();
    const choose = (exponent: number): T =>
      this.kind.reading.choose(
        cases.map(([condition, piece]) => [
          () => condition().value,
          () => {
            const wide = found.get(piece) ?? piece();
            found.set(piece, wide);
            return shifted(this.kind, wide.value, wide.exponent - exponent);
          },
        ]),
      );
    const value = choose(0);
    if ([...found.values()].every(({ exponent }) => exponent === 0)) return { value, exponent: 0 };
    const exponent = this.commonExponent([...found.values()]);
    return this.normal(choose(exponent), exponent);
  }

  series(from: Wide<T>, to: Wide<T>, total: (from: number, to: number) => Wide<T>): Wide<T> {
    let exponent = 0;
    const [first, last] = [from, to].map((end) => shifted(this.kind, end.value, end.exponent));
    const value = this.kind.reading.series(first, last, (a, b) => {
      const sum = total(a, b);
      exponent = sum.exponent;
      return sum.value;
    });
    return { value, exponent };
  }

  normal(value: T, exponent = 0): Wide<T> {
    const unit = this.unit({ value, exponent });
    if (Math.abs(unit.exponent) >= Math.log2(GREATEST_SIZE) - 1) return unit;
    return { value: shifted(this.kind, value, exponent), exponent: 0 };
  }

  /** The same number with a value near 1, unless it is zero or infinite. */
  private unit({ value, exponent }: Wide<T>): Wide<T> {
    const shift = Math.floor(Math.log2(this.kind.sizeOf(value)));
    if (!Number.isFinite(shift)) return { value, exponent: 0 };
    return { value: shifted(this.kind, value, -shift), exponent: exponent + shift };
  }

  private commonExponent(all: readonly Wide<T>[]): number {
    const sized = all.filter(({ value }) => this.kind.sizeOf(value) > 0);
    return sized.length > 0 ? Math.max(...sized.map((wide) => this.unit(wide).exponent)) : 0;
  }

  private plainly(definition: Definition, count: number): (...values: T[]) => T {
    let held: T[] = [];
    const step = this.kind.reading.apply(
      definition,
      Array.from({ length: count }, (_, i) => () => held[i]),
    );
    return (...values) => {
      held = values;
      return step();
    };
  }

  /** Real arguments that give no value are outside the domain, and not out of range. */
  private isSuspect(definition: Definition, result: T, args: readonly Wide<T>[]): boolean {
    const { kind } = this;
    if (!kind.isOutOfRange(result) || !args.every(({ value }) => kind.isDefined(value)))
      return false;
    if (args.every(({ value }) => kind.isReal(value)))
      return canLeaveRange(definition) && kind.isDefined(result);
    return canLeaveRange(definition) || kind.sizeOf(result) !== 0;
  }

  /** The steps whose exponents can be followed exactly. */
  private byRule(
    name: string,
    plain: (...values: T[]) => T,
    args: readonly Wide<T>[],
  ): Wide<T> | undefined {
    const { kind } = this;
    const [a, b] = args.map((argument) => this.unit(argument));
    const plus = (value: T, number: number): T => this.add(value, kind.reading.constant(number));
    if (name === "*") return this.normal(plain(a.value, b.value), a.exponent + b.exponent);
    if (name === "/") return this.normal(plain(a.value, b.value), a.exponent - b.exponent);
    if (name === "+" || name === "-") {
      const exponent = this.commonExponent(args);
      const aligned = [a, b].map((term) => shifted(kind, term.value, term.exponent - exponent));
      return this.normal(plain(...aligned), exponent);
    }
    if (name === "^" && args[1].exponent === 0) {
      const power = kind.numberOf(args[1].value);
      if (Math.abs(power) < FAR)
        return this.normal(plain(a.value, args[1].value), a.exponent * power);
    }
    if (name === "exp") {
      const power = shifted(kind, a.value, a.exponent);
      const exponent = Math.round(kind.topOf(power) / Math.LN2);
      if (!(Math.abs(exponent) < GREATEST_EXPONENT)) return { value: plain(power), exponent: 0 };
      return this.normal(plain(plus(power, -exponent * Math.LN2)), exponent);
    }
    if ((name === "ln" || name === "log") && !b)
      return { value: plus(plain(args[0].value), args[0].exponent * Math.LN2), exponent: 0 };
    return undefined;
  }

  /** Far out, most functions settle or grow like a simple power: arctan as 1, floor as x, sqrt as its root. */
  private byGrowth(plain: (...values: T[]) => T, args: readonly Wide<T>[]): Wide<T> | undefined {
    const [near, far] = [NEAR, FAR].map((shift) =>
      plain(
        ...args.map(({ value, exponent }) =>
          shifted(this.kind, value, Math.sign(exponent) * shift),
        ),
      ),
    );
    const [nearSize, farSize] = [near, far].map(this.kind.sizeOf);
    if (nearSize === farSize || Number.isNaN(farSize)) return { value: far, exponent: 0 };
    const [{ exponent }, ...others] = args.filter((argument) => argument.exponent !== 0);
    const side = Math.sign(exponent);
    const sixths = (6 * side * Math.log2(farSize / nearSize)) / (FAR - NEAR);
    if (others.length > 0 || !(Math.abs(sixths - Math.round(sixths)) < 1e-9)) return undefined;
    return this.normal(far, (Math.round(sixths) / 6) * (exponent - side * FAR));
  }
}

/** Those of a function's forms that suit so many arguments. */
function formsOf(definition: Definition, count: number): Bound[] {
  const variables = ["a", "b"];
  // No form has a degree or an order to be worked out.
  return wideFormsOf(definition)
    .map((form) => parseSyntax(form, { variables, params: [] }, 0, () => NaN))
    .filter((form) => count === (namesIn(form).has("b") ? 2 : 1))
    .map((form) => bind(form, variables, new Map()));
}
