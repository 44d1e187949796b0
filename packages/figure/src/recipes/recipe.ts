// The call of a constructor. It is the one source of a plot's primitives, and of its stored form.
import type { ParamValues } from "@claryplot/formula";
import { type Cache, isSame } from "../drawing/cache.ts";
import { withContents } from "../options/coordinates.ts";
import { isUnknownName, withParams } from "../options/following.ts";
import { type OptionSet, readOptionSet } from "../options/option-set.ts";
import { SHOW_READERS } from "../options/settings.ts";
import {
  filterKeys,
  type RawOptions,
  type Read,
  type ReaderTable,
  tidyOptions,
} from "../options/table.ts";
import { type Values, valuesOf } from "../options/values.ts";
import { builtOrAbsent, hidden } from "./absent.ts";
import { copyValues } from "./copy.ts";
import type { Kind } from "./kind.ts";
import type { Primitive } from "./primitive.ts";

/** The options of one call, sorted and read. */
interface SortedOptions {
  /** The kind's own, with their defaults, as a user would write them. */
  readonly listed: RawOptions;
  /** The same, less those that `build` works out. */
  readonly raw: RawOptions;
  /** In their tidy forms. Undefined if any is a formula of the parameters. */
  readonly own: Read<ReaderTable> | undefined;
  readonly show: OptionSet;
}

export function sortOptions(kind: Kind, given: RawOptions): SortedOptions {
  const { name, readers } = kind;
  const defaults: RawOptions = kind.defaults;
  const own = { ...defaults };
  const rest: Record<string, unknown> = Object.assign(
    Object.create(null),
    kind.show,
    kind.showFor?.(given),
  );
  for (const [key, value] of Object.entries(given)) {
    if (Object.hasOwn(readers, key)) own[key] = value ?? defaults[key] ?? null;
    else rest[key] = value;
  }
  const show = readOptionSet(rest, name, Object.keys(readers));
  // V8 gives a hidden class of its own to each object that starts with a spread and then grows.
  const listed = Object.freeze(Object.assign({}, kind.implied, own));
  // Even a constant, such as e, may be a parameter later.
  let hasNames = false;
  const watching = { keys: () => [], get: () => void (hasNames = true) };
  try {
    const tidy = withParams(watching, () => tidyOptions(readers, own, name));
    return { listed, raw: own, own: hasNames ? undefined : tidy, show };
  } catch (error) {
    if (!isUnknownName(error)) throw error;
    return { listed, raw: own, own: undefined, show };
  }
}

const CARET_WARNING =
  'In a JavaScript function, ^ is not a power. Write x ** 2, or give a formula such as "x^2".';

/** Whether a function seems to mean a power by ^. One that works on bits shows other signs of that. */
function misusesCaret(f: unknown): boolean {
  if (typeof f !== "function") return false;
  const code = String(f).replace(/\/\/.*|\/\*[^]*?\*\/|(["'`])(\\.|(?!\1)[^\\])*\1/g, "");
  return /\^\s*[-(\d.]|(\d|Math\.E)\s*\^/.test(code) && !/<<|>>|0x|[^&]&[^&]/.test(code);
}

let recipesMade = 0;

export class Recipe {
  private readonly id = recipesMade++;
  readonly args: readonly unknown[];
  /** As they were given, for storing. */
  readonly given: RawOptions;
  readonly options: SortedOptions;
  /** The build for the parameters that came with the call, which also checks its arguments. */
  readonly first: { readonly key: unknown; readonly primitives: readonly Primitive[] };
  /** The parameters whose values some build has asked for. */
  private reads: Set<string> | undefined;
  /** Whether a build has asked which parameters there are, as parsing a formula does. */
  private readsNames = false;
  /** Whether it has names for coordinates, whose places depend on the plots before it. */
  private hasCategories = false;

  constructor(
    readonly kind: Kind,
    args: readonly unknown[],
    given: RawOptions,
  ) {
    this.options = sortOptions(kind, given);
    const names = ["options", ...kind.parameters.map((usage) => usage.split(/[ ?]/)[0])];
    const [options, ...copies] = copyValues([given, ...args], names, kind.copy);
    this.args = copies;
    this.given = options as RawOptions;
    const params = valuesOf(this.options.show.settings.params);
    const primitives = this.build(params);
    this.first = { key: this.keyFor(params), primitives };
  }

  /** The same primitives as before, unless a parameter that they depend on has changed. */
  primitives(params: Values, cache: Cache): readonly Primitive[] {
    const key = this.keyFor(params);
    if (isSame(key, this.first.key)) return this.first.primitives;
    const known = this.reads?.size;
    const owner = params.turn ? `${this.id}:${params.turn}` : this;
    const built = cache.get(owner, key, () => this.build(params));
    // A build that has read more is filed again, under the key by which it will be sought.
    return this.reads?.size === known ? built : cache.get(owner, this.keyFor(params), () => built);
  }

  private keyFor(params: Values): unknown {
    const key: unknown[] = [
      this.readsNames && params.signature,
      this.hasCategories &&
        Object.values({ ...params.contents }).some(Array.isArray) && { ...params.contents },
    ];
    for (const name of this.reads ?? []) {
      const formula = params.formulaOf(name);
      key.push(params.get(name), formula && `${formula.args} ${formula.text}`);
    }
    return key;
  }

  private build(values: Values): readonly Primitive[] {
    const { kind, args, options } = this;
    let isQuiet = false;
    const lookUp = (isSeen: (name: string) => boolean): ParamValues => ({
      keys: () => {
        this.readsNames = true;
        return [...values.keys()].filter(isSeen);
      },
      get: (name) => {
        (this.reads ??= new Set()).add(name);
        const value = isSeen(name) ? values.get(name) : undefined;
        isQuiet ||= Number.isNaN(value);
        return value;
      },
      formulaOf: (name) => {
        (this.reads ??= new Set()).add(name);
        return isSeen(name) ? values.formulaOf(name) : undefined;
      },
    });
    const [params, allParams] = [lookUp((name) => !values.isHidden(name)), lookUp(() => true)];
    const warnings = args.some((arg) =>
      (Array.isArray(arg) && arg.length < 100 ? arg : [arg]).some(misusesCaret),
    )
      ? [CARET_WARNING]
      : undefined;
    const { color, rgbcolor, hue, legendLabel } = options.raw;
    const takesTurn = (kind.isSeries || legendLabel) && (color ?? rgbcolor ?? hue) === undefined;
    const info = { kind: kind.name, options: options.listed };

    const build = (): Primitive[] => {
      const own = options.own ?? tidyOptions(kind.readers, options.raw, kind.name);
      const ends = filterKeys(
        options.show.given,
        (name) => options.show.isLive === true && /^xm(in|ax)$/.test(name),
      );
      const show = { ...options.show.settings, ...tidyOptions(SHOW_READERS, ends, kind.name) };
      const [bodies, contents] = withContents({ ...values.contents }, () =>
        kind.build({ args, options: own, show, params, allParams }),
      );
      this.hasCategories ||= Object.values(contents).some(Array.isArray);
      return bodies.map((body) => {
        const primitive = Object.assign(
          { kind: kind.name, options: options.listed, warnings, isQuiet, contents },
          body,
        );
        return Object.freeze(own.visible === false ? hidden(primitive) : primitive);
      });
    };
    return builtOrAbsent({ ...info, paletteColors: takesTurn ? 1 : 0 }, () =>
      withParams(allParams, build),
    );
  }
}
