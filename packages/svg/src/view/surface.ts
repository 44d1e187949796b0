import {
  isDark,
  parseCssColor,
  PlotError,
  quote,
  type Scene,
  type SceneItem,
} from "@claryplot/core";
import { itemsToNode, sceneToNodes, SVG_NAMESPACE } from "../write/nodes.ts";
import { patch } from "../write/patch.ts";

/** Work shorter than this many milliseconds shows no sign, which would only flicker. */
const BUSY_AFTER = 250;
const BUSY_STYLE = {
  position: "absolute",
  left: "8px",
  top: "8px",
  padding: "2px 8px",
  borderRadius: "10px",
  font: "12px/1.4 sans-serif",
  color: "white",
  background: "rgba(0, 0, 0, 0.65)",
  pointerEvents: "none",
};

let surfacesMade = 0;

/** A view's elements, and what they can tell of the page. Styles are set as properties, which strict policies allow. */
export class Surface {
  readonly element: HTMLElement;
  readonly svg: SVGSVGElement;
  private readonly idPrefix = `claryplot-live${++surfacesMade}`;
  private readonly message: HTMLElement;
  private readonly busySign: HTMLElement;
  private readonly marks: SVGGElement;
  private busyTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(target: Element | string | null | undefined) {
    const container = containerOf(target);
    const owner = container?.ownerDocument ?? document;
    this.element = owner.createElement("div");
    this.element.className = "claryplot";
    // A figure has no width of its own to force on a flex or grid container, and fills what it is given.
    Object.assign(this.element.style, {
      position: "relative",
      display: "grid",
      gridTemplateColumns: "minmax(0, 1fr)",
      width: "100%",
      minWidth: "0",
    });
    this.svg = owner.createElementNS(SVG_NAMESPACE, "svg");
    this.marks = owner.createElementNS(SVG_NAMESPACE, "g");
    this.message = owner.createElement("div");
    this.message.setAttribute("role", "alert");
    Object.assign(this.message.style, {
      whiteSpace: "pre-wrap",
      font: "13px/1.4 monospace",
      color: "#d1242f",
    });
    this.busySign = owner.createElement("div");
    this.busySign.textContent = "Drawing…";
    Object.assign(this.busySign.style, BUSY_STYLE);
    this.element.append(this.svg);
    container?.append(this.element);
  }

  /** 0 while it is hidden or not yet in the page. */
  get width(): number {
    return this.element.clientWidth;
  }

  /** Light text means a dark page, however the page came by it. */
  get isPageDark(): boolean {
    const text = parseCssColor(getComputedStyle(this.element).color);
    return text !== undefined && !isDark(text);
  }

  show(scene: Scene, hasExactWidth: boolean): void {
    this.marks.remove();
    patch(this.svg, sceneToNodes(scene, this.idPrefix));
    // A percentage here lets the container shrink, which then asks for a narrower drawing.
    Object.assign(this.svg.style, { display: "block", maxWidth: hasExactWidth ? "none" : "100%" });
    this.message.remove();
  }

  /** Paints over the figure until it is next shown. */
  mark(items: readonly SceneItem[]): void {
    if (items.length === 0) return this.marks.remove();
    patch(this.marks, itemsToNode("marks", items));
    if (!this.marks.parentNode) this.svg.append(this.marks);
  }

  setBusy(isBusy: boolean): void {
    clearTimeout(this.busyTimer);
    this.element.ariaBusy = isBusy ? "true" : null;
    if (isBusy) this.busyTimer = setTimeout(() => this.element.append(this.busySign), BUSY_AFTER);
    else this.busySign.remove();
  }

  /** Takes the place of a figure that could not be drawn. */
  showMessage(text: string): void {
    this.svg.style.display = "none";
    this.message.textContent = text;
    this.element.append(this.message);
  }

  /** Calls back when the width or the page's colours may have changed, until the signal is aborted. */
  watch(onChange: () => void, signal: AbortSignal): void {
    const resizes = new ResizeObserver(onChange);
    resizes.observe(this.element);
    const mutations = new MutationObserver(onChange);
    const { documentElement, body } = this.element.ownerDocument;
    for (const root of [documentElement, body]) {
      if (root) mutations.observe(root, { attributes: true });
    }
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", onChange, { signal });
    signal.addEventListener("abort", () => {
      resizes.disconnect();
      mutations.disconnect();
    });
  }
}

function containerOf(target: unknown): (ParentNode & Node) | undefined {
  if (typeof document === "undefined") {
    throw new PlotError(
      "unsupported",
      "show() needs a page. Outside a browser, use await toSVG().",
    );
  }
  if (target === undefined || target === null) return undefined;
  const found = typeof target === "string" ? select(target) : target;
  if (typeof found === "object" && found !== null && "appendChild" in found)
    return found as ParentNode & Node;
  const cure =
    'Give an element, or a selector such as "#figure" for one that is already in the page.';
  throw new PlotError("invalid-argument", `The target ${quote(target)} is no element. ${cure}`);
}

function select(selector: string): Element | null {
  try {
    return document.querySelector(selector);
  } catch {
    // The caller's message covers a malformed selector too.
    return null;
  }
}
