import {
  type Bounds,
  type Bounds3d,
  type Camera,
  LazyPart,
  LINEAR,
  messageOf,
  PlotError,
  quote,
} from "@claryplot/core";
import {
  axesOf,
  CAMERA_READERS,
  checkExtent,
  type Coordinate,
  type Drawing,
  type FigureOptions,
  integerFrom,
  invalid,
  isDrawable,
  mappingsOf,
  oneOf,
  type OptionSet,
  overrideOptions,
  type PanelLayout,
  readCoordinate,
  readNumber,
  type ShowOptions,
  tableOf,
} from "@claryplot/figure";
import { type Drawable, EXPORT, PRINT, SHEET, type Visible } from "../drawable.ts";
import { keyedPart } from "../write/join.ts";
import { sceneToSvg } from "../write/to-string.ts";
import { Emitter, type Listener, type ViewEvents } from "./events.ts";
import { Painter } from "./painter.ts";
import { Parameters } from "./parameters.ts";
import type { ViewControl, ViewParts } from "./parts.ts";
import { Surface } from "./surface.ts";
import { Windows } from "./windows.ts";

/** The options of a view's `save` and `toBytes`. */
export interface ViewSaveOptions extends Pick<
  ShowOptions,
  "dpi" | "transparent" | "stylesheet" | "onWarning"
> {
  /** Cancels the export, which then rejects with the signal's reason. Defaults to none. */
  readonly signal?: AbortSignal;
}

const DOWNLOAD_DPI = 192;

const readRange = tableOf({
  xmin: readCoordinate,
  xmax: readCoordinate,
  ymin: readCoordinate,
  ymax: readCoordinate,
  zmin: readNumber,
  zmax: readNumber,
});

const controlsPart = /* @__PURE__ */ new LazyPart(
  "the controls",
  () => import("../controls/all.ts"),
);

/** The options of `update`. */
export interface UpdateOptions {
  /** With "changes", the new figure takes its own window unless the reader has moved it. Defaults to "window", which keeps the window. */
  readonly keep?: "window" | "changes";
}

/** A live figure in a page. In an array of figures, `panel` is the index of one of them. */
export class View {
  /** The figure's outermost element. */
  readonly element: HTMLElement;
  /** The live drawing inside `element`. */
  readonly svg: SVGSVGElement;
  protected readonly parts: ViewParts;
  private readonly painter: Painter;
  private readonly windows: Windows;
  private readonly parameters: Parameters;
  private readonly controls: ViewControl[] = [];
  /** Settles once the controls have loaded, or have failed to. */
  private readonly controlsLoaded: Promise<void> | undefined;
  private readonly options: OptionSet;
  private readonly events = new Emitter();
  private readonly lifetime = new AbortController();

  /** Views are made by a figure's `show`. @internal */
  constructor(figure: Drawable, target: Element | string | null | undefined, options: OptionSet) {
    const surface = new Surface(target);
    this.element = surface.element;
    this.svg = surface.svg;
    this.options = options;
    const { events } = this;
    const painter = new Painter(
      surface,
      { figure, options, panels: [] },
      { drawn: () => this.refreshControls(), failed: (error) => events.emit("error", error) },
    );
    const windows = new Windows(painter, events);
    const parameters = new Parameters(painter, windows, events);

    const { signal } = this.lifetime;
    const parts = { surface, painter, windows, parameters, events, signal };
    this.parts = parts;
    this.painter = painter;
    this.windows = windows;
    this.parameters = parameters;

    painter.start();
    const controls = keyedPart.module && controlsPart.module;
    if (controls) this.addControls(controls);
    else
      this.controlsLoaded = Promise.all([controlsPart.get(), keyedPart.get()]).then(
        ([module]) => this.addControls(module),
        (error: Error) => events.emit("error", error),
      );

    surface.watch(() => painter.followPage(), signal);
    const page = this.element.ownerDocument.defaultView;
    page?.addEventListener("beforeprint", () => this[PRINT](), { signal });
    page?.addEventListener("afterprint", () => painter.setPrinting(false), { signal });
  }

  /** Vue leaves alone what has this, and its proxies cannot reach private fields. @internal */
  readonly __v_skip = true;

  /** Draws in full and at once, since a printer does not wait. @internal */
  [PRINT](): void {
    this.painter.setPrinting(true);
  }

  /** Resolves once the current window is drawn in full. Rejects with the error if drawing failed. */
  async settled(): Promise<void> {
    await Promise.all([this.painter.settled(), this.controlsLoaded]);
  }

  /** The visible window. */
  range(panel = 0): Bounds {
    return { ...(this.painter.state.panels[panel]?.window ?? this.layoutOf(panel).window) };
  }

  /** Shows exactly this window. An end that is left out stays as it is. */
  setRange(range: Partial<Record<keyof Bounds3d, Coordinate>>, panel = 0): void {
    const window = { ...this.range(panel), ...readRange(range, "range") };
    const { x, y, axes, camera } = this.layoutOf(panel);
    if (camera) checkExtent("z", [window.zmin ?? -1, window.zmax ?? 1], LINEAR);
    else if ("zmin" in window || "zmax" in window)
      throw invalid("range", range, "no z for a plane figure");
    checkExtent("x", [window.xmin, window.xmax], x.mapping);
    checkExtent("y", [window.ymin, window.ymax], y.mapping);
    if (!isDrawable(window, mappingsOf(axes))) {
      throw new PlotError(
        "invalid-range",
        `The range ${quote(window)} is beyond what doubles can draw. Keep each span between 1e-300 and 1e307.`,
      );
    }
    this.windows.set(panel, { window });
  }

