import { messageOf, PlotError, quote } from "@claryplot/core";
import type { RawOptions, ShowOptions } from "@claryplot/figure";
import type { View } from "@claryplot/svg";
import { text } from "../constructors/marks.ts";
import type { AnyFigure } from "../stored/from-json.ts";
import {
  type Attributes,
  attributesOf,
  describedFigure,
  isPlotAttribute,
  optionsOverGiven,
  optionsOverStored,
  SOURCES,
} from "./attributes.ts";
import { Choices, isCosmetic } from "./choices.ts";
import { Download } from "./download.ts";
import { Shell } from "./shell.ts";

/** Anything that can be shown: a figure of any kind, or the result of `interact`. */
export interface Showable {
  show(target: Element, options: ShowOptions): View;
}

/** How far from the viewport an element is drawn, in pixels. */
const NEAR = 600;
const NEARNESS = { rootMargin: `${NEAR}px`, scrollMargin: `${NEAR}px` };

/** A server has no HTMLElement, and never makes one of these. */
const Base: typeof HTMLElement = globalThis.HTMLElement ?? Object;

let texLoading: Promise<unknown> | undefined;

/** Printing does not wait, so TeX must be here before a distant figure is drawn. */
function preloadTex(attributes: Attributes): void {
  if (![...attributes.values()].some((value) => value.includes("$"))) return;
  // If it fails to load, each figure says so when it is drawn.
  texLoading ??= text("$x$", [0, 0])
    .toSVG()
    .catch(() => undefined);
}

/** `<clary-plot>`. It fires "load" when a figure has been drawn, and "error" when one cannot be. */
export class ClaryPlotElement extends Base {
  readonly #shell = new Shell(this);
  readonly #changes = new MutationObserver((records) => this.#follow(records));
  /** Set while it is in a page. */
  #connection: AbortController | undefined;
  #isNear = false;
  #isStale = true;
  #given: Showable | null = null;
  #described: AnyFigure | null = null;
  #download: Download | undefined;
  #view: View | null = null;
  #choices = new Choices();

  constructor() {
    super();
    // A value set before the element was defined hides the accessor.
    const early = Object.getOwnPropertyDescriptor(this, "graphics");
    Reflect.deleteProperty(this, "graphics");
    this.#given = early?.value ?? null;
    // observedAttributes would need a list, and could not notice a misspelt name.
    this.#changes.observe(this, { attributes: true, attributeOldValue: true });
  }

  /** The figure, or null if there is none yet. One that is set stays until `src`, `kind` or `formula` changes. */
  get graphics(): AnyFigure | null {
    this.#follow(this.#changes.takeRecords());
    try {
      return this.#figure(attributesOf(this)) as AnyFigure | null;
    } catch {
      // The element shows the message itself.
      return null;
    }
  }

  set graphics(figure: Showable | null | undefined) {
    this.#follow(this.#changes.takeRecords());
    if ((figure ?? null) === this.#given) return;
    this.#given = figure ?? null;
    this.#choices = new Choices();
    this.#refresh();
  }

  /** The live figure, which each redrawing replaces. Null while there is none. */
  get view(): View | null {
    this.#follow(this.#changes.takeRecords());
    if (this.#connection && !this.#isNear && this.#isOnScreen()) this.#approach();
    return this.#view;
  }

  connectedCallback(): void {
    this.#follow(this.#changes.takeRecords());
    if (!this.isConnected || this.#connection) return;
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    const nearness = new IntersectionObserver((entries) => {
      if (signal.aborted || !entries.some((entry) => entry.isIntersecting)) return;
      nearness.disconnect();
      this.#approach();
    }, NEARNESS);
    nearness.observe(this);
    signal.addEventListener("abort", () => nearness.disconnect());
    this.ownerDocument.defaultView?.addEventListener("beforeprint", () => this.#print(), {
      signal,
    });
    this.#shell.connect();
    this.#refresh();
  }

  disconnectedCallback(): void {
    this.#connection?.abort();
    this.#connection = undefined;
    this.#isNear = false;
    this.#choices = new Choices();
    if (!this.#download?.hasArrived) this.#fetch(undefined);
    this.#clear();
  }

  #follow(records: readonly MutationRecord[]): void {
    const changed = records
      .filter(({ attributeName, oldValue }) => this.getAttribute(attributeName ?? "") !== oldValue)
      .map(({ attributeName }) => attributeName ?? "")
      .filter(isPlotAttribute);
    if (changed.length === 0) return;
    if (changed.some((name) => SOURCES.includes(name) && this.hasAttribute(name)))
      this.#given = null;
    if (!changed.every(isCosmetic)) this.#choices = new Choices();
    this.#described = null;
    this.#refresh();
  }

  #refresh(): void {
    const attributes = attributesOf(this);
    const src = (!this.#given && attributes.get("src")?.trim()) || undefined;
    if (src !== this.#download?.src) this.#fetch(this.#connection && src);
    if (!this.#connection) return;
    this.#shell.reserve(attributes);
    preloadTex(attributes);
    this.#redraw();
  }

  /** A file is fetched at once, near or not, so that it is there to be printed. */
  #fetch(src: string | undefined): void {
    this.#download?.cancel();
    this.#download = src === undefined ? undefined : new Download(src, () => this.#redraw());
  }

  #isOnScreen(): boolean {
    const { top, bottom, width } = this.getBoundingClientRect();
    return width > 0 && bottom > 0 && top < innerHeight;
  }

  #approach(): void {
    this.#isNear = true;
    if (this.#isStale) this.#redraw();
  }

  #print(): void {
    if (this.#isNear) return;
    this.#approach();
    try {
      // A first drawing leaves heavy work for later. A second does it coarsely, at once.
      this.#view?.reset();
    } catch (error) {
      this.#fail(error);
    }
  }

  #figure(attributes: Attributes): Showable | null {
    if (this.#given) return this.#given;
    if (attributes.has("src")) return this.#download?.figure() ?? null;
    this.#described ??= describedFigure(attributes);
    return this.#described;
  }

  #overrides(attributes: Attributes): RawOptions {
    if (this.#given) return optionsOverGiven(attributes);
    return attributes.has("src") ? optionsOverStored(attributes) : {};
  }

  #clear(): void {
    this.#view?.destroy();
    this.#view = null;
    this.#shell.clear();
    this.#isStale = true;
  }

  #redraw(): void {
    this.#clear();
    if (!this.#isNear) return;
    this.#isStale = false;
    try {
      const attributes = attributesOf(this);
      const options = this.#overrides(attributes);
      const figure = this.#figure(attributes);
      if (figure) this.#show(figure, options);
    } catch (error) {
      this.#fail(error);
    }
  }

  #show(figure: Showable, options: RawOptions): void {
    if (typeof figure.show !== "function") {
      const cure = 'Give a figure, such as plot("x^2") or the result of fromJSON.';
      throw new PlotError("invalid-argument", `graphics is ${quote(figure)}. ${cure}`);
    }
    const view = figure.show(this.#shell.open(), options);
    this.#view = view;
    this.#choices.handTo(view);
    view.settled().then(
      () => this.#view === view && this.dispatchEvent(new Event("load")),
      // The view stays, since it shows the message itself and may recover.
      (error: unknown) => this.#view === view && this.#report(error),
    );
  }

  #fail(error: unknown): void {
    this.#view?.destroy();
    this.#view = null;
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
