// A bar beside a panel that says which value each colour stands for.
import type { Rgba } from "../color/rgba.ts";
import { PathBuilder } from "../geometry/path.ts";
import {
  grow,
  heightOf,
  overlaps,
  type Rect,
  rectAround,
  union,
  widthOf,
  type XY,
} from "../geometry/rect.ts";
import { AxisScale } from "../scales/axis-scale.ts";
import { group, pathItems, rectItems, solid } from "../scene/items.ts";
import type { SceneItem, Stroke } from "../scene/scene.ts";
import type { Label, LabelText, Placed } from "../text/label.ts";
import { linearTicks, logTicks, type Tick } from "../ticks/automatic.ts";
import { labelsForValues } from "../ticks/number-labels.ts";
import { MAJOR_TICK } from "./axis.ts";
import { fontOf, type Frame, labelOf } from "./frame.ts";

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

/** Colours that run smoothly from `min` to `max`. */
export interface Gradient {
  readonly min: number;
  readonly max: number;
  readonly isLog?: boolean;
  /** The colour a share of the way along. */
  colorAt(share: number): Rgba;
}

/** Ascending levels, with a band between each two and a line at each. */
export interface Levels {
  readonly levels: readonly number[];
  /** Whether the levels are evenly spread, whatever their values. */
  readonly isUniform: boolean;
  readonly bands?: readonly Rgba[];
  readonly lines?: readonly (Stroke | undefined)[];
  /** The colours of values beyond the first level and the last, if there are any. */
  readonly under?: Rgba;
  readonly over?: Rgba;
}

const GAP = 12;
const LEAST_THICKNESS = 9;
const OUTLINE_WIDTH = 0.8;
const GRADIENT_STEPS = 128;

/** The bar's place. `along` is a pixel of its length, and `across` one of its thickness. */
class Bar {
  readonly from: number;
  readonly to: number;
  readonly near: number;
  readonly far: number;
  readonly isVertical: boolean;

