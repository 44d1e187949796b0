// One pair of axes, with its plots and labels.
import { faded, type Rgba, toHex } from "../color/rgba.ts";
import { grow, heightOf, NOWHERE, type Rect, union } from "../geometry/rect.ts";
import type { LegendPosition } from "../options/legend-options.ts";
import { basesOf, logAxesOf, type Settings } from "../options/settings.ts";
import { AxisScale, logRatio } from "../scales/axis-scale.ts";
import { type Bounds, boundsOf } from "../scales/bounds.ts";
import { group, rectItems, solid } from "../scene/items.ts";
import type { SceneItem } from "../scene/scene.ts";
import { CLASSIC_LOOK, groundOf, type Theme } from "../style/theme.ts";
import type { Placed } from "../text/label.ts";
import { checkLabelCounts } from "../ticks/tick-options.ts";
import type { Arranged } from "./arrangements.ts";
import { type Axes, hasAxes, layOutAxes } from "./axes.ts";
import type { Frame } from "./frame.ts";
import { drawGrid } from "./grid.ts";
import { halosFor } from "./halos.ts";
import type { PanelEdits, Switch, Target } from "./hit.ts";
import { freeMarkers, stack } from "./layers.ts";
import { bestPlace } from "./legend-place.ts";
import { legendCorner, measureLegend, outsidePosition } from "./panel-legend.ts";
import type { Pass } from "./pass.ts";
import { Plots } from "./plots.ts";
import type { Primitive } from "./primitive.ts";
import { layOutTitles } from "./titles.ts";
import { homeWindow, spanningAtLeast } from "./window.ts";

export interface PanelSpec {
  readonly primitives: readonly Primitive[];
  readonly settings: Settings;
  /** What the frames of an animation share: a window, least margins and a place for the legend. */
  readonly home?: Bounds;
  readonly margins?: Rect;
  readonly legend?: LegendPosition;
}

/** Where a panel stands. */
export interface Placement {
  readonly box: Rect;
  readonly area: Rect;
}

/** A panel as it was drawn. */
export interface PanelLayout extends Placement {
  readonly window: Bounds;
  readonly x: AxisScale;
  readonly y: AxisScale;
  readonly legend: LegendPosition | undefined;
  readonly settings: Settings;
  readonly theme: Theme;
  readonly targets: readonly Target[];
  readonly switches: readonly Switch[];
}

/** How a reader has changed a panel. */
export interface PanelView {
  readonly window?: Bounds;
  /** The last layout, if a gesture is to keep to it. */
  readonly held?: PanelLayout;
}

const GRID_ZORDER = 0.5;
const AXES_ZORDER = 2.5;
/** With a fixed aspect ratio, the window widens so that no side is less than this share of the other. */
const SLIMMEST = 1 / 8;

export function themeOf(settings: Settings, pass: Pass): Theme {
  return (settings.stylesheet ?? CLASSIC_LOOK)(pass.host.isPageDark ?? false);
}

export class Panel {
  readonly settings: Settings;
  readonly window: Bounds;
  readonly held: PanelLayout | undefined;
  readonly leastMargins: Rect | undefined;
  private readonly pass: Pass;
  private readonly theme: Theme;
  private readonly isHome: boolean;
  private readonly plots: Plots;
  private readonly entries: Plots["entries"];
  private legendPosition: LegendPosition | undefined;

  constructor(
    { primitives, settings, home, margins, legend }: PanelSpec,
    pass: Pass,
    view: PanelView = {},
    edits?: PanelEdits,
  ) {
    checkLabelCounts(settings.ticks, settings.tickFormatter);
    this.settings = settings;
    this.pass = pass;
    this.theme = themeOf(settings, pass);
    this.isHome = view.window === undefined;
    this.window =
      view.window ?? this.unsqueezed(home ?? homeWindow(primitives, settings, pass.compute));
    this.held = view.held;
    this.leastMargins = margins;
    this.plots = new Plots(primitives, this.theme, edits);
    this.entries = settings.showLegend === false ? [] : this.plots.entries;
    this.legendPosition = settings.legendOptions?.loc ?? view.held?.legend ?? legend;
  }

  get hasLegend(): boolean {
    return this.entries.length > 0;
  }

  /** The data area's height over its width, if the aspect ratio fixes that. */
  get shape(): number | undefined {
    return this.shapeOf(this.window);
  }

  /** All that the panel draws, if it stands here. It samples nothing. */
  measure(placement: Placement): Rect {
    const frame = this.frameAt(placement);
    const { titles } = this.decorate(frame);
    const overflows = this.held ? [] : this.plots.overflows(frame);
    return [...overflows, this.drawLegend(frame, titles.inner).extent].reduce(union, titles.extent);
  }

