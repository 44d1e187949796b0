// Finds what lies under the pointer, marks it, and carries it if it can be dragged.
import { clamp, type Drawing, type Hit, holdsPoint, type XY } from "@claryplot/core";
import type { Painter } from "./painter.ts";
import type { Surface } from "./surface.ts";

interface Found {
  readonly panel: number;
  readonly plot: number;
  readonly hit: Hit;
}

export function panelAt(drawing: Drawing | undefined, { x, y }: XY): number | undefined {
  const panels = drawing?.panels ?? [];
  const inArea = panels.findLastIndex(({ area }) => holdsPoint(area, x, y));
  const index = inArea >= 0 ? inArea : panels.findIndex(({ box }) => holdsPoint(box, x, y));
  if (index >= 0) return index;
  return panels.length === 1 ? 0 : undefined;
}

function find(drawing: Drawing | undefined, point: XY): Found | undefined {
  const panel = panelAt(drawing, point);
  if (panel === undefined) return undefined;
  let best: Found | undefined;
  for (const { plot, pick } of drawing?.panels[panel].targets ?? []) {
    const hit = pick(point);
    if (hit && hit.distance <= (best?.hit.distance ?? Infinity)) best = { panel, plot, hit };
  }
  return best;
}

export class Pointing {
  private readonly painter: Painter;
  private readonly surface: Surface;
  private pointer: XY | undefined;

  constructor(painter: Painter, surface: Surface) {
    this.painter = painter;
    this.surface = surface;
    painter.onDrawn = () => this.hover(this.pointer);
  }

  hover(point: XY | undefined): void {
    this.pointer = point;
    const found = point && find(this.painter.drawing, point);
    this.surface.mark(found?.hit.marks ?? []);
  }

  grab(start: XY): ((to: XY) => void) | undefined {
    const { painter } = this;
    const { drawing } = painter;
    const found = find(drawing, start);
    const drag = found?.hit.drag;
    if (!drawing || !drag) return undefined;
    const { panel, plot, hit } = found;
    const { x, y, area } = drawing.panels[panel];
    const [dx, dy] = [x.toPixel(hit.at.x) - start.x, y.toPixel(hit.at.y) - start.y];
    return (to) => {
      const edit = drag({
        x: x.toValue(clamp(to.x + dx, area.left, area.right)),
        y: y.toValue(clamp(to.y + dy, area.top, area.bottom)),
      });
      const edits = [...(painter.state.edits ?? [])];
      edits[panel] = new Map(edits[panel]).set(plot, edit);
      const panels = drawing.panels.map((held, i) => ({ ...painter.state.panels[i], held }));
      painter.change({ edits, panels, size: drawing.scene });
    };
  }
}
