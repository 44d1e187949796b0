import type { Interval } from "@claryplot/core";
import type { Lattice } from "./lattice.ts";

/** A stretch of a lattice line, on which t runs from 0 to 1. */
export class Edge {
  private readonly across: number;
  private readonly up: number;

  constructor(
    private readonly lattice: Lattice,
    readonly i: number,
    readonly j: number,
    length: number,
    isUpright: boolean,
  ) {
    this.across = isUpright ? 0 : length;
    this.up = isUpright ? length : 0;
  }

  get first(): number {
    return this.lattice.vertex(this.i, this.j);
  }

  get last(): number {
    return this.lattice.vertex(this.i + this.across, this.j + this.up);
  }

  u(t: number): number {
    return this.i + t * this.across;
  }

  v(t: number): number {
    return this.j + t * this.up;
  }

  at(t: number): number {
    return this.lattice.at(this.u(t), this.v(t));
  }

  over(from: number, to: number): Interval | undefined {
    return this.lattice.over(this.u(from), this.v(from), this.u(to), this.v(to));
  }
}

export interface Sample {
  readonly t: number;
  readonly value: number;
}