  /** Where a figure in space is seen from. */
  camera(panel = 0): Camera {
    this.layoutOf(panel);
    const camera = this.windows.cameraOf(panel);
    if (camera) return { ...camera };
    throw new PlotError("unsupported", "A plane figure has no camera. Use range() and setRange().");
  }

  /** Turns or zooms a figure in space. What is left out stays as it is. */
  setCamera(camera: Partial<Camera>, panel = 0): void {
    this.windows.turn(panel, {
      ...this.camera(panel),
      ...tableOf(CAMERA_READERS)(camera, "camera"),
    });
  }

  /** Goes back to the figure's own window and camera, and puts dragged vertices back. */
  reset(): void {
    this.windows.reset();
  }

  /** Shows another figure. If it cannot be drawn, the last one stays. */
  update(figure: Drawable, options?: UpdateOptions): void {
    const { keep = "window" } = tableOf({ keep: oneOf("window", "changes") })(
      options ?? {},
      "update",
    );
    if (typeof figure?.[SHEET] !== "function") {
      throw new PlotError(
        "invalid-argument",
        `update() was given ${quote(figure)}. Give a figure, such as plot("x^2").`,
      );
    }
    const { cache } = this.painter.host;
    // The same figure again can only mean that one of its JavaScript functions now gives other values.
    if (figure === this.painter.state.figure) cache.clear();
    const specs = figure[SHEET](this.painter.state.options, cache).panels;
    const windows = this.windows.current;
    const panels = specs.map(({ settings, findHome }, i) => {
      const isKept =
        (keep === "window" || this.painter.state.panels[i]?.window) &&
        specs.length === windows.length &&
        !findHome &&
        !this.windows.cameraOf(i) &&
        isDrawable(windows[i], mappingsOf(axesOf(settings)));
      return isKept ? { window: windows[i] } : {};
    });
    const edits = keep === "changes" ? this.windows.hiddenIn(specs) : [];
    this.parameters.replace(figure[SHEET](this.options, cache));
    this.painter.change({ figure, panels, edits, size: undefined });
  }

  /** Redraws with new values for some parameters, in the same window. */
  setParams(params: NonNullable<FigureOptions["params"]>): void {
    this.parameters.set(params);
  }

  /** Returns a function that removes the listener. */
  on<Name extends keyof ViewEvents>(event: Name, listener: Listener<Name>): () => void {
    return this.events.on(event, listener);
  }

  /** What is visible, as an SVG document. */
  async toSVG(): Promise<string> {
    return sceneToSvg((await this.lastDrawing()).scene);
  }

  /** Saves what is visible, as a figure's `save` does. */
  async save(name: string, options?: ViewSaveOptions): Promise<string> {
    const visible = await this.visible();
    return this.painter.state.figure[EXPORT]("save", name, options, visible);
  }

  /** The bytes that `save` would write for this extension. */
  async toBytes(format: string, options?: ViewSaveOptions): Promise<Uint8Array> {
    const visible = await this.visible();
    return this.painter.state.figure[EXPORT]("toBytes", format, options, visible);
  }

  /** Removes the figure, with its listeners and pending work. */
  destroy(): void {
    this.lifetime.abort();
    this.painter.stop();
    this.events.clear();
    this.element.remove();
  }

  /** Shows another figure with the same panels, keeping what the reader has changed. */
  protected replaceFigure(figure: Drawable): void {
    const { panels } = figure[SHEET](this.painter.state.options, this.painter.host.cache);
    this.painter.change({ figure, edits: this.windows.hiddenIn(panels), waitsUntilComplete: true });
  }

  protected failWith(error: unknown): void {
    this.painter.fail(error);
  }

  /** The settled one, or after a failure the last good one. */
  private async lastDrawing(): Promise<Drawing> {
    await this.settled().catch((error: unknown) => {
      if (!this.painter.drawing) throw error;
    });
    return this.currentDrawing();
  }

  private async visible(): Promise<Visible> {
    const { scene } = await this.lastDrawing();
    const { state } = this.painter;
    const { surface } = this.parts;
    return {
      ...state,
      options: overrideOptions(state.options, this.parameters.asOptions()),
      availableWidth: surface.width || scene.width,
    };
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

  private addControls({ allControls }: NonNullable<typeof controlsPart.module>): void {
    if (this.lifetime.signal.aborted) return;
    this.controls.push(...allControls(this.parts, (format) => void this.offerDownload(format)));
    if (this.painter.drawing) this.refreshControls();
  }

  private refreshControls(): void {
    const { sheet } = this.painter;
    if (sheet) this.parameters.follow(sheet);
    if (this.windows.active >= this.windows.layouts.length) this.windows.active = 0;
    for (const control of this.controls) control.refresh();
  }

  private async offerDownload(format: string): Promise<void> {
    const name =
      this.currentDrawing()
        .scene.title.replace(/[^\p{L}\d]+/gu, " ")
        .trim() || "figure";
    await this.save(`${name}.${format}`, format === "png" ? { dpi: DOWNLOAD_DPI } : {}).catch(
      (error: unknown) => this.parts.surface.hint(messageOf(error)),
    );
  }
}
