// Finds which of many boxes on the page may meet.
import { clamp, heightOf, type Rect, rect, union, widthOf, type XY } from "@claryplot/core";

const MOST_CELLS_ACROSS = 400;

export class Grid<Item extends Rect> {
  private readonly cells: (Item[] | undefined)[];
  private readonly page: Rect;
  /** Of a cell. Steep surfaces have tall faces. */
  private readonly size: XY;
  private readonly columns: number;
  private readonly rows: number;

  constructor(items: readonly Item[]) {
    this.page = items.reduce<Rect>(union, items[0] ?? rect(0, 0, 1, 1));
    const usual = (lengthOf: (box: Rect) => number): number =>
      Math.max(
        items.reduce((sum, item) => sum + lengthOf(item), 0) / items.length || 1,
        lengthOf(this.page) / MOST_CELLS_ACROSS,
      );
    this.size = { x: usual(widthOf), y: usual(heightOf) };
    this.columns = Math.floor(widthOf(this.page) / this.size.x) + 1;
    this.rows = Math.floor(heightOf(this.page) / this.size.y) + 1;
    this.cells = new Array(this.columns * this.rows);
    for (const item of items)
      this.forEachCell(item, (cell) => (this.cells[cell] ??= []).push(item));
  }

  /** Calls back once for each item that meets the box. */
  forEachAt(box: Rect, visit: (item: Item) => void): void {
    this.forEachCell(box, (cell) => {
      for (const item of this.cells[cell] ?? []) {
        if (
          item.left > box.right ||
          item.right < box.left ||
          item.top > box.bottom ||
          item.bottom < box.top
        )
          continue;
        // Both may lie in several cells. The one with the corner of their common part speaks for all.
        const corner =
          this.rowOf(Math.max(item.top, box.top)) * this.columns +
          this.columnOf(Math.max(item.left, box.left));
        if (corner === cell) visit(item);
      }
    });
  }

  private columnOf(x: number): number {
    return clamp(Math.floor((x - this.page.left) / this.size.x), 0, this.columns - 1);
  }

  private rowOf(y: number): number {
    return clamp(Math.floor((y - this.page.top) / this.size.y), 0, this.rows - 1);
  }

  private forEachCell({ left, top, right, bottom }: Rect, visit: (cell: number) => void): void {
    const [first, last] = [this.columnOf(left), this.columnOf(right)];
    for (let row = this.rowOf(top), lastRow = this.rowOf(bottom); row <= lastRow; row++)
      for (let column = first; column <= last; column++) visit(row * this.columns + column);
  }
}
