// Random numbers. They start from a fixed seed, so that a program always gives the same picture.
import { interpolate } from "@claryplot/core";
import { countOf, integerOf, realOf } from "../math/scalars.ts";
import type { Table } from "../runtime/calls.ts";
import { itemsOf, lengthOf } from "../runtime/containers.ts";
import { itemOf, replaceAll } from "../runtime/indexing.ts";
import { machine, Raised, sideEffect } from "../runtime/machine.ts";
import type { Value } from "../runtime/values.ts";
import { rangeOf } from "./ranges.ts";

/** From 0 up to 1, by the mixing function of MurmurHash3 on a Weyl sequence. */
export function random(): number {
  sideEffect();
  const { world } = machine();
  world.seed = (world.seed + 0x9e3779b9) | 0;
  let bits = world.seed;
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

function choice(items: Value): Value {
  if (lengthOf(items) === 0)
    throw new Raised("ValueError", "There is nothing to choose from. Check the range.");
  return itemOf(items, BigInt(Math.floor(random() * lengthOf(items))));
}

function shuffled(items: Value): Value[] {
  return itemsOf(items)
    .map((item) => ({ item, rank: random() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}

function sample(items: Value, k: Value): Value[] {
  const [count, length] = [countOf(k), lengthOf(items)];
  if (count >= 0 && count <= length) return shuffled(items).slice(0, count);
  throw new Raised(
    "ValueError",
    `A sample of ${count} cannot be taken from ${length} items. Give a size from 0 to ${length}.`,
  );
}

export const RANDOM: Table = {
  "random()": random,
  "uniform(a, b)": (a: Value, b: Value) => interpolate(realOf(a), realOf(b), random()),
  "randrange(start, stop?, step?)": (start: Value, stop?: Value, step?: Value) =>
    choice(rangeOf(start, stop, step)),
  "randint(a, b)": (a: Value, b: Value) => choice(rangeOf(a, integerOf(b) + 1n)),
  "choice(items)": choice,
  "shuffle(list)": (list: Value) => replaceAll(list, shuffled(list)),
  "sample(items, k)": sample,
  "normalvariate|gauss(mu, sigma)": (mu: Value, sigma: Value) =>
    realOf(mu) +
    realOf(sigma) * Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random()),
  "expovariate(rate)": (rate: Value) => -Math.log(1 - random()) / realOf(rate),
  "set_random_seed|seed(seed?)": (seed: Value = 0n) => {
    machine().world.seed = Math.imul(realOf(seed), 0x2545f491);
  },
};
