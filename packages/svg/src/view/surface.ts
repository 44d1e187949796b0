import {
  isDark,
  parseCssColor,
  PlotError,
  quote,
  type Scene,
  type SceneItem,
  type XY,
} from "@claryplot/core";
import type { PanelLayout } from "@claryplot/figure";
import { join } from "../write/join.ts";
import { itemsToNode, type LiveNodes, sceneToNodes, SVG_NAMESPACE } from "../write/nodes.ts";
import { newElement, NOTICE, resetStyle, setStyle, UNSEEN } from "./styles.ts";

/** Work shorter than this many milliseconds shows no sign, which would only flicker. */
const BUSY_AFTER = 250;
/** How long a hint stays, in milliseconds. */
const HINT_LIFE = 1500;
const KEYS_HELP =
  "Arrow keys pan, plus and minus zoom, and 0 resets. T traces the plots and reads out their values.";

let surfacesMade = 0;

/** A view's elements, and what they can tell of the page. */
export class Surface {
  readonly element: HTMLElement;
  /** Just as large as the drawing. It holds that, and what lies over it. */
  readonly stage: HTMLElement;
  readonly svg: SVGSVGElement;
  private readonly nodes: LiveNodes = {
    prefix: `claryplot-live${++surfacesMade}`,
    known: new WeakMap(),
  };
  private readonly marks: SVGGElement;
  private readonly message: HTMLElement;
  private readonly busySign: HTMLElement;
  private readonly hintSign: HTMLElement;
  private readonly voice: HTMLElement;
  private busyTimer: ReturnType<typeof setTimeout> | undefined;
  private hintTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(target: Element | string | null | undefined) {
    const container = containerOf(target);
    const owner = container?.ownerDocument ?? document;
    const element = owner.createElement("div");
    element.className = "claryplot";
    // A figure has no width of its own to force on a flex or grid container, and fills what it is given.
    Object.assign(element.style, {
      position: "relative",
      display: "grid",
      gridTemplateColumns: "minmax(0, 1fr)",
      width: "100%",
      minWidth: "0",
    });
    setStyle(element, { padding: "0", border: "0" });
    this.element = element;
    this.stage = newElement(element, "div", { position: "relative" });
    this.svg = owner.createElementNS(SVG_NAMESPACE, "svg");
    resetStyle(this.svg, { overflow: "hidden" });
    this.marks = owner.createElementNS(SVG_NAMESPACE, "g");
    const alarm = { "white-space": "pre-wrap", font: "13px/1.4 monospace", color: "#d1242f" };
    this.message = newElement(element, "div", alarm, { role: "alert" });
    this.busySign = newElement(element, "div", { ...NOTICE, left: "8px", top: "8px" });
    this.busySign.textContent = "Drawing…";
    const centred = {
      left: "50%",
      top: "50%",
      translate: "-50% -50%",
      width: "max-content",
      "max-width": "80%",
    };
    this.hintSign = newElement(element, "div", { ...NOTICE, ...centred });
    this.voice = newElement(element, "div", UNSEEN, { "aria-live": "polite" });
    this.stage.append(this.svg, this.voice);
    element.append(this.stage);
    container?.append(element);
  }

  /** 0 while it is hidden or not yet in the page. */
  get width(): number {
    return this.element.clientWidth;
  }

  /** As CSS: that of the drawing, unless that is too narrow for a slider. */
  get widthForControls(): string {
    return `max(${this.stage.style.width || "100%"}, 280px)`;
  }

  /** Light text means a dark page, however the page came by it. */
  get isPageDark(): boolean {
    const text = parseCssColor(getComputedStyle(this.element).color);
    return text !== undefined && !isDark(text);
  }

  /** In the drawing's own pixels, whatever transforms the page has put round it. */
  pointOf({ clientX, clientY }: MouseEvent): XY {
    const matrix = this.svg.getScreenCTM();
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(matrix?.inverse());
    if (matrix?.b || matrix?.c) return { x, y };
    // WebKit's matrix leaves out the scale of an ancestor.
    const [box, own] = [this.svg.getBoundingClientRect(), this.svg.viewBox.baseVal];
    const scale = Math.min(box.width / own.width, box.height / own.height);
    if (!matrix || !(Math.abs(scale / Math.abs(matrix.a) - 1) > 0.01)) return { x, y };
    return { x: (clientX - box.left) / scale, y: (clientY - box.top) / scale };
  }

