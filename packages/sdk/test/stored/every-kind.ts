import * as api from "../../src/index.ts";

const square = [
  [-2, 2],
  [-2, 2],
];
const corners = [
  [0, 0],
  [2, 1],
  [1, 3],
];

/** A call of each constructor, by its own name. A new one goes last, since the fixtures keep this order. */
const cornersInSpace = corners.map(([x, y], z) => [x, y, z]);

export const CALLS = {
  arc: [[0, 0], 1, { r2: 2, sector: [0, "pi/2"] }],
  arrow: [
    null,
    null,
    {
      path: [
        [
          [0, 0],
          [1, 2],
          [2, 0],
        ],
      ],
      width: 3,
    },
  ],
  barChart: [[3, -1, 2], { width: 0.4 }],
  bezierPath: [[corners]],
  circle: [{ re: 1, im: -0 }, "sqrt(2)", { color: new api.Color(1, 0.5, 0) }],
  complexPlot: ["z^2 - 1", ...square, { plotPoints: 12 }],
  contourPlot: ["x*y", ...square, { plotPoints: 12, cmap: api.colormaps.viridis_r }],
  densityPlot: ["x + y", ...square, { plotPoints: 12, cmap: api.getCmap(["red", "blue"]) }],
  disk: [[0, 0], 1, [0, 2]],
  ellipse: [{ x: 0, y: 1 }, 2, 1, { angle: 0.5 }],
  graphPlot: [JSON.parse('{ "__proto__": ["$a", "b"], "$a": ["b"] }'), { layout: "circular" }],
  histogram: [new Float32Array([0.1, 0.2, 0.2, 0.9]), { bins: 3 }],
  hyperbolicArc: [0, Infinity],
  hyperbolicPolygon: [
    [
      [0, 1],
      [1, 2],
      [2, 1],
    ],
  ],
  hyperbolicRegularPolygon: [5, "pi/2"],
  hyperbolicTriangle: [0, "1 + I", 2],
  implicitPlot: ["x^2 + y^2 == 2", ...square, { plotPoints: 12 }],
  line: [[[0, 0], [1, 1], [2, NaN], [3, 1], null, [4, 2n], [5, 0]]],
  listPlot: [
    new Map([
      [3, 1],
      [1, 2],
    ]),
  ],
  listPlotLoglog: [corners.slice(1)],
  listPlotSemilogx: [{ 1: 2, 10: 3 }],
  listPlotSemilogy: [[1, 10, 100], { plotjoined: true }],
  matrixPlot: [
    [
      [1, 2],
      [3, -Infinity],
    ],
  ],
  parametricPlot: [
    ["cos(t)", "sin(2*t)"],
    ["t", 0, "2*pi"],
  ],
  plot: [
    ["a*x", "x^2"],
    { params: { a: { value: 2, min: 0, max: 3 } }, legendLabel: ["é", "$x^2$"] },
  ],
  plotLoglog: ["x^2", [1, 10]],
  plotSemilogx: ["x", [1, 10]],
  plotSemilogy: ["exp(x)", [1, 10]],
  plotSlopeField: ["x - y", ...square, { plotPoints: 5 }],
  plotStepFunction: [corners],
  plotVectorField: [["y", "-x"], ...square, { plotPoints: 5 }],
  point: [[1, 2], { size: 40 }],
  polarPlot: ["1 + cos(theta)"],
  polygon: [corners, { fill: false }],
  regionPlot: [["x < y", "y < 1"], ...square, { plotPoints: 12 }],
  scatterPlot: [{ x: [1, 2], y: [3, 4] }],
  streamlinePlot: [["-y", "x"], ...square, { startPoints: [[1, 0]] }],
  text: ["<b>&", [0, 0], { fontsize: 14 }],
  handle: ["a", "b", { params: { a: 1, b: 2 } }],
  angleMark: [...corners, { label: "A" }],
  brace: [
    [0, 0],
    [1, 2],
  ],
  hline: [1],
  vline: ["pi"],
  infiniteLine: [
    [0, 0],
    [1, 2],
  ],
  rectangle: [
    [0, 0],
    [1, 2],
  ],
  tangentLine: [
    "f(x)",
    "m",
    {
      params: {
        "f(x)": { value: "x^2", input: true },
        m: "f'(k)",
        k: { value: 0.1, choices: [0.1, 0.2] },
      },
    },
  ],
  riemannSum: ["x^2", [0, 1], { n: 3, rule: "upper" }],
  odePlot: [{ y: "-y" }, { t: 0, y: 1 }, [0, 1]],
  errorBars: [
    { x: [new Date(0), "1970-01-03"], y: [1, 2] },
    { yerr: { minus: [0.1, 0.2], plus: 0.5 } },
  ],
  fillBetween: [{ x: api.categorical(["a", "b", null]), low: 0, high: [1, 2, 3] }],
  boxPlot: [{ one: [1, 2, 3, 9], two: [2, 3] }, { horizontal: true }],
  pointDensity: [corners, { contours: 3 }],
  plot3d: ["x*y", [0, 1], [0, 1], { plotPoints: 5, cmap: "viridis" }],
  parametricPlot3d: [["t", "t^2", "t^3"], [0, 1], null],
  sphericalPlot3d: ["1", [0, 1], [0, 1], { plotPoints: 5 }],
  cylindricalPlot3d: ["z", [0, 1], [0, 1], { plotPoints: 5 }],
  implicitPlot3d: ["x + y + z = 1", [0, 1], [0, 1], [0, 1], { plotPoints: 4 }],
  plotVectorField3d: [["y", "z", "x"], [0, 1], [0, 1], [0, 1], { plotPoints: 2 }],
  sphere: [[0, 0, 1], 2],
  point3d: [cornersInSpace],
  line3d: [cornersInSpace],
  polygon3d: [cornersInSpace, { opacity: 0.5 }],
  bezier3d: [[cornersInSpace]],
  arrow3d: [
    [0, 0, 0],
    [1, 2, 3],
  ],
  text3d: ["Hi", [1, 2, 3]],
};

export function everyKind(version = 2) {
  const panels = Object.entries(CALLS).map(([name, args]) => api[name](...args));
  const [curve, dot] = [api.plot("x^2").with({ title: "A curve" }), api.point([0, 1])];
  return {
    graphics:
      version === 1
        ? curve.add(dot)
        : curve
            .add(
              api.repeat(["k", 1, 2], api.point(["k", 1])).transform(
                [
                  [1, 1],
                  [0, 1],
                ],
                [0, 2],
              ),
            )
            .twin(api.plot("10^x", { scale: "semilogy" })),
    graphicsArray: api.graphicsArray(panels, { ncols: 6, width: 1800, height: 1800 }),
    multiGraphics: api.graphicsArray([curve, dot], { shareX: version > 1 }).inset(curve),
  };
}
