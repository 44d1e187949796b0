import { BARE, render } from "../support.ts";

/** Renders a window on a bare 400 × 300 area. `at` gives the colour at a point of the plane. */
export async function paint(figure, [xmin, xmax], [ymin, ymax], options = {}) {
  const window = { xmin, xmax, ymin, ymax, frame: false, flipY: false };
  const image = await render(figure, { ...BARE, ...window, ...options });
  const at = (x, y) =>
    image.rgbAt((400 * (x - xmin)) / (xmax - xmin), (300 * (ymax - y)) / (ymax - ymin));
  return { ...image, at };
}

export const WHITE = [255, 255, 255];
export const BLACK = [0, 0, 0];
export const RED = [255, 0, 0];
export const BLUE = [0, 0, 255];

/** The greatest difference in a channel. */
export function gap(one, other) {
  return Math.max(...one.map((channel, i) => Math.abs(channel - other[i])));
}
