// A panel that shows the plane: one pair of axes, with its plots and labels.
import {
  AxisScale,
  type Bounds,
  boundsOf,
  group,
  grow,
  hullOf,
  NOWHERE,
  type Placed,
  type Rect,
  type Rgba,
  type SceneItem,
  union,
} from "@claryplot/core";
import { type AxisLines, hasAxes, layOutAxes } from "../axes/axes.ts";
import type { Axes } from "../axes/axis.ts";
import { halosFor } from "../axes/halos.ts";
import { loadedAxes } from "../axes/loaded-axes.ts";
import { checkLabelCounts } from "../axes/ticks/tick-options.ts";
import { homeWindow, isNumberLine, spanningAtLeast } from "../axes/window.ts";
import type { Pass } from "../drawing/pass.ts";
import type { LegendPosition } from "../options/legend-options.ts";
import { optionOfSpace, planeRatioOf, type Settings } from "../options/settings.ts";
import type { PanelEdits, Switch } from "../recipes/hit.ts";
import { isOnDarkPage, type Theme } from "../style/theme.ts";
import { asInTextbook, backgrounds, platesBehind } from "./dressing.ts";
import { extrasPart } from "./extras-part.ts";
import { freeMarkers, stack } from "./layers.ts";
import { fontOf, type PanelContext } from "./panel-context.ts";
import {
  type Arranged,
  type Panel,
  type PanelLayout,
  type PanelSpec,
  type PanelView,
  type Placement,
  themeOf,
} from "./panel.ts";
import { Plots } from "./plots.ts";
import { layOutTitles } from "./titles.ts";

const GRID_ZORDER = 0.5;
const AXES_ZORDER = 2.5;
/** With a fixed aspect ratio, the window widens so that no side is less than this share of the other. */
const SLIMMEST = 1 / 8;
const NUMBER_LINE_SHAPE = 0.1;
/** The room that the margins leave for the label of a mark on the edge, in ems. */
const LABEL_ROOM = 1.7;

export const openPlanePanel: PanelSpec["open"] = (...args) => new PlanePanel(...args);

class PlanePanel implements Panel {
  readonly settings: Settings;
  readonly window: Bounds;
  readonly held: PanelLayout | undefined;
  readonly leastMargins: Rect | undefined;
  private readonly pass: Pass;
  private readonly theme: Theme;
  private readonly axes: Axes;
  private readonly isHome: boolean;
  private readonly isNumberLine: boolean;
  private readonly twinContext: ((context: PanelContext) => PanelContext) | undefined;
  private readonly plots: Plots;
  private readonly entries: Plots["entries"];
  private legendPosition: LegendPosition | undefined;

  constructor(spec: PanelSpec, pass: Pass, view: PanelView = {}, edits?: PanelEdits) {
    const { primitives, settings, home, margins, legend } = spec;
    checkLabelCounts(settings.ticks, settings.tickFormatter);
    const stray = optionOfSpace(settings);
    if (stray)
      pass.warn(`${stray} has no effect in the plane. plot3d() lifts a figure into space.`);
    this.pass = pass;
    this.theme = themeOf(settings, pass);
    this.settings = this.theme.isTextbook ? asInTextbook(settings, primitives) : settings;
    this.axes = loadedAxes(settings, pass);
    // A slider pins the window, and leaves it the figure's own.
    this.isHome = !view.window || (view.window === view.held?.window && view.held.isHome);
    this.window = view.window ?? this.unsqueezed(home ?? homeWindow(primitives, settings, pass));
    if (primitives.some(({ twin }) => twin))
      this.twinContext = pass.load(extrasPart)?.openTwin(spec, this.window, pass);
    this.isNumberLine = view.held?.isNumberLine ?? isNumberLine(primitives, settings, pass);
    this.held = view.held;
    this.leastMargins = margins;
    this.plots = new Plots(primitives, this.theme, edits);
    this.entries = settings.showLegend === false ? [] : this.plots.entries;
    this.legendPosition = settings.legendOptions?.loc ?? view.held?.legend ?? legend;
  }

