// The still figures. Each of the three makes or holds the others, so they share a file.
import { type Bounds, type Bounds3d, PlotError, quote } from "@claryplot/core";
import {
  type Cache,
  checkCount,
  type Constant,
  extrasPart,
  figureBounds,
  filterKeys,
  filterOptions,
  integerFrom,
  isList,
  itemsOf,
  NO_OPTIONS,
  type OptionSet,
  overrideOptions,
  type Primitive,
  type PrimitiveInfo,
  type RawOptions,
  readShowOptions,
  settingsOf,
  type Sheet,
  type ShowOptions,
  snapshotOptions,
  sumOptions,
  tidyOptions,
  valuesOf,
} from "@claryplot/figure";
import { type PointLike, SPACE_PANEL, spaceBounds } from "@claryplot/plots";
import { SHEET } from "@claryplot/svg";
import type { StoredFigure, StoredRecord } from "../stored/format.ts";
import { writeFigure, writeOptions } from "../stored/write.ts";
import {
  composedSheet,
  type Composition,
  INSET_FONTSIZE,
  INSET_POSITION,
  INSET_READERS,
  type InsetOptions,
  MOST_PANELS,
  positionIn,
  readPosition,
  SIZE_OPTIONS,
  WHOLE_FIGURE,
} from "./composition.ts";
import { AT_WINDOWS, Figure, GROUPED, OPTIONS, type PanelWindows, STORED } from "./figure.ts";
import { type GroupStyle, splitTwinOptions, styledTerms, transformed, twinOf } from "./groups.ts";
import { liftOf, type LiftOptions, moveOf, splitLiftOptions } from "./motions.ts";
import {
  describe,
  type Group,
  MOST_PRIMITIVES,
  primitivesOf,
  sheetOf,
  type Terms,
  termsIn,
  writeTerms,
} from "./sum.ts";

/** A figure: some primitives and their show options. It never changes; its methods return new ones. */
export class Graphics extends Figure {
  /** The show options that have been set. */
  readonly options: ShowOptions;
  readonly [OPTIONS]: OptionSet;
  readonly #terms: Terms;
  /** How many primitives the parts hold, which shared lists can make far more than their memory. */
  readonly #count: number;
  #flat: readonly Primitive[] | undefined;

  /** With no arguments, an empty figure. The constructors, such as `plot`, make the others. @internal */
  constructor(terms: Terms = [], options = NO_OPTIONS, count = terms.length) {
    super();
    checkCount(count, "The sum", MOST_PRIMITIVES);
    this.#count = count;
    this.#terms = terms;
    this[OPTIONS] = options;
    this.options = options.given;
    Object.freeze(this);
  }

  /** The parts of the figure, in the order in which they were added. */
  get primitives(): readonly PrimitiveInfo[] {
    return this.#primitives();
  }

  /** The sum of figures. Later options win, except that the larger fixed aspect ratio does. */
  add(first: Graphics3d, ...others: (Graphics | Iterable<Graphics>)[]): Graphics3d;
  add(...others: (Graphics | Iterable<Graphics>)[]): this;
  add(...others: (Graphics | Iterable<Graphics>)[]): Graphics {
    let isSpatial = this instanceof Graphics3d;
    const terms = [this.#terms];
    let options = this[OPTIONS];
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
      if (other.#count > 0) terms.push(other.#terms);
      count += other.#count;
      isSpatial ||= other instanceof Graphics3d;
      options = sumOptions(options, other[OPTIONS]);
    }
    return new (isSpatial ? Graphics3d : Graphics)(terms, options, count);
  }

  /** A copy with some show options set. */
  with(options: ShowOptions): this {
    return this.#copy(
      this.#terms,
      overrideOptions(this[OPTIONS], readShowOptions(options, "with")),
    );
  }

  /** The image under a matrix `[[a, b], [c, d]]` and then a shift. Their entries may be formulas. */
  transform(matrix: readonly (readonly Constant[])[], shift?: PointLike): this {
    return this[GROUPED]((terms) => transformed(terms, matrix, shift));
  }

  /** A copy in which every plot has these of its own options, such as `color`, `linestyle` or `visible`. */
  styled(options: GroupStyle): this {
    return this.#copy(styledTerms(this.#terms, options));
  }

