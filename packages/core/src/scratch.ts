// Working memory for kernels. Fresh memory takes longer to touch than most kernels take to fill it.

const MOST_SPARES = 24;

/** Held weakly, so that an idle page gets its memory back. */
let spares: WeakRef<ArrayBuffer>[] = [];

interface ArrayType<Items> {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer, offset: number, length: number): Items;
}

/** An array of zeros. It must not be part of a kernel's output, since its buffer may be longer. */
export function borrow<Items>(Type: ArrayType<Items>, length: number): Items {
  const bytes = length * Type.BYTES_PER_ELEMENT;
  const index = spares.findLastIndex((spare) => {
    const size = spare.deref()?.byteLength ?? -1;
    return size >= bytes && size <= 1.5 * bytes;
  });
  const spare = index < 0 ? undefined : spares.splice(index, 1)[0].deref();
  if (spare) new Uint8Array(spare).fill(0, 0, bytes);
  return new Type(spare ?? new ArrayBuffer(bytes), 0, length);
}

/** They must not be used afterwards. A kernel that is cancelled need not return anything. */
export function giveBack(...arrays: readonly ArrayBufferView[]): void {
  const returned = arrays.map(({ buffer }) => new WeakRef(buffer as ArrayBuffer));
  spares = [...spares, ...returned].slice(-MOST_SPARES);
}
