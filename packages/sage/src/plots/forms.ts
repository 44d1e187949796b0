// Sage's ways to give functions and their ranges.
import { interpolate } from "@claryplot/core";
import { FormulaTree, named, substitute } from "@claryplot/formula";
import { callback, neededTree, probe, traced, treeFor } from "../library/tracing.ts";
import { complexOf, isNearlyReal } from "../math/numbers.ts";
import { hasVariables, numericOf, parametersOf, realOf } from "../math/scalars.ts";
import {
  nameOf,
  soleVariable,
  substituted,
  symbol,
  variablesOf,
  withoutParameters,
  withParameters,
} from "../math/symbolic.ts";
import { callNow } from "../runtime/calls.ts";
import { isSequence, itemsOf } from "../runtime/containers.ts";
import { itemOf } from "../runtime/indexing.ts";
import { Raised } from "../runtime/machine.ts";
import { Callable, ComplexNumber, Symbolic, typeOf, type Value } from "../runtime/values.ts";
import { takeOption, toPlain } from "./convert.ts";

interface Span {
  readonly variable: string | undefined;
  readonly ends: readonly Value[];
}

export function spanOf(value: Value | undefined): Span {
  const items = isSequence(value) ? itemsOf(value) : [];
  if (items.length === 2) return { variable: undefined, ends: items };
  if (items.length === 3) return { variable: nameOf(items[0]), ends: items.slice(1) };
  throw new Raised(
    "TypeError",
    `A range is needed here, not ${typeOf(value)}. Give one such as (x, 0, 1).`,
  );
}

/** As in plot(f, (x, a, b)), plot(f, a, b), plot(f, x, a, b) and plot(f, xmin=a, xmax=b). */
export function spanFrom(args: readonly Value[], options: Map<string, Value>): Span {
  if (args.length === 1 && isSequence(args[0])) return spanOf(args[0]);
  if (args.length >= 2) return spanOf([...args]);
  const ends = [takeOption(options, "xmin") ?? -1n, takeOption(options, "xmax") ?? 1n];
  return { variable: args.length > 0 ? nameOf(args[0]) : undefined, ends };
}

export function componentsOf(value: Value): Value[] {
  return isSequence(value) ? itemsOf(value).flatMap(componentsOf) : [value];
}

/** A range that names no variable takes those of the functions, in order. */
function variablesFor(functions: readonly Value[], spans: readonly Span[]): string[] {
  const named = spans.flatMap(({ variable }) => variable ?? []);
  const own = variablesOf(functions);
  const usual = ["x", "y", "z", "u", "v"];
  const isUsual =
    own.every((name) => usual.slice(0, spans.length).includes(name)) && !parametersOf(functions);
  const spare = [...new Set([...(isUsual ? [] : own), ...usual])].filter(
    (name) => !named.includes(name),
  );
  return spans.map(({ variable }) => variable ?? (spare.shift() as string));
}

/** Functions and ranges together, as our constructors take them. */
export class Graphing {
  readonly variables: readonly string[];

  constructor(
    functions: Value,
    readonly spans: readonly Span[],
  ) {
    this.variables = variablesFor(componentsOf(functions), spans);
  }

  get ranges(): unknown[] {
    return this.spans.map(({ ends }, i) => [this.variables[i], ...ends.map(realOf)]);
  }

  /** A formula where it can be, and otherwise a function. A list, or a function that gives one, gives a list. */
  convert(f: Value): unknown {
    if (isSequence(f)) return itemsOf(f).map((item) => this.convert(item));
    if (!(f instanceof Callable))
      return hasVariables(f) || (f instanceof Symbolic && f.parameters)
        ? this.formula(f)
        : toPlain(f);
    const value = traced(f, this.variables);
    if (value !== undefined) return this.convert(bare(value));
    const sample = probe(
      f,
      this.spans.map(({ ends }) => interpolate(realOf(ends[0]), realOf(ends[1]), 0.618)),
    );
    const calling = (pick: (result: Value) => Value): unknown =>
      callback((...args: number[]) => {
        const result = pick(callNow(f, ...args.slice(0, this.variables.length)));
        return typeof result === "boolean" || result === null ? result : realOrNaN(result);
      });
    return isSequence(sample)
      ? itemsOf(sample).map((_, i) => calling((result) => itemOf(result, BigInt(i))))
      : calling((result) => result);
  }

  private formula(f: Value): FormulaTree {
    // With no variable named, each function of a list may have its own.
    const [own, ...others] = variablesOf([f]);
    const isFree = this.spans.length === 1 && !this.spans[0].variable && own && others.length === 0;
    return new FormulaTree(neededTree(isFree ? withParameters(f, [own]) : f, this.variables));
  }
}

/** A traced value is in the ranges' variables already, so its own must not be renamed. */
function bare(value: Value): Value {
  return isSequence(value) ? itemsOf(value).map(bare) : withoutParameters(value);
}

function realOrNaN(given: Value): number {
  const value = complexOf(numericOf(given));
  return isNearlyReal(value) ? value.re : NaN;
}

export function complexFunctionOf(f: Value): unknown {
  const variable = f instanceof Callable ? "z" : soleVariable(f);
  const tree = treeFor(f, [variable]);
  if (tree) return new FormulaTree(substitute(tree, new Map([[variable, named("z")]])));
  probe(f, [new ComplexNumber(0.3, 0.4)]);
  return callback(({ re, im }: ComplexNumber) => ({
    ...complexOf(numericOf(callNow(f, new ComplexNumber(re, im)))),
  }));
}

/** The three coordinates of plot3d's `transformation`, in the variables of its ranges. */
export function transformed(f: Value, transformation: Value, { variables }: Graphing): Value[] {
  const [x, y, z, independent] = itemsOf(transformation);
  const own = independent === undefined ? variables : itemsOf(independent).map(nameOf);
  const [height] = variablesOf([x, y, z]).filter((name) => !own.includes(name));
  const value = new Symbolic(neededTree(f, variables));
  const values = new Map([
    [height, value],
    ...own.map((name, i) => [name, symbol(variables[i])] as const),
  ]);
  return [x, y, z].map((part) => substituted(part, values));
}
