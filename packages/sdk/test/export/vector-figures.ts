// A spread of real figures, for checking the vector formats against the SVG.
import {
  circle,
  complexPlot,
  contourPlot,
  densityPlot,
  graphicsArray,
  graphPlot,
  graphs,
  histogram,
  matrixPlot,
  plot,
  scatterPlot,
  text,
} from "../../src/index.ts";

const spiral = (count) =>
  Array.from({ length: count }, (_, i) => [
    Math.sqrt(i) * Math.cos(2.4 * i),
    Math.sqrt(i) * Math.sin(2.4 * i),
  ]);

export const FIGURES = {
  fills: () =>
    plot("sin(x)", [-4, 4], {
      fill: true,
      fillcolor: "orange",
      legendLabel: "$\\frac{\\sin x}{\\sqrt{2}} \\in \\mathbb{R}$",
      gridlines: true,
      title: "Ångström αβγ −1 × 50% #_&$ {~^\\}",
    })
      .add(
        plot("cos(x)", [-4, 4], {
          fill: true,
          linestyle: "--",
          color: "red",
          legendLabel: "Жизнь",
        }),
      )
      .add(text("turned $x^2$", [2, -0.5], { rotation: 30 }))
      .add(circle([0, 0], 0.7, { fill: true, alpha: 0.4, color: "green" })),
  hatches: () =>
    histogram(
      [
        [1, 2, 2, 3, 3, 3],
        [1, 1, 2, 3],
      ],
      { hatch: ["/o", "x"], alpha: 0.6, label: ["a", "b"] },
    ),
  contours: () =>
    plot("x", [-3, 3], { thickness: 5, zorder: -5 }).add(
      contourPlot("sin(x) + cos(x*y)", [-3, 3], [-3, 3], {
        cmap: "viridis",
        colorbar: true,
        alpha: 0.6,
      }),
    ),
  density: () =>
    densityPlot("sqrt(4 - x^2 - y^2)", [-3, 3], [-3, 3], { cmap: "viridis" }).add(
      plot("x", [-3, 3], { fill: true, legendLabel: "line" }),
    ),
  complex: () => complexPlot("(z^3 - 1)/(z + I)", [-2, 2], [-2, 2], { tiled: true }),
  matrix: () =>
    matrixPlot(
      [
        [4, 1, 0],
        [1, 4, null],
        [0, 2, 3],
      ],
      { colorbar: true },
    ),
  scatter: () => scatterPlot(spiral(150), { alpha: 0.5, markersize: 400 }),
  array: () =>
    graphicsArray([
      graphPlot(graphs.petersenGraph()),
      plot("exp(x)", [0, 30], { scale: "semilogy" }),
    ]),
  inset: () =>
    plot("x^2*sin(1/x)", [-2, 2], { stylesheet: "dark_background", fill: true }).inset(
      plot("x^2", [0, 1], { frame: true }),
      { pos: [0.17, 0.62, 0.22, 0.22] },
    ),
  transparent: () =>
    plot("x^3", [-1, 1], { transparent: true, fill: true, axesLabels: ["$x$", "height"] }),
};