  get hasLegend(): boolean {
    return this.entries.length > 0;
  }

  get shape(): number | undefined {
    return this.isNumberLine ? NUMBER_LINE_SHAPE : this.shapeOf(this.window);
  }

  measure(placement: Placement): Rect {
    const context = this.contextAt(placement);
    const { axes, titles } = this.decorate(context);
    const overflows = this.held ? [] : this.plots.overflows(context);
    if (this.plots.hasLabels && !this.held)
      overflows.push(grow(context.area, LABEL_ROOM * fontOf(context).size));
    return [...overflows, this.drawLegend(context, titles.inner, axes).extent].reduce(
      union,
      titles.extent,
    );
  }

  paint(
    { isFloating = false, isCell = false, ...placement }: Arranged,
    page: Rgba | null,
  ): { items: SceneItem[]; layout: PanelLayout } | undefined {
    const context = { ...this.contextAt(placement), isStacked: isCell && this.shape === undefined };
    const { area, x, y } = context;
    const texts = this.theme.isTextbook ? this.plots.overflows(context, "text") : [];
    const { axes, titles } = this.decorate(context, texts);
    const { pass } = this;
    const notices = pass.warnings.length + pass.pending.length;
    const { layers, targets } = this.plots.draw(context);
    const dataItems = layers.flatMap(({ items }) => items);
    const isUnexplained = pass.warnings.length + pass.pending.length === notices;
    const blank =
      dataItems.length === 0 && this.isHome && isUnexplained && this.plots.blankWarning();
    if (blank) pass.warn(blank);
    const overflows = this.plots.hasLabels || this.hasLegend ? this.plots.overflows(context) : [];
    const grid = this.drawGrid(context, axes) ?? [];
    // The only fills in a grid are the plates behind its labels.
    const plates = grid.flatMap((item) =>
      item.type === "path" && item.fill ? [hullOf(item.path)] : [],
    );
    const obstacles = [...overflows, ...(axes?.obstacles ?? []), ...titles.boxes, ...plates];
    const labels = this.plots.hasLabels
      ? pass.load(extrasPart)?.placeLabels(layers, obstacles, context, this.held?.labelPlaces)
      : undefined;
    // A legend that was placed among some of the plots would jump when the rest came.
    const extras =
      this.hasLegend && !this.legendPosition && !pass.nextSlice && pass.load(extrasPart);
    if (extras) {
      const data = { items: dataItems, labels: [...overflows, ...(labels?.boxes ?? [])] };
      const role = { isCell, isFloating };
      this.legendPosition = extras.chooseLegendPosition(this.entries, context, data, axes, role);
      if (this.legendPosition.type !== "inside") return undefined;
    }

    const { halos, areOverFill } = halosFor(axes?.labelBoxes ?? [], dataItems, context);
    const decorations = [
      { zorder: GRID_ZORDER, items: group("grid", grid) },
      // Labels over a fill make no sense without their axes.
      { zorder: areOverFill ? Number.MAX_VALUE : AXES_ZORDER, items: axes?.lines ?? [] },
      { zorder: AXES_ZORDER, items: platesBehind(texts, axes, context) },
    ];
    const { items: legendItems, switches } = this.drawLegend(context, titles.inner, axes);
    const isPadded = this.isHome && this.settings.axesPad === undefined;
    const items = [
      ...backgrounds(context, isFloating ? titles.extent : undefined, page),
      ...stack(
        isPadded ? layers.flatMap((layer) => freeMarkers(layer, area)) : layers,
        decorations,
        area,
      ),
      ...halos,
      ...(axes?.labels ?? []),
      ...titles.items,
      ...group("labels", labels?.items ?? []),
      ...legendItems,
    ];
    const { window, settings, theme, legendPosition: legend } = this;
    const live = {
      settings,
      theme,
      targets,
      switches,
      axes: this.axes,
      isHome: this.isHome,
      isNumberLine: this.isNumberLine,
      labelPlaces: labels?.places,
      hasAside: this.plots.asides(context).length > 0,
      twin: context.twin && { y: context.twin.y, axes: context.twin.axes },
    };
    return { items, layout: { ...placement, window, x, y, legend, ...live } };
  }

