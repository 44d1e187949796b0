import { PNG } from "pngjs";
import { AREA, MARGIN } from "./contest.ts";

/** The side of the squares that are compared, in pixels. */
const CELL = 10;

/** How light each square of the data area is. */
function shadesOf(screenshot: Buffer): Float64Array {
  const { width, data } = PNG.sync.read(screenshot);
  const columns = AREA.width / CELL;
  const shades = new Float64Array(columns * (AREA.height / CELL));
  for (let y = 0; y < AREA.height; y++) {
    for (let x = 0; x < AREA.width; x++) {
      const green = data[4 * ((y + MARGIN) * width + x + MARGIN) + 1];
      shades[Math.floor(y / CELL) * columns + Math.floor(x / CELL)] += green;
    }
  }
  const mean = shades.reduce((sum, shade) => sum + shade) / shades.length;
  return shades.map((shade) => shade - mean);
}

/** The correlation of two pictures: 1 if they are alike but for their ink, and about 0 if unrelated. */
export function likeness(first: Buffer, second: Buffer): number {
  const [a, b] = [shadesOf(first), shadesOf(second)];
  const dot = (u: Float64Array, v: Float64Array): number =>
    u.reduce((sum, value, i) => sum + value * v[i], 0);
  return dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b)) || 0;
}
