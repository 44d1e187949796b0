// In claryplot-element.js, this stands between the first request and the functions that were moved out of it.
import { LazyPart } from "../../packages/core/src/lazy-part.ts";
import { rest, Waiting } from "../../packages/sdk/src/element/waiting.ts";

/** The rest fills it. */
export const moved: ((...args: unknown[]) => unknown)[] = [];

// @ts-expect-error The build makes this module.
const load = (): Promise<unknown> => import("claryplot/rest");
const part = new LazyPart("the rest of the library", load);
let start: () => void;
let hasFailed = false;
let arrival = nextArrival();

function nextArrival(): Promise<unknown> {
  rest.arrival = new Promise<void>((resolve) => (start = resolve))
    .then(() => part.get())
    .then(() => (rest.arrival = undefined));
  hasFailed = false;
  // Each figure that needs it reports the failure.
  rest.arrival.catch(() => (hasFailed = true));
  return rest.arrival;
}

/** Called at a miss, or with the request for any other part, so that the first curve has the connection to itself. */
export function fetchRest(): void {
  if (hasFailed) arrival = nextArrival();
  start();
}

export function call(number: number, self: unknown, args: unknown[]): unknown {
  if (moved[number]) return moved[number].apply(self, args);
  rest.misses++;
  fetchRest();
  throw new Error("The library is still loading.", { cause: new Waiting(arrival) });
}

export function passOn(number: number): (...args: unknown[]) => unknown {
  return function (this: unknown, ...args) {
    return call(number, this, args);
  };
}
