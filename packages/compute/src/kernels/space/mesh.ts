// Triangles and lines in space, as the meshers give them.
import type { Vector } from "@claryplot/core";

export interface Mesh {
  /** As x, y, z, x, y, z, … */
  readonly points: Float64Array;
  /** Three indices for each. */
  readonly triangles: Uint32Array;
  /** One for each point, of either sense. Where one is NaN, a face is lit as flat. */
  readonly normals?: Float64Array;
}

export interface Meshed extends Mesh {
  /** For each point, the value that a colour map shows. */
  readonly values: Float64Array;
  /** The lines of its grid, or the curve itself, with a point of NaN after each. */
  readonly lines: Float64Array;
  /** Whether it has detail that the triangles allowed cannot show. */
  readonly isUnresolved: boolean;
}

export const GAP: Vector = [NaN, NaN, NaN];

export class MeshBuilder {
  private readonly points: number[] = [];
  private readonly normals: number[] = [];
  private readonly values: number[] = [];
  private readonly triangles: number[] = [];
  private readonly lines: number[] = [];

  get size(): number {
    return this.triangles.length / 3;
  }

  /** Returns its index. */
  point(point: Vector, normal: Vector = GAP, value = point[2]): number {
    this.points.push(...point);
    this.normals.push(...normal);
    return this.values.push(value) - 1;
  }

  /** As a fan from the first corner. */
  polygon(corners: readonly number[]): void {
    for (let i = 2; i < corners.length; i++)
      this.triangles.push(corners[0], corners[i - 1], corners[i]);
  }

  line(points: readonly Vector[]): void {
    for (const point of points) this.lines.push(...point);
    this.lines.push(...GAP);
  }

  build(isUnresolved = false): Meshed {
    return {
      points: new Float64Array(this.points),
      normals: new Float64Array(this.normals),
      values: new Float64Array(this.values),
      triangles: new Uint32Array(this.triangles),
      lines: new Float64Array(this.lines),
      isUnresolved,
    };
  }
}
