import type JSXGraph from "jsxgraph";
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

declare const JXG: typeof JSXGraph;

function show(host: HTMLElement, x: Span, y: Span, fill: (board: JSXGraph.Board) => void): Picture {
  const box = host.appendChild(document.createElement("div"));
  box.id = "board";
  box.style.cssText = `position: absolute; overflow: hidden; inset: ${MARGIN}px; width: ${AREA.width}px; height: ${AREA.height}px`;
  const board = JXG.JSXGraph.initBoard(box.id, {
    boundingbox: [x[0], y[1], x[1], y[0]],
    axis: true,
    showCopyright: false,
    showNavigation: false,
  });
  board.suspendUpdate();
  fill(board);
  board.unsuspendUpdate();
  return {
    zoom: (across, up) => board.setBoundingBox([across[0], up[1], across[1], up[0]]).update(),
    remove: () => JXG.JSXGraph.freeBoard(board),
  };
}

/** With `needsRegularUpdate: false`, it leaves them alone while a slider moves. */
function addCurves(board: JSXGraph.Board, needsRegularUpdate: boolean): void {
  for (const f of CURVES.functions)
    board.create("functiongraph", [f, ...CURVES.x], {
      strokeColor: "blue",
      strokeWidth: WIDTHS.line,
      needsRegularUpdate,
    });
}

export const entrant: Entrant = {
  curves: (host) => show(host, CURVES.x, CURVES.y, (board) => addCurves(board, true)),
  slider(host) {
    let a = 2;
    let redraw = (): unknown => undefined;
    const picture = show(host, CURVES.x, CURVES.y, (board) => {
      addCurves(board, false);
      board.create("functiongraph", [(x: number) => SLIDING.at(x, a), ...CURVES.x], {
        strokeColor: "red",
        strokeWidth: WIDTHS.line,
      });
      redraw = () => board.update();
    });
    return {
      ...picture,
      slide(value) {
        a = value;
        redraw();
      },
    };
  },
  implicit: (host) =>
    show(host, IMPLICIT.span, IMPLICIT.span, (board) => {
      board.create("implicitcurve", [IMPLICIT.difference], {
        strokeColor: "blue",
        strokeWidth: WIDTHS.implicit,
      });
    }),
};
