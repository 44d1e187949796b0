import {
  arrangement,
  drawFigure,
  integerFrom,
  invalid,
  numberFrom,
  overrideOptions,
  PlotError,
  type Position,
  positionOf,
  quote,
  type RawOptions,
  type ReadersFor,
  readFontPoints,
  readSettings,
  readTable,
  type Sheet,
  type ShowOptions,
  snapshotOptions,
} from "@claryplot/core";
import { newHost, SHEET } from "@claryplot/svg";
import type { StoredFigure } from "../stored/format.ts";
import { writeFigure, writeOptions } from "../stored/write.ts";
import { Figure, readShowOptions, STORED } from "./figure.ts";
import type { Graphics } from "./graphics.ts";

/** `[left, bottom, width, height]` of a data area, in shares of the figure from its lower left corner. */
export type PositionLike = readonly number[];

/** The options of `inset`. */
export interface InsetOptions {
  /** Where its data area goes. Defaults to [0.7, 0.7, 0.2, 0.2]. */
  readonly pos?: PositionLike | null;
  /** The size of its labels, in points. Defaults to its own `fontsize` if it has one, else 6. */
  readonly fontsize?: number | null;
}

/** The panels: first those of a grid, then one for each position. */
export interface Composition {
  readonly items: readonly Graphics[];
  readonly columns: number;
  readonly positions: readonly Position[];
}

export const WHOLE_FIGURE: Position = [0.125, 0.11, 0.775, 0.77];
const INSET_POSITION: Position = [0.7, 0.7, 0.2, 0.2];
const INSET_FONTSIZE = 6;
export const MOST_PANELS = 1024;

/** Options that concern the whole figure, which it takes from its first panel unless it has its own. */
const INHERITED = ["stylesheet", "onWarning", "transparent"];
export const SIZE_OPTIONS = ["width", "height", "figsize", "figTight", "dpi"];

export function readPosition(value: unknown, name: string): Position {
  const wanted = "[left, bottom, width, height], in shares of the figure, for a box inside it";
  if (!Array.isArray(value) || value.length !== 4) throw invalid(name, value, wanted);
  const [left, bottom, width, height] = Array.from(value, (share, i) =>
    numberFrom(0, 1)(share, `${name}[${i}]`),
  );
  if (width === 0 || height === 0 || Math.max(left + width, bottom + height) > 1 + 1e-9)
    throw invalid(name, value, wanted);
  return [left, bottom, width, height];
}

export function readPanel(value: unknown, name: string): Graphics {
  if (value instanceof Figure && "primitives" in value) return value as Graphics;
  const cure =
    value instanceof Figure
      ? "Arrays and insets cannot be nested."
      : 'Give a figure, such as plot("x^2").';
  throw new PlotError(
    "invalid-argument",
    `${name} is ${value instanceof Figure ? "not a single figure" : quote(value)}. ${cure}`,
  );
}

function picked(options: RawOptions, names: readonly string[]): RawOptions {
  return Object.fromEntries(Object.entries(options).filter(([name]) => names.includes(name)));
}

/** The options of a figure that a figure made round it should take over. */
export function outerOptions({ options }: Graphics): RawOptions {
  return picked(options, SIZE_OPTIONS);
}

const INSET_READERS = {
  pos: readPosition,
  fontsize: readFontPoints,
} satisfies ReadersFor<InsetOptions>;

/** Several figures on one sheet. Its own show options override those of each, except `title`, which heads them all. */
export class MultiGraphics extends Figure implements Iterable<Graphics> {
  /** The show options that have been set. */
  readonly options: ShowOptions;
  protected readonly composition: Composition;

  /** Made by `multiGraphics`, `graphicsArray` and `inset`. @internal */
  constructor(composition: Composition, options: RawOptions) {
    super();
    if (composition.items.length > MOST_PANELS) {
      throw new PlotError(
        "limit",
        `A figure may have ${MOST_PANELS} panels, not ${composition.items.length}. Split it up.`,
      );
    }
    this.composition = composition;
    this.options = Object.freeze(options);
    Object.freeze(this);
  }

  /** The number of panels. */
  get length(): number {
    return this.composition.items.length;
  }

