// The box of a <clary-plot>: what it shows while it waits, and where its figure or its error goes.
import type { RawOptions } from "@claryplot/figure";
import type { Attributes } from "./attributes.ts";

export const SLOT = "claryplot-figure";
/** Marks a prerendered figure. Its value is that figure's size in inches, which the live one then takes. */
export const STILL = "data-claryplot-still";
/** In a constructed sheet, which strict policies allow. Any rule of the page overrides these. */
const RULES = ":host { display: block; min-width: 0 } :host([hidden]) { display: none }";
const MESSAGE_STYLE = {
  whiteSpace: "pre-wrap",
  overflowWrap: "anywhere",
  font: "13px/1.4 monospace",
  color: "#d1242f",
};
/** In pixels: 4.8 inches. */
const USUAL_HEIGHT = 461;
const PIXELS_PER_INCH = 96;

/** The size that a figure with these attributes is likely to take. */
function reservedStyle(attributes: Attributes): Partial<CSSStyleDeclaration> {
  const pixels = (name: string): number => Number(attributes.get(name)?.replace("px", ""));
  const inches = (attributes.get("figsize")?.match(/[\d.]+/g) ?? []).map(Number);
  // An arrow's and a bar's width are their own.
  const hasOwnWidth = /^(arrow|bar)/.test(attributes.get("kind") ?? "");
  const width = (hasOwnWidth ? NaN : pixels("width")) || PIXELS_PER_INCH * inches[0];
  return {
    maxWidth: width > 0 ? `${width}px` : "",
    height: pixels("height") > 0 ? `${pixels("height")}px` : "",
    maxHeight: width > 0 || pixels("height") > 0 ? "" : `${USUAL_HEIGHT}px`,
    aspectRatio: inches.length === 2 ? inches.join(" / ") : "4 / 3",
    width: "100%",
  };
}

/** The figure is a child of the element. Its shadow root holds only the default style and a spacer. */
export class Shell {
  readonly #host: HTMLElement;
  readonly #shadow: ShadowRoot;
  readonly #spacer: HTMLElement;
  #stillOptions: RawOptions = {};

  constructor(host: HTMLElement) {
    this.#host = host;
    this.#shadow = host.attachShadow({ mode: "closed" });
    this.#spacer = document.createElement("div");
    const slot = document.createElement("slot");
    slot.name = SLOT;
    slot.append(this.#spacer);
    this.#shadow.append(slot);
  }

  /** A sheet serves one document only, and the element may have come from another. */
  connect(): void {
    const window = this.#host.ownerDocument.defaultView;
    if (!window) return;
    const sheet = new window.CSSStyleSheet();
    sheet.replaceSync(RULES);
    this.#shadow.adoptedStyleSheets = [sheet];
  }

  reserve(attributes: Attributes): void {
    Object.assign(this.#spacer.style, reservedStyle(attributes));
  }

  get #still(): Element | null {
    return this.#host.querySelector(`:scope > [${STILL}]`);
  }

  get hasStill(): boolean {
    return this.#still !== null;
  }

  /** With these, the live figure takes just the room of the still one. */
  get stillOptions(): RawOptions {
    const figsize = this.#still?.getAttribute(STILL)?.split(",").map(Number);
    if (figsize) this.#stillOptions = { figsize, figTight: false };
    return this.#stillOptions;
  }

  /** For when the element no longer describes the still figure. Says whether there was one. */
  forgetStill(): boolean {
    const hadStill = "figsize" in this.stillOptions;
    this.reveal();
    this.#stillOptions = {};
    return hadStill;
  }

  /** This also removes a dead figure that came with a clone of the element. A still one stays. */
  clear(): void {
    for (const child of Array.from(this.#host.children)) {
      if (child.slot === SLOT && !child.hasAttribute(STILL)) child.remove();
    }
  }

  /** Puts what has been drawn in the still figure's place. */
  reveal(): void {
    const still = this.#still;
    if (!still) return;
    still.remove();
    const container = this.#host.querySelector<HTMLElement>(`:scope > [slot="${SLOT}"]`);
    if (container) Object.assign(container.style, { height: "", overflow: "" });
  }

  /** An empty container, in place of the spacer. */
  open(): HTMLElement {
    this.clear();
    const container = this.#host.ownerDocument.createElement("div");
    container.slot = SLOT;
    if (this.hasStill) Object.assign(container.style, { height: "0", overflow: "hidden" });
    this.#host.append(container);
    return container;
  }

  showMessage(text: string): void {
    const message = this.open();
    message.setAttribute("role", "alert");
    Object.assign(message.style, MESSAGE_STYLE);
    message.textContent = text;
    this.reveal();
  }
}
