import { DEFINED, exactly, type Interval, interval, PlotError } from "@claryplot/core";

export const PRIME_PI_LIMIT = 1e8;
/** A word has one bit for each of 32 odd numbers. */
const NUMBERS_PER_WORD = 64;
const FEWEST_WORDS = 256;

interface Sieve {
  /** Bit i, counted through all the words, is set if 2i + 1 is prime. */
  readonly words: Int32Array;
  /** The number of primes before each word, with 2 among them. */
  readonly counts: Int32Array;
}

/** Grown on demand, to 12.5 MB at the limit. */
let sieve: Sieve | undefined;

function countBits(word: number): number {
  let count = 0;
  for (let rest = word; rest !== 0; rest &= rest - 1) count++;
  return count;
}

function eratosthenes(length: number): Sieve {
  const words = new Int32Array(length).fill(-1);
  const bits = 32 * length;
  words[0] &= ~1;
  for (let odd = 3; odd * odd < 2 * bits; odd += 2) {
    if ((words[odd >> 6] & (1 << (odd >> 1))) === 0) continue;
    for (let bit = (odd * odd) >> 1; bit < bits; bit += odd) words[bit >> 5] &= ~(1 << bit);
  }
  const counts = new Int32Array(length);
  counts[0] = 1;
  for (let i = 1; i < length; i++) counts[i] = counts[i - 1] + countBits(words[i - 1]);
  return { words, counts };
}

/** The number of primes up to x. */
export function primePi(x: number): number {
  if (x < 2) return 0;
  if (!Number.isFinite(x)) return x;
  if (x > PRIME_PI_LIMIT) {
    const limit = PRIME_PI_LIMIT.toExponential();
    throw new PlotError(
      "limit",
      `prime_pi counts primes up to ${limit}, but was given ${x}; use a smaller range.`,
    );
  }
  const bit = (Math.floor(x) - 1) >> 1;
  const index = bit >> 5;
  if (!sieve || index >= sieve.words.length) {
    // Doubling keeps the total work in proportion when x creeps upwards.
    const length = Math.max(FEWEST_WORDS, 2 * index);
    sieve = eratosthenes(Math.min(length, PRIME_PI_LIMIT / NUMBERS_PER_WORD));
  }
  return sieve.counts[index] + countBits(sieve.words[index] << (31 - (bit & 31)));
}

/** Never throws, since an enclosure may reach past the limit when no value of the argument does. */
export function primePiInterval(x: Interval): Interval {
  const grade = Math.min(x.grade, DEFINED);
  const lo = x.lo > PRIME_PI_LIMIT ? 0 : primePi(x.lo);
  const hi = x.hi > PRIME_PI_LIMIT ? x.hi : primePi(x.hi);
  return lo === hi ? exactly(lo, x.grade) : interval(lo, hi, grade);
}
