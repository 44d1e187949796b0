// Turns a kind of plot into the function that users call.
import { PlotError, quote } from "@claryplot/core";
import {
  isRecord,
  type Kind,
  type Nullable,
  type RawOptions,
  Recipe,
  type ShowOptions,
  snapshotOptions,
  sortOptions,
} from "@claryplot/figure";
import { Graphics, Graphics3d } from "./graphics.ts";

export const SIGNATURE: unique symbol = Symbol();

/** A constructor as those see it who call it by name. */
export interface AnyConstructor {
  (...args: unknown[]): Graphics;
  readonly [SIGNATURE]: Kind;
}

/** A constructor's own options, with the show options whose names they leave free. */
export type WithShow<Options> = Nullable<Options> & Omit<ShowOptions, keyof Options>;

interface Defaults<Options> {
  /** Its defaults. */
  readonly options: Readonly<WithShow<Options>>;
  /** A new constructor like this one, with other defaults. */
  withDefaults(options: WithShow<Options>): this;
}

export interface Constructor<
  Args extends unknown[],
  Options,
  Result = Graphics,
> extends Defaults<Options> {
  (...args: [...Args, options?: WithShow<Options>]): Result;
}

/** A constructor whose last argument before the options may be left out. */
export interface ConstructorWithOptional<
  Args extends unknown[],
  Last,
  Options,
  Result = Graphics,
> extends Defaults<Options> {
  (...args: [...Args, range?: Last | null, options?: WithShow<Options>]): Result;
  (...args: [...Args, options: WithShow<Options>]): Result;
}

/** The caller's annotation gives the result its public type; the arguments are checked at run time. */
export function constructorOf<Public>(kind: Kind): Public {
  return constructorWith(kind, {}) as Public;
}

function constructorWith(kind: Kind, chosen: RawOptions): unknown {
  function construct(...all: unknown[]): Graphics {
    const called = kind.instead?.(all) ?? kind;
    const { args, given } = splitArguments(called, all);
    const recipe = new Recipe(called, args, { ...chosen, ...given });
    return new (called.isSpatial ? Graphics3d : Graphics)(
      [recipe],
      recipe.options.show,
      recipe.first.primitives.length || 1,
    );
  }

  function withDefaults(options: unknown): unknown {
    const given = snapshotOptions(options, `The argument of ${kind.name}.withDefaults`);
    sortOptions(kind, { ...chosen, ...given });
    return constructorWith(kind, { ...chosen, ...given });
  }

  return Object.defineProperties(construct, {
    name: { value: kind.name },
    options: {
      value: Object.freeze({ ...kind.implied, ...kind.defaults, ...kind.show, ...chosen }),
    },
    withDefaults: { value: withDefaults },
    [SIGNATURE]: { value: kind },
  });
}

function splitArguments(
  { name, parameters }: Kind,
  all: readonly unknown[],
): { args: readonly unknown[]; given: RawOptions } {
  const last = all.length - 1;
  const skipsRest = parameters[last]?.endsWith("?") && isRecord(all[last]) && !("z" in all[last]);
  const count = skipsRest ? last : parameters.length;
  const [options, ...extra] = all.slice(count);
  const isOptions = options === undefined || options === null || isRecord(options);
  if (!isOptions || extra.some((value) => value !== undefined)) {
    const usage = `${name}(${[...parameters, "options?"].join(", ")})`;
    const problem = `${name} was given ${quote(isOptions ? extra[0] : options)} as an extra argument.`;
    throw new PlotError(
      "invalid-argument",
      `${problem} Call it as ${usage}, with ranges and points in [ ] and options in { }.`,
    );
  }
  return { args: all.slice(0, count), given: snapshotOptions(options, `The options of ${name}`) };
}
