import type FunctionPlot from "function-plot";
import {
  AREA,
  CURVES,
  type Entrant,
  IMPLICIT,
  MARGIN,
  type Picture,
  SLIDING,
  type Span,
  WIDTHS,
} from "../contest.ts";

declare const functionPlot: typeof FunctionPlot;
type Options = Parameters<typeof functionPlot>[0];

/** Its margins are fixed. */
const OWN = { left: 40, right: 20, top: 20, bottom: 20 };

function show(
  host: HTMLElement,
  data: Options["data"],
  x: Span,
  y: Span,
): Picture & { redraw(): void } {
  const target = host.appendChild(document.createElement("div"));
  target.style.padding = `${MARGIN - OWN.top}px 0 0 ${MARGIN - OWN.left}px`;
  const size = {
    width: AREA.width + OWN.left + OWN.right,
    height: AREA.height + OWN.top + OWN.bottom,
  };
  const options: Options = { target, ...size, xAxis: { domain: x }, yAxis: { domain: y }, data };
  functionPlot(options);
  return {
    redraw: () => functionPlot(options),
    zoom: (across, up) =>
      functionPlot(Object.assign(options, { xAxis: { domain: across }, yAxis: { domain: up } })),
  };
}

/** Its default, interval arithmetic, is several times slower than this. */
const POLYLINE = { graphType: "polyline" as const, attr: { "stroke-width": WIDTHS.line } };
const curves = (): NonNullable<Options["data"]> =>
  CURVES.formulas.map((fn) => ({ fn, color: "blue", ...POLYLINE }));

export const entrant: Entrant = {
  curves: (host) => show(host, curves(), CURVES.x, CURVES.y),
  slider(host) {
    const scope = { a: 2 };
    const { redraw } = show(
      host,
      [...curves(), { fn: SLIDING.formula, color: "red", scope, ...POLYLINE }],
      CURVES.x,
      CURVES.y,
    );
    return {
      slide(a) {
        scope.a = a;
        redraw();
      },
    };
  },
  implicit(host) {
    const { sides, span } = IMPLICIT;
    return show(host, [{ fn: sides.join(" - "), fnType: "implicit", color: "blue" }], span, span);
  },
};
