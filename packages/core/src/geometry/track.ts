import { countWhile } from "../numbers/statistics.ts";
import type { XY } from "./rect.ts";

/** A polyline in pixels, whose points are found by their distance along it. */
export class Track {
  readonly length: number;
  private readonly distances = [0];

  constructor(readonly points: readonly number[]) {
    let length = 0;
    for (let i = 2; i < points.length; i += 2) {
      length += Math.sqrt((points[i] - points[i - 2]) ** 2 + (points[i + 1] - points[i - 1]) ** 2);
      this.distances.push(length);
    }
    this.length = length;
  }

  at(distance: number): XY {
    const { points, distances } = this;
    const i = Math.max(1, Math.min(this.countUpTo(distance), distances.length - 1));
    const share = (distance - distances[i - 1]) / (distances[i] - distances[i - 1] || 1);
    return {
      x: points[2 * i - 2] + share * (points[2 * i] - points[2 * i - 2]),
      y: points[2 * i - 1] + share * (points[2 * i + 1] - points[2 * i - 1]),
    };
  }

  /** What is left when a stretch is cut out. */
  without(from: number, to: number): number[][] {
    const [start, end] = [this.at(from), this.at(to)];
    const before = [...this.points.slice(0, 2 * this.countUpTo(from)), start.x, start.y];
    const after = [end.x, end.y, ...this.points.slice(2 * this.countUpTo(to))];
    const isClosed = before[0] === after.at(-2) && before[1] === after.at(-1);
    return isClosed ? [[...after, ...before.slice(2)]] : [before, after];
  }

  private countUpTo(distance: number): number {
    return countWhile(this.distances, (reached) => reached <= distance);
  }
}