  show(scene: Scene, hasExactWidth: boolean, live: readonly PanelLayout[]): void {
    const { svg, stage } = this;
    const isInteractive = live.length > 0;
    const help = live.some(({ camera }) => camera) ? KEYS_HELP.replace("pan", "turn") : KEYS_HELP;
    const description = isInteractive ? `${scene.description}\n${help}` : scene.description;
    const root = sceneToNodes({ ...scene, description }, this.nodes);
    const { width, height } = root.attributes;
    this.marks.remove();
    endPreview(svg);
    join(svg, {
      ...root,
      attributes: { ...root.attributes, tabindex: isInteractive ? "0" : undefined },
    });
    // A screen reader passes the arrow keys only to an application.
    stage.role = isInteractive ? "application" : null;
    stage.ariaLabel = isInteractive ? "Interactive plot" : null;
    // A percentage here lets the container shrink, which then asks for a narrower drawing.
    const limit = { width: `${width}px`, "max-width": hasExactWidth ? "none" : "100%" };
    setStyle(stage, { ...limit, display: "block" });
    setStyle(svg, {
      ...limit,
      height: `${height}px`,
      "font-family": root.attributes["font-family"] ?? "",
    });
    this.message.remove();
  }

  /** Paints over the figure until it is next shown. */
  mark(items: readonly SceneItem[]): void {
    if (items.length === 0) return this.marks.remove();
    join(this.marks, itemsToNode("marks", items));
    if (!this.marks.parentNode) this.svg.append(this.marks);
  }

  /** For screen readers. */
  announce(text: string): void {
    this.voice.textContent = text;
  }

  /** Shows a hint for a moment, or with no text takes it away. */
  hint(text?: string): void {
    clearTimeout(this.hintTimer);
    if (!text) return this.hintSign.remove();
    this.hintSign.textContent = text;
    this.stage.append(this.hintSign);
    this.hintTimer = setTimeout(() => this.hint(), HINT_LIFE);
  }

  setBusy(isBusy: boolean): void {
    clearTimeout(this.busyTimer);
    this.element.ariaBusy = isBusy ? "true" : null;
    if (isBusy) this.busyTimer = setTimeout(() => this.stage.append(this.busySign), BUSY_AFTER);
    else this.busySign.remove();
  }

  /** Takes the place of a figure that could not be drawn. */
  showMessage(text: string): void {
    setStyle(this.stage, { display: "none" });
    this.message.textContent = text;
    this.element.prepend(this.message);
  }

  /** Calls back when the width or the page's colours may have changed, until the signal is aborted. */
  watch(onChange: () => void, signal: AbortSignal): void {
    const mutations = new MutationObserver(onChange);
    // Its first size tells that it has been put in the page.
    const resizes = new ResizeObserver(() => {
      for (const ancestor of ancestorsOf(this.element))
        mutations.observe(ancestor, { attributes: true });
      onChange();
    });
    resizes.observe(this.element);
    const onTransition = ({ propertyName }: TransitionEvent): unknown =>
      propertyName === "color" && onChange();
    this.element.ownerDocument.addEventListener("transitionend", onTransition, {
      signal,
      capture: true,
    });
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", onChange, { signal });
    signal.addEventListener("abort", () => {
      resizes.disconnect();
      mutations.disconnect();
      this.hint();
    });
  }
}

/** Through any shadow roots. */
function ancestorsOf(node: Node): Element[] {
  const parent = node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host;
  return parent ? [parent, ...ancestorsOf(parent)] : [];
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

/** Takes back what a gesture did to the drawn data. */
function endPreview(svg: SVGSVGElement): void {
  for (const data of svg.querySelectorAll('[data-part="data"] > g[transform]')) {
    data.removeAttribute("transform");
    for (const path of data.querySelectorAll("path")) path.removeAttribute("vector-effect");
  }
}
