import type FunctionPlot from "function-plot";
import {
  AREA,
  CURVES,
  type Entrant,
  IMPLICIT,
  MARGIN,
  type Picture,
  type Span,
} from "../contest.ts";

declare const functionPlot: typeof FunctionPlot;
type Options = Parameters<typeof functionPlot>[0];

/** Its margins are fixed. */
const OWN = { left: 40, right: 20, top: 20, bottom: 20 };

function show(host: HTMLElement, data: Options["data"], x: Span, y: Span): Picture {
  const target = host.appendChild(document.createElement("div"));
  target.style.padding = `${MARGIN - OWN.top}px 0 0 ${MARGIN - OWN.left}px`;
  const size = {
    width: AREA.width + OWN.left + OWN.right,
    height: AREA.height + OWN.top + OWN.bottom,
  };
  const options: Options = { target, ...size, xAxis: { domain: x }, yAxis: { domain: y }, data };
  functionPlot(options);
  return {
    zoom: (across, up) =>
      functionPlot(Object.assign(options, { xAxis: { domain: across }, yAxis: { domain: up } })),
  };
}

export const entrant: Entrant = {
  curves(host) {
    // Its default, interval arithmetic, is several times slower than this.
    const data = CURVES.formulas.map((fn) => ({
      fn,
      color: "blue",
      graphType: "polyline" as const,
    }));
    return show(host, data, CURVES.x, CURVES.y);
  },
  implicit(host) {
    const { sides, span } = IMPLICIT;
    return show(host, [{ fn: sides.join(" - "), fnType: "implicit", color: "blue" }], span, span);
  },
};
