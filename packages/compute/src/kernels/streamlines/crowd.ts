import { distance, type XY } from "@claryplot/core";

/** More than the cells in any row, so that each cell has a number of its own. */
const ROW_LENGTH = 2 ** 20;

/** Points, sorted into square cells so that those near a place are quick to find. */
export class Crowd<Point extends XY> {
  private readonly cells = new Map<number, Point[]>();

  /** `reach` is the furthest that a search will look. */
  constructor(private readonly reach: number) {}

  add(point: Point): void {
    const key = this.keyOf(point);
    const cell = this.cells.get(key);
    if (cell) cell.push(point);
    else this.cells.set(key, [point]);
  }

  /** The distance to the nearest point that counts, or `reach` if none is that near. */
  gapAt(place: XY, counts: (point: Point) => boolean = () => true): number {
    const key = this.keyOf(place);
    let gap = this.reach;
    for (let row = -ROW_LENGTH; row <= ROW_LENGTH; row += ROW_LENGTH) {
      for (let column = -1; column <= 1; column++) {
        for (const point of this.cells.get(key + row + column) ?? []) {
          const apart = distance(point, place);
          if (apart < gap && counts(point)) gap = apart;
        }
      }
    }
    return gap;
  }

  private keyOf({ x, y }: XY): number {
    return Math.floor(y / this.reach) * ROW_LENGTH + Math.floor(x / this.reach);
  }
}
