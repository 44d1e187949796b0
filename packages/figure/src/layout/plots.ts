// The primitives of one panel, with their colours and whatever a reader has changed in them.
import { BLUE, faded, hexColor, type Placed, type Rect } from "@claryplot/core";
import { hasAxes } from "../axes/axes.ts";
import { mappingsOf } from "../axes/axis.ts";
import { checkCount } from "../options/readers.ts";
import type { Edit, PanelEdits, Target } from "../recipes/hit.ts";
import {
  dataContext,
  type Layer,
  type LegendEntry,
  type Primitive,
  type Styling,
  type Viewport,
} from "../recipes/primitive.ts";
import { CLASSIC_LOOK, isClassic, isOnDarkPage, type Theme } from "../style/theme.ts";
import { extrasPart } from "./extras-part.ts";
import type { KeyedLayer } from "./layers.ts";
import type { PanelContext } from "./panel-context.ts";

const MOST_LEGEND_ENTRIES = 10_000;
/** The opacity of a light fill. */
const WASH = 0.22;
/** In the classic look, this tells the plots of the second axis from the blue ones of the first. */
const TWIN_COLOR = /* @__PURE__ */ hexColor(0xd62728);

interface Plot {
  readonly primitive: Primitive;
  readonly edit: Edit;
  /** The place in the palette of the first colour that it takes. */
  readonly firstColor: number;
}

export class Plots {
  readonly entries: readonly (LegendEntry & { readonly plot: number })[];
  readonly isIndexed: boolean;
  readonly hasLabels: boolean;
  private readonly plots: readonly Plot[];

  constructor(primitives: readonly Primitive[], theme: Theme, edits: PanelEdits = {}) {
    let colorsTaken = 0;
    const turns = new Map<string | undefined, number>();
    const hasTwin = primitives.some(({ twin }) => twin);
    this.plots = primitives.map((primitive, i) => {
      // On two axes, even plain lines are series.
      const isLine = hasTwin && primitive.kind === "line";
      const paletteColors = primitive.isMark && !isLine ? 0 : (primitive.paletteColors ?? 0);
      const subject = theme.isTextbook && paletteColors > 0 ? primitive.subject : undefined;
      const turn = turns.get(subject) ?? colorsTaken;
      if (turn === colorsTaken) colorsTaken += paletteColors;
      if (subject) turns.set(subject, turn);
      const firstColor = paletteColors > 0 ? turn % (theme.palette?.length ?? 1) : 0;
      return { primitive, edit: edits[i] ?? {}, firstColor };
    });
    this.entries = this.plots.flatMap(({ primitive, edit, firstColor }, plot) =>
      (primitive.legend?.(stylingOf(theme, { primitive, firstColor })) ?? []).map((entry) => {
        return { ...entry, plot, isOff: edit.hidden?.includes(entry.series ?? 0) };
      }),
    );
    checkCount(this.entries.length, "The legend", MOST_LEGEND_ENTRIES);
    this.isIndexed = primitives.some(({ isIndexed }) => isIndexed);
    this.hasLabels = primitives.some(({ hasLabels }) => hasLabels);
  }

  /** A primitive is drawn again only if something that its viewport holds has changed. */
  draw(context: PanelContext): { layers: KeyedLayer[]; targets: Target[] } {
    const { x, y, area, theme, pass } = context;
    const inputs = { x, y, area, theme, ...edgesOf(context) };
    // Equal inputs become the same object, which is quicker to compare for each primitive.
    const shared = pass.remember(`${area.left} ${area.top}`, inputs, () => inputs);
    const layers: KeyedLayer[] = [];
    const targets: Target[] = [];
    this.plots.forEach((plot, index) => {
      const { primitive, edit, firstColor } = plot;
      primitive.warnings?.forEach(pass.warn);
      if (primitive.twin && !context.twin) return;
      const key = [
        shared,
        primitive.twin && context.twin?.y,
        firstColor,
        edit.moved,
        isHeld(plot, context),
      ];
      const drawn = pass.remember(primitive, key, () =>
        pass.ifTime(() => legible(primitive.draw(viewportOf(context, plot)), primitive, context)),
      );
      drawn?.forEach((layer, i) => {
        if (edit.hidden?.includes(layer.series ?? 0)) return;
        layers.push({ key: `${index}.${i}`, ...layer });
        if (layer.probe)
          targets.push({ plot: index, probe: layer.probe, isTwin: Boolean(primitive.twin) });
      });
    });
    return { layers, targets };
  }

