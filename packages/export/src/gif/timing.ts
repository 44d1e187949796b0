import type { Film } from "../writer.ts";

/** Browsers show a frame with a shorter delay for a tenth of a second. */
export const SHORTEST_DELAY = 2;

/** Each frame's whole hundredths of a second, which add up to the film's. One with 0 is left out. */
export function gifDelays({ length, delay }: Film): number[] {
  const delays = new Array<number>(length).fill(0);
  let end = Math.round(length * delay);
  // From the back, so that the last frame is always kept, as is the first.
  for (let index = length - 1; index >= 0; index--) {
    const start = Math.round(index * delay);
    const isAtAnEnd = index === 0 || index === length - 1;
    if (!isAtAnEnd && Math.min(start, end - start) < SHORTEST_DELAY) continue;
    delays[index] = Math.max(SHORTEST_DELAY, end - start);
    end -= delays[index];
  }
  return delays;
}

/** A GIF counts the plays after the first. -1 stands for none, and 0 for ever. */
export function gifRepeats({ iterations }: Film): number {
  if (iterations === 0) return 0;
  return iterations === 1 ? -1 : iterations - 1;
}
