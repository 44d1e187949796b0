// Keeps a surface up to date with what it should show: when to draw, and what to do if that fails.
import { messageOf, PlotError } from "@claryplot/core";
import {
  drawFigure,
  type Drawing,
  type Host,
  type OptionSet,
  type PanelView,
  reportWarnings,
  type Sheet,
  type Size,
  type Viewing,
} from "@claryplot/figure";
import { type Drawable, newHost, SHEET } from "../drawable.ts";
import { withCloudsAsImages } from "../write/clouds.ts";
import type { Surface } from "./surface.ts";

export interface ViewState {
  readonly figure: Drawable;
  readonly options: OptionSet;
  /** May have holes, for panels that are as the figure has them. */
  readonly panels: readonly PanelView[];
  readonly edits?: Viewing["edits"];
  readonly cameras?: Viewing["cameras"];
  /** Whether the last picture stays until this one is whole, as between frames. */
  readonly waitsUntilComplete?: boolean;
  /** Set while only windows change, so that the page does not reflow. */
  readonly size?: Size;
}

/** A drawing that takes longer than this many milliseconds is too slow to repeat on every frame. */
const FRAME_BUDGET = 40;
/** How long a gesture must rest, in milliseconds, before a slow figure is drawn again. */
const REST = 120;

export interface PainterListener {
  /** After each drawing, coarse or fine. */
  drawn(): void;
  failed(error: Error): void;
}

export class Painter {
  state: ViewState;
  /** The last drawing that succeeded. */
  drawing: Drawing | undefined;
  /** Why the last attempt failed, if it did. */
  error: Error | undefined;
  /** What the last attempt set out to draw. */
  sheet: Sheet | undefined;
  readonly host = newHost();
  private readonly warned = new Set<string>();
  private lastComplete: ViewState | undefined;
  /** As it was at the last attempt. */
  page = { width: 0, isDark: false };
  private cancelScheduled: (() => void) | undefined;
  /** Resolves when what the last drawing left out is ready, or is no longer wanted. */
  private loading: { readonly done: Promise<void>; readonly abandon: () => void } | undefined;
  private drawTime = 0;
  /** A first drawing may take several tasks, and so may one after a gesture. Any other must keep up with a hand. */
  private isSliced = true;
  /** What the earlier slices of this drawing took, in milliseconds. */
  private slicesTime = 0;
  private breather: Promise<void> | undefined;
  private hasPreviewed = false;
  private isStopped = false;
  isPrinting = false;

  constructor(
    private readonly surface: Surface,
    state: ViewState,
    private readonly listener: PainterListener,
  ) {
    this.state = state;
  }

  start(): void {
    const started = performance.now();
    this.draw();
    // The page's styles and layout then get a task of their own, before `settled` measures it.
    if (performance.now() - started > FRAME_BUDGET / 2)
      this.breather = new Promise((resolve) => setTimeout(resolve));
  }

  get isSlow(): boolean {
    return this.drawTime > FRAME_BUDGET;
  }

  /** Draws on the next frame, or once changes have paused. */
  change(changes: Partial<ViewState>, waitsForRest = false): void {
    if (this.isStopped) return;
    this.state = { ...this.state, waitsUntilComplete: false, ...changes };
    this.isSliced = waitsForRest;
    this.slicesTime = 0;
    this.cancelScheduled?.();
    if (waitsForRest) {
      const timer = setTimeout(() => this.draw(), REST);
      this.cancelScheduled = () => clearTimeout(timer);
    } else {
      const frame = requestAnimationFrame(() => this.draw());
      this.cancelScheduled = () => cancelAnimationFrame(frame);
    }
  }

  /** Redraws if the container's width or the page's colours have changed. */
  followPage(): void {
    const { width, isPageDark } = this.surface;
    if ((width > 0 && width !== this.page.width) || isPageDark !== this.page.isDark)
      this.change({});
  }

  setPrinting(isPrinting: boolean): void {
    if (this.isStopped || isPrinting === this.isPrinting) return;
    this.isPrinting = isPrinting;
    // What a worker has yet to finish is done here instead.
    if (isPrinting && this.loading) this.host.cache.clear();
    this.draw();
  }

  /** Does any scheduled drawing now. */
  flush(): void {
    if (this.cancelScheduled) this.draw();
  }

  async settled(): Promise<void> {
    if (this.breather) await this.breather;
    this.breather = undefined;
    this.followPage();
    for (this.flush(); this.loading; this.flush()) await this.loading.done;
    if (this.error) throw this.error;
  }

