// Finds the windows, margins and legend places that all the frames of an animation can share.
import { rect } from "../geometry/rect.ts";
import type { LegendPosition } from "../options/legend-options.ts";
import { type Bounds, unionOfBounds } from "../scales/bounds.ts";
import { drawCompletely, placePanels, type Sheet, wantedSize } from "./draw-figure.ts";
import { fitMargins, type Margins, widerOf } from "./margins.ts";
import { Panel } from "./panel.ts";
import { type Host, Pass } from "./pass.ts";
import { homeWindow } from "./window.ts";

interface Shared {
  home?: Bounds;
  aspectRatio?: number;
  margins?: Margins;
  legend?: LegendPosition;
}

/** Margins differ only by titles, legends and colour bars, so this many frames stand for all. */
const MEASURED_FRAMES = 40;

/** Runs a step again once what it asked for has loaded or been computed. */
async function complete<T>(host: Host, step: (pass: Pass) => T): Promise<T> {
  for (;;) {
    const pass = new Pass(host);
    const result = step(pass);
    if (pass.pending.size === 0) {
      host.jobs.clear();
      return result;
    }
    await Promise.all(pass.pending);
  }
}

/** Resolves to what gives each frame's sheet, made steady. `pause` is awaited between frames. */
export async function steadied(
  count: number,
  sheetAt: (frame: number) => Sheet,
  host: Host,
  pause: () => Promise<void>,
): Promise<(sheet: Sheet) => Sheet> {
  // Only frames with as many panels as each other can share anything.
  const byCount = new Map<number, Shared[]>();
  function sharedOf({ panels }: Sheet): Shared[] {
    const shared = byCount.get(panels.length) ?? panels.map(() => ({}));
    byCount.set(panels.length, shared);
    return shared;
  }
  function steady(sheet: Sheet): Sheet {
    const panels = sheet.panels.map((spec, i) => {
      const { aspectRatio, ...rest } = sharedOf(sheet)[i];
      return { ...spec, ...rest, settings: { ...spec.settings, aspectRatio } };
    });
    return { ...sheet, panels };
  }

  for (let frame = 0; frame < count; frame++) {
    const sheet = sheetAt(frame);
    const windows = await complete(host, ({ compute }) =>
      sheet.panels.map(({ primitives, settings }) => homeWindow(primitives, settings, compute)),
    );
    sharedOf(sheet).forEach((shared, i) => {
      const { primitives, settings } = sheet.panels[i];
      if (primitives.length > 0)
        shared.home = unionOfBounds([shared.home ?? windows[i], windows[i]]);
      shared.aspectRatio =
        Math.max(shared.aspectRatio ?? 0, settings.aspectRatio ?? 0) || undefined;
    });
    await pause();
  }

  const measured = Math.min(count, MEASURED_FRAMES);
  for (let k = 0; k < measured; k++) {
    const given = sheetAt(Math.round((k * (count - 1)) / Math.max(1, measured - 1)));
    const all = sharedOf(given);
    const panelsOf = (sheet: Sheet, pass: Pass): Panel[] =>
      sheet.panels.map((spec) => new Panel(spec, pass));
    // The best place for a legend is known only from a drawing.
    if (
      panelsOf(steady(given), new Pass(host)).some((panel, i) => panel.hasLegend && !all[i].legend)
    ) {
      const { panels } = await drawCompletely(steady(given), host);
      all.forEach((shared, i) => (shared.legend ??= panels[i].legend));
    }
    const sheet = steady(given);
    const { width, height } = wantedSize(sheet.settings, NaN);
    const margins = await complete(host, (pass) => {
      const panels = panelsOf(sheet, pass);
      const placements = placePanels(sheet, panels, rect(0, 0, width, height));
      return panels.map((panel, i) => fitMargins(panel, placements[i].box));
    });
    all.forEach((shared, i) => (shared.margins = widerOf(margins[i], shared.margins)));
    await pause();
  }
  return steady;
}
