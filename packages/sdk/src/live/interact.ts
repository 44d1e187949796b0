import {
  type Controls,
  overrideOptions,
  type Param,
  PlotError,
  quote,
  type RawOptions,
  readControls,
  readName,
  readRecord,
  type Sheet,
  type ShowOptions,
  snapshotOptions,
} from "@claryplot/core";
import { SHEET } from "@claryplot/svg";
import { Figure, readShowOptions } from "../figure/figure.ts";

/** Formulas take these for their variables, so a parameter of such a name is kept from them. */
const VARIABLES = ["x", "y", "z", "t", "theta"];

/** A figure that is built again whenever its parameters change. */
export class Interaction extends Figure {
  readonly #params: RawOptions;
  readonly #build: (values: Record<string, number>) => unknown;
  readonly #options: RawOptions;
  #last: { readonly key: string; readonly figure: Figure } | undefined;

  /** `interact` makes these. @internal */
  constructor(
    params: RawOptions,
    build: (values: Record<string, number>) => unknown,
    options: RawOptions = {},
  ) {
    super();
    this.#options = options;
    this.#params = params;
    this.#build = build;
  }

  /** A copy with some show options set. */
  with(options: ShowOptions): Interaction {
    const merged = overrideOptions(this.#options, readShowOptions(options, "with"));
    return new Interaction(this.#params, this.#build, merged);
  }

  [SHEET](given: RawOptions): Sheet {
    const overrides = overrideOptions(this.#options, given);
    const params = { ...this.#params, ...readRecord(overrides.params ?? {}, "params") };
    const controls = readControls(params, "params");
    const shared = Object.entries(params).filter(
      ([name]) => !VARIABLES.includes(readName(name, "")),
    );
    const sheet = this.#figureFor(controls)[SHEET]({
      ...overrides,
      params: Object.fromEntries(shared),
    });
    const panels = sheet.panels.map(({ primitives, settings }) => ({
      primitives,
      settings: {
        ...settings,
        // Its own sliders come first, and win over any of the figure's that have their names.
        controls: new Map([...controls, ...(settings.controls ?? []), ...controls]),
      },
    }));
    return { ...sheet, panels };
  }

  /** Always throws, since a JavaScript function cannot be stored. */
  toJSON(): never {
    const cure = "Use a formula with params, whose sliders are stored too.";
    throw new PlotError(
      "unsupported",
      `interact() holds a JavaScript function, which cannot be stored. ${cure}`,
    );
  }

  #figureFor(controls: Controls): Figure {
    const entries = Object.keys(this.#params).map((name) => [
      name,
      controls.get(readName(name, ""))?.value,
    ]);
    const key = JSON.stringify(entries);
    if (this.#last?.key === key) return this.#last.figure;
    const figure = this.#build(Object.fromEntries(entries));
    if (!(figure instanceof Figure)) {
      const cure = "Return a figure at once, as in ({ a }) => plot((x) => a * x).";
      throw new PlotError(
        "invalid-argument",
        `The function of interact() returned ${quote(figure)}. ${cure}`,
      );
    }
    this.#last = { key, figure };
    return figure;
  }
}

/** A figure that a function builds from some parameters. Each that has a range gets a slider. */
export function interact<Name extends string>(
  params: Readonly<Record<Name, Param>>,
  build: (values: Record<Name, number>) => Figure,
): Interaction {
  const own = snapshotOptions(params, "The first argument of interact");
  readControls(own, "params");
  if (typeof build !== "function") {
    const cure = "Call it as interact({ a: { value: 1, min: 0, max: 5 } }, ({ a }) => figure).";
    throw new PlotError(
      "invalid-argument",
      `interact was given ${quote(build)} for its function. ${cure}`,
    );
  }
  return new Interaction(own, build);
}
