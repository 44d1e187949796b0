// A zlib stream (RFC 1950 and 1951) that codes runs of one byte and searches for no other match.
// Filtered rows of a plot hold little else, and it is several times as fast as a general compressor.
import { borrow, giveBack } from "../scratch.ts";
import type { Steps } from "../steps.ts";

const END_OF_BLOCK = 256;
const SYMBOLS = 286;
const LONGEST_CODE = 15;
/** Shorter runs would save little, and a processor cannot foresee them. */
const SHORTEST_RUN = 8;
const LONGEST_RUN = 258;
const BYTES_PER_BLOCK = 1 << 16;
const ADLER_MODULUS = 65_521;
/** The sums of so many bytes fit in 31 bits. */
const ADLER_STRETCH = 3800;
/** The order in which a block's header lists the lengths of the codes for code lengths. */
const HEADER_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

interface Code {
  readonly codes: Uint16Array;
  readonly lengths: Uint8Array;
}

/** It stores a whole word after each code, since deciding whether one is full costs more. */
class BitWriter {
  /** V8 throws away its fast code for a class once the last instance is collected, so one is kept. */
  static kept: BitWriter | undefined;
  length = 0;
  private readonly view: DataView;
  private pending = 0;
  private count = 0;

  constructor(bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer);
  }

  /** At most 16 bits, lowest first. */
  write(bits: number, count: number): void {
    const word = this.pending | (bits << this.count);
    const total = this.count + count;
    this.view.setInt32(this.length, word, true);
    this.length += total >> 3;
    this.pending = word >> (total & 24);
    this.count = total & 7;
  }

  /** The same for the codes of many bytes. */
  writeAll(data: Uint8Array, from: number, to: number, { codes, lengths }: Code): void {
    const { view } = this;
    let { length, pending, count } = this;
    for (let i = from; i < to; i++) {
      const byte = data[i];
      pending |= codes[byte] << count;
      count += lengths[byte];
      view.setInt32(length, pending, true);
      length += count >> 3;
      pending >>= count & 24;
      count &= 7;
    }
    this.length = length;
    this.pending = pending;
    this.count = count;
  }

  /** Pads to a whole byte. */
  flush(): void {
    this.write(0, -this.count & 7);
  }
}

/** Huffman's lengths. Where one is too long, rare symbols count for more and it starts again. */
function codeLengths(counts: Int32Array, least = 1): Uint8Array {
  const lengths = new Uint8Array(counts.length);
  const leaves = Array.from(counts, (count, symbol) => ({
    weight: count && Math.max(count, least),
    symbols: [symbol],
  }))
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => a.weight - b.weight);
  const joined: typeof leaves = [];
  const lightest = (): typeof leaves =>
    (joined.length === 0 || leaves[0]?.weight <= joined[0].weight ? leaves : joined).splice(0, 1);
  while (leaves.length + joined.length > 1) {
    const [a, b] = [...lightest(), ...lightest()];
    const symbols = a.symbols.concat(b.symbols);
    for (const symbol of symbols) lengths[symbol]++;
    joined.push({ weight: a.weight + b.weight, symbols });
  }
  return lengths.some((length) => length > LONGEST_CODE) ? codeLengths(counts, 4 * least) : lengths;
}

function reversed(code: number, length: number): number {
  let result = 0;
  for (let bit = 0; bit < length; bit++) result = (result << 1) | ((code >> bit) & 1);
  return result;
}

/** The canonical codes, as they are written. */
function codesOf(lengths: Uint8Array): Uint16Array {
  const codes = new Uint16Array(lengths.length);
  let code = 0;
  for (let length = 1; length <= LONGEST_CODE; length++, code *= 2) {
    for (let symbol = 0; symbol < lengths.length; symbol++) {
      if (lengths[symbol] === length) codes[symbol] = reversed(code++, length);
    }
  }
  return codes;
}

/** How many bits follow the symbol for a run. */
function extraBits(run: number): number {
  return run === LONGEST_RUN ? 0 : Math.max(0, 29 - Math.clz32(run - 3));
}

function runSymbol(run: number): number {
  if (run === LONGEST_RUN) return SYMBOLS - 1;
  const extra = extraBits(run);
  return 257 + 4 * extra + ((run - 3) >> extra);
}

