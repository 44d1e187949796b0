import { messageOf, PlotError, quote } from "@claryplot/core";
import { contentAxesPart, extrasPart, type RawOptions, type ShowOptions } from "@claryplot/figure";
import { spacePart } from "@claryplot/plots";
import { PRINT, typesetTex, type View } from "@claryplot/svg";
import { Figure } from "../figure/figure.ts";
import { Graphics3d } from "../figure/graphics.ts";
import type { AnyFigure } from "../stored/from-json.ts";
import { isPlotAttribute, optionsOverGiven, SOURCES } from "./attributes.ts";
import { Choices, isCosmetic } from "./choices.ts";
import { type Composed, Composer } from "./compose.ts";
import { sourceOf } from "./dom-source.ts";
import { Shell, SLOT } from "./shell.ts";
import type { Source } from "./source.ts";
import { fetchFile, Supplies } from "./supplies.ts";
import { rest, Waiting, withoutMisses } from "./waiting.ts";

/** Anything that can be shown: a figure of any kind, or the result of `interact`. */
export interface Showable {
  show(target: Element, options: ShowOptions): View;
}

/** How far from the viewport an element is drawn, in pixels. */
const NEAR = 600;
const NEARNESS = { rootMargin: `${NEAR}px`, scrollMargin: `${NEAR}px` };

/** A server has no HTMLElement, and never makes one of these. */
const Base: typeof HTMLElement = globalThis.HTMLElement ?? Object;

/** Printing does not wait, so the code that a distant figure needs must be here before it is drawn. */
function preload(source: Source, figure: unknown): void {
  const text = JSON.stringify(source, (_, value: unknown) =>
    value instanceof Map ? [...value] : value,
  );
  const parts = [extrasPart, contentAxesPart, ...(figure instanceof Graphics3d ? [spacePart] : [])];
  const loads = [
    ...parts.map((part) => part.get()),
    /\$|textbook|src|latex/.test(text) && typesetTex("x"),
  ];
  // If one fails, each figure says so when it is drawn.
  Promise.all(loads).catch(() => undefined);
}

/** `<clary-plot>`. It fires "load" when a figure has been drawn, and "error" when one cannot be. */
export class ClaryPlotElement extends Base {
  readonly #shell = new Shell(this);
  readonly #changes = new MutationObserver((records) => this.#follow(records));
  readonly #composer = new Composer(new Supplies(fetchFile));
  /** Set while it is in a page. */
  #connection: AbortController | undefined;
  #isNear = false;
  #given: Showable | null = null;
  /** The figure that the view shows. */
  #shown: Showable | null = null;
  #view: View | null = null;
  #choices = new Choices();
  /** Counts redrawings, so that what a superseded one waited for is passed over. */
  #turn = 0;

  constructor() {
    super();
    // A value set before the element was defined hides the accessor.
    const early = Object.getOwnPropertyDescriptor(this, "graphics");
    Reflect.deleteProperty(this, "graphics");
    this.#given = early?.value ?? null;
    this.#read();
  }

  /** The figure, or null if there is none yet. One that is set stays until `src`, `kind` or `formula` changes. */
  get graphics(): AnyFigure | null {
    this.#follow(this.#changes.takeRecords());
    if (rest.arrival) return this.#given as AnyFigure | null;
    try {
      return (this.#given ??
        this.#shown ??
        this.#composer.compose(this.#read())) as AnyFigure | null;
    } catch {
      // The element shows the message itself.
      return null;
    }
  }

  set graphics(figure: Showable | null | undefined) {
    this.#follow(this.#changes.takeRecords());
    if ((figure ?? null) === this.#given) return;
    this.#given = figure ?? null;
    this.#startAfresh();
    this.#redraw();
  }

  /** The live figure, which a redrawing may replace. Null while there is none, and for a child of another. */
  get view(): View | null {
    this.#follow(this.#changes.takeRecords());
    if (this.#connection && !this.#isNear && this.#isOnScreen()) this.#approach();
    return rest.arrival ? null : this.#view;
  }

  connectedCallback(): void {
    this.#follow(this.#changes.takeRecords());
    // A child is drawn by its parent.
    if (!this.isConnected || this.#connection || this.parentElement?.closest("clary-plot")) return;
    this.#connection = new AbortController();
    const { signal } = this.#connection;

    const nearness = new IntersectionObserver((entries) => {
      if (signal.aborted) return;
      if (!entries.some((entry) => entry.isIntersecting)) return this.#prepare();
      nearness.disconnect();
      this.#approach();
    }, NEARNESS);
    nearness.observe(this);
    signal.addEventListener("abort", () => nearness.disconnect());
    this.ownerDocument.defaultView?.addEventListener("beforeprint", () => this.#print(), {
      signal,
    });
    this.#shell.connect();
    this.#redraw();
  }

  disconnectedCallback(): void {
    this.#connection?.abort();
    this.#connection = undefined;
    this.#isNear = false;
    this.#turn++;
    this.#composer.supplies.cancel();
    this.#startAfresh();
  }

  /** observedAttributes would need a list, and could not notice a misspelt name. */
  #read(): Source {
    return sourceOf(this, (element) => {
      const isProgram = element.localName === "script";
      this.#changes.observe(element, {
        attributes: true,
        attributeOldValue: true,
        childList: true,
        characterData: isProgram,
        subtree: isProgram,
      });
    });
  }

