import type PlotlyModule from "plotly.js-dist-min";
import {
  CLOUD,
  type Entrant,
  FIELD,
  HEIGHT,
  LINE,
  MARGIN,
  type Picture,
  type Span,
  SURFACE,
  WIDTH,
  WIDTHS,
} from "../contest.ts";

declare const Plotly: typeof PlotlyModule;

async function show(host: HTMLElement, trace: object, x: Span, y: Span): Promise<Picture> {
  const box = host.appendChild(document.createElement("div"));
  const axis = { showgrid: false, zeroline: false };
  await Plotly.newPlot(box, [trace], {
    width: WIDTH,
    height: HEIGHT,
    margin: { l: MARGIN, r: MARGIN, t: MARGIN, b: MARGIN },
    xaxis: { ...axis, range: [...x] },
    yaxis: { ...axis, range: [...y] },
  });
  return {
    turn(azimuth) {
      const angle = (azimuth * Math.PI) / 180;
      return Plotly.relayout(box, {
        "scene.camera.eye": { x: 1.8 * Math.cos(angle), y: 1.8 * Math.sin(angle), z: 1.25 },
      } as Record<string, object>);
    },
    remove: () => Plotly.purge(box),
  };
}

/** It takes values, so sampling them is part of its time. */
function grid(count: number, [min, max]: Span, at = FIELD.at): object {
  const places = Array.from({ length: count }, (_, i) => min + ((max - min) * i) / (count - 1));
  const z = places.map((y) => places.map((x) => at(x, y)));
  return { x: places, y: places, z, colorscale: "Viridis", showscale: false };
}

/** Its docs advise "scattergl" for many points, which needs a graphics card to be quick. Both are timed. */
export function entrantWith(type: "scatter" | "scattergl"): Entrant {
  const { levels } = FIELD;
  const contours = {
    start: levels[0],
    end: levels.at(-1),
    size: levels[1] - levels[0],
  };
  const marker = { size: CLOUD.diameter, color: "blue" };
  return {
    contours: (host, { span }) =>
      show(
        host,
        {
          type: "contour",
          ...grid(FIELD.contourPoints, span),
          contours,
          line: { width: WIDTHS.contour },
        },
        span,
        span,
      ),
    surface: (host, { span }) =>
      show(host, { type: "surface", ...grid(SURFACE.points, span, SURFACE.at) }, span, span),
    density: (host, { span }) =>
      show(
        host,
        { type: "heatmap", ...grid(FIELD.densityPoints, span), zsmooth: "fast" },
        span,
        span,
      ),
    line: (host, { points }) =>
      show(
        host,
        { type, mode: "lines", ...points, line: { color: "blue", width: WIDTHS.line } },
        LINE.x,
        LINE.y,
      ),
    cloud: (host, { points }) =>
      show(host, { type, mode: "markers", ...points, marker }, CLOUD.span, CLOUD.span),
  };
}