  /** A panel; those of an array are counted row by row, and a negative index counts from the end. */
  at(index: number): Graphics {
    return this.composition.items[this.checkedIndex(index)];
  }

  [Symbol.iterator](): Iterator<Graphics> {
    return this.composition.items.values();
  }

  /** A copy with some show options set. */
  with(options: ShowOptions): this {
    return this.copy(
      this.composition,
      overrideOptions(this.options, readShowOptions(options, "with")),
    );
  }

  /** A copy with another figure in one panel. */
  replace(index: number, graphics: Graphics): this {
    const items = this.composition.items.with(
      this.checkedIndex(index),
      readPanel(graphics, "The new panel"),
    );
    return this.copy({ ...this.composition, items }, this.options);
  }

  /** A copy with one more figure, which by default takes nearly the whole sheet. */
  append(graphics: Graphics, options?: Pick<InsetOptions, "pos">): MultiGraphics {
    const { pos = WHOLE_FIGURE } = readTable(
      { pos: readPosition },
      snapshotOptions(options, "The options of append"),
      "append",
    );
    const { items, columns, positions } = this.composition;
    const composition = {
      items: [...items, readPanel(graphics, "The new panel")],
      columns,
      positions: [...positions, pos],
    };
    return new MultiGraphics(composition, this.options);
  }

  /** A copy with a small figure laid over it. */
  inset(graphics: Graphics, options?: InsetOptions): MultiGraphics {
    const { pos = INSET_POSITION, fontsize } = readTable(
      INSET_READERS,
      snapshotOptions(options, "The options of inset"),
      "inset",
    );
    const panel = readPanel(graphics, "The inset");
    return this.append(
      panel.with({ fontsize: fontsize ?? panel.options.fontsize ?? INSET_FONTSIZE }),
      { pos },
    );
  }

  /** Where a panel's data area goes, as `[left, bottom, width, height]` in shares of the figure. */
  position(index: number): [number, number, number, number] {
    const panel = this.checkedIndex(index);
    const given =
      this.composition.positions[panel - (this.length - this.composition.positions.length)];
    if (given) return [...given];
    const host = newHost();
    const { scene, panels } = drawFigure(this[SHEET]({ figTight: false }), host);
    host.jobs.clear();
    return [...positionOf(panels[panel].area, scene.width, scene.height)];
  }

  /** Each panel's description, after its number. */
  description(): string {
    return this[SHEET]({}).description;
  }

  /** The figure as plain data, which `fromJSON` opens. It must hold no JavaScript function. */
  toJSON(): StoredFigure {
    const { items, columns, positions } = this.composition;
    return writeFigure("multiGraphics", {
      panels: items.map((item, i) => item[STORED](`panel ${i}`)),
      columns,
      positions: positions.map((position) => [...position]),
      options: writeOptions(this.options, "In the figure, show"),
    });
  }

  [SHEET](overrides: RawOptions): Sheet {
    const { items, columns, positions } = this.composition;
    const own = overrideOptions(this.options, overrides);
    const shared = { ...picked(items[0]?.options ?? {}, INHERITED), ...own };
    if (own.titlePos)
      throw invalid(
        "titlePos",
        own.titlePos,
        "it to a panel: the title of several figures stands above them",
      );
    const forPanels = Object.fromEntries(Object.entries(own).filter(([name]) => name !== "title"));
    const sheets = items.map((item) =>
      item[SHEET]({
        ...picked(shared, item.options.stylesheet ? [] : ["stylesheet"]),
        ...forPanels,
      }),
    );
    return {
      settings: readSettings(shared),
      panels: sheets.flatMap(({ panels }) => panels),
      description: sheets.map(({ description }, i) => `Panel ${i + 1}: ${description}`).join("\n"),
      arrange: arrangement(columns, positions),
    };
  }

  private checkedIndex(index: number): number {
    const checked = integerFrom(-this.length, this.length - 1)(index, "The panel's index");
    return checked < 0 ? checked + this.length : checked;
  }

  private copy(composition: Composition, options: RawOptions): this {
    const Kind = this.constructor as new (composition: Composition, options: RawOptions) => this;
    return new Kind(composition, options);
  }
}
