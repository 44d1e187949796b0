// What is known at each vertex of a lattice. Fresh memory takes longer to touch than a picture to draw, so it is reused.

export interface Tables {
  /** Only those that are marked as sampled mean anything. */
  readonly values: Float64Array<ArrayBuffer>;
  readonly sampled: Uint8Array;
  /** The cell whose first corner is there, if any. */
  readonly cells: Uint8Array;
  /** Two for each vertex: the states of the edges that start there. */
  readonly edges: Uint8Array;
}

const BYTES_PER_VERTEX = 12;

/** Held weakly, so that an idle page gets its memory back. */
let spare: WeakRef<ArrayBuffer> | undefined;

export function borrowTables(count: number): Tables {
  const bytes = BYTES_PER_VERTEX * count;
  let buffer = spare?.deref();
  spare = undefined;
  if (buffer && buffer.byteLength >= bytes) new Uint8Array(buffer).fill(0, 8 * count, bytes);
  else buffer = new ArrayBuffer(bytes);
  return {
    values: new Float64Array(buffer, 0, count),
    cells: new Uint8Array(buffer, 8 * count, count),
    edges: new Uint8Array(buffer, 9 * count, 2 * count),
    sampled: new Uint8Array(buffer, 11 * count, count),
  };
}

/** They must not be used afterwards. */
export function returnTables({ values }: Tables): void {
  spare = new WeakRef(values.buffer);
}
