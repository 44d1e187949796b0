import { distance, type XY } from "@claryplot/core";

/** What was under `from` should come to lie under `to`, so many times larger. In the SVG's pixels. */
export interface Move {
  readonly from: XY;
  readonly to: XY;
  readonly factor: number;
}

export interface GestureTarget {
  /** The index of the panel at a point, if there is one. */
  panelAt(point: XY): number | undefined;
  move(panel: number, move: Move): void;
  /** Where the pointer rests, if it is over the figure. */
  hover(point: XY | undefined): void;
  /** If something there can be dragged, what to tell of its new place. */
  grab(point: XY): ((to: XY) => void) | undefined;
}

/** Pixels that one unit of a wheel event stands for, by its deltaMode. */
const WHEEL_UNITS = [1, 20, 400];
/** A trackpad's pinch sends small steps, and a mouse's notch one that is capped. */
const ZOOM_PER_PIXEL = 0.01;
const LARGEST_WHEEL_STEP = 30;

/** Drag pans; Ctrl-wheel and pinch zoom. The listeners go when the signal is aborted. */
export function listenForGestures(
  svg: SVGSVGElement,
  target: GestureTarget,
  signal: AbortSignal,
): void {
  const pointers = new Map<number, XY>();
  let panel: number | undefined;
  let carry: ((to: XY) => void) | undefined;

  function pointOf({ clientX, clientY }: MouseEvent): XY {
    const toSvg = svg.getScreenCTM()?.inverse();
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(toSvg);
    return { x, y };
  }

  function press(event: PointerEvent): void {
    if (event.button !== 0 || pointers.size === 2) return;
    if (pointers.size === 0) panel = target.panelAt(pointOf(event));
    if (panel === undefined) return;
    carry = pointers.size === 0 ? target.grab(pointOf(event)) : undefined;
    pointers.set(event.pointerId, pointOf(event));
    // A pointer made up by a script has nothing to capture.
    if (event.isTrusted) svg.setPointerCapture(event.pointerId);
    svg.style.cursor = "grabbing";
  }

  function drag(event: PointerEvent): void {
    if (panel === undefined || !pointers.has(event.pointerId)) return target.hover(pointOf(event));
    target.hover(carry && pointOf(event));
    if (carry) return carry(pointOf(event));
    const before = [...pointers.values()];
    pointers.set(event.pointerId, pointOf(event));
    const after = [...pointers.values()];
    const spread =
      after.length === 2 ? distance(after[0], after[1]) / distance(before[0], before[1]) : 1;
    const factor = spread > 0 && spread < Infinity ? spread : 1;
    target.move(panel, { from: middleOf(before), to: middleOf(after), factor });
  }

  function release(event: PointerEvent): void {
    pointers.delete(event.pointerId);
    carry = undefined;
    if (pointers.size === 0) svg.style.cursor = "grab";
  }

  function wheel(event: WheelEvent): void {
    const point = pointOf(event);
    const index = target.panelAt(point);
    // A plain wheel belongs to the page.
    if (!(event.ctrlKey || event.metaKey) || index === undefined) return;
    event.preventDefault();
    const pixels = event.deltaY * WHEEL_UNITS[event.deltaMode];
    const step = Math.sign(pixels) * Math.min(Math.abs(pixels), LARGEST_WHEEL_STEP);
    target.move(index, { from: point, to: point, factor: Math.exp(-step * ZOOM_PER_PIXEL) });
  }

  /** One finger may scroll the page, but two must not. */
  function keepPinch(event: TouchEvent): void {
    if ((pointers.size === 2 || carry) && event.cancelable) event.preventDefault();
  }

  svg.style.cursor = "grab";
  svg.style.touchAction = "pan-y";
  svg.style.userSelect = "none";
  svg.addEventListener("pointerdown", press, { signal });
  svg.addEventListener("pointermove", drag, { signal });
  svg.addEventListener("pointerup", release, { signal });
  svg.addEventListener("pointercancel", release, { signal });
  svg.addEventListener("pointerleave", () => target.hover(undefined), { signal });
  svg.addEventListener("wheel", wheel, { signal, passive: false });
  svg.addEventListener("touchmove", keepPinch, { signal, passive: false });
}

function middleOf(points: readonly XY[]): XY {
  const last = points[points.length - 1];
  return { x: (points[0].x + last.x) / 2, y: (points[0].y + last.y) / 2 };
}
