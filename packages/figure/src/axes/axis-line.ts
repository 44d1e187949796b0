// One axis: its ticks, their labels, and where its line stands.
import {
  type AxisScale,
  heightOf,
  holdsPoint,
  type Label,
  overhang,
  overlaps,
  type Placed,
  POINT,
  type Rect,
  widthOf,
  type XY,
} from "@claryplot/core";
import { fontOf, labelOf, type PanelContext, usesTexThroughout } from "../layout/panel-context.ts";
import type { Tick, Ticks } from "./ticks/automatic.ts";
import { chooseTicks } from "./ticks/choose-ticks.ts";

export const MAJOR_TICK = 3.5 * POINT;
export const MINOR_TICK = 2 * POINT;
const LABEL_GAP = 2.5 * POINT;
/** An axis that does not pass through the origin stands this far off the data, to say so. */
const STAND_OFF = 8 * POINT;
/** The largest share of a panel's width or height that a tick label may take. */
const LARGEST_LABEL = 0.36;
const SLANT = 45;
/** An axis within this share of the data area from an edge counts as lying on it. */
export const NEAR_EDGE = 0.05;

export interface TickLabel extends Placed {
  readonly value: number;
  readonly isSlanted: boolean;
  /** Whether the user gave both its place and its words. */
  readonly isListed: boolean;
}

/** Years are whole, and a window that holds two of them needs nothing finer. */
function looksLikeYears({ min, max }: AxisScale): boolean {
  return min >= 1500 && max <= 2200 && Math.floor(max) > Math.ceil(min);
}

export class AxisLine {
  readonly scale: AxisScale;
  readonly ticks: Ticks;
  /** The pixel, across the axis, at which its line stands. */
  readonly position: number;
  /** The direction, across the axis, in which its ticks and labels lie. */
  readonly side: 1 | -1;
  /** The pixel of the other coordinate's zero, if that is in the window. */
  readonly origin: number | undefined;
  private readonly labels: Label[];
  private isSlanted = false;

  constructor(
    readonly name: "x" | "y",
    private readonly context: PanelContext,
  ) {
    this.scale = context[name];
    const across = context[name === "x" ? "y" : "x"];
    const holdsZero = this.seeksOrigin(across) && across.min <= 0 && across.max >= 0;
    this.origin = holdsZero ? across.toPixel(0) : undefined;
    this.ticks = this.chooseTicks();
    this.labels = this.ticks.major.map((tick) => this.labelFor(tick));
    // Labels that the user listed all matter, so they are wrapped or slanted before any is dropped.
    if (name === "x" && this.isListed() && !this.fits(this.ticks.major)) {
      const wrapped = this.wrappedLabels();
      if (wrapped) this.labels = wrapped;
      else this.isSlanted = true;
    }

    [this.position, this.side] = this.stand(across);
  }

  /** The point at a pixel along the axis and a pixel across it. */
  point(along: number, across: number): XY {
    return this.name === "x" ? { x: along, y: across } : { x: across, y: along };
  }

  /** Turns the labels, so that more have room. */
  slant(): void {
    this.isSlanted = true;
  }

  /** A listed label steps aside from the `other` axis's line. */
  placeLabels(other: Rect): TickLabel[] {
    const { major } = this.ticks;
    const across = this.position + this.side * (this.tickReach() + LABEL_GAP);
    const near = this.side > 0 ? 0 : 1;
    const angle = this.labelAngle();
    const slantedX = this.side > 0 ? 1 : 0;
    const anchor =
      this.name === "y" ? { x: near, y: 0.5 } : { x: angle === SLANT ? slantedX : 0.5, y: near };
    const isListed = this.isListed();
    const placed = this.labelledTicks().map((i) => {
      const at = this.point(this.scale.toPixel(major[i].value), across);
      let label = this.labels[i].place(at, anchor, angle);
      if (isListed && angle === 0 && overlaps(label.extent, other)) {
        const aside =
          this.name === "x" ? { x: other.left - 1, y: at.y } : { x: at.x, y: other.top - 1 };
        label = this.labels[i].place(aside, { ...anchor, [this.name]: 1 });
      }
      return { value: major[i].value, isSlanted: angle === SLANT, isListed, ...label };
    });
    const { box, isHeld, settings } = this.context;
    // The margins stay as they are in a gesture, so a label at the very end may have no room.
    const isCut = ({ extent }: Placed): boolean =>
      this.name === "x"
        ? extent.left < box.left || extent.right > box.right
        : extent.top < box.top || extent.bottom > box.bottom;
    if (settings.margin !== undefined)
      return placed.filter(({ extent }) => overhang(extent, box) <= 0);
    return isHeld ? placed.filter((label) => !isCut(label)) : placed;
  }

  /** The indices of as many ticks as have room for their labels, evenly spread. */
  private labelledTicks(): number[] {
    const { major } = this.ticks;
    const zero = Math.max(
      0,
      major.findIndex(({ value }) => value === 0),
    );
    const every = (stride: number): number[] =>
      [...major.keys()].filter((i) => (i - zero) % stride === 0);
    let stride = 1;
    while (
      !this.areApart(
        every(stride).map((i) => [major[i], this.labels[i]]),
        0.25,
      )
    )
      stride++;
    return every(stride);
  }

