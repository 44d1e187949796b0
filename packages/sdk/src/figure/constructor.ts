// What every constructor shares: sorting its options, its defaults, and withDefaults.
import {
  checkShowOptions,
  isRecord,
  type Nullable,
  PlotError,
  type Primitive,
  quote,
  type RawOptions,
  type Read,
  type ReaderTable,
  readTable,
  type ShowOptions,
  snapshotOptions,
} from "@claryplot/core";
import { Graphics } from "./graphics.ts";
import { keep, lendColumns } from "./keep.ts";

export const SIGNATURE: unique symbol = Symbol();

/** A constructor as those see it who call it by name. */
export interface AnyConstructor {
  (...args: unknown[]): Graphics;
  readonly [SIGNATURE]: Pick<Kind<ReaderTable, never>, "parameters" | "readers">;
}

/** A constructor's own options, with the show options whose names they leave free. */
export type WithShow<Options> = Nullable<Options> & Omit<ShowOptions, keyof Options>;

interface Defaults<Options> {
  /** Its defaults. */
  readonly options: Readonly<WithShow<Options>>;
  /** A new constructor like this one, with other defaults. */
  withDefaults(options: WithShow<Options>): this;
}

export interface Constructor<Args extends unknown[], Options> extends Defaults<Options> {
  (...args: [...Args, options?: WithShow<Options>]): Graphics;
}

/** A constructor whose last argument before the options may be left out. */
export interface ConstructorWithOptional<
  Args extends unknown[],
  Last,
  Options,
> extends Defaults<Options> {
  (...args: [...Args, range?: Last | null, options?: WithShow<Options>]): Graphics;
  (...args: [...Args, options: WithShow<Options>]): Graphics;
}

/** A primitive, less what is the same for all. */
export type Drawn = Omit<Primitive, "kind" | "options">;

export interface Call<Table extends ReaderTable, Defaulted extends keyof Table> {
  readonly args: readonly unknown[];
  /** Its own options, tidied. Those with a default are always there. */
  readonly options: Read<Table> & Required<Pick<Read<Table>, Defaulted>>;
  /** Its show options, checked but not tidied. */
  readonly show: RawOptions;
}

export interface Kind<Table extends ReaderTable, Defaulted extends keyof Table> {
  readonly name: string;
  /** The names of the arguments before the options; last ones that end in "?" may be left out. */
  readonly parameters: readonly string[];
  readonly readers: Table;
  /** As a user would write them. */
  readonly defaults: Readonly<Record<Defaulted, unknown>>;
  /** Defaults that `options` lists but `build` works out, such as a colour that the stylesheet may change. */
  readonly implied?: RawOptions;
  /** Defaults for show options, such as a shape's aspect ratio. */
  readonly show?: RawOptions;
  build(call: Call<Table, Defaulted>): readonly Drawn[];
}

/** The caller's annotation gives the result its public type; the arguments are checked at run time. */
export function defineConstructor<
  Public,
  Table extends ReaderTable,
  Defaulted extends keyof Table = never,
>(kind: Kind<Table, Defaulted>): Public {
  return constructorWith(kind, {}) as Public;
}

function constructorWith<Table extends ReaderTable, Defaulted extends keyof Table>(
  kind: Kind<Table, Defaulted>,
  chosen: RawOptions,
): unknown {
  const { name, readers } = kind;
  const keptNames = ["options", ...kind.parameters.map((usage) => usage.split(/[ ?]/)[0])];

  function sortOptions(given: RawOptions): { own: RawOptions; show: RawOptions } {
    const own: Record<string, unknown> = { ...kind.defaults };
    const show: Record<string, unknown> = Object.assign(Object.create(null), kind.show);
    for (const [key, value] of Object.entries({ ...chosen, ...given })) {
      if (Object.hasOwn(readers, key)) own[key] = value ?? kind.defaults[key as Defaulted] ?? null;
      else show[key] = value;
    }
    return { own, show: checkShowOptions(show, name, Object.keys(readers)) };
  }

  function construct(...all: unknown[]): Graphics {
    const { args, given } = splitArguments(kind, all);
    const { own, show } = sortOptions(given);
    const options = readTable(readers, own, name) as Call<Table, Defaulted>["options"];
    // V8 gives a hidden class of its own to each object that starts with a spread and then grows.
    const listed = Object.freeze(Object.assign({}, kind.implied, own));
    const {
      copies: [kept, ...copies],
      isSpent,
    } = keep([{ ...chosen, ...given }, ...args], keptNames);
    const primitives = kind
      .build({
        args: copies.map((copy, i) => (isSpent || lendColumns(copy) ? copy : args[i])),
        options,
        show,
      })
      .map((drawn) => Object.freeze({ kind: name, options: listed, ...drawn }));
    const recipe = { name, args: copies, options: kept as RawOptions };
    return new Graphics([{ recipe, primitives }], show, primitives.length || 1);
  }

  function withDefaults(options: unknown): unknown {
    const given = snapshotOptions(options, `The argument of ${name}.withDefaults`);
    readTable(readers, sortOptions(given).own, name);
    return constructorWith(kind, { ...chosen, ...given });
  }

  return Object.defineProperties(construct, {
    name: { value: name },
    options: {
      value: Object.freeze({ ...kind.implied, ...kind.defaults, ...kind.show, ...chosen }),
    },
    withDefaults: { value: withDefaults },
    [SIGNATURE]: { value: kind },
  });
}

function splitArguments(
  { name, parameters }: { readonly name: string; readonly parameters: readonly string[] },
  all: readonly unknown[],
): { args: readonly unknown[]; given: RawOptions } {
  const last = all.length - 1;
  const skipsRest = parameters[last]?.endsWith("?") && isRecord(all[last]);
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
