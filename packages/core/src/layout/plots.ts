// The primitives of one panel, with their colours and whatever a reader has changed in them.
import type { Rect } from "../geometry/rect.ts";
import { checkCount } from "../options/readers.ts";
import { logAxesOf } from "../options/settings.ts";
import { CLASSIC_LOOK, type Theme } from "../style/theme.ts";
import type { Placed } from "../text/label.ts";
import { hasAxes } from "./axes.ts";
import type { Frame } from "./frame.ts";
import type { Edit, PanelEdits, Target } from "./hit.ts";
import type { Canvas, Layer, LegendEntry, Primitive, Styling } from "./primitive.ts";

const MOST_LEGEND_ENTRIES = 10_000;

export class Plots {
  readonly entries: readonly (LegendEntry & { readonly plot: number })[];
  readonly isIndexed: boolean;
  private readonly plots: readonly { primitive: Primitive & Edit; styling: Styling }[];

  constructor(primitives: readonly Primitive[], theme: Theme, edits?: PanelEdits) {
    let colorsTaken = 0;
    this.plots = primitives.map((own, i) => {
      const edit = edits?.get(i);
      const styling = stylingOf(theme, colorsTaken);
      colorsTaken += own.paletteColors ?? 0;
      return { primitive: edit ? { ...own, ...edit } : own, styling };
    });
    this.entries = this.plots.flatMap(({ primitive, styling }, plot) =>
      (primitive.legend?.(styling) ?? []).map((entry) => {
        return { ...entry, plot, isOff: primitive.hidden?.has(entry.series ?? 0) };
      }),
    );
    checkCount(this.entries.length, "The legend", MOST_LEGEND_ENTRIES);
    this.isIndexed = primitives.some(({ isIndexed }) => isIndexed);
  }

  draw(frame: Frame): { layers: Layer[]; targets: Target[] } {
    const drawn = this.plots.map(({ primitive, styling }) =>
      primitive
        .draw(canvasOf(frame, styling))
        .filter(({ series = 0 }) => !primitive.hidden?.has(series)),
    );
    const targets = drawn.flatMap((layers, plot) =>
      layers.flatMap(({ probe }) => (probe ? [{ plot, probe }] : [])),
    );
    return { layers: drawn.flat(), targets };
  }

  overflows(frame: Frame): Rect[] {
    return this.plots.flatMap(
      ({ primitive, styling }) => primitive.overflow?.(canvasOf(frame, styling)) ?? [],
    );
  }

  /** Each draws something outside the axes, clear of a box. */
  asides(frame: Frame): ((inner: Rect) => Placed)[] {
    return this.plots.flatMap(({ primitive: { aside }, styling }) =>
      aside ? [(inner: Rect) => aside(canvasOf(frame, styling), frame, inner)] : [],
    );
  }
}

function stylingOf(theme: Theme, firstColor: number): Styling {
  const { palette, foreground } = theme;
  const isClassic = palette === undefined;
  return {
    theme,
    automatic: (manual, index = 0) =>
      isClassic ? manual : palette[(firstColor + index) % palette.length],
    ink: (manual) =>
      isClassic && foreground === CLASSIC_LOOK(false).foreground ? manual : foreground,
  };
}

function canvasOf(frame: Frame, styling: Styling): Canvas {
  const { x, y, area, box, settings, pass, isHeld } = frame;
  return {
    theme: styling.theme,
    automatic: styling.automatic,
    ink: styling.ink,
    x,
    y,
    area,
    edge: settings.margin === undefined ? undefined : box,
    bareBox: hasAxes(frame) ? undefined : box,
    isHeld,
    params: settings.params ?? new Map<string, number>(),
    controls: settings.controls,
    log: logAxesOf(settings),
    typeset: pass.typeset,
    warn: pass.warn,
    compute: pass.compute,
  };
}
