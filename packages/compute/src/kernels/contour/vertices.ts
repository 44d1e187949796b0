// A mesh's vertices, with those that are added where its values end, and where a level crosses an edge.
import { borrow, countWhile } from "@claryplot/core";
import { lerp, type Mesh } from "./mesh.ts";

/** The band of a vertex that has no value. */
export const MISSING = 0xffff;

const EDGE_HALVINGS = 16;
const LEAST_HALVINGS = 3;
const MOST_HALVINGS = 24;
/** Not quite the middle, where a symmetric range puts holes such as that of sin(x)/x. */
const SPLIT = 0.4871;
/** Values that move this many times further from a level, as their places close in, straddle a pole. */
const POLE_GROWTH = 1000;

export interface Crossing {
  x: number;
  y: number;
  /** Whether the function passes the level by way of infinity. */
  isPole: boolean;
}

export class Vertices {
  /** For each vertex of the mesh, how many levels its value reaches. */
  readonly bands: Uint16Array;
  private readonly count: number;
  private readonly added: { x: number; y: number; value: number; band: number }[] = [];
  private readonly addedOnEdge = new Map<number, number>();

  constructor(
    private readonly mesh: Mesh,
    private readonly levels: readonly number[],
  ) {
    this.count = mesh.values.length;
    this.bands = borrow(Uint16Array, this.count);
  }

  /** Fills in `bands` for a run of vertices. */
  classify(start: number, end: number): void {
    const { bands, levels } = this;
    const { values } = this.mesh;
    // Neighbours mostly share a band, so each search starts from the last.
    let band = 0;
    let floor = Infinity;
    let ceiling = Infinity;
    for (let i = start; i < end; i++) {
      const value = values[i];
      if (value >= floor && value < ceiling) {
        bands[i] = band;
        continue;
      }
      while (band < levels.length && value >= levels[band]) band++;
      while (band > 0 && value < levels[band - 1]) band--;
      floor = band > 0 ? levels[band - 1] : -Infinity;
      ceiling = band < levels.length ? levels[band] : Infinity;
      bands[i] = Number.isNaN(value) ? MISSING : band;
    }
  }

  x(vertex: number): number {
    return vertex < this.count ? this.mesh.x(vertex) : this.added[vertex - this.count].x;
  }

  y(vertex: number): number {
    return vertex < this.count ? this.mesh.y(vertex) : this.added[vertex - this.count].y;
  }

  value(vertex: number): number {
    return vertex < this.count ? this.mesh.values[vertex] : this.added[vertex - this.count].value;
  }

  band(vertex: number): number {
    return vertex < this.count ? this.bands[vertex] : this.added[vertex - this.count].band;
  }

  /** The last point with a value, on the edge from a vertex that has one to a vertex that has none. */
  lastWithValue(edge: number, from: number, to: number): number {
    const known = this.addedOnEdge.get(edge);
    if (known !== undefined) return known;
    let share = 0;
    let value = this.value(from);
    for (let halving = 1; halving <= EDGE_HALVINGS; halving++) {
      const further = this.mesh.along(from, to, share + 2 ** -halving);
      if (Number.isNaN(further)) continue;
      share += 2 ** -halving;
      value = further;
    }
    const vertex = this.count + this.added.length;
    this.added.push({
      x: lerp(this.x(from), this.x(to), share),
      y: lerp(this.y(from), this.y(to), share),
      value,
      band: countWhile(this.levels, (level) => value >= level),
    });
    this.addedOnEdge.set(edge, vertex);
    return vertex;
  }

  /** Whether a crossing between these vertices should be found from the function, not interpolated. */
  isDoubtful(low: number, high: number): boolean {
    const { exact } = this.mesh;
    if (!exact) return false;
    if (low < this.count && high < this.count) return !exact.isStraight(low, high);
    // Between two added vertices runs the end of the values, where the function cannot be relied on.
    return low < this.count || high < this.count;
  }

  /** Where a level lies between a vertex below it and one that reaches it. */
  cross(low: number, high: number, level: number, shouldSearch: boolean): Crossing {
    const x = this.x(low);
    const y = this.y(low);
    const dx = this.x(high) - x;
    const dy = this.y(high) - y;
    let from = 0;
    let to = 1;
    // Halved, so that no difference overflows.
    let shortfall = level / 2 - this.value(low) / 2;
    let excess = this.value(high) / 2 - level / 2;
    const firstGap = shortfall + excess;
    const firstMiss = Math.min(shortfall, excess);
    const exact = shouldSearch ? this.mesh.exact : undefined;
    let halvings = 0;
    for (; exact && halvings < MOST_HALVINGS; halvings++) {
      // A gap that does not close is a jump or a pole, and the search goes on to find its place.
      if (halvings >= LEAST_HALVINGS && shortfall + excess < firstGap / 4) break;
      const share = lerp(from, to, SPLIT);
      const offset = exact.at(x + dx * share, y + dy * share) / 2 - level / 2;
      if (Number.isNaN(offset)) break;
      if (offset < 0) {
        from = share;
        shortfall = -offset;
      } else {
        to = share;
        excess = offset;
      }
    }
    const share = lerp(from, to, shortfall / (shortfall + excess) || 0);
    const isPole = halvings > 0 && Math.min(shortfall, excess) > POLE_GROWTH * firstMiss;
    return { x: x + dx * share, y: y + dy * share, isPole };
  }
}