  /** This figure in space, flat at the height `z`. */
  override plot3d(options?: LiftOptions | Constant | readonly Constant[]): Graphics3d {
    const { z, style, show } = splitLiftOptions(options);
    const terms = styledTerms(this.#terms, style);
    const group =
      this instanceof Graphics3d ? moveOf(terms, ["translate", [0, 0, z ?? 0]]) : liftOf(terms, z);
    // Its frame and its axes were meant for the plane.
    const kept = filterOptions(
      this[OPTIONS],
      (name) => this instanceof Graphics3d || !/^(frame|axes|aspectRatio|flipY)$/.test(name),
    );
    return new Graphics3d([group], kept, this.#count || 1).with(show);
  }

  /** This figure with another against a second y axis on the right, which has that figure's y options. They share a legend. */
  twin(other: Graphics): Graphics {
    const right = readPanel(other, "The twin");
    if (this instanceof Graphics3d || right instanceof Graphics3d)
      throw new PlotError(
        "unsupported",
        "A figure in space has no second axis. Put the two in a graphicsArray.",
      );
    const { own, shared } = splitTwinOptions(right[OPTIONS], this[OPTIONS]);
    return new Graphics(
      [this.#terms, twinOf(right.#terms, own)],
      shared,
      this.#count + right.#count,
    );
  }

  [GROUPED](group: (terms: Terms) => Group, options = this[OPTIONS]): this {
    return this.#copy([group(this.#terms)], options, this.#count || 1);
  }

  /** This figure with a small one laid over it. */
  inset(graphics: Graphics, options?: InsetOptions): MultiGraphics {
    const composition = { items: [this], columns: 1, positions: [WHOLE_FIGURE] };
    return new MultiGraphics(
      composition,
      filterOptions(this[OPTIONS], (name) => SIZE_OPTIONS.includes(name)),
    ).inset(graphics, options);
  }

  /** The extent of the data, whatever the window. For a curve with poles, that of its body. */
  bounds(): Bounds {
    return figureBounds(this.#primitives(), settingsOf(this[OPTIONS]));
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
    return {
      plots: writeTerms(this.#terms, place),
      options: writeOptions(this.options, `In ${place}, show`),
    };
  }

  [SHEET](overrides: OptionSet, cache?: Cache): Sheet {
    return sheetOf(this.#terms, settingsOf(overrideOptions(this[OPTIONS], overrides)), cache);
  }

  [AT_WINDOWS]([window]: PanelWindows): Graphics {
    if (!window) return this;
    const [{ primitives, settings }] = this[SHEET](NO_OPTIONS).panels;
    // A view that shows a twin has loaded its code.
    const ends = extrasPart.module?.twinEnds(primitives, settings, window as Bounds);
    const terms = termsIn(this.#terms).map((term) =>
      ends && "expand" in term && term.name === "twin"
        ? twinOf(term.terms, { ...(term.args[0] as RawOptions), ...ends })
        : term,
    );
    return this.#copy(terms).with({ ...window, axesPad: 0 });
  }

  #copy(terms: Terms, options = this[OPTIONS], count = this.#count): this {
    return new (this.constructor as new (...args: unknown[]) => this)(terms, options, count);
  }

  #primitives(): readonly Primitive[] {
    this.#flat ??= Object.freeze(
      primitivesOf(this.#terms, { ...valuesOf(this[OPTIONS].settings.params), contents: {} }),
    );
    return this.#flat;
  }
}

/** A figure in space. A plane figure that is added to it lies at z = 0. */
export class Graphics3d extends Graphics {
  /** The box round the data, whatever the window. For a surface with poles, that of its body. */
  override bounds(): Bounds3d {
    return spaceBounds(this.primitives as readonly Primitive[]);
  }

  /** Moved by a vector, given as one argument or three. */
  translate(...shift: [readonly Constant[]] | [x: Constant, y: Constant, z: Constant]): this {
    return this[GROUPED]((terms) =>
      moveOf(terms, ["translate", shift.length === 1 ? shift[0] : shift]),
    );
  }

  /** Stretched from the origin, by one factor or by one for each axis. */
  scale(
    ...factors: [Constant | readonly Constant[]] | [x: Constant, y: Constant, z: Constant]
  ): this {
    return this[GROUPED]((terms) =>
      moveOf(terms, ["scale", factors.length === 1 ? factors[0] : factors]),
    );
  }

  /** Turned about an axis through the origin, by radians anticlockwise as seen from its tip. */
  rotate(axis: readonly Constant[], angle: Constant): this {
    return this[GROUPED]((terms) => moveOf(terms, ["rotate", axis, angle]));
  }

  /** The image under a matrix of three rows and then a shift. Their entries may be formulas. */
  override transform(matrix: readonly (readonly Constant[])[], shift?: PointLike): this {
    return this[GROUPED]((terms) => moveOf(terms, ["transform", matrix, shift]));
  }

  override [SHEET](overrides: OptionSet, cache?: Cache): Sheet {
    const sheet = super[SHEET](overrides, cache);
    return { ...sheet, panels: sheet.panels.map((panel) => ({ ...panel, ...SPACE_PANEL })) };
  }
}

/** Several figures on one sheet. Its own show options override those of each, except `title`, which heads them all. */
export class MultiGraphics extends Figure implements Iterable<Graphics> {
  /** The show options that have been set. */
  readonly options: ShowOptions;
  readonly [OPTIONS]: OptionSet;
  protected readonly composition: Composition<Graphics>;

  /** Made by `multiGraphics`, `graphicsArray` and `inset`. @internal */
  constructor(composition: Composition<Graphics>, options: OptionSet) {
    super();
    if (composition.items.length > MOST_PANELS) {
      throw new PlotError(
        "limit",
        `A figure may have ${MOST_PANELS} panels, not ${composition.items.length}. Split it up.`,
      );
    }
    this.composition = composition;
    this[OPTIONS] = options;
    this.options = options.given;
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
      overrideOptions(this[OPTIONS], readShowOptions(options, "with")),
    );
  }

  /** A copy with another figure in one panel. */
  replace(index: number, graphics: Graphics): this {
    const items = this.composition.items.with(
      this.checkedIndex(index),
      readPanel(graphics, "The new panel"),
    );
    return this.copy({ ...this.composition, items }, this[OPTIONS]);
  }

  /** A copy with one more figure, which by default takes nearly the whole sheet. */
  append(graphics: Graphics, options?: Pick<InsetOptions, "pos">): MultiGraphics {
    const { pos = WHOLE_FIGURE } = tidyOptions(
      { pos: readPosition },
      snapshotOptions(options, "The options of append"),
      "append",
    );
    const { items, positions } = this.composition;
    const composition = {
      ...this.composition,
      items: [...items, readPanel(graphics, "The new panel")],
      positions: [...positions, pos],
    };
    return new MultiGraphics(composition, this[OPTIONS]);
  }

  /** A copy with a small figure laid over it. */
  inset(graphics: Graphics, options?: InsetOptions): MultiGraphics {
    const { pos = INSET_POSITION, fontsize } = tidyOptions(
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
    return [...positionIn(this.composition, this[OPTIONS], this.checkedIndex(index))];
  }

  /** Each panel's description, after its number. */
  description(): string {
    return this[SHEET](NO_OPTIONS).description;
  }

  /** The figure as plain data, which `fromJSON` opens. It must hold no JavaScript function. */
  toJSON(): StoredFigure {
    const { items, columns, positions, sharing } = this.composition;
    return writeFigure("multiGraphics", {
      ...(sharing && { shared: [...sharing.axes] }),
      panels: items.map((item, i) => item[STORED](`panel ${i}`)),
      columns,
      positions: positions.map((position) => [...position]),
      options: writeOptions(this.options, "In the figure, show"),
    });
  }

  [SHEET](overrides: OptionSet, cache?: Cache): Sheet {
    return composedSheet(this.composition, overrideOptions(this[OPTIONS], overrides), cache);
  }

  /** Its own window would override those of its panels, so it hands that down to them. */
  [AT_WINDOWS](windows: PanelWindows): this {
    if (!windows.some(Boolean)) return this;
    const isEnd = (name: string): boolean =>
      /^([xyz]m(in|ax)|axesPad|azimuth|elevation|zoom)$/.test(name);
    const ends = filterKeys(this.options, isEnd);
    const items = this.composition.items.map((item, i) =>
      item.with(ends)[AT_WINDOWS]([windows[i]]),
    );
    return this.copy(
      { ...this.composition, items },
      filterOptions(this[OPTIONS], (name) => !isEnd(name)),
    );
  }

  private checkedIndex(index: number): number {
    const checked = integerFrom(-this.length, this.length - 1)(index, "The panel's index");
    return checked < 0 ? checked + this.length : checked;
  }

  private copy(composition: Composition<Graphics>, options: OptionSet): this {
    const Kind = this.constructor as new (
      composition: Composition<Graphics>,
      options: OptionSet,
    ) => this;
    return new Kind(composition, options);
  }
}

export function readPanel(value: unknown, name: string): Graphics {
  if (value instanceof Graphics) return value;
  const problem =
    value instanceof Figure
      ? "not a single figure. Arrays and insets cannot be nested."
      : `${quote(value)}. Give a figure, such as plot("x^2").`;
  throw new PlotError("invalid-argument", `${name} is ${problem}`);
}

/** The sum of its arguments; with none, an empty figure. */
export function graphics(...items: (Graphics | Iterable<Graphics>)[]): Graphics {
  return new Graphics().add(...items);
}

/** Whether a value is a single figure, and not an array of them or an animation. */
export function isGraphics(value: unknown): value is Graphics {
  return value instanceof Graphics;
}
