// Runs in the page: times one drawing, from the call to the painted picture.
import { CURVES, type DrawingName, type Entrant, givenFor, type Picture } from "./contest.ts";

export interface Timing {
  /** In milliseconds. */
  readonly time: number;
  /** The longest that the page's thread was held, in milliseconds. */
  readonly stall: number;
}

/** What is timed in place of the first drawing. */
export type Step = "zoom" | "slide" | "turn";

export interface Stopwatch {
  run(drawing: DrawingName, step: Step | null): Promise<Timing>;
}

function nextFrame(): Promise<unknown> {
  return new Promise(requestAnimationFrame);
}

/** A frame in which nothing changes is held back, so this speck changes in each. */
const speck = document.body.appendChild(document.createElement("div"));
speck.style.cssText =
  "position: fixed; left: 0; top: 0; width: 1px; height: 1px; will-change: left";

/** A frame can begin while the one before it is being rastered, but the next cannot. */
async function painted(): Promise<void> {
  for (let frame = 0; frame < 3; frame++) {
    speck.style.background = speck.style.background === "white" ? "snow" : "white";
    await nextFrame();
  }
}

async function rest(): Promise<void> {
  await painted();
  await new Promise((resolve) => setTimeout(resolve, 100));
}

async function timed(work: () => unknown): Promise<Timing> {
  const started = performance.now();
  let [last, stall] = [started, 0];
  // A timer would be slowed to 4 ms by its own nesting, but not one that a message sets.
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    stall = Math.max(stall, performance.now() - last);
    last = performance.now();
    setTimeout(() => port2.postMessage(null), 1);
  };
  port2.postMessage(null);
  await work();
  await painted();
  const ended = performance.now();
  port1.close();
  return { time: ended - started, stall: Math.max(stall, ended - last) };
}

/** `load` fetches the library. The first run's time includes it. */
export function stopwatchFor(load: () => Promise<Entrant>): Stopwatch {
  const host = document.body.appendChild(document.createElement("div"));
  let entrant: Entrant | undefined;
  let picture: Picture | undefined;
  let runs = 0;
  return {
    async run(drawing, step) {
      picture?.remove?.();
      host.replaceChildren();
      const given = givenFor(drawing, runs++);
      await rest();
      const first = await timed(async () => {
        entrant ??= await load();
        picture = await entrant[drawing]?.(host, given);
      });
      if (!step) return first;
      // A reader's hand has been moving before the step that is timed.
      for (let before = 0; before < 5 && step !== "zoom"; before++) {
        await picture?.[step]?.(2.5 + before / 10);
        await painted();
      }
      if (step !== "turn") await rest();
      return timed(() =>
        step === "zoom"
          ? picture?.zoom?.(CURVES.zoomed.x, CURVES.zoomed.y)
          : picture?.[step]?.(3.5),
      );
    },
  };
}
