// Primes, by trial division.
import { Raised, spend } from "../runtime/machine.ts";

export function isPrime(n: number): boolean {
  spend(Math.sqrt(Math.abs(n)) / 8);
  for (let k = 2; k * k <= n; k++) if (n % k === 0) return false;
  return n > 1;
}

export function nextPrime(after: number): number {
  let n = Math.max(2, after + 1);
  while (!isPrime(n)) n++;
  return n;
}

export function nthPrime(n: number): bigint {
  if (n < 1) throw new Raised("ValueError", "Primes are counted from 1.");
  let prime = 1;
  for (let i = 0; i < n; i++) prime = nextPrime(prime);
  return BigInt(prime);
}
