import {
  type Bounds,
  checkExtent,
  checkShowOptions,
  type Constant,
  didYouMean,
  type Drawing,
  type FigureOptions,
  integerFrom,
  isDrawable,
  logAxesOf,
  overrideOptions,
  type PanelLayout,
  type PanelView,
  PlotError,
  quote,
  type RawOptions,
  readNumber,
  snapshotOptions,
  tableOf,
} from "@claryplot/core";
import { type Drawable, SHEET } from "../drawable.ts";
import { sceneToSvg } from "../write/to-string.ts";
import { Emitter, type Listener, type ViewEvents } from "./events.ts";
import { type GestureTarget, listenForGestures, type Move } from "./gestures.ts";
import { movedWindow, previewWindow } from "./moves.ts";
import { Painter } from "./painter.ts";
import { panelAt, Pointing } from "./pointing.ts";
import { Surface } from "./surface.ts";

const readRange = tableOf({
  xmin: readNumber,
  xmax: readNumber,
  ymin: readNumber,
  ymax: readNumber,
});

/** A live figure in a page. In an array of figures, `panel` is the index of one of them. */
export class View {
  /** The figure's outermost element. */
  readonly element: HTMLElement;
  /** The live drawing inside `element`. */
  readonly svg: SVGSVGElement;
  private readonly painter: Painter;
  private readonly events = new Emitter();
  private readonly lifetime = new AbortController();

  /** Views are made by a figure's `show`. */
  constructor(figure: Drawable, target: Element | string | null | undefined, options: RawOptions) {
    const surface = new Surface(target);
    this.element = surface.element;
    this.svg = surface.svg;
    this.painter = new Painter(surface, { figure, options, panels: [] }, (error) =>
      this.events.emit("error", error),
    );
    const { signal } = this.lifetime;
    surface.watch(() => this.painter.followPage(), signal);
    const pointing = new Pointing(this.painter, surface);
    const hands: GestureTarget = {
      panelAt: (point) => panelAt(this.painter.drawing, point),
      move: (panel, move) => this.move(panel, move),
      hover: (point) => pointing.hover(point),
      grab: (point) => pointing.grab(point),
    };
    listenForGestures(this.svg, hands, signal);
  }

  /** Resolves once the current window is drawn in full. Rejects with the error if drawing failed. */
  settled(): Promise<void> {
    return this.painter.settled();
  }

  /** The visible window. */
  range(panel = 0): Bounds {
    return { ...(this.painter.state.panels[panel]?.window ?? this.layoutOf(panel).window) };
  }

  /** Shows exactly this window. An end that is left out stays as it is. */
  setRange(range: Partial<Record<keyof Bounds, Constant>>, panel = 0): void {
    const window = { ...this.range(panel), ...readRange(range, "range") };
    const { x, y } = this.layoutOf(panel);
    checkExtent("x", [window.xmin, window.xmax], x.isLog);
    checkExtent("y", [window.ymin, window.ymax], y.isLog);
    if (!isDrawable(window, { x: x.isLog, y: y.isLog })) {
      throw new PlotError(
        "invalid-range",
        `The range ${quote(window)} is beyond what doubles can draw. Keep each span between 1e-300 and 1e307.`,
      );
    }
    this.changePanel(panel, { window }, false);
  }

  /** Goes back to the figure's own window. */
  reset(): void {
    this.painter.change({ panels: [], edits: [], size: undefined });
    this.painter.flush();
    this.painter.drawing?.panels.forEach(({ window }, panel) =>
      this.events.emit("range", { ...window }, panel),
    );
  }

  /** Shows another figure in the same window. If it cannot be drawn, the last one stays. */
  update(figure: Drawable): void {
    if (typeof figure?.[SHEET] !== "function") {
      throw new PlotError(
        "invalid-argument",
        `update() was given ${quote(figure)}. Give a figure, such as plot("x^2").`,
      );
    }
    const specs = figure[SHEET](this.painter.state.options).panels;
    const windows = this.currentWindows();
    const panels = specs.map(({ settings }, i) => {
      const isKept = specs.length === windows.length && isDrawable(windows[i], logAxesOf(settings));
      return isKept ? { window: windows[i] } : {};
    });
    this.painter.change({ figure, panels, edits: [], size: undefined });
  }

  /** Redraws with new values for some parameters, in the same window. */
  setParams(params: NonNullable<FigureOptions["params"]>): void {
    const { figure, options: earlier } = this.painter.state;
    const options = overrideOptions(
      earlier,
      checkShowOptions(snapshotOptions({ params }, "params"), "setParams"),
    );
    const valuesWith = (some: RawOptions): Map<string, number> =>
      new Map(figure[SHEET](some).panels.flatMap(({ settings }) => [...(settings.params ?? [])]));
    const [known, values] = [valuesWith(earlier), valuesWith(options)];
    const { drawing, error } = this.painter;
    const stranger = [...values.keys()].find((name) => !known.has(name));
    // A figure that is waiting for a value may be given a new name.
    if (stranger !== undefined && !error) {
      const advice = didYouMean(stranger, known.keys()) || " Give it in params first.";
      throw new PlotError("unknown-name", `The figure has no parameter "${stranger}".${advice}`);
    }
    const panels = this.currentWindows().map((window, i) => ({ window, held: drawing?.panels[i] }));
    this.painter.change({ options, panels, size: drawing?.scene });

    this.events.emit("params", Object.fromEntries(values));
  }

  /** Returns a function that removes the listener. */
  on<Name extends keyof ViewEvents>(event: Name, listener: Listener<Name>): () => void {
    return this.events.on(event, listener);
  }

  /** What is visible, as an SVG document. */
  async toSVG(): Promise<string> {
    await this.settled().catch((error: unknown) => {
      if (!this.painter.drawing) throw error;
    });
    return sceneToSvg(this.currentDrawing().scene);
  }

  /** Removes the figure, with its listeners and pending work. */
  destroy(): void {
    this.lifetime.abort();
    this.painter.stop();
    this.events.clear();
    this.element.remove();
  }

  private currentDrawing(): Drawing {
    this.painter.flush();
    const { drawing, error } = this.painter;
    if (!drawing) throw error;
    return drawing;
  }

  private layoutOf(panel: number): PanelLayout {
    const { panels } = this.currentDrawing();
    return panels[integerFrom(0, panels.length - 1)(panel, "panel")];
  }

  private currentWindows(): Bounds[] {
    const { drawing, state } = this.painter;
    return drawing?.panels.map(({ window }, i) => state.panels[i]?.window ?? window) ?? [];
  }

  private move(panel: number, move: Move): void {
    const layout = this.painter.drawing?.panels[panel];
    const window = layout && movedWindow(layout, this.currentWindows()[panel], move);
    if (!layout || !window) return;
    const { isSlow } = this.painter;
    if (isSlow) previewWindow(this.svg, panel, layout, window);
    this.changePanel(panel, { window, held: layout }, isSlow);
  }

  /** The other panels stay where they are. */
  private changePanel(
    panel: number,
    view: PanelView & { window: Bounds },
    waitsForRest: boolean,
  ): void {
    const { panels: layouts = [], scene } = this.painter.drawing ?? {};
    const panels = layouts.map((held, i) =>
      i === panel ? view : { window: this.painter.state.panels[i]?.window, held },
    );
    this.painter.change({ panels, size: scene }, waitsForRest);
    this.events.emit("range", { ...view.window }, panel);
  }
}
