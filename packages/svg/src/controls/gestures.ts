// The pointer and the wheel.
import { distance, type XY } from "@claryplot/core";
import type { ViewControl } from "../view/parts.ts";
import { setStyle } from "../view/styles.ts";
import { isLive } from "../view/windows.ts";
import { carry, type Drag, middleOf, pan, zoomToBox } from "./drags.ts";
import { freeAxes } from "./moves.ts";
import type { PointerParts } from "./parts.ts";

/** Pixels that one unit of a wheel event stands for, by its deltaMode. */
const WHEEL_UNITS = [1, 20, 400];
/** A trackpad's pinch sends small steps, and a mouse's notch one that is capped. */
const ZOOM_PER_PIXEL = 0.01;
const LARGEST_WHEEL_STEP = 30;
/** A pointer that moves less than this many pixels has clicked. */
const SLACK = { mouse: 3, finger: 8 };

/** The most milliseconds between the two clicks of a double one. */
const DOUBLE_TIME = 350;

interface Press {
  readonly panel: number;
  readonly start: XY;
  readonly isCarrying: boolean;
  /** Undefined once it has been given up. */
  drag: Drag | undefined;
  hasMoved: boolean;
}

export class Gestures implements ViewControl {
  private readonly pointers = new Map<number, XY>();
  private press: Press | undefined;
  private isHovering = false;
  private lastClick: { readonly point: XY; readonly time: number } | undefined;
  private lastReset = -Infinity;

  constructor(private readonly parts: PointerParts) {
    const { signal, surface } = parts;
    const { svg } = surface;
    const active = { signal, passive: false };
    svg.addEventListener("pointerdown", (event) => this.down(event), { signal });
    svg.addEventListener("pointermove", (event) => this.move(event), { signal });
    svg.addEventListener("pointerup", (event) => this.up(event), { signal });
    svg.addEventListener("pointercancel", (event) => this.cancel(event), { signal });
    svg.addEventListener("pointerleave", (event) => this.leave(event), { signal });
    svg.addEventListener("dblclick", (event) => this.reset(event), { signal });
    svg.addEventListener("keydown", (event) => this.escape(event), { signal });
    svg.addEventListener("wheel", (event) => this.wheel(event), active);
    svg.addEventListener("touchmove", (event) => this.keepTouch(event), active);
  }

  refresh(): void {
    const live = this.parts.windows.layouts.filter(isLive);
    const takesAll = live.some(({ settings }) => settings.scrollZoom);
    const touch = takesAll ? "none" : "pan-y";
    const selection = live.length > 0 ? "none" : "auto";
    setStyle(this.parts.surface.svg, {
      "touch-action": live.length > 0 ? touch : "auto",
      "user-select": selection,
      "-webkit-user-select": selection,
    });
  }

  private down(event: PointerEvent): void {
    const { surface, windows } = this.parts;
    const start = surface.pointOf(event);
    const panel = this.press?.panel ?? windows.panelAt(start);
    if (event.button !== 0 || this.pointers.size === 2 || panel === undefined) return;
    this.pointers.set(event.pointerId, start);
    // A pointer made up by a script has nothing to capture.
    if (event.isTrusted) surface.svg.setPointerCapture(event.pointerId);
    if (this.press) {
      this.press.hasMoved = true;
      return;
    }
    windows.active = panel;
    const found = event.shiftKey ? undefined : this.parts.pointing.find(start);
    const held = found?.hit.drag && carry(this.parts, found, start);
    const drag =
      held ??
      (event.shiftKey && !windows.cameraOf(panel) ? zoomToBox : pan)(this.parts, panel, start);
    this.press = { panel, start, drag, isCarrying: held !== undefined, hasMoved: false };
  }

  private move(event: PointerEvent): void {
    const { surface, pointing } = this.parts;
    const { press, pointers } = this;
    const point = surface.pointOf(event);
    if (!press || !pointers.has(event.pointerId)) return this.hover(point);
    const before = [...pointers.values()];
    const [first, second] = pointers.set(event.pointerId, point).values();
    const slack = SLACK[event.pointerType !== "mouse" ? "finger" : "mouse"];
    if (!press.hasMoved && distance(point, press.start) < slack) return;
    if (!press.hasMoved && event.pointerType !== "mouse" && this.isScroll(press, point))
      press.drag = undefined;
    press.hasMoved = true;
    pointing.mark(undefined);
    this.setCursor(event.shiftKey ? "crosshair" : "grabbing");
    if (!second) return press.drag?.move(point);

    const spread = distance(first, second) / distance(before[0], before[1]);
    const factor = spread > 0 && spread < Infinity ? spread : 1;
    const [from, to] = [middleOf(before[0], before[1]), middleOf(first, second)];
    this.parts.mover.move(press.panel, { from, to, factor: { x: factor, y: factor } });
  }

  /** The browser reports a swipe's first step before it takes the swipe for the page. */
  private isScroll({ panel, start, isCarrying }: Press, to: XY): boolean {
    const isVertical = Math.abs(to.y - start.y) > Math.abs(to.x - start.x);
    return isVertical && !isCarrying && !this.parts.windows.layouts[panel].settings.scrollZoom;
  }

