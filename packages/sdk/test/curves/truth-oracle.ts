// Compares what is drawn with what the mathematics says, pixel by pixel. The truth comes from
// brute force between the breaks that each case lists, and owes nothing to the sampler.
import { roughPolylines } from "@claryplot/core";
import { BARE, draw, itemsOf } from "../support.ts";

const { width: WIDTH, height: HEIGHT } = BARE;
const SAMPLES = 200_000;

class Mask {
  pixels = new Uint8Array(WIDTH * HEIGHT);

  mark(x, y) {
    if (x >= 0 && x < WIDTH && y >= 0 && y < HEIGHT)
      this.pixels[Math.floor(y) * WIDTH + Math.floor(x)] = 1;
  }

  line(x0, y0, x1, y1) {
    const steps = Math.ceil(Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0))) || 1;
    for (let i = 0; i <= steps; i++)
      this.mark(x0 + ((x1 - x0) * i) / steps, y0 + ((y1 - y0) * i) / steps);
  }

  /** How many of its pixels have none of the other's within one pixel. The border is not counted. */
  strayFrom(other) {
    let count = 0;
    for (let y = 1; y < HEIGHT - 1; y++) {
      for (let x = 1; x < WIDTH - 1; x++) {
        const at = y * WIDTH + x;
        if (!this.pixels[at]) continue;
        const isNear = [-WIDTH, 0, WIDTH].some((row) =>
          [-1, 0, 1].some((column) => other.pixels[at + row + column]),
        );
        if (!isNear) count++;
      }
    }
    return count;
  }
}

/** Parameters that fill a branch evenly, and crowd towards its ends and its features. */
function parametersOf(from, to, share, features, isLog) {
  const count = Math.ceil(SAMPLES * share) + 20;
  const inner = Array.from({ length: count }, (_, i) => {
    const fraction = (i + 0.5 + 0.4 * Math.sin(i * i)) / count;
    return isLog ? from * (to / from) ** fraction : from + (to - from) * fraction;
  });
  for (const centre of [from, to, ...features]) {
    const ratio = features.includes(centre) && centre !== 0 ? 0.995 : 0.8;
    for (let step = to - from; step > 1e-13 * Math.abs(centre) + 1e-200; step *= ratio)
      inner.push(centre - step, centre + step);
  }
  return [...inner, ...features].filter((t) => t > from && t < to).sort((a, b) => a - b);
}

function trueMask({ at, range, breaks = [], features = [] }, { x, y }, isGraph) {
  const mask = new Mask();
  const ends = [
    range[0],
    ...breaks.filter((t) => t > range[0] && t < range[1]).sort((a, b) => a - b),
    range[1],
  ];
  const near = (pixel, size) => Math.min(Math.max(pixel, -3), size + 3);
  for (let i = 1; i < ends.length; i++) {
    const share = (ends[i] - ends[i - 1]) / (range[1] - range[0]);
    let last = [NaN, NaN];
    for (const t of parametersOf(
      ends[i - 1],
      ends[i],
      share,
      features,
      isGraph && x.mapping.name === "log",
    )) {
      const [dataX, dataY] = at(t);
      const point = [near(x.toPixel(dataX), WIDTH), near(y.toPixel(dataY), HEIGHT)];
      if (!Number.isNaN(last[0] + last[1] + point[0] + point[1])) mask.line(...last, ...point);
      last = point;
    }
  }
  return mask;
}

/** The counts of true pixels that are not drawn, and of drawn pixels that are not true. */
export async function faultsOf(figure, [xmin, xmax, ymin, ymax], truth, isGraph) {
  const drawing = await draw(figure, { ...BARE, xmin, xmax, ymin, ymax });
  const drawn = new Mask();
  // Points that stand alone have tests of their own.
  for (const item of itemsOf(drawing, "data").filter(({ path }) => path)) {
    for (const line of roughPolylines(item.path)) {
      for (let i = 2; i < line.length; i += 2) drawn.line(...line.slice(i - 2, i + 2));
    }
  }
  const mask = trueMask(truth, drawing.panels[0], isGraph);
  if (!mask.pixels.includes(1)) throw new Error("The case has nothing in its window.");
  return {
    missed: mask.strayFrom(drawn),
    invented: drawn.strayFrom(mask),
    warnings: drawing.warnings,
  };
}
