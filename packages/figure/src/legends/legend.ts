import {
  BLACK,
  faded,
  type Font,
  group,
  isDark,
  Label,
  mixed,
  PathBuilder,
  pathItems,
  POINT,
  type Rect,
  rect,
  rectItems,
  type Rgba,
  roundedRectPath,
  type SceneItem,
  shift,
  solid,
  type Stroke,
  transformPath,
  WHITE,
  type XY,
} from "@claryplot/core";
import { fontOf, fontPointsOf, type Lettering } from "../layout/panel-context.ts";
import type { LegendSettings } from "../options/legend-options.ts";
import type { LegendEntry } from "../recipes/primitive.ts";
import { markerItems } from "../style/markers.ts";
import { groundOf } from "../style/theme.ts";

/** In ems of the legend's font. */
const SPACING = {
  borderaxespad: 0.5,
  borderpad: 0.6,
  columnspacing: 1.5,
  handlelength: 1.8,
  handletextpad: 0.5,
  labelspacing: 0.3,
};
const SAMPLE_HEIGHT = 0.7;
const OFF_OPACITY = 0.35;
const SHADOW_OFFSET = 2;

interface Cell {
  readonly entry: LegendEntry;
  readonly label: Label;
  /** The left edge and the middle of its row, from the legend's top left corner. */
  readonly at: XY;
}

/** A legend, measured and ready to be drawn anywhere. */
export class Legend {
  readonly width: number;
  readonly height: number;
  /** How far it keeps from the edge of the data area. */
  readonly clearance: number;
  private readonly options: LegendSettings & typeof SPACING;
  private readonly em: number;
  private readonly background: Rgba;
  private readonly title: Label | undefined;
  private readonly cells: Cell[] = [];

  constructor(
    entries: readonly LegendEntry[],
    private readonly lettering: Lettering,
    columns: number,
    maxWidth: number,
  ) {
    const { settings, theme, pass } = lettering;
    const options = { ...SPACING, ...settings.legendOptions };
    const font = legendFont(lettering, options);
    const em = font.size;

    this.background = options.backColor ?? groundOf(theme);
    const contrasts = isDark(this.background) !== isDark(theme.foreground);
    const ink = contrasts ? theme.foreground : isDark(this.background) ? WHITE : BLACK;

    const border = options.borderpad * em;
    const lead = (options.handlelength + options.handletextpad) * em;
    const rows = Math.ceil(entries.length / columns);
    const innerWidth = maxWidth - 2 * border;
    const labelWidth = Math.max(
      3 * em,
      (innerWidth - (columns - 1) * options.columnspacing * em) / columns - lead,
    );
    const labels = entries.map(
      ({ label, labelColor = ink }) =>
        new Label(label, { font, color: labelColor, maxWidth: labelWidth }, pass.typeset),
    );
    this.title = options.title
      ? new Label(options.title, { font, color: ink, maxWidth: innerWidth }, pass.typeset)
      : undefined;

    const middles: number[] = [];
    let bottom =
      border + (this.title ? this.title.height + 0.4 * em : 0) - options.labelspacing * em;
    for (let row = 0; row < rows; row++) {
      let height = 0;
      for (let i = row; i < labels.length; i += rows) height = Math.max(height, labels[i].height);
      middles.push(bottom + options.labelspacing * em + height / 2);
      bottom += options.labelspacing * em + height;
    }
    let right = border - options.columnspacing * em;
    for (let first = 0; first < entries.length; first += rows) {
      const x = right + options.columnspacing * em;
      const column = labels.slice(first, first + rows);
      column.forEach((label, row) =>
        this.cells.push({ entry: entries[first + row], label, at: { x, y: middles[row] } }),
      );
      right = x + lead + Math.max(...column.map(({ width }) => width));
    }
    this.width = Math.max(right, border + (this.title?.width ?? 0)) + border;
    this.height = bottom + border;
    this.clearance = options.borderaxespad * em;
    this.options = options;
    this.em = em;
  }

  boxAt({ x, y }: XY): Rect {
    return rect(x, y, x + this.width, y + this.height);
  }

