import type * as Claryplot from "@claryplot/sdk";
import {
  CLOUD,
  CURVES,
  type Entrant,
  FIELD,
  HEIGHT,
  IMPLICIT,
  LINE,
  MARGIN,
  SCENE,
  SLIDING,
  SURFACE,
  type Picture,
  type Span,
  WIDTH,
} from "../contest.ts";

declare const claryplot: typeof Claryplot;

async function show(
  figure: Claryplot.Graphics,
  host: HTMLElement,
  [xmin, xmax]: Span,
  [ymin, ymax]: Span,
): Promise<Picture> {
  const frame = { width: WIDTH, height: HEIGHT, margin: MARGIN, frame: true, axes: false };
  const view = figure.show(host, {
    ...frame,
    xmin,
    xmax,
    ymin,
    ymax,
    axesPad: 0,
    aspectRatio: "auto",
  });
  await view.settled();
  return {
    zoom(x, y) {
      view.setRange({ xmin: x[0], xmax: x[1], ymin: y[0], ymax: y[1] });
      return view.settled();
    },
    slide(a) {
      view.setParams({ a });
      return view.settled();
    },
    remove: () => view.destroy(),
  };
}

export const entrant: Entrant = {
  slider(host) {
    const { plot } = claryplot;
    const params = { a: { value: 2, min: 0, max: 4 } };
    return show(
      plot(CURVES.formulas, CURVES.x, { color: "blue" }).add(
        plot(SLIDING.formula, CURVES.x, { color: "red", params }),
      ),
      host,
      CURVES.x,
      CURVES.y,
    );
  },
  async surface(host, { span }) {
    const view = claryplot
      .plot3d(SURFACE.formula, span, span)
      .show(host, { width: WIDTH, height: HEIGHT });
    await view.settled();
    return {
      turn(azimuth) {
        view.setCamera({ azimuth });
      },
      remove: () => view.destroy(),
    };
  },
  curves: (host) =>
    show(claryplot.plot(CURVES.formulas, CURVES.x, { color: "blue" }), host, CURVES.x, CURVES.y),
  implicit(host) {
    const { sides, span } = IMPLICIT;
    return show(claryplot.implicitPlot(sides.join(" == "), span, span), host, span, span);
  },
  contours(host, { span }) {
    const { formula, contourPoints: plotPoints, levels: contours } = FIELD;
    return show(
      claryplot.contourPlot(formula, span, span, {
        plotPoints,
        contours,
        cmap: "viridis",
      }),
      host,
      span,
      span,
    );
  },
  density(host, { span }) {
    const { formula, densityPoints: plotPoints } = FIELD;
    return show(
      claryplot.densityPlot(formula, span, span, { plotPoints, cmap: "viridis" }),
      host,
      span,
      span,
    );
  },
  scene(host) {
    const { marks, span } = SCENE;
    const [from, to] = [
      ["cos(k/16 + a)", "sin(k/16 + a)"],
      ["cos(a*k/16)", "sin(a*k/16)"],
    ];
    const scene = claryplot.repeat(
      ["k", 1, marks / 2],
      claryplot.line([from, to]).add(claryplot.point(to)),
    );
    return show(scene.with({ params: { a: { value: 2, min: 0, max: 4 } } }), host, span, span);
  },
  line: (host, { points }) => show(claryplot.line(points), host, LINE.x, LINE.y),
  cloud(host, { points }) {
    const size = (0.75 * CLOUD.diameter) ** 2;
    return show(claryplot.point(points, { size }), host, CLOUD.span, CLOUD.span);
  },
};
