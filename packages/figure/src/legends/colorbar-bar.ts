// Where a colour bar and its labels stand.
import {
  grow,
  mixed,
  overlaps,
  type Placed,
  type Rect,
  rectAround,
  rectItems,
  type Rgba,
  type SceneItem,
  widthOf,
  type XY,
} from "@claryplot/core";
import { MAJOR_TICK } from "../axes/axis-line.ts";
import type { Tick } from "../axes/ticks/automatic.ts";
import { fontOf, labelOf, type PanelContext } from "../layout/panel-context.ts";
import { groundOf } from "../style/theme.ts";

export interface ColorbarStyle {
  readonly orientation: "vertical" | "horizontal";
  /** Labels a value. By default the labels are those that an axis would have. */
  readonly format?: (value: number) => string;
  /** Its length, as a share of the data area's. Defaults to 1. */
  readonly shrink?: number;
  /** Its length over its thickness. Defaults to 20. */
  readonly aspect?: number;
  /** The values to label. */
  readonly ticks?: readonly number[];
  /** Says what the values are. */
  readonly label?: string;
}

interface PlacedTick extends Placed {
  readonly pixel: number;
}

const GAP = 12;
const LEAST_THICKNESS = 9;

/** The bar's place. `along` is a pixel of its length, and `across` one of its thickness. */
export class Bar {
  readonly from: number;
  readonly to: number;
  readonly near: number;
  readonly far: number;
  readonly isVertical: boolean;
  private readonly format: ColorbarStyle["format"];
  private readonly context: PanelContext;

  constructor(style: ColorbarStyle, context: PanelContext, inner: Rect) {
    const { orientation, shrink = 1, aspect = 20 } = style;
    const { area } = context;
    this.format = style.format;
    this.context = context;
    this.isVertical = orientation === "vertical";
    const [start, end] = this.isVertical ? [area.bottom, area.top] : [area.left, area.right];
    const spare = ((1 - shrink) * (end - start)) / 2;
    this.from = start + spare;
    this.to = end - spare;
    this.near = (this.isVertical ? inner.right : inner.bottom) + GAP;
    this.far =
      this.near + Math.max(LEAST_THICKNESS, Math.round(Math.abs(this.to - this.from) / aspect));
  }

  point(along: number, across: number): XY {
    return this.isVertical ? { x: across, y: along } : { x: along, y: across };
  }

  coords(...points: (readonly [along: number, across: number])[]): number[] {
    return points.map((point) => this.point(...point)).flatMap(({ x, y }) => [x, y]);
  }

  /** A colour as it looks in the data area. The bar's fills overlap, so they cannot be translucent. */
  opaque(color: Rgba): Rgba {
    const { theme } = this.context;
    if (color.a === 1) return color;
    return { ...mixed(theme.areaBackground ?? groundOf(theme), color, color.a), a: 1 };
  }

  /** Callers run each fill on under the next, so that no seam shows. */
  fillFrom(along: number, end: number, fill: Rgba): SceneItem[] {
    const box = rectAround([this.point(along, this.near), this.point(end, this.far)]);
    return rectItems(box, { fill: this.opaque(fill) });
  }

  /** As many labels as have room. Of evenly spread ticks, those are every so many, counted from 0. */
  placeLabels(ticks: readonly Tick[], pixelOf: (value: number) => number): PlacedTick[] {
    const pixels = ticks.map(({ value }) => pixelOf(value));
    const gap = 0.5 * fontOf(this.context).size;
    const known = new Map<number, PlacedTick>();
    const placed = (i: number): PlacedTick => {
      const label = known.get(i) ?? this.placeLabel(ticks[i], pixels[i]);
      known.set(i, label);
      return label;
    };
    const areApart = (i: number, j: number): boolean =>
      Math.abs(pixels[i] - pixels[j]) > gap &&
      !overlaps(grow(placed(i).extent, gap), placed(j).extent);

    const indices = [...ticks.keys()];
    const step = pixels[1] - pixels[0];
    if (pixels.some((pixel, i) => Math.abs(pixel - pixels[0] - i * step) > 0.5)) {
      const kept = [0];
      for (const i of indices) if (areApart(i, kept[kept.length - 1])) kept.push(i);
      return kept.map(placed);
    }
    const zero = Math.max(
      0,
      ticks.findIndex(({ value }) => value === 0),
    );
    for (let stride = 1; ; stride = nextStride(stride)) {
      const kept = indices.filter((i) => (i - zero) % stride === 0);
      if (kept.every((i, k) => k === 0 || areApart(i, kept[k - 1]))) return kept.map(placed);
    }
  }

  private placeLabel({ value, label }: Tick, pixel: number): PlacedTick {
    const { context, format } = this;
    const style = { color: context.settings.tickLabelColor, maxWidth: 0.3 * widthOf(context.box) };
    const anchor = this.isVertical ? { x: 0, y: 0.5 } : { x: 0.5, y: 0 };
    const at = this.point(pixel, this.far + MAJOR_TICK + 3);
    return { pixel, ...labelOf(context, format ? format(value) : label, style).place(at, anchor) };
  }
}

/** 1, 2, 3, 4, 5, 10, 15, … so that the labels of many round levels are rounder still. */
function nextStride(stride: number): number {
  return stride + (stride < 5 ? 1 : 5);
}
