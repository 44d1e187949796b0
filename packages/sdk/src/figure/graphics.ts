import {
  type Bounds,
  checkCount,
  figureBounds,
  isList,
  itemsOf,
  overrideOptions,
  PlotError,
  type Primitive,
  type PrimitiveInfo,
  quote,
  type RawOptions,
  readSettings,
  type Sheet,
  type ShowOptions,
  sumOptions,
} from "@claryplot/core";
import { SHEET } from "@claryplot/svg";
import type { StoredFigure, StoredRecord } from "../stored/format.ts";
import {
  type Recipe,
  unstorable,
  writeFigure,
  writeOptions,
  writeRecipe,
} from "../stored/write.ts";
import { Figure, readShowOptions, STORED } from "./figure.ts";
import { type InsetOptions, MultiGraphics, outerOptions, WHOLE_FIGURE } from "./multi-graphics.ts";

/** What one call of a constructor made. */
interface Term {
  readonly recipe: Recipe;
  readonly primitives: readonly Primitive[];
}

/** Primitives in nested lists. A sum shares its terms' lists, so that adding one by one takes linear time. */
type Parts = readonly (Primitive | Term | Parts)[];

const MOST_DESCRIBED = 50;
export const MOST_PRIMITIVES = 120_000;

function flatten(parts: Parts): (Primitive | Term)[] {
  const leaves: (Primitive | Term)[] = [];
  // A loop, since a long chain of sums is too deep for recursion.
  const stack: Parts[number][] = [parts];
  for (let part = stack.pop(); part; part = stack.pop()) {
    if (!("length" in part)) leaves.push(part);
    else for (let i = part.length - 1; i >= 0; i--) stack.push(part[i]);
  }
  return leaves;
}

function describe(primitives: readonly Primitive[]): string {
  if (primitives.length === 0) return "An empty figure.";
  return primitives.map((primitive) => `${primitive.describe()}.`).join("\n");
}

/** A figure: some primitives and their show options. It never changes; its methods return new ones. */
export class Graphics extends Figure {
  /** The show options that have been set. */
  readonly options: ShowOptions;
  readonly #parts: Parts;
  /** How many primitives the parts hold, which shared lists can make far more than their memory. */
  readonly #count: number;
  #flat: readonly Primitive[] | undefined;

  /** With no arguments, an empty figure. The constructors, such as `plot`, make the others. @internal */
  constructor(parts: Parts = [], options: RawOptions = {}, count = parts.length) {
    super();
    checkCount(count, "The sum", MOST_PRIMITIVES);
    this.#count = count;
    this.#parts = parts;
    this.options = Object.freeze(options);
    Object.freeze(this);
  }

  /** The parts of the figure, in the order in which they were added. */
  get primitives(): readonly PrimitiveInfo[] {
    return this.#primitives();
  }

  /** The sum of figures. Later options win, except that the larger fixed aspect ratio does. */
  add(...others: (Graphics | Iterable<Graphics>)[]): Graphics {
    const parts = [this.#parts];
    let options: RawOptions = this.options;
    let count = this.#count;
    for (const other of others.flatMap((item) =>
      isList(item) && !("toSVG" in item) ? itemsOf(item, "The sum", MOST_PRIMITIVES) : [item],
    )) {
      if (!(other instanceof Graphics)) {
        const cure =
          isList(other) || other instanceof Figure
            ? "Add single figures. An animation has its own add(), which lays a figure over each frame."
            : "Add figures; with() sets options.";
        throw new PlotError(
          "invalid-argument",
          `${quote(other)} cannot be added to a figure. ${cure}`,
        );
      }
      if (other.#count > 0) parts.push(other.#parts);
      count += other.#count;
      options = sumOptions(options, other.options);
    }
    return new Graphics(parts, options, count);
  }

  /** A copy with some show options set. */
  with(options: ShowOptions): Graphics {
    return new Graphics(
      this.#parts,
      overrideOptions(this.options, readShowOptions(options, "with")),
      this.#count,
    );
  }

  /** This figure with a small one laid over it. */
  inset(graphics: Graphics, options?: InsetOptions): MultiGraphics {
    const composition = { items: [this], columns: 1, positions: [WHOLE_FIGURE] };
    return new MultiGraphics(composition, outerOptions(this)).inset(graphics, options);
  }

  /** The extent of the data, whatever the window. For a curve with poles, that of its body. */
  bounds(): Bounds {
    return figureBounds(this.#primitives(), readSettings(this.options));
  }

  /** A sentence for each primitive, a line each. */
  description(): string {
    return describe(this.#primitives());
  }

  /** The figure as plain data, which `fromJSON` opens. It must hold no JavaScript function. */
  toJSON(): StoredFigure {
    return writeFigure("graphics", this[STORED]("the figure"));
  }

  [STORED](place: string): StoredRecord {
    const plots = flatten(this.#parts).map((leaf, i) => {
      if ("recipe" in leaf) return writeRecipe(leaf.recipe, `In plot ${i} of ${place}`);
      throw unstorable(`Plot ${i} of ${place} is a bare primitive`, "add()");
    });
    return { plots, options: writeOptions(this.options, `In ${place}, show`) };
  }

  [SHEET](overrides: RawOptions): Sheet {
    const primitives = this.#primitives();
    const settings = readSettings(overrideOptions(this.options, overrides));
    const rest = primitives.length - MOST_DESCRIBED;
    const description =
      describe(primitives.slice(0, MOST_DESCRIBED)) + (rest > 0 ? `\nAnd ${rest} more.` : "");
    return { settings, panels: [{ primitives, settings }], description };
  }

  #primitives(): readonly Primitive[] {
    this.#flat ??= Object.freeze(
      flatten(this.#parts).flatMap((leaf) => ("recipe" in leaf ? leaf.primitives : leaf)),
    );
    return this.#flat;
  }
}

/** The sum of its arguments; with none, an empty figure. */
export function graphics(...items: (Graphics | Iterable<Graphics>)[]): Graphics {
  return new Graphics().add(...items);
}

/** Whether a value is a single figure, and not an array of them or an animation. */
export function isGraphics(value: unknown): value is Graphics {
  return value instanceof Graphics;
}