  viewportAt(index: number, context: PanelContext): Viewport {
    return viewportOf(context, this.plots[index]);
  }

  /** For when a drawing shows none of them, and no warning has said why. */
  blankWarning(): string | undefined {
    const isMeant = ({ edit, primitive }: Plot): unknown =>
      edit.hidden?.length || primitive.isHidden || primitive.isQuiet;
    if (this.plots.length === 0 || this.plots.some(isMeant)) return undefined;
    const [{ primitive }] = this.plots;
    const isMissing =
      primitive.xdata &&
      !Array.from(primitive.xdata).some((x, i) => Number.isFinite(x + (primitive.ydata?.[i] ?? 0)));
    const reason = isMissing
      ? "Every point has a missing value."
      : "No part of it lies in the window: check the ranges, and xmin to ymax.";
    return `Nothing is drawn of "${primitive.describe()}". ${reason}`;
  }

  /** Of all the plots, or of those of one kind. */
  overflows(context: PanelContext, kind?: string): Rect[] {
    return this.plots
      .filter(({ primitive }) => primitive.kind === (kind ?? primitive.kind))
      .flatMap((plot) => plot.primitive.overflow?.(viewportOf(context, plot)) ?? []);
  }

  /** Each draws something outside the axes, clear of a box. */
  asides(context: PanelContext): ((inner: Rect) => Placed)[] {
    return this.plots.flatMap((plot) => {
      const { aside } = plot.primitive;
      return aside ? [(inner: Rect) => aside(viewportOf(context, plot), context, inner)] : [];
    });
  }
}

function stylingOf(theme: Theme, { primitive, firstColor }: Omit<Plot, "edit">): Styling {
  const { palette, foreground } = theme;

  return {
    theme,
    automatic: (classic, index = 0) =>
      palette?.[(firstColor + index) % palette.length] ??
      (primitive.twin && classic === BLUE ? TWIN_COLOR : classic),
    ink: (classic) =>
      isClassic(theme) && foreground === CLASSIC_LOOK(false).foreground ? classic : foreground,
    wash: (color, alpha) => (theme.isTextbook && alpha === 1 ? faded(color, WASH) : color),
  };
}

/** On a dark page, "auto" lifts the colours that a plot was given for a light one. */
function legible(
  layers: Layer[],
  { kind, aside }: Primitive,
  { theme, pass }: PanelContext,
): Layer[] {
  const extras = isOnDarkPage(theme) && !aside && pass.load(extrasPart);
  const isInk = /^(arrow|plot\w+Field)$/.test(kind);
  return extras
    ? layers.map((layer) => ({
        ...layer,
        items: layer.items.map((item) => extras.brightenedItem(item, theme, isInk)),
      }))
    : layers;
}

function edgesOf(context: PanelContext): Pick<Viewport, "edge" | "bareBox"> {
  return {
    edge: context.settings.margin === undefined ? undefined : context.box,
    bareBox: hasAxes(context) ? undefined : context.box,
  };
}

/** Fixed margins matter only to what overflows, so the first gesture need not redraw the rest. */
function isHeld({ primitive }: Plot, context: PanelContext): boolean {
  return context.isHeld && primitive.overflow !== undefined;
}

function viewportOf(context: PanelContext, plot: Plot): Viewport {
  const { x, y, area, axes, theme, pass } = (plot.primitive.twin && context.twin) || context;
  return {
    x,
    y,
    area,
    isHeld: isHeld(plot, context),
    moved: plot.edit.moved,
    typeset: pass.typeset,
    load: pass.load,
    warn: plot.primitive.isQuiet ? () => undefined : pass.warn,
    ...edgesOf(context),
    ...stylingOf(theme, plot),
    ...dataContext(mappingsOf(axes), pass),
  };
}
