// Walks the keyboard along the plots of a panel, and reads out where it is.
import { clamp, distance, type XY } from "@claryplot/core";
import type { Target } from "@claryplot/figure";
import type { PointerParts } from "./parts.ts";
import { type Found, layoutOf } from "./pointing.ts";
import { pixelOf, spokenHit } from "./readout.ts";

/** How far Shift and an arrow key move what can be dragged, in pixels. */
const NUDGE = 10;

export class KeyboardTrace {
  private target = -1;
  private stop = 0;
  private spoken = "";

  /** It starts in the middle of the first plot that shows. */
  constructor(private readonly parts: PointerParts) {
    this.changePlot(1);
  }

  /** Undefined if the window shows nothing to trace. */
  get found(): Found | undefined {
    const target: Target | undefined = this.targets[this.target];
    const pixel = this.stopsOf(this.target)[this.stop];
    const hit = pixel && target?.probe.pick(pixel);
    return (
      hit && { panel: this.parts.windows.active, plot: target.plot, hit, isTwin: target.isTwin }
    );
  }

  /** Several stops may lie in one cell or bar, so it goes on until it finds another. */
  step(count: number): void {
    const stops = this.stopsOf(this.target);
    const placeAt = (stop: number): string =>
      JSON.stringify(stops[stop] && this.targets[this.target].probe.pick(stops[stop])?.at);
    const start = placeAt(this.stop);
    for (let last = -1; last !== this.stop && placeAt(this.stop) === start;) {
      last = this.stop;
      this.stop = clamp(last + count, 0, stops.length - 1);
    }
    this.show();
  }

  /** To another plot, or in a grid that stands alone to another row. */
  stepAcross(direction: 1 | -1): void {
    const rowLength = this.targets.length === 1 && this.targets[0].probe.rowLength;
    if (rowLength) this.step(direction * rowLength);
    else this.changePlot(direction);
  }

  /** After a drawing, which may have taken the traced place away. */
  refresh(): void {
    this.stop = Math.min(this.stop, Math.max(0, this.stopsOf(this.target).length - 1));
    if (this.stopsOf(this.target).length === 0) this.changePlot(1);
    else this.speak();
  }

  /** Goes to the nearest stop of the next plot that has any. */
  private changePlot(direction: 1 | -1): void {
    const { length } = this.targets;
    const from: XY | undefined = this.stopsOf(this.target)[this.stop];
    const order = this.targets.map(
      (_, i) => (this.target + direction * (i + 1) + 2 * length) % length,
    );
    this.target = order.find((index) => this.stopsOf(index).length > 0) ?? 0;
    const stops = this.stopsOf(this.target);
    const gaps = stops.map((stop) =>
      from ? Math.abs(stop.x - from.x) + distance(stop, from) / 1e6 : 0,
    );
    const least = gaps.reduce((a, b) => Math.min(a, b), Infinity);
    this.stop = from ? gaps.indexOf(least) : stops.length >> 1;
    this.show();
  }

  /** Returns false if what is traced cannot be dragged. */
  nudge(across: number, down: number): boolean {
    const { found } = this;
    if (!found?.hit.drag) return false;
    const { x, y } = pixelOf(found.hit, layoutOf(found, this.parts.windows));
    const before = this.parts.painter.state;
    // A coarse step needs a longer push.
    for (let push = NUDGE; push < 200 * NUDGE && this.parts.painter.state === before; push *= 1.3)
      this.parts.pointing.carry(found, { x: x + across * push, y: y + down * push });
    return true;
  }

  /** Tells listeners of the place, as if the pointer were there. */
  emit(event: "hover" | "click"): void {
    const { found, parts } = this;
    const info =
      found && parts.pointing.infoAt(pixelOf(found.hit, layoutOf(found, parts.windows)), found);
    if (info) parts.events.emit(event, info);
  }

  /** Reads out the place, if that has changed. */
  private speak(): void {
    const { found, parts } = this;
    const text = found
      ? spokenHit(found.hit, layoutOf(found, parts.windows))
      : "Nothing to trace here.";
    if (text !== this.spoken) parts.surface.announce(text);
    this.spoken = text;
  }

  private get targets(): readonly Target[] {
    const { layouts, active } = this.parts.windows;
    return layouts.at(active)?.targets ?? [];
  }

  private stopsOf(index: number): XY[] {
    return this.targets[index]?.probe.stops() ?? [];
  }

  private show(): void {
    this.parts.pointing.mark(() => this.found);
    this.speak();
    this.emit("hover");
  }
}
