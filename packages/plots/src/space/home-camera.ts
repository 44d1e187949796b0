import type { Camera } from "@claryplot/core";
import type { Settings, Theme } from "@claryplot/figure";

const USUAL = { azimuth: -60, elevation: 24 };
/** In a textbook, x comes towards the reader and y runs to the right. */
const TEXTBOOK = { azimuth: 28, elevation: 20 };

export function homeCamera(
  { azimuth, elevation, zoom = 1 }: Settings,
  { isTextbook }: Theme,
): Camera {
  const usual = isTextbook ? TEXTBOOK : USUAL;
  return { azimuth: azimuth ?? usual.azimuth, elevation: elevation ?? usual.elevation, zoom };
}