  private decorate(
    context: PanelContext,
    texts?: readonly Rect[],
  ): {
    axes: AxisLines | undefined;
    titles: ReturnType<typeof layOutTitles>;
  } {
    const axes = hasAxes(context) ? layOutAxes(context, texts) : undefined;
    const twin = context.twin && extrasPart.module?.drawTwinAxis(context.twin);
    let titles = layOutTitles(
      context,
      axes,
      union(axes?.extent ?? context.area, twin?.extent ?? NOWHERE),
    );
    titles.items.push(...(twin?.items ?? []));
    for (const drawAside of this.plots.asides(context)) {
      const aside = drawAside(titles.inner);
      const items = [...titles.items, ...aside.items];
      titles = {
        ...titles,
        items,
        inner: union(titles.inner, aside.extent),
        extent: union(titles.extent, aside.extent),
      };
    }
    return { axes, titles };
  }

  private drawGrid(context: PanelContext, axes: AxisLines | undefined): SceneItem[] | undefined {
    const { gridlines } = this.settings;
    if (gridlines === "polar") return this.pass.load(extrasPart)?.drawPolarGrid(context, axes);
    const hasGrid = gridlines?.some(Boolean) ?? (this.theme.gridlines && axes);
    return hasGrid ? this.pass.load(extrasPart)?.drawGrid(context, axes) : undefined;
  }

  private drawLegend(
    context: PanelContext,
    inner: Rect,
    axes: AxisLines | undefined,
  ): Placed & { switches: Switch[] } {
    const { entries, legendPosition: position } = this;
    const drawn =
      this.hasLegend &&
      position &&
      this.pass.load(extrasPart)?.drawLegend(entries, position, context, inner, axes);
    if (!drawn) return { items: [], extent: NOWHERE, switches: [] };
    const lift = isOnDarkPage(this.theme) && extrasPart.module?.brightenedItem;
    return lift ? { ...drawn, items: drawn.items.map((item) => lift(item, this.theme)) } : drawn;
  }

  private contextAt({ box, area }: Placement): PanelContext {
    const { settings, theme, pass, isHome, window, axes } = this;
    const [left, right] = settings.flipX ? [area.right, area.left] : [area.left, area.right];
    const [bottom, top] = settings.flipY ? [area.top, area.bottom] : [area.bottom, area.top];
    const x = new AxisScale(window.xmin, window.xmax, left, right, axes.x.mapping);
    const y = new AxisScale(window.ymin, window.ymax, bottom, top, axes.y.mapping);
    const { isIndexed } = this.plots;
    const isHeld = this.held !== undefined;
    const context = { settings, theme, pass, axes, x, y, area, box, isHome, isHeld, isIndexed };
    return { ...context, twin: this.twinContext?.(context) };
  }

  /** On two log axes a unit is a power of the base. With one, there is no unit square. */
  private shapeOf({ xmin, xmax, ymin, ymax }: Bounds): number | undefined {
    const aspectRatio = planeRatioOf(this.settings);
    const { x, y } = this.axes;
    if (aspectRatio === undefined || x.mapping !== y.mapping) return undefined;
    const [across, up] = [x.mapping.distance(xmin, xmax), y.mapping.distance(ymin, ymax)];
    return aspectRatio * ((up * x.unit) / (across * y.unit));
  }

  private unsqueezed(window: Bounds): Bounds {
    const shape = this.shapeOf(window);
    if (shape === undefined || !this.axes.x.mapping.isUniform) return window;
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
