import { PlotError, quote } from "@claryplot/core";
import {
  Cache,
  NO_OPTIONS,
  type OptionSet,
  overrideOptions,
  type Param,
  type ParameterTable,
  readKey,
  readParams,
  readShowOptions,
  type Sheet,
  type ShowOptions,
  snapshotOptions,
  valuesOf,
} from "@claryplot/figure";
import { SHEET } from "@claryplot/svg";
import { AT_WINDOWS, Figure } from "./figure.ts";

/** Formulas take these for their variables, so a parameter of such a name is kept from them. */
const VARIABLES = ["x", "y", "z", "t", "theta"];

/** A figure that is built again whenever its parameters change. */
export class Interaction extends Figure {
  /** As the function knows them: θ is not yet theta. */
  readonly #names: readonly string[];
  readonly #params: ParameterTable;
  readonly #build: (values: Record<string, number>) => unknown;
  readonly #options: OptionSet;

  /** `interact` makes these. @internal */
  constructor(
    names: readonly string[],
    params: ParameterTable,
    build: (values: Record<string, number>) => unknown,
    options = NO_OPTIONS,
  ) {
    super();
    this.#options = options;
    this.#names = names;
    this.#params = params;
    this.#build = build;
  }

  /** A copy with some show options set. */
  with(options: ShowOptions): Interaction {
    const merged = overrideOptions(this.#options, readShowOptions(options, "with"));
    return new Interaction(this.#names, this.#params, this.#build, merged);
  }

  [SHEET](given: OptionSet, cache = new Cache()): Sheet {
    const overrides = overrideOptions(this.#options, given);
    const params = new Map([...this.#params, ...(overrides.settings.params ?? [])]);
    const values = Object.fromEntries(
      this.#names.map((key) => {
        const { name } = readKey(key, "");
        return [key, valuesOf(params).get(name) ?? params.get(name)?.value];
      }),
    );
    const figure = cache.get(this.#build, values, () =>
      this.#figureFor({ ...values } as Record<string, number>),
    );
    const marked = new Map(
      Array.from(params, ([name, parameter]) => [
        name,
        { ...parameter, isHidden: VARIABLES.includes(name) },
      ]),
    );
    const settings = { ...overrides.settings, params: marked };
    const sheet = figure[SHEET](
      { ...overrides, given: { ...overrides.given, params: {} }, settings },
      cache,
    );
    return { ...sheet, params };
  }

  /** A sentence for each primitive that it has at its first values. */
  description(): string {
    return this[SHEET](NO_OPTIONS).description;
  }

  [AT_WINDOWS](): this {
    return this;
  }

  /** Always throws, since a JavaScript function cannot be stored. */
  toJSON(): never {
    const cure = "Use a formula with params, whose sliders are stored too.";
    throw new PlotError(
      "unsupported",
      `interact() holds a JavaScript function, which cannot be stored. ${cure}`,
    );
  }

  #figureFor(values: Record<string, number>): Figure {
    const figure = this.#build(values);
    if (!(figure instanceof Figure)) {
      const cure = "Return a figure at once, as in ({ a }) => plot((x) => a * x).";
      throw new PlotError(
        "invalid-argument",
        `The function of interact() returned ${quote(figure)}. ${cure}`,
      );
    }

    return figure;
  }
}

/** A figure that a function builds from some parameters. Each that has a range gets a slider. */
export function interact<Name extends string>(
  params: Readonly<Record<Name, Param>>,
  build: (values: Record<Name, number>) => Figure,
): Interaction {
  const own = snapshotOptions(params, "The first argument of interact");
  const table = readParams(own, "params");
  if (typeof build !== "function") {
    const cure = "Call it as interact({ a: { value: 1, min: 0, max: 5 } }, ({ a }) => figure).";
    throw new PlotError(
      "invalid-argument",
      `interact was given ${quote(build)} for its function. ${cure}`,
    );
  }
  return new Interaction(Object.keys(own), table, build);
}
