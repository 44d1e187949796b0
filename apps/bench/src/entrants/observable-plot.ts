import * as Plot from "@observablehq/plot";
import {
  CLOUD,
  type Entrant,
  FIELD,
  HEIGHT,
  MARGIN,
  type Picture,
  type Span,
  WIDTH,
  WIDTHS,
} from "../contest.ts";

function show(host: HTMLElement, mark: Plot.Markish, domain: Span): Picture {
  const scales = { x: { domain }, y: { domain }, color: { scheme: "viridis" as const } };
  host.append(
    Plot.plot({ width: WIDTH, height: HEIGHT, margin: MARGIN, ...scales, marks: [mark] }),
  );
  return {};
}

function gridOf(count: number, [min, max]: Span): Plot.RasterOptions {
  return { x1: min, x2: max, y1: min, y2: max, width: count, height: count };
}

export const entrant: Entrant = {
  contours(host, { span }) {
    const { width, height, x1, x2, y1, y2 } = gridOf(FIELD.contourPoints, span);
    const thresholds = [-1.1, ...FIELD.levels];
    return show(
      host,
      Plot.contour({
        width,
        height,
        x1,
        x2,
        y1,
        y2,
        value: FIELD.at,
        fill: "value",
        stroke: "value",
        strokeWidth: WIDTHS.contour,
        thresholds,
      }),
      span,
    );
  },
  density: (host, { span }) =>
    show(host, Plot.raster({ ...gridOf(FIELD.densityPoints, span), fill: FIELD.at }), span),
  cloud: (host, { points: { x, y } }) =>
    show(host, Plot.dot(x, { x, y, r: CLOUD.diameter / 2, fill: "blue" }), CLOUD.span),
};
