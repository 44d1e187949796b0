// Finds what lies at a point, marks it, and carries it if it can be dragged.
import {
  clamp,
  holdsPoint,
  PlotError,
  type SceneItem,
  type TypesetNow,
  type XY,
} from "@claryplot/core";
import type { Hit, PanelLayout, Switch, Target } from "@claryplot/figure";
import { typesetTex } from "../tex/typesetter.ts";
import type { PointerInfo } from "../view/events.ts";
import type { Parameters } from "../view/parameters.ts";
import type { Surface } from "../view/surface.ts";
import type { Windows } from "../view/windows.ts";
import { choose } from "./choosing.ts";
import { readoutItems } from "./readout.ts";

export interface Found {
  readonly panel: number;
  readonly plot: number;
  readonly hit: Hit;
  readonly isTwin?: boolean;
}

/** The layout of its panel, with the y axis that it is read on. */
export function layoutOf({ panel, isTwin }: Found, { layouts }: Windows): PanelLayout {
  return isTwin ? { ...layouts[panel], ...layouts[panel].twin } : layouts[panel];
}

/** Of hits that are equally near, the one painted last. */
function nearestHit(targets: readonly Target[], point: XY): Omit<Found, "panel"> | undefined {
  let best: Omit<Found, "panel"> | undefined;
  for (const { plot, probe, isTwin } of targets) {
    const hit = probe.pick(point);
    if (hit && (!best || (hit.distance ?? 0) <= (best.hit.distance ?? 0)))
      best = { plot, hit, isTwin };
  }
  return best;
}

export class Pointing {
  /** What is marked, found anew for each drawing. */
  private subject: (() => Found | undefined) | undefined;
  private hasTexFailed = false;

  constructor(
    private readonly surface: Surface,
    private readonly windows: Windows,
    private readonly parameters: Parameters,
  ) {}

  switchAt({ x, y }: XY): (Switch & { panel: number }) | undefined {
    const panel = this.windows.layouts.findLastIndex(
      ({ switches, settings }) =>
        settings.interactive !== false && switches.some(({ box }) => holdsPoint(box, x, y)),
    );
    const found = this.windows.layouts[panel]?.switches.find(({ box }) => holdsPoint(box, x, y));
    return found && { ...found, panel };
  }

  find(point: XY): Found | undefined {
    const panel = this.windows.panelAt(point);
    if (panel === undefined || this.switchAt(point)) return undefined;
    const best = nearestHit(this.windows.layouts[panel].targets, point);
    return best && { ...best, panel };
  }

  /** What listeners are told. Undefined outside the data areas, unless something is there. */
  infoAt(point: XY, found = this.find(point)): PointerInfo | undefined {
    const panel = found?.panel ?? this.windows.panelAt(point);
    if (panel === undefined) return undefined;
    const { x, y, area, camera } = this.windows.layouts[panel];
    const place = { x: x.toValue(point.x), y: y.toValue(point.y), panel };
    if (!found) return !camera && holdsPoint(area, point.x, point.y) ? place : undefined;
    const { reads: at = found.hit.at, label, value, index } = found.hit;
    // In space the pointer has a place only on what it points at.
    return {
      ...place,
      ...(camera && at),
      nearest: { ...at, plot: found.plot, label, value, index },
    };
  }

  /** Marks what a function finds, now and after each drawing. */
  mark(subject: (() => Found | undefined) | undefined, found = subject?.()): void {
    this.subject = subject;
    this.surface.mark(found ? this.marksOf(found) : []);
  }

  refresh(): void {
    if (this.subject) this.mark(this.subject);
  }

  /** Moves what was found to a pixel, or as near as the data area allows. */
  carry(found: Found, to: XY): void {
    const { panel, plot, hit } = found;
    if (!this.windows.layouts[panel] || !hit.drag) return;
    const layout = layoutOf(found, this.windows);
    const { x, y } = layout;
    const area = hit.range ?? layout.area;
    const dragged = hit.drag({
      x: x.toValue(clamp(to.x, area.left, area.right)),
      y: y.toValue(clamp(to.y, area.top, area.bottom)),
    });
    if ("params" in dragged) choose(this.parameters, dragged.params);
    else this.windows.edit(panel, plot, dragged);
  }

  private marksOf(found: Found): readonly SceneItem[] {
    const { hit } = found;
    const { width, height } = this.surface.svg.viewBox.baseVal;
    return (
      hit.marks ?? readoutItems(hit, layoutOf(found, this.windows), { width, height }, this.typeset)
    );
  }

  private readonly typeset: TypesetNow = (tex) => {
    if (this.hasTexFailed) throw new PlotError("load-failed", "TeX could not be loaded.");
    const result = typesetTex(tex);
    if (!(result instanceof Promise)) return result;
    void result.catch(() => (this.hasTexFailed = true)).then(() => this.refresh());
    return undefined;
  };
}
