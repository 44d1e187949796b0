import UPlot from "uplot";
import { type Entrant, HEIGHT, LINE, MARGIN, WIDTH, WIDTHS } from "../contest.ts";

export const entrant: Entrant = {
  line: (host, { points: { x, y } }) =>
    new Promise((resolve) => {
      const axis = { size: MARGIN, grid: { show: false } };
      const options: UPlot.Options = {
        width: WIDTH,
        height: HEIGHT,
        padding: [MARGIN, MARGIN, 0, 0],
        legend: { show: false },
        scales: { x: { time: false, range: LINE.x }, y: { range: LINE.y } },
        axes: [axis, axis],
        series: [{}, { stroke: "blue", width: WIDTHS.line }],
        hooks: { ready: [(chart) => resolve({ remove: () => chart.destroy() })] },
      };
      return new UPlot(options, [x, y], host);
    }),
};
