// Triangles and lines in space, as the meshers give them.
import { boxAround, clamp, type Vector } from "@claryplot/core";

export interface Mesh {
  /** As x, y, z, x, y, z, … */
  readonly points: Float64Array;
  /** Three indices for each. */
  readonly triangles: Uint32Array;
  /** One for each point, of either sense. Where one is NaN, a face is lit as flat. */
  readonly normals?: Float64Array;
  /** For each point, its place in a colour map, from 0 to 1. */
  readonly shares?: Float64Array;
}

export interface Meshed extends Mesh {
  /** The lines of its grid, or the curve itself, with a point of NaN after each. */
  readonly lines: Float64Array;
  /** Whether it has detail that the triangles allowed cannot show. */
  readonly isUnresolved: boolean;
}

export const GAP: Vector = [NaN, NaN, NaN];

export class MeshBuilder {
  private readonly points: number[] = [];
  private readonly normals: number[] = [];
  private readonly shares: number[] = [];
  private readonly triangles: number[] = [];
  private readonly lines: number[] = [];

  get size(): number {
    return this.triangles.length / 3;
  }

  /** Returns its index. */
  point(point: Vector, normal: Vector = GAP, share = NaN): number {
    this.points.push(...point);
    this.normals.push(...normal);
    return this.shares.push(share) - 1;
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

  /** Without `hasShares`, a colour map goes by height. */
  build(hasShares = false, isUnresolved = false): Meshed {
    const [[, , low], [, , high]] = boxAround(this.points);
    const heightAt = (i: number): number =>
      high > low ? (this.points[3 * i + 2] - low) / (high - low) : 0.5;
    return {
      points: new Float64Array(this.points),
      normals: new Float64Array(this.normals),
      shares: new Float64Array(this.shares).map((share, i) =>
        hasShares ? clamp(share || 0, 0, 1) : heightAt(i),
      ),
      triangles: new Uint32Array(this.triangles),
      lines: new Float64Array(this.lines),
      isUnresolved,
    };
  }
}