  /** Slanted labels that hung over the data would lean into the other axis, so those stand upright. */
  private labelAngle(): number {
    if (!this.isSlanted) return 0;
    const { area } = this.context;
    const toEdge = this.side > 0 ? area.bottom - this.position : this.position - area.top;
    return toEdge > NEAR_EDGE * heightOf(area) ? 90 : SLANT;
  }

  private isListed(): boolean {
    const { ticks, tickFormatter } = this.context.settings;
    const i = this.name === "x" ? 0 : 1;
    const hasNames = Array.isArray(this.context.settings[`${this.name}Content`]);
    return hasNames || (tickFormatter?.[i]?.type === "labels" && ticks?.[i]?.type === "places");
  }

  private seeksOrigin(across: AxisScale): boolean {
    const content = this.context.settings[this.name === "x" ? "yContent" : "xContent"];
    return !content && across.mapping.floor < 0 && !(this.name === "y" && this.context.isIndexed);
  }

  private tickReach(): number {
    return MAJOR_TICK + ((this.context.settings.axesWidth ?? 0) * POINT) / 2;
  }

  private chooseTicks(): Ticks {
    const { settings, isHome, pass } = this.context;
    const i = this.name === "x" ? 0 : 1;
    return chooseTicks({
      name: this.name,
      axis: this.context.axes[this.name],
      scale: this.scale,
      locator: settings.ticks?.[i],
      formatter:
        settings.tickFormatter?.[i] ??
        (usesTexThroughout(settings) && !settings[`${this.name}Content`]
          ? { type: "tex" }
          : undefined),
      isInteger:
        settings.ticksInteger ??
        ((this.name === "x" && this.context.isIndexed) || looksLikeYears(this.scale)),
      isHome,
      fits: (ticks) => this.fits(ticks),
      warn: pass.warn,
    });
  }

  private labelFor({ label }: Tick, maxWidth?: number): Label {
    const { box, settings } = this.context;
    const widest = LARGEST_LABEL * widthOf(box);
    return labelOf(this.context, label, {
      color: settings.tickLabelColor,
      maxWidth: maxWidth ?? widest,
    });
  }

  private fits(ticks: readonly Tick[]): boolean {
    return this.areApart(
      ticks.map((tick) => [tick, this.labelFor(tick)]),
      0.9,
    );
  }

  private areApart(labelled: readonly (readonly [Tick, Label])[], gapInEms: number): boolean {
    const gap = gapInEms * fontOf(this.context).size;
    const lengthOf = ({ width, height }: Label): number => {
      if (this.isSlanted) return Math.SQRT2 * height - gap;
      return this.name === "x" ? width : height;
    };
    return labelled.slice(1).every(([tick, label], i) => {
      const [lastTick, lastLabel] = labelled[i];
      const spacing = Math.abs(this.scale.toPixel(tick.value) - this.scale.toPixel(lastTick.value));
      return spacing >= (lengthOf(label) + lengthOf(lastLabel)) / 2 + gap;
    });
  }

  /** Undefined if breaking lines is not enough. */
  private wrappedLabels(): Label[] | undefined {
    const { major } = this.ticks;
    const pixels = major.map(({ value }) => this.scale.toPixel(value));
    const { size } = fontOf(this.context);
    const room =
      Math.min(...pixels.slice(1).map((pixel, i) => Math.abs(pixel - pixels[i]))) - 0.4 * size;
    const labels = major.map((tick) => this.labelFor(tick, room));
    const isLegible = (label: Label): boolean =>
      label.fontSize >= 0.9 * size && label.height < LARGEST_LABEL * heightOf(this.context.box);
    return labels.every(isLegible) ? labels : undefined;
  }

  private stand(across: AxisScale): [position: number, side: 1 | -1] {
    const { area, box, settings, isHeld } = this.context;
    const [usualEdge, usualSide] =
      this.name === "x" ? ([area.bottom, 1] as const) : ([area.left, -1] as const);
    if (this.context.isTwin) return [area.right, 1];
    if (settings.frame) return [usualEdge, usualSide];
    let position = this.origin ?? usualEdge;
    let side: 1 | -1 = usualSide;
    if (this.origin === undefined && this.seeksOrigin(across)) {
      // It stands on the side where the origin is.
      position = across.min > 0 ? across.start : across.end;
    }
    // At the far edge, its labels keep off the data.
    if (Math.abs(position - usualEdge) > (1 - NEAR_EDGE) * across.length)
      side = usualSide > 0 ? -1 : 1;
    const standOff = this.origin === undefined ? STAND_OFF : 0;
    if (isHeld || settings.margin !== undefined) {
      const depth = Math.max(
        0,
        ...this.labels.map((label) => (this.name === "x" ? label.height : label.width)),
      );
      const hasRoom = (offset: number): boolean => {
        const reach = position + side * (offset + this.tickReach() + LABEL_GAP + depth);
        const { x, y } = this.point(this.scale.start, reach);
        return holdsPoint(box, x, y);
      };
      // With no room outside, the labels turn inwards.
      if (!hasRoom(0)) return [position, side > 0 ? -1 : 1];
      if (!hasRoom(standOff)) return [position, side];
    }
    return [position + side * standOff, side];
  }
}
