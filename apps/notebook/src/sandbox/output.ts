// What stands under one cell.
import type { View } from "@claryplot/sdk";
import { element } from "../dom.ts";
import { describe } from "./describe.ts";
import { library } from "./library.ts";

const MOST_ENTRIES = 500;

export const FIGURE_CLASSES = [
  library.Graphics,
  library.MultiGraphics,
  library.Interaction,
  library.Animation,
];

export interface ShowRequest {
  /** Whether any cell so far speaks of a stylesheet, which a figure may then hold in one of its parts. */
  readonly mayBeStyled: boolean;
  /** Hears why a figure could not be drawn, at once or later. */
  readonly onError: (error: unknown) => void;
}

export function isFigure(value: unknown): value is { show(options: object): View } {
  return FIGURE_CLASSES.some((kind) => value instanceof kind);
}

/** A figure follows the page's light or dark, unless it has a look of its own. */
export function lookOf(figure: unknown, mayBeStyled: boolean): { stylesheet?: "auto" } {
  const isStyled = figure instanceof library.Graphics ? figure.options.stylesheet : mayBeStyled;
  return isStyled ? {} : { stylesheet: "auto" };
}

export function isView(value: unknown): value is View {
  const view = value as Partial<View> | null | undefined;
  return view?.element instanceof Element && typeof view.settled === "function";
}

export class Output {
  readonly element = element("div", { className: "output" });
  #views: View[] = [];
  #entries = 0;
  #drawing = 0;
  #error: Element | undefined;

  /** Whether it waits for a figure, which may be calling the functions of other cells. */
  get isDrawing(): boolean {
    return this.#drawing > 0;
  }

  clear(): void {
    for (const view of this.#views.splice(0)) view.destroy();
    this.element.replaceChildren();
    this.#entries = 0;
  }

  log(level: string, values: readonly unknown[]): void {
    if (!this.#hasRoom()) return;
    const text = values.map(describe).join(" ");
    this.element.append(element("pre", { className: `log log-${level}` }, text));
  }

  /** Resolves once a figure is drawn. */
  async show(value: unknown, { mayBeStyled, onError }: ShowRequest): Promise<void> {
    if (value === undefined || !this.#hasRoom()) return;
    const view = isFigure(value) ? value.show(lookOf(value, mayBeStyled)) : value;
    if (!isView(view)) {
      const isNode = value instanceof Node;
      this.element.append(isNode ? value : element("pre", { className: "value" }, describe(value)));
      return;
    }
    const holder = element("div", { className: "figure" }, view.element);
    this.element.append(holder);
    this.#views.push(view);
    this.#drawing++;
    try {
      await view.settled();
      view.on("error", onError);
    } catch (error) {
      if (!this.#views.includes(view)) return;
      view.destroy();
      holder.remove();
      onError(error);
    } finally {
      this.#drawing--;
    }
  }

  /** Text with TeX between $ signs. */
  async typeset(text: string): Promise<void> {
    if (!this.#hasRoom()) return;
    const holder = element("div", { className: "typeset" });
    this.element.append(holder);
    const label = library.text(text, [0, 0], {
      color: "black",
      fontsize: 13,
      axes: false,
      alt: text,
    });
    const svg = await label.toSVG({ figsize: [0.3, 0.3], transparent: true });
    holder.innerHTML = svg.replaceAll('="#000000"', '="currentColor"');
  }

  /** A file waits behind a link, or it would be downloaded each time that the notebook is opened. */
  offerFile(name: string, bytes: Uint8Array): void {
    if (!this.#hasRoom()) return;
    const href = URL.createObjectURL(
      new Blob([bytes as BlobPart], { type: "application/octet-stream" }),
    );
    this.element.append(
      element("a", { className: "action", href, download: name }, `Download ${name}`),
    );
  }

  /** Returns the notice, to be removed when the cell ends. */
  offerStop(stop: () => void): HTMLElement {
    const button = element("button", { className: "action", onclick: stop }, "Stop it");
    const notice = element(
      "p",
      { className: "log", role: "status" },
      "This cell is still running, and may hold an endless loop.",
      button,
    );
    return this.element.appendChild(notice);
  }

  /** Takes the place of an earlier error, so that one from a timer or a slider does not pile up. */
  showError(message: string, place: string): void {
    this.#error?.remove();
    this.#error = element(
      "div",
      { className: "error", role: "alert" },
      element("pre", {}, message),
      ...(place ? [element("pre", { className: "place" }, place)] : []),
    );
    this.element.append(this.#error);
  }

  #hasRoom(): boolean {
    if (++this.#entries === MOST_ENTRIES + 1) {
      const notice = `Only the first ${MOST_ENTRIES} outputs are shown.`;
      this.element.append(element("pre", { className: "log log-warn" }, notice));
    }
    return this.#entries <= MOST_ENTRIES;
  }
}
