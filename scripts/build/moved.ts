// In claryplot-element.js, this stands between the first request and the functions that were moved out of it.
import { LazyPart } from "../../packages/core/src/lazy-part.ts";
import { rest, Waiting } from "../../packages/sdk/src/element/waiting.ts";

/** The rest fills it. */
export const moved: ((...args: unknown[]) => unknown)[] = [];

// @ts-expect-error The build makes this module.
const load = (): Promise<unknown> => import("claryplot:rest");
// Every file imports this one, so nothing else is ready yet.
const arrival = Promise.resolve().then(() => new LazyPart("the rest of the library", load).get());
rest.arrival = arrival.then(() => (rest.arrival = undefined));
// If it fails, each figure that needs it says so.
rest.arrival.catch(() => undefined);

export function passOn(number: number): (...args: unknown[]) => unknown {
  return (...args) => {
    if (moved[number]) return moved[number](...args);
    rest.misses++;
    throw new Error("The library is still loading.", { cause: new Waiting(arrival) });
  };
}