  stop(): void {
    this.isStopped = true;
    this.host.cache.clear();
    this.cancelScheduled?.();
    this.cancelScheduled = undefined;
    this.stopWaiting();
  }

  private draw(): void {
    this.cancelScheduled?.();
    this.cancelScheduled = undefined;
    this.stopWaiting();
    const { surface } = this;
    const started = performance.now();
    const width = surface.width || this.page.width;
    if (width !== this.page.width) {
      // A new width keeps the windows, but nothing else of the old layout.
      const panels = this.state.panels.map((panel) => ({ window: panel?.window }));
      this.state = { ...this.state, panels, size: undefined };
    }
    this.page = { width, isDark: surface.isPageDark };
    const { state } = this;
    try {
      const sheet = state.figure[SHEET](state.options, this.host.cache);
      this.sheet = sheet;
      // Code that has not run yet is slow, so a first coarse picture gets tasks of its own.
      // Later ones come at once, since a gesture must never show a blank.
      const hasShown = this.lastComplete !== undefined || this.hasPreviewed;
      const coarseTiming = state.waitsUntilComplete ? undefined : hasShown ? "now" : "soon";
      const host: Host = {
        ...this.host,
        coarseTiming,
        isSliced: this.isSliced && !this.isPrinting,
        isPageDark: this.page.isDark,
        isBlocking: this.isPrinting,
        isOnPaper: this.isPrinting,
      };
      const drawn = drawFigure(sheet, host, { ...state, availableWidth: this.page.width });
      const { scene, pending } = this.isPrinting ? drawn : withCloudsAsImages(drawn, host.cache);
      const drawing = { ...drawn, pending };
      const keepsLast = state.waitsUntilComplete || (drawing.isCutShort && this.lastComplete);
      if (keepsLast && pending.length > 0) {
        this.countTime(drawing, performance.now() - started);
        return this.drawAfter(drawing);
      }

      surface.show(
        scene,
        sheet.settings.width !== undefined,
        drawing.panels.filter(({ settings }) => settings.interactive !== false),
      );
      this.drawing = drawing;
      this.error = undefined;
      this.countTime(drawing, performance.now() - started);
      this.listener.drawn();
      // What a coarse picture lacks is not worth a warning.
      if (drawing.pending.length > 0) return this.drawAfter(drawing);
      this.lastComplete = state;
      const fresh = drawing.warnings.filter((warning) => !this.warned.has(warning));
      for (const warning of fresh) this.warned.add(warning);
      reportWarnings(sheet.settings, fresh);
    } catch (error) {
      this.fail(error);
    }
  }

  private countTime({ isCutShort }: Drawing, time: number): void {
    // Among thousands of plots, each slice would spend most of its time on those already drawn.
    if (this.slicesTime > 0 && time > 2 * FRAME_BUDGET) this.isSliced = false;
    const total = this.slicesTime + time;
    this.slicesTime = isCutShort ? total : 0;
    // The first drawing pays for compiling the library, and says little of the next.
    if (!isCutShort) this.drawTime = this.lastComplete ? total : total / 4;
  }

  private drawAfter({ pending, previews }: Drawing): void {
    let abandon = (): void => undefined;
    const loading = { done: new Promise<void>((resolve) => (abandon = resolve)), abandon };
    this.loading = loading;
    this.surface.setBusy(true);
    if (previews.length > 0) {
      void Promise.all(previews).then(() => {
        this.hasPreviewed = true;
        if (this.loading === loading && !this.cancelScheduled) this.change({});
      });
    }
    Promise.all(pending).then(
      () => this.loading === loading && this.draw(),
      (error: unknown) => this.loading === loading && this.fail(error),
    );
  }

  private stopWaiting(): void {
    this.loading?.abandon();
    this.loading = undefined;
    this.surface.setBusy(false);
  }

  /** Goes back to the last good figure, or shows the message if there never was one. */
  fail(cause: unknown): void {
    const error = cause instanceof Error ? cause : new Error(messageOf(cause));
    const fallback = this.lastComplete;
    this.stopWaiting();
    // What could not be loaded is asked for again by the next drawing.
    if (error instanceof PlotError && error.code === "load-failed") this.host.cache.clear();
    if (fallback && fallback !== this.state) {
      this.state = fallback;
      this.draw();
    } else if (!fallback) {
      this.surface.showMessage(error.message);
    }
    this.error = error;
    // Later, so that a listener added right after show() hears of it too.
    queueMicrotask(() => this.listener.failed(error));
  }
}
