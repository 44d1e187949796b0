import type { Scene } from "@claryplot/core";
import { drawFigure } from "@claryplot/figure";
import { newHost } from "../drawable.ts";
import type { ViewParts } from "../view/parts.ts";
import { isLive } from "../view/windows.ts";
import { type Move, movedCamera, movedWindow, previewAxes, previewWindow } from "./moves.ts";

/** Pans, turns and zooms the panels. */
export class Mover {
  constructor(private readonly parts: ViewParts) {}

  move(panel: number, move: Move): void {
    const { windows, painter, surface } = this.parts;
    const layout = windows.layouts.at(panel);
    const camera = windows.cameraOf(panel);
    if (layout && camera) return windows.turn(panel, movedCamera(layout, camera, move));
    const window = layout && movedWindow(layout, windows.current[panel], move);
    if (!layout || !window) return;
    const { isSlow } = painter;
    windows.set(panel, { window, held: layout }, isSlow);
    if (!isSlow) return;
    previewWindow(surface.svg, panel, layout, window);
    const bare = this.drawAxes();
    if (bare) previewAxes(surface.svg, panel, bare);
  }

  /** Zooms the active panel about its middle, and pans it by shares of its size. */
  step(factor: number, across = 0, down = 0): void {
    const { layouts, active } = this.parts.windows;
    const layout = layouts.at(active);
    if (!layout || !isLive(layout)) return;
    const { left, top, right, bottom } = layout.area;
    const to = { x: (left + right) / 2, y: (top + bottom) / 2 };
    const from = { x: to.x + across * (right - left), y: to.y + down * (bottom - top) };
    this.move(active, { from, to, factor: { x: factor, y: factor } });
  }

  /** The next drawing without its plots, which is quick. If it fails, the drawing itself will say why. */
  private drawAxes(): Scene | undefined {
    const { sheet, state, page } = this.parts.painter;
    const host = { ...newHost(), isPageDark: page.isDark };
    const panels = sheet?.panels.map((panel) => ({ ...panel, primitives: [] })) ?? [];
    try {
      return sheet && drawFigure({ ...sheet, panels }, host, state).scene;
    } catch {
      return undefined;
    }
  }
}