/** Lists where each repetition of a byte starts and ends, and counts the symbols that the data needs. */
function findRuns(data: Uint8Array, counts: Int32Array): number[] {
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  const runs: number[] = [];
  let i = 1;
  counts[data[0]]++;
  while (i + SHORTEST_RUN <= data.length) {
    const byte = data[i - 1];
    const word = Math.imul(byte, 0x01010101);
    if (((view.getInt32(i, true) ^ word) | (view.getInt32(i + 4, true) ^ word)) !== 0) {
      counts[data[i++]]++;
      counts[data[i++]]++;
      counts[data[i++]]++;
      counts[data[i++]]++;
      continue;
    }
    const start = i;
    const end = Math.min(data.length, i + LONGEST_RUN);
    i += SHORTEST_RUN;
    while (i < end && data[i] === byte) i++;
    runs.push(start, i);
    counts[runSymbol(i - start)]++;
  }
  while (i < data.length) counts[data[i++]]++;
  return runs;
}

/** Code lengths are written as four bits each. There are two distances, of which a run uses the first. */
function writeHeader(out: BitWriter, lengths: Uint8Array, isLast: boolean): void {
  out.write(Number(isLast) | (2 << 1), 3);
  out.write(SYMBOLS - 257, 5);
  out.write(1, 5);
  out.write(HEADER_ORDER.length - 4, 4);
  for (const symbol of HEADER_ORDER) out.write(symbol <= LONGEST_CODE ? 4 : 0, 3);
  for (const length of [...lengths, 1, 1]) out.write(reversed(length, 4), 4);
}

function writeData(out: BitWriter, data: Uint8Array, runs: readonly number[], code: Code): void {
  const { codes, lengths } = code;
  let done = 0;
  for (let i = 0; i < runs.length; i += 2) {
    out.writeAll(data, done, runs[i], code);
    done = runs[i + 1];
    const run = done - runs[i];
    const symbol = runSymbol(run);
    const extra = extraBits(run);
    out.write(codes[symbol], lengths[symbol]);
    out.write((run - 3) & ((1 << extra) - 1), extra + 1);
  }
  out.writeAll(data, done, data.length, code);
  out.write(codes[END_OF_BLOCK], lengths[END_OF_BLOCK]);
}

/** Carries Adler's two sums on over some bytes. */
function addToChecksum(data: Uint8Array, sums: Int32Array): void {
  let low = sums[0];
  let high = sums[1];
  for (let start = 0; start < data.length; start += ADLER_STRETCH) {
    const end = Math.min(data.length, start + ADLER_STRETCH);
    for (let i = start; i < end; i++) {
      low = (low + data[i]) | 0;
      high = (high + low) | 0;
    }
    low %= ADLER_MODULUS;
    high = (high >>> 0) % ADLER_MODULUS;
  }
  sums.set([low, high]);
}

/** The data must not be empty. */
export function* deflateRuns(data: Uint8Array): Steps<Uint8Array> {
  // An optimal code takes less than nine bits for a byte.
  const bytes = borrow(Uint8Array, Math.ceil(1.2 * data.length) + 400);
  BitWriter.kept ??= new BitWriter(new Uint8Array());
  const out = new BitWriter(bytes);
  const sums = Int32Array.of(1, 0);
  out.write(0x0178, 16);
  for (let start = 0; start < data.length; start += BYTES_PER_BLOCK) {
    const block = data.subarray(start, start + BYTES_PER_BLOCK);
    const counts = new Int32Array(SYMBOLS).fill(1, END_OF_BLOCK, END_OF_BLOCK + 1);
    const runs = findRuns(block, counts);
    const lengths = codeLengths(counts);
    writeHeader(out, lengths, start + block.length === data.length);
    writeData(out, block, runs, { codes: codesOf(lengths), lengths });
    addToChecksum(block, sums);
    yield;
  }
  out.flush();
  const [low, high] = sums;
  for (const byte of [high >> 8, high & 255, low >> 8, low & 255]) out.write(byte, 8);
  const stream = bytes.slice(0, out.length);
  giveBack(bytes);
  return stream;
}
