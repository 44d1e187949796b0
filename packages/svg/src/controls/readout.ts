// The marker on what lies under the pointer, and the note beside it.
import {
  type Bounds3d,
  boxOfBounds,
  clamp,
  type Complex,
  faded,
  group,
  grow,
  Label,
  pathItems,
  plainFont,
  readable,
  rect,
  roundedRectPath,
  type SceneItem,
  solid,
  spokenText,
  type TypesetNow,
  type XY,
} from "@claryplot/core";
import {
  circlePath,
  groundOf,
  type Hit,
  MARK_COLOR,
  type PanelLayout,
  type Size,
} from "@claryplot/figure";

const MARKER_RADIUS = 4;
const FONT_SIZE = 12;
const PADDING = 6;
/** From the marker to the note's corner. */
const OFFSET = 10;
/** A note keeps out of the strip where the toolbar usually is. */
const TOOLBAR_DEPTH = 30;
const WIDEST_NOTE = 280;

export function pixelOf({ at }: Hit, { x, y }: PanelLayout): XY {
  return { x: x.toPixel(at.x), y: y.toPixel(at.y) };
}

function valueText(value: number | Complex): string {
  if (typeof value === "number") return readable(value);
  return `${readable(value.re)} ${value.im < 0 ? "−" : "+"} ${readable(Math.abs(value.im))}i`;
}

/** With enough digits to tell one pixel from the next. */
export function numbersOf(hit: Hit, layout: PanelLayout): string {
  const { reads: at = hit.at, value } = hit;
  if (hit.reads?.z !== undefined) {
    const [min, max] = boxOfBounds(layout.window as Bounds3d);
    const point = [at.x, at.y, hit.reads.z];
    const rounded = point.map((one, axis) => {
      const pixel = 10 ** Math.floor(Math.log10((max[axis] - min[axis]) / layout.x.length));
      return readable(pixel * Math.round(one / pixel), pixel);
    });
    return `(${rounded.join(", ")})`;
  }
  const [x, y] = (["x", "y"] as const).map((axis, i) => {
    const precision = 1 / Math.abs(layout[axis].slopeAt(at[axis]));
    const formatter = layout.settings.tickFormatter?.[i];
    // A list of labels says nothing of the values between its ticks.
    if (formatter?.type === "labels" && formatter.count === undefined)
      return formatter.of(at[axis], 0);
    const unit = formatter?.type === "multiples" ? formatter.unit : undefined;
    return unit?.tex
      ? `${readable(at[axis] / unit.value, precision / unit.value)} $${unit.tex}$`
      : layout.axes[axis].readout(at[axis], precision);
  });
  return value === undefined ? `(${x}, ${y})` : `${valueText(value)} at (${x}, ${y})`;
}

export function spokenHit(hit: Hit, layout: PanelLayout): string {
  return (hit.label ? `${spokenText(hit.label)}: ` : "") + spokenText(numbersOf(hit, layout));
}

export function readoutItems(
  hit: Hit,
  layout: PanelLayout,
  page: Size,
  typeset: TypesetNow,
): SceneItem[] {
  const { theme } = layout;
  const { x, y } = pixelOf(hit, layout);
  const ground = groundOf(theme);
  const maxWidth = Math.min(WIDEST_NOTE, page.width - 4 * PADDING);
  const style = { font: plainFont(FONT_SIZE), color: theme.foreground, maxWidth };
  const name = (isTypeset: boolean): Label[] =>
    hit.label ? [new Label(isTypeset ? hit.label : spokenText(hit.label), style, typeset)] : [];
  let rows: Label[];
  try {
    rows = name(true);
  } catch {
    // A note is no reason to fail, even if its TeX is bad or could not be loaded.
    rows = name(false);
  }
  rows.push(new Label(numbersOf(hit, layout), style, typeset));

  const width = Math.max(...rows.map((row) => row.width)) + 2 * PADDING;
  const height = rows.reduce((sum, row) => sum + row.height + PADDING / 2, 1.5 * PADDING);
  const beside = x + OFFSET + width < page.width ? x + OFFSET : x - OFFSET - width;
  const left = clamp(beside, 1, page.width - width - 1);
  const top = y - OFFSET - height > TOOLBAR_DEPTH ? y - OFFSET - height : y + OFFSET;
  const box = rect(left, top, left + width, top + height);
  let baseline = top + PADDING;
  const texts = rows.flatMap((row) => {
    const { items } = row.place({ x: left + PADDING, y: baseline }, { x: 0, y: 0 });
    baseline += row.height + PADDING / 2;
    return items;
  });
  const paint = { fill: faded(ground, 0.94), stroke: solid(faded(theme.foreground, 0.3), 0.75) };
  const marker: SceneItem = {
    type: "markers",
    shape: circlePath(MARKER_RADIUS),
    radius: MARKER_RADIUS,
    points: [x, y],
    fill: { ...(hit.color ?? MARK_COLOR), a: 1 },
    stroke: solid(ground, 1),
  };
  return [
    ...group("marker", [marker]),
    ...group("readout", [...pathItems(roundedRectPath(grow(box, -0.5), 4), paint), ...texts]),
  ];
}