  /** Returns nothing if the legend has had to move outside the axes, so that the panel needs placing again. */
  paint(
    { isFloating = false, isCell = false, ...placement }: Arranged,
    page: Rgba | null,
  ): { items: SceneItem[]; layout: PanelLayout } | undefined {
    const frame = this.frameAt(placement);
    const { area, x, y } = frame;
    const { axes, titles } = this.decorate(frame);
    const { layers, targets } = this.plots.draw(frame);
    const dataItems = layers.flatMap(({ items }) => items);
    if (this.entries.length > 0 && !this.legendPosition) {
      const legend = measureLegend(this.entries, frame);
      const data = { items: dataItems, labels: this.plots.overflows(frame) };
      const { place, isClear } = bestPlace(legend, area, data, axes?.obstacles ?? []);
      const outside = outsidePosition(legend, frame);
      // A cell cannot grow, so a legend beneath it may cost more room than it frees.
      const isTooDeep =
        isCell && outside.type === "below" && legend.height > 0.2 * heightOf(frame.box);
      const staysInside = isClear || this.settings.margin !== undefined || isFloating || isTooDeep;
      this.legendPosition = staysInside ? { type: "inside", ...place } : outside;
      if (!staysInside) return undefined;
    }

    const halos = halosFor(axes?.labelBoxes ?? [], dataItems, frame);
    const decorations = [
      { zorder: GRID_ZORDER, items: group("grid", drawGrid(frame, axes)) },
      // Labels over a fill make no sense without their axes.
      { zorder: halos.length > 0 ? Number.MAX_VALUE : AXES_ZORDER, items: axes?.lines ?? [] },
    ];
    const { items: legendItems, switches } = this.drawLegend(frame, titles.inner);
    const isPadded = this.isHome && this.settings.axesPad === undefined;
    const items = [
      ...this.backgrounds(frame, isFloating ? titles.extent : undefined, page),
      ...stack(
        isPadded ? layers.flatMap((layer) => freeMarkers(layer, area)) : layers,
        decorations,
        area,
      ),
      ...halos,
      ...(axes?.labels ?? []),
      ...titles.items,
      ...legendItems,
    ];
    const { window, settings, theme, legendPosition: legend } = this;
    const live = { settings, theme, targets, switches };
    return { items, layout: { ...placement, window, x, y, legend, ...live } };
  }

  /** `floating` is what the panel covers, if it lies over others. */
  private backgrounds(
    { area, box }: Frame,
    floating: Rect | undefined,
    page: Rgba | null,
  ): SceneItem[] {
    if (this.settings.transparent) return [];
    const { background, areaBackground } = this.theme;
    const differs = background !== null && (page === null || toHex(page) !== toHex(background));
    const ground = floating
      ? rectItems(grow(floating, 4), {
          fill: groundOf(this.theme),
          stroke: solid(faded(this.theme.foreground, 0.25), 0.5),
        })
      : rectItems(box, { fill: differs ? background : undefined });
    return [...ground, ...rectItems(area, { fill: areaBackground })];
  }

  private decorate(frame: Frame): {
    axes: Axes | undefined;
    titles: ReturnType<typeof layOutTitles>;
  } {
    const axes = hasAxes(frame) ? layOutAxes(frame) : undefined;
    let titles = layOutTitles(frame, axes, axes?.extent ?? frame.area);
    for (const drawAside of this.plots.asides(frame)) {
      const aside = drawAside(titles.inner);
      const items = [...titles.items, ...aside.items];
      titles = {
        items,
        inner: union(titles.inner, aside.extent),
        extent: union(titles.extent, aside.extent),
      };
    }
    return { axes, titles };
  }

  private drawLegend(frame: Frame, inner: Rect): Placed & { switches: Switch[] } {
    if (this.entries.length === 0 || !this.legendPosition)
      return { items: [], extent: NOWHERE, switches: [] };
    const legend = measureLegend(this.entries, frame, this.legendPosition);
    const corner = legendCorner(legend, this.legendPosition, frame, inner);
    const switches = legend.entryBoxes(corner).map((box, i) => {
      const { plot, series = 0, label } = this.entries[i];
      return { plot, series, label, box };
    });
    return { items: legend.draw(corner), extent: legend.boxAt(corner), switches };
  }

  private frameAt({ box, area }: Placement): Frame {
    const { settings, theme, pass, isHome, window } = this;
    const log = logAxesOf(settings);
    const [left, right] = settings.flipX ? [area.right, area.left] : [area.left, area.right];
    const [bottom, top] = settings.flipY ? [area.top, area.bottom] : [area.bottom, area.top];
    const x = new AxisScale(window.xmin, window.xmax, left, right, log.x);
    const y = new AxisScale(window.ymin, window.ymax, bottom, top, log.y);
    const isIndexed = this.plots.isIndexed;
    return {
      settings,
      theme,
      pass,
      x,
      y,
      area,
      box,
      isHome,
      isHeld: this.held !== undefined,
      isIndexed,
    };
  }

  /** On two log axes a unit is a power of the base. With one, there is no unit square. */
  private shapeOf({ xmin, xmax, ymin, ymax }: Bounds): number | undefined {
    const { aspectRatio } = this.settings;
    const log = logAxesOf(this.settings);
    if (aspectRatio === undefined || log.x !== log.y) return undefined;
    if (!log.x) return aspectRatio * ((ymax - ymin) / (xmax - xmin));
    const [xBase, yBase] = basesOf(this.settings);
    return (
      (aspectRatio * logRatio(ymax, ymin) * Math.log(xBase)) /
      (logRatio(xmax, xmin) * Math.log(yBase))
    );
  }

  private unsqueezed(window: Bounds): Bounds {
    const shape = this.shapeOf(window);
    if (shape === undefined || logAxesOf(this.settings).x) return window;
    const { xmin, xmax, ymin, ymax } = window;
    const given = this.settings;
    const isXFree = given.xmin === undefined && given.xmax === undefined;
    const isYFree = given.ymin === undefined && given.ymax === undefined;
    return boundsOf(
      spanningAtLeast([xmin, xmax], isXFree ? (xmax - xmin) * shape * SLIMMEST : 0),
      spanningAtLeast([ymin, ymax], isYFree ? ((ymax - ymin) / shape) * SLIMMEST : 0),
    );
  }
}