  #follow(records: readonly MutationRecord[]): void {
    const isSlotted = (node: Node): boolean => node instanceof Element && node.slot === SLOT;
    const real = records.filter(
      ({ type, target, attributeName, oldValue, addedNodes, removedNodes }) => {
        if (type === "childList") return ![...addedNodes, ...removedNodes].every(isSlotted);
        if (type === "characterData" || attributeName === null) return true;
        return (
          (target as Element).getAttribute(attributeName) !== oldValue &&
          (isPlotAttribute(attributeName) || (attributeName === "name" && target !== this))
        );
      },
    );
    if (real.length === 0) return;
    const own = real.flatMap(({ target, attributeName }) =>
      target === this && attributeName ? [attributeName] : [],
    );
    if (own.some((name) => SOURCES.includes(name) && this.hasAttribute(name))) this.#given = null;
    if (own.length > 0 && this.#shell.forgetStill()) this.#clear();
    if (!own.every(isCosmetic)) this.#startAfresh();
    this.#redraw();
  }

  #isOnScreen(): boolean {
    const { top, bottom, width } = this.getBoundingClientRect();
    return width > 0 && bottom > 0 && top < innerHeight;
  }

  #approach(): void {
    if (this.#isNear) return;
    this.#isNear = true;
    this.#redraw();
  }

  /** Files, programs and code are fetched for a distant figure too, so that they are there to be printed. */
  #prepare(): void {
    try {
      const source = this.#read();
      preload(source, this.#given ?? this.#composer.compose(source));
    } catch (error) {
      // A fault is shown when the figure is drawn.
      if (error instanceof Waiting)
        void error.arrival.then(
          () => this.#connection && this.#prepare(),
          () => undefined,
        );
    }
  }

  #print(): void {
    if (this.#isNear || this.#shell.hasStill) return;
    this.#approach();
    this.#view?.[PRINT]();
  }

  #startAfresh(): void {
    this.#choices = new Choices();
    this.#clear();
  }

  #clear(): void {
    this.#view?.destroy();
    this.#view = null;
    this.#shown = null;
    this.#shell.clear();
  }

  #redraw(): void {
    const source = this.#read();
    const turn = ++this.#turn;
    if (!this.#connection) return;
    this.#shell.reserve(source.attributes);
    // Its code and its files are asked for at once, before it is known to be near.
    try {
      const figure = this.#given ?? this.#composer.compose(source);
      if (!this.#isNear) return;
      if (figure)
        withoutMisses(() =>
          this.#show(figure, this.#given ? optionsOverGiven(source.attributes) : {}, turn),
        );
      else this.#clear();
    } catch (error) {
      this.#waitOrFail(error, turn);
    }
  }

  #waitOrFail(error: unknown, turn: number): void {
    const fail = (cause: unknown): unknown =>
      turn === this.#turn && this.#isNear && this.#fail(cause);
    if (!(error instanceof Waiting)) return void fail(error);
    if (error.arrival === rest.arrival) this.#clear();
    error.arrival.then(() => turn === this.#turn && this.#redraw(), fail);
  }

  #show(figure: Showable, options: RawOptions, turn: number): void {
    if (typeof figure.show !== "function") {
      const cure = 'Give a figure, such as plot("x^2") or the result of fromJSON.';
      throw new PlotError("invalid-argument", `graphics is ${quote(figure)}. ${cure}`);
    }
    if (this.#view && !this.#given && figure instanceof Figure && this.#shown instanceof Figure) {
      this.#view.update(figure, { keep: "changes" });
    } else {
      this.#clear();
      this.#view = figure.show(this.#shell.open(), { ...this.#shell.stillOptions, ...options });
      this.#choices.handTo(this.#view);
    }
    this.#shown = figure;
    const view = this.#view;
    const isCurrent = (): boolean => turn === this.#turn && view === this.#view;
    view.settled().then(
      () => isCurrent() && this.#announce(),
      (error: unknown) => isCurrent() && this.#failToDraw(error),
    );
  }

  #announce(): void {
    this.#shell.reveal();
    this.dispatchEvent(new Event("load"));
  }

  /** A lone figure's view stays, since it shows the message itself and may recover. */
  #failToDraw(error: unknown): void {
    if (error instanceof Error && error.cause instanceof Waiting) {
      this.#clear();
      return this.#waitOrFail(error.cause, this.#turn);
    }
    // The code that finds the child at fault may not be here yet.
    if (rest.arrival) {
      const view = this.#view;
      const retry = (): unknown => view === this.#view && this.#failToDraw(error);
      return void rest.arrival.then(retry, () => this.#report(error));
    }
    const explained = this.#composer.explain(error, this.#given ? null : (this.#shown as Composed));
    if (explained !== error || !this.querySelector('[role="alert"]')) return this.#fail(explained);
    this.#shell.reveal();
    this.#report(error);
  }

  #fail(error: unknown): void {
    this.#clear();
    this.#shell.showMessage(messageOf(error));
    queueMicrotask(() => this.#report(error));
  }

  #report(error: unknown): void {
    this.dispatchEvent(new ErrorEvent("error", { error, message: messageOf(error) }));
  }
}

/** Does nothing on a server, or if another copy of the library has been here first. */
export function registerElement(): void {
  if (typeof customElements === "undefined" || customElements.get("clary-plot")) return;
  customElements.define("clary-plot", ClaryPlotElement);
}
