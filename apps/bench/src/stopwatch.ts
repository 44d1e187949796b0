// Runs in the page: times one drawing, from the call to the painted picture.
import {
  cloudPoints,
  CURVES,
  type DrawingName,
  type Entrant,
  linePoints,
  type Picture,
  type Points,
} from "./contest.ts";

export interface Timing {
  /** In milliseconds. */
  readonly time: number;
  /** The longest that the page's thread was held, in milliseconds. */
  readonly stall: number;
}

export interface Stopwatch {
  run(drawing: DrawingName, isZoom: boolean): Promise<Timing>;
}

const POINTS: Partial<Record<DrawingName, () => Points>> = { line: linePoints, cloud: cloudPoints };
const NO_POINTS = { x: new Float64Array(), y: new Float64Array() };

function nextFrame(): Promise<unknown> {
  return new Promise(requestAnimationFrame);
}

/** A frame does not begin until the one before it has been rastered. */
async function painted(): Promise<void> {
  await nextFrame();
  await nextFrame();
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
  return {
    async run(drawing, isZoom) {
      picture?.remove?.();
      host.replaceChildren();
      const points = POINTS[drawing]?.() ?? NO_POINTS;
      await painted();
      await new Promise((resolve) => setTimeout(resolve, 100));
      const first = await timed(async () => {
        entrant ??= await load();
        picture = await entrant[drawing]?.(host, points);
      });
      return isZoom ? timed(() => picture?.zoom?.(CURVES.zoomed.x, CURVES.zoomed.y)) : first;
    },
  };
}
