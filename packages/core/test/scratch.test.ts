import { expect, test } from "vitest";
import { borrow, giveBack } from "../src/scratch.ts";

test("returned memory is lent again, as zeros, and to one borrower only", () => {
  const first = borrow(Float64Array, 1000).fill(7);
  giveBack(first);
  const [second, third] = [borrow(Int32Array, 1900), borrow(Int32Array, 1900)];
  expect(second.buffer).toBe(first.buffer);
  expect(second).toEqual(new Int32Array(1900));
  expect(third.buffer).not.toBe(first.buffer);
});

test("a small array does not take a large one's memory", () => {
  const large = borrow(Uint8Array, 100_000);
  giveBack(large);
  expect(borrow(Uint8Array, 10).buffer).not.toBe(large.buffer);
});