  constructor({ orientation, shrink = 1, aspect = 20 }: ColorbarStyle, area: Rect, inner: Rect) {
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

  /** Callers run each fill on under the next, so that no seam shows. */
  fillFrom(along: number, end: number, fill: Rgba): SceneItem[] {
    return rectItems(rectAround([this.point(along, this.near), this.point(end, this.far)]), {
      fill,
    });
  }
}

export function drawColorbar(
  colors: Gradient | Levels,
  style: ColorbarStyle,
  frame: Frame,
  inner: Rect,
): Placed {
  const bar = new Bar(style, frame.area, inner);
  const { from, to, near, far } = bar;
  const tip = Math.sign(to - from) * Math.min(far - near, Math.abs(to - from) / 4);
  const start = "levels" in colors && colors.under ? from + tip : from;
  const end = "levels" in colors && colors.over ? to - tip : to;
  const body =
    "levels" in colors
      ? levelsBody(colors, bar, start, end)
      : gradientBody(colors, bar, style, frame);

  const middle = (near + far) / 2;
  const outline = new PathBuilder()
    .polyline(
      bar.coords(
        [from, middle],
        [start, near],
        [end, near],
        [to, middle],
        [end, far],
        [start, far],
      ),
    )
    .close();
  const values = style.ticks?.filter((value) => !Number.isNaN(body.pixelOf(value)));
  const ticks = values ? ticksAt(values) : body.ticks;
  const labels = placeLabels(ticks, body.pixelOf, bar, style, frame);
  for (const { pixel } of labels)
    outline.polyline(bar.coords([pixel, far], [pixel, far + MAJOR_TICK]));

  const whole = grow(rectAround([bar.point(from, near), bar.point(to, far)]), 1);
  const labelled = labels.map(({ extent }) => extent).reduce(union, whole);
  const caption = style.label ? placeCaption(style.label, bar, labelled, frame) : undefined;
  const stroke = solid(frame.settings.axesColor ?? frame.theme.foreground, OUTLINE_WIDTH);
  const items = [
    ...body.items,
    ...pathItems(outline.build(), { stroke: stroke && { ...stroke, join: "miter" } }),
    ...group(
      "colorbar-labels",
      labels.flatMap((label) => label.items),
    ),
    ...(caption?.items ?? []),
  ];
  return { items: group("colorbar", items), extent: union(labelled, caption?.extent ?? labelled) };
}

interface Body {
  readonly items: SceneItem[];
  readonly ticks: readonly Tick[];
  /** NaN for a value that is off the bar. */
  readonly pixelOf: (value: number) => number;
}

function ticksAt(values: readonly number[]): Tick[] {
  return labelsForValues(values).map((label, i) => ({ value: values[i], label }));
}

function gradientBody(
  { min, max, isLog = false, colorAt }: Gradient,
  bar: Bar,
  style: ColorbarStyle,
  frame: Frame,
): Body {
  const { from, to } = bar;
  const items = Array.from({ length: GRADIENT_STEPS }, (_, i) => {
    const pixelAt = (step: number): number =>
      from + (to - from) * Math.min(1, step / GRADIENT_STEPS);
    return bar.fillFrom(pixelAt(i), pixelAt(i + 3), colorAt((i + 0.5) / GRADIENT_STEPS));
  }).flat();
  if (!(max - min > 1e-14 * Math.max(-min, max)))
    return { items, ticks: ticksAt([min]), pixelOf: (value) => (value === min ? from : NaN) };
  const scale = new AxisScale(min, max, from, to, isLog);
  const pixelOf = (value: number): number => {
    const pixel = scale.toPixel(value);
    return Math.abs(pixel - (from + to) / 2) <= scale.length / 2 + 0.01 ? pixel : NaN;
  };
  const fits = (ticks: readonly Tick[]): boolean =>
    placeLabels(ticks, pixelOf, bar, style, frame).length === ticks.length;
  return {
    items,
    pixelOf,
    ticks: (isLog ? logTicks(scale, 10, fits) : linearTicks(scale, fits, false)).major,
  };
}

function levelsBody(
  { levels, isUniform, bands = [], lines = [], under, over }: Levels,
  bar: Bar,
  start: number,
  end: number,
): Body {
  const { from, to, near, far } = bar;
  const last = levels.length - 1;
  const shareOf = (i: number): number =>
    isUniform ? i / last : (levels[i] - levels[0]) / (levels[last] - levels[0]);
  const pixels = levels.map((_, i) => start + (end - start) * (last === 0 ? 0.5 : shareOf(i)));
  // With one level there is no band, and the colours beyond it meet in the middle.
  const beyond = (
    point: number,
    base: number,
    level: number,
    fill: Rgba | undefined,
  ): SceneItem[] => {
    const corners = bar.coords(
      [point, (near + far) / 2],
      [base, near],
      [level, near],
      [level, far],
      [base, far],
    );
    return pathItems(new PathBuilder().polyline(corners).close().build(), { fill });
  };
  const items = [
    ...beyond(from, start, pixels[0], under),
    ...bands.flatMap((color, i) => bar.fillFrom(pixels[i], pixels[Math.min(last, i + 2)], color)),
    ...beyond(to, end, pixels[last], over),
    ...lines.flatMap((stroke, i) => {
      const path = new PathBuilder()
        .polyline(bar.coords([pixels[i], near], [pixels[i], far]))
        .build();
      return pathItems(path, {
        stroke: stroke && { ...stroke, cap: "butt", width: Math.min(stroke.width, 4) },
      });
    }),
  ];
  function pixelOf(value: number): number {
    const i = levels.findLastIndex((level) => level <= value);
    if (i < 0 || value > levels[last]) return NaN;
    return i === last
      ? pixels[i]
      : pixels[i] +
          ((pixels[i + 1] - pixels[i]) * (value - levels[i])) / (levels[i + 1] - levels[i]);
  }
  return { items, pixelOf, ticks: ticksAt(levels) };
}

/** As many of the labels as have room, evenly spread. */
function placeLabels(
  ticks: readonly Tick[],
  pixelOf: (value: number) => number,
  bar: Bar,
  { format }: ColorbarStyle,
  frame: Frame,
): (Placed & { pixel: number })[] {
  const labelFor = (text: LabelText): Label =>
    labelOf(frame, text, {
      color: frame.settings.tickLabelColor,
      maxWidth: 0.3 * widthOf(frame.box),
    });
  const anchor = bar.isVertical ? { x: 0, y: 0.5 } : { x: 0.5, y: 0 };
  const placed = ticks.map(({ value, label }) => {
    const pixel = pixelOf(value);
    return {
      pixel,
      ...labelFor(format ? format(value) : label).place(
        bar.point(pixel, bar.far + MAJOR_TICK + 3),
        anchor,
      ),
    };
  });
  const gap = 0.5 * fontOf(frame).size;
  for (let stride = 1; ; stride++) {
    const kept = placed.filter((_, i) => i % stride === 0);
    if (kept.every(({ extent }, i) => i === 0 || !overlaps(grow(extent, gap), kept[i - 1].extent)))
      return kept;
  }
}

function placeCaption(text: string, bar: Bar, labelled: Rect, frame: Frame): Placed {
  const maxWidth = bar.isVertical ? heightOf(frame.area) : widthOf(frame.area);
  const label = labelOf(frame, text, {
    factor: 1.2,
    color: frame.settings.axesLabelColor,
    maxWidth,
  });
  const across = (bar.isVertical ? labelled.right : labelled.bottom) + 5 + label.height / 2;
  return label.place(
    bar.point((bar.from + bar.to) / 2, across),
    { x: 0.5, y: 0.5 },
    bar.isVertical ? 90 : 0,
  );
}
