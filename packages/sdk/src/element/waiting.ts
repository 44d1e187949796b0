// How an element waits for code and files.

/** Thrown for what is still on its way. Try again once it has settled. */
export class Waiting {
  constructor(readonly arrival: Promise<unknown>) {}
}

/** The small element starts with only what a plain curve runs, and the rest follows. A call of the rest before then is a miss. */
export const rest: { arrival?: Promise<unknown>; misses: number } = { misses: 0 };

/** Does some work, or throws `Waiting` if it has missed anything, even where that was caught on the way. */
export function withoutMisses<Result>(work: () => Result): Result {
  const { misses } = rest;
  if (!rest.arrival) return work();
  try {
    const result = work();
    if (rest.misses === misses) return result;
  } catch (error) {
    if (rest.misses === misses) throw error;
  }
  throw new Waiting(rest.arrival);
}
