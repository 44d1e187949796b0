import { PlotError, quote } from "@claryplot/core";
import {
  includeExtras,
  integerFrom,
  isList,
  itemsOf,
  orNull,
  readBoolean,
  readOptionSet,
  readShowOptions,
  type ShowOptions,
  snapshotOptions,
} from "@claryplot/figure";
import type { StoredFigure } from "../stored/format.ts";
import { MOST_PANELS, type PositionLike, readPosition, WHOLE_FIGURE } from "./composition.ts";
import { Figure } from "./figure.ts";
import { Graphics, MultiGraphics, readPanel } from "./graphics.ts";
import { sharingOf } from "./sharing.ts";

/** The options of `graphicsArray`. */
export interface GraphicsArrayOptions extends ShowOptions {
  /** The number of rows. By default, as many as are given or needed. */
  readonly nrows?: number | null;
  /** The number of columns. By default, as many as are given or needed. */
  readonly ncols?: number | null;
  /** Whether the panels have one range of x, and pan and zoom together. Defaults to false. */
  readonly shareX?: boolean | null;
  /** The same for y. Defaults to false. */
  readonly shareY?: boolean | null;
}

/** Figures in rows and columns. */
export class GraphicsArray extends MultiGraphics {
  /** Where a cell's data area goes, as `[left, bottom, width, height]` in shares of the figure. */
  override position(index: number): [number, number, number, number] {
    // A legend may take room from it.
    includeExtras();
    return super.position(index);
  }

  /** The number of rows. */
  nrows(): number {
    return this.length / this.composition.columns;
  }

  /** The number of columns. */
  ncols(): number {
    return this.length === 0 ? 0 : this.composition.columns;
  }

  override toJSON(): StoredFigure {
    return { ...super.toJSON(), type: "graphicsArray" };
  }
}

function listOfItems(value: unknown, name: string): readonly unknown[] {
  if (value instanceof Graphics) return [value];
  if (isList(value)) return itemsOf(value, name, MOST_PANELS);
  throw new PlotError("invalid-argument", `${name} is ${quote(value)}. Give a list of figures.`);
}

function readRows(items: unknown): Graphics[][] {
  const given = listOfItems(items, "The array");
  const hasRows = given.some((item) => isList(item) && !(item instanceof Figure));
  const rows = hasRows ? given.map((row, i) => listOfItems(row, `Row ${i} of the array`)) : [given];
  return rows.map((row) => Array.from(row, (item) => readPanel(item, "An item of the array")));
}

function padded(items: readonly Graphics[], length: number): Graphics[] {
  if (length > MOST_PANELS)
    throw new PlotError(
      "limit",
      `An array may have ${MOST_PANELS} cells, not ${length}. Give fewer rows or columns.`,
    );
  return Array.from({ length }, (_, i) => items[i] ?? new Graphics().with({ axes: false }));
}

/** A list of rows, or one list to set out in `nrows` and `ncols`. Cells that are left over stay blank. */
export function graphicsArray(
  items: Iterable<Graphics | Iterable<Graphics>>,
  options?: GraphicsArrayOptions,
): GraphicsArray {
  if (typeof options === "number") {
    throw new PlotError(
      "invalid-argument",
      `graphicsArray was given the number ${options}. Give the shape as { nrows, ncols }.`,
    );
  }
  const {
    nrows: givenRows,
    ncols: givenColumns,
    shareX,
    shareY,
    ...rest
  } = snapshotOptions(options, "The options of graphicsArray");
  const show = readOptionSet(rest, "graphicsArray", ["nrows", "ncols", "shareX", "shareY"]);
  const isShared = {
    x: readBoolean(shareX ?? false, "shareX"),
    y: readBoolean(shareY ?? false, "shareY"),
  };
  const sharing = sharingOf((["x", "y"] as const).filter((axis) => isShared[axis]));
  const readCount = orNull(integerFrom(1, MOST_PANELS));
  const [nrows, ncols] = [readCount(givenRows, "nrows"), readCount(givenColumns, "ncols")];
  const rows = readRows(items);
  if (nrows === undefined && ncols === undefined) {
    const longest = Math.max(...rows.map((row) => row.length));
    const cells = rows.flatMap((row) => padded(row, longest));
    return new GraphicsArray(
      { items: cells, columns: Math.max(1, longest), positions: [], sharing },
      show,
    );
  }
  const all = rows.flat();
  const columns = ncols ?? Math.max(1, Math.ceil(all.length / (nrows ?? 1)));
  const cells = columns * (nrows ?? Math.ceil(all.length / columns));
  if (cells < all.length) {
    const problem = `nrows and ncols make ${cells} cells for ${all.length} figures.`;
    throw new PlotError("invalid-option", `${problem} Raise one of them, or leave one out.`);
  }
  return new GraphicsArray({ items: padded(all, cells), columns, positions: [], sharing }, show);
}

/** Figures on one sheet, each alone or as `[figure, position]`. Later ones lie over earlier ones. */
export function multiGraphics(
  items: Iterable<Graphics | readonly (Graphics | PositionLike)[]>,
  options?: ShowOptions,
): MultiGraphics {
  const placed = Array.from(listOfItems(items, "The list"), (item, i) => {
    const [graphics, position] = Array.isArray(item) ? (item as unknown[]) : [item];
    return {
      graphics: readPanel(graphics, `Item ${i} of the list`),
      position: orNull(readPosition)(position, `The position of item ${i}`) ?? WHOLE_FIGURE,
    };
  });
  const composition = {
    items: placed.map(({ graphics }) => graphics),
    columns: 1,
    positions: placed.map(({ position }) => position),
  };
  return new MultiGraphics(composition, readShowOptions(options, "multiGraphics"));
}