  /** What each entry covers, with its share of the gap between rows. */
  entryBoxes(corner: XY): Rect[] {
    const { handlelength, handletextpad, labelspacing } = this.options;
    return this.cells.map(({ label, at }) => {
      const half = (label.height + labelspacing * this.em) / 2;
      const width = (handlelength + handletextpad) * this.em + label.width;
      return shift(rect(0, -half, width, half), corner.x + at.x, corner.y + at.y);
    });
  }

  draw(corner: XY): SceneItem[] {
    const { options, em, background } = this;
    const { theme } = this.lettering;
    const outline = roundedRectPath(this.boxAt(corner), options.fancybox ? 0.4 * em : 0);
    const shadow = transformPath(outline, [1, 0, 0, 1, SHADOW_OFFSET, SHADOW_OFFSET]);
    const titleAt = { x: corner.x + this.width / 2, y: corner.y + options.borderpad * em };
    return group("legend", [
      ...((options.shadow ?? theme.legendShadow)
        ? pathItems(shadow, { fill: faded(BLACK, 0.22) })
        : []),
      ...pathItems(outline, {
        fill: background,
        stroke: solid(mixed(background, theme.foreground, 0.25), 0.75),
      }),
      ...(this.title?.place(titleAt, { x: 0.5, y: 0 }).items ?? []),
      ...this.cells.flatMap(({ entry, label, at }) => {
        const half = (SAMPLE_HEIGHT * em) / 2;
        const box = shift(
          rect(0, -half, options.handlelength * em, half),
          corner.x + at.x,
          corner.y + at.y,
        );
        const textAt = { x: box.right + options.handletextpad * em, y: corner.y + at.y };
        const items = [...this.sample(entry, box), ...label.place(textAt, { x: 0, y: 0.5 }).items];
        const opacity = entry.isOff ? OFF_OPACITY : undefined;
        return group("legend-entry", items).map((whole) => ({ ...whole, opacity }));
      }),
    ]);
  }

  private sample({ patch, line, marker, sample }: LegendEntry, box: Rect): SceneItem[] {
    const { numpoints = 2, markerscale } = this.options;
    const y = (box.top + box.bottom) / 2;
    const items = [...(sample?.(box) ?? [])];
    if (patch)
      items.push(...rectItems(box, { ...patch, stroke: slimmed(patch.stroke, 0.2 * this.em) }));
    if (line) {
      // A curve with a fill runs along the top of it.
      const level = patch ? box.top : y;
      const path = new PathBuilder().polyline([box.left, level, box.right, level]).build();
      items.push(
        ...pathItems(path, { stroke: slimmed({ ...line, cap: "butt" }, SAMPLE_HEIGHT * this.em) }),
      );
    }
    if (marker) {
      const count = line ? numpoints : 1;
      const points = Array.from({ length: count }, (_, i) => [
        box.left + ((i + 0.5) / count) * (box.right - box.left),
        y,
      ]);
      const diameter =
        markerscale === undefined
          ? Math.min(marker.diameter, 0.85 * this.em)
          : marker.diameter * markerscale;
      items.push(
        ...markerItems({ ...marker, diameter }, points.flat(), {
          area: box,
          typeset: this.lettering.pass.typeset,
        }),
      );
    }
    return items;
  }
}

function slimmed(stroke: Stroke | undefined, widest: number): Stroke | undefined {
  if (!stroke || stroke.width <= widest) return stroke;
  return {
    ...stroke,
    width: widest,
    dash: stroke.dash?.map((length) => (length * widest) / stroke.width),
  };
}

function legendFont(lettering: Lettering, options: LegendSettings): Font {
  const usual = fontOf(lettering);
  return {
    family: options.fontFamily ?? usual.family,
    size: options.fontSize
      ? options.fontSize(fontPointsOf(lettering.settings)) * POINT
      : usual.size,
    weight: options.fontWeight ?? usual.weight,
    style: options.fontStyle ?? usual.style,
    variant: options.fontVariant ?? usual.variant,
  };
}