  private up(event: PointerEvent): void {
    const { press, pointers } = this;
    if (!press || !pointers.delete(event.pointerId)) return;
    const [remaining] = pointers.values();
    if (remaining) {
      press.drag = pan(this.parts, press.panel, remaining);
      return;
    }
    this.press = undefined;
    this.parts.pointing.mark(undefined);
    if (press.hasMoved) press.drag?.finish?.();
    const point = this.parts.surface.pointOf(event);
    // A finger cannot hover, so its tap stands for that too.
    if (!press.hasMoved || event.pointerType === "mouse") this.hover(point);
    if (!press.hasMoved) this.click(point, event);
  }

  /** The browser has taken the touch, to scroll the page. */
  private cancel(event: PointerEvent): void {
    const { press, pointers } = this;
    if (!pointers.delete(event.pointerId) || pointers.size > 0) return;
    this.press = undefined;
    this.parts.pointing.mark(undefined);
    if (press && this.canMove(press.panel))
      this.parts.surface.hint("Use two fingers to move and zoom");
  }

  private hover(point: XY): void {
    const { windows, pointing, events } = this.parts;
    const panel = windows.panelAt(point);
    windows.active = panel ?? windows.active;
    const found = pointing.find(point);
    const isMarked = found && windows.layouts[found.panel].settings.hover !== false;
    if (isMarked) pointing.mark(() => pointing.find(point), found);
    else pointing.mark(undefined);
    const usual = panel !== undefined && this.canMove(panel) ? "grab" : "auto";
    const overData = found?.hit.drag ? "move" : usual;
    this.setCursor(pointing.switchAt(point) ? "pointer" : overData);
    const info = pointing.infoAt(point, found);
    if (info) events.emit("hover", info);
    else if (this.isHovering) events.emit("leave");
    this.isHovering = info !== undefined;
  }

  private leave({ pointerType }: PointerEvent): void {
    if (pointerType === "touch") return;
    this.parts.pointing.mark(undefined);
    if (this.isHovering) this.parts.events.emit("leave");
    this.isHovering = false;
  }

  private click(point: XY, event: PointerEvent): void {
    // Not every browser turns a double tap into a double click.
    const { lastClick } = this;
    const isDouble =
      lastClick &&
      event.timeStamp - lastClick.time < DOUBLE_TIME &&
      distance(point, lastClick.point) < 2 * SLACK.finger;
    this.lastClick = { point, time: event.timeStamp };
    if (isDouble) this.reset(event);
    const { pointing, windows, events } = this.parts;
    const entry = pointing.switchAt(point);
    const info = pointing.infoAt(point);
    if (entry) windows.toggle(entry.panel, entry.plot, entry.series);
    else if (info) events.emit("click", info);
  }

  private reset(event: MouseEvent): void {
    const { surface, pointing, windows } = this.parts;
    const point = surface.pointOf(event);
    const isRepeat = event.timeStamp - this.lastReset < DOUBLE_TIME / 4;
    const panel = windows.panelAt(point);
    if (isRepeat || panel === undefined || pointing.switchAt(point)) return;
    this.lastReset = event.timeStamp;
    windows.reset(panel);
  }

  private escape({ key }: KeyboardEvent): void {
    if (key !== "Escape" || !this.press) return;
    this.press.drag = undefined;
    this.parts.pointing.mark(undefined);
  }

  private wheel(event: WheelEvent): void {
    const { surface, windows } = this.parts;
    const point = surface.pointOf(event);
    const panel = windows.panelAt(point);
    if (panel === undefined || !this.canMove(panel)) return;
    // A plain wheel belongs to the page.
    if (!(event.ctrlKey || event.metaKey || windows.layouts[panel].settings.scrollZoom))
      return surface.hint(
        `Hold ${/Mac/.test(navigator.userAgent) ? "⌘" : "Ctrl"} and scroll to zoom`,
      );
    event.preventDefault();
    surface.hint();
    windows.active = panel;
    const pixels = event.deltaY * WHEEL_UNITS[event.deltaMode];
    const step = Math.sign(pixels) * Math.min(Math.abs(pixels), LARGEST_WHEEL_STEP);
    const factor = Math.exp(-step * ZOOM_PER_PIXEL);
    this.parts.mover.move(panel, { from: point, to: point, factor: { x: factor, y: factor } });
  }

  /** One finger may scroll the page, unless it carries something. Two must not. */
  private keepTouch(event: TouchEvent): void {
    if ((this.pointers.size === 2 || this.press?.isCarrying) && event.cancelable)
      event.preventDefault();
  }

  private canMove(panel: number): boolean {
    const layout = this.parts.windows.layouts.at(panel);
    return layout !== undefined && Object.values(freeAxes(layout)).some(Boolean);
  }

  private setCursor(cursor: string): void {
    setStyle(this.parts.surface.svg, { cursor });
  }
}
