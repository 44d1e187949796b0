// Every change that a reader or a program makes to what the panels show.
import { type Bounds, type Camera, holdsPoint, type Rgba, type XY } from "@claryplot/core";
import {
  type Edit,
  filterKeys,
  type PanelLayout,
  type PanelSpec,
  type PanelView,
} from "@claryplot/figure";
import type { Emitter } from "./events.ts";
import type { Painter, ViewState } from "./painter.ts";

export function isLive({ settings }: PanelLayout): boolean {
  return settings.interactive !== false;
}

export class Windows {
  /** The panel that was last used, which buttons and keys act on. */
  active = 0;

  /** For each panel. They outlast frames that lack them. */
  private readonly hiddenLabels: Set<string>[] = [];

  constructor(
    private readonly painter: Painter,

    private readonly events: Emitter,
  ) {}

  /** As they were last drawn. */
  get layouts(): readonly PanelLayout[] {
    return this.painter.drawing?.panels ?? [];
  }

  /** With the changes that are still to be drawn. */
  get current(): Bounds[] {
    return this.layouts.map(({ window }, i) => this.painter.state.panels[i]?.window ?? window);
  }

  /** Undefined if that panel is still. */
  panelAt({ x, y }: XY): number | undefined {
    const { layouts } = this;
    const inArea = layouts.findLastIndex(({ area }) => holdsPoint(area, x, y));
    const inBox = layouts.length === 1 ? 0 : layouts.findIndex(({ box }) => holdsPoint(box, x, y));
    const index = inArea >= 0 ? inArea : inBox;
    return index >= 0 && isLive(layouts[index]) ? index : undefined;
  }

  /** The other panels stay where they are, but for the axes that they share with it. */
  set(panel: number, view: PanelView & { window: Bounds }, waitsForRest = false): void {
    const { panels, size } = this.held();
    const { current } = this;
    const views = panels.map((own, i) => {
      const axes = this.layouts[panel]?.settings.shared && this.layouts[i].settings.shared;
      const ends = filterKeys(view.window, (end) => axes?.some((axis) => axis === end[0]) ?? false);
      return i === panel ? view : axes ? { ...own, window: { ...current[i], ...ends } } : own;
    });
    this.painter.change({ panels: views, size }, waitsForRest);
    views.forEach(
      ({ window }, i) =>
        views[i] !== panels[i] && window && this.events.emit("range", { ...window }, i),
    );
  }

  /** Undefined for a plane panel. */
  cameraOf(panel: number): Camera | undefined {
    const own = this.layouts[panel]?.camera;
    return own && (this.painter.state.cameras?.[panel] ?? own);
  }

  turn(panel: number, camera: Camera): void {
    const cameras = this.layouts.map((_, i) =>
      i === panel ? camera : this.painter.state.cameras?.[i],
    );
    this.painter.change({ cameras });
    this.events.emit("camera", { ...camera }, panel);
  }

  /** Resets one panel, or all. What has been switched off stays so. */
  reset(only?: number): void {
    const { state } = this.painter;
    const isLinked = (i: number): unknown => this.layouts[i]?.settings.shared;
    const isKept = (i: number): boolean =>
      only !== undefined && i !== only && !(isLinked(i) && isLinked(only));
    const panels = this.layouts.map((_, i) =>
      isKept(i) ? { window: state.panels[i]?.window } : {},
    );
    const edits = this.hiddenOnly()?.map((hidden, i) => (isKept(i) ? state.edits?.[i] : hidden));
    const cameras = state.cameras?.map((camera, i) => (isKept(i) ? camera : undefined));
    this.painter.change({ panels, edits, cameras, size: undefined });
    this.painter.flush();
    this.layouts.forEach(({ window, camera }, i) => {
      if (isKept(i)) return;
      this.events.emit("range", { ...window }, i);
      if (camera) this.events.emit("camera", { ...camera }, i);
    });
  }

  edit(panel: number, plot: number, edit: Edit): void {
    const edits = [...(this.painter.state.edits ?? [])];
    const old = edits[panel]?.[plot];
    const moved = edit.moved ? { ...old?.moved, ...edit.moved } : old?.moved;
    edits[panel] = { ...edits[panel], [plot]: { ...old, ...edit, moved } };
    this.painter.change({ ...this.held(), edits });
  }

  /** Returns whether the series now shows. */
  toggle(panel: number, plot: number, series: number): boolean {
    const hidden = this.painter.state.edits?.[panel]?.[plot]?.hidden ?? [];
    const wasHidden = hidden.includes(series);
    this.edit(panel, plot, {
      hidden: wasHidden ? hidden.filter((one) => one !== series) : [...hidden, series],
    });
    return wasHidden;
  }

  /** The state in which nothing shifts on the page. */
  held(): Pick<ViewState, "panels" | "size"> {
    const { state, drawing } = this.painter;
    const panels = this.layouts.map((held, i) => ({ window: state.panels[i]?.window, held }));
    return { panels, size: drawing?.size };
  }

  /** What has been switched off, for the panels of another figure. A series is known by its label. */
  hiddenIn(specs: readonly PanelSpec[]): ViewState["edits"] {
    return specs.map(({ primitives }, panel) => {
      const { switches = [], theme } = this.layouts[panel] ?? {};
      const off = (this.hiddenLabels[panel] ??= new Set());
      for (const { plot, series, label } of switches) {
        if (this.painter.state.edits?.[panel]?.[plot]?.hidden?.includes(series)) off.add(label);
        else off.delete(label);
      }
      const styling = {
        theme,
        automatic: (color: Rgba) => color,
        ink: (color: Rgba) => color,
        wash: (color: Rgba) => color,
      };
      const edits = (off.size > 0 && theme ? primitives : []).map((primitive) => ({
        hidden: primitive
          .legend?.(styling)
          .flatMap(({ label, series = 0 }) => (off.has(label) ? [series] : [])),
      }));
      return { ...edits };
    });
  }

  /** The edits, less what has been dragged. */
  hiddenOnly(): ViewState["edits"] {
    return this.painter.state.edits?.map((edits = {}) =>
      Object.fromEntries(Object.entries(edits).map(([plot, { hidden }]) => [plot, { hidden }])),
    );
  }
}
