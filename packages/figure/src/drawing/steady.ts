// Finds the windows, margins and legend places that all the frames of an animation can share.
import { type Bounds, rect, unionOfBounds } from "@claryplot/core";
import { homeWindow } from "../axes/window.ts";
import { fitMargins, type Margins, widerOf } from "../layout/margins.ts";
import type { Panel } from "../layout/panel.ts";
import { twinHome } from "../layout/twin.ts";
import type { LegendPosition } from "../options/legend-options.ts";
import { planeRatioOf, scaleKeyOf } from "../options/settings.ts";
import { drawCompletely, placePanels, type Sheet } from "./draw-figure.ts";
import { wantedSize } from "./size.ts";
import { type Host, Pass, untilComplete } from "./pass.ts";

interface Shared {
  home?: Bounds;
  twinHome?: Bounds;
  aspectRatio?: number;
  margins?: Margins;
  legend?: LegendPosition;
}

/** Margins differ only by titles, legends and colour bars, so this many frames stand for all. */
const MEASURED_FRAMES = 40;

/** A legend keeps clear of the data of so many frames. */
const LEGEND_FRAMES = 4;

function kindOf({ panels }: Sheet): string {
  return panels.map(({ settings, findHome }) => (findHome ? "space" : scaleKeyOf(settings))).join();
}

/** For a box as for a rectangle. */
function widerWindow(a: Bounds, b: Bounds): Bounds {
  const ends = Object.entries(a).map(([end, value]) => [
    end,
    Math[end.endsWith("min") ? "min" : "max"](value, b[end as keyof Bounds]),
  ]);
  return Object.fromEntries(ends);
}

/** So many frames, evenly spread from the first to the last. */
function spread(count: number, most: number): number[] {
  const length = Math.min(count, most);
  return Array.from({ length }, (_, k) => Math.round((k * (count - 1)) / Math.max(1, length - 1)));
}

/** A frame with the data of others laid over it. */
function overlaid(sheet: Sheet, others: readonly Sheet[]): Sheet {
  const alike = others.filter((other) => kindOf(other) === kindOf(sheet));
  const panels = sheet.panels.map((spec, i) => {
    const data = alike
      .flatMap((other) => other.panels[i].primitives)
      .map((primitive) => ({
        ...primitive,
        legend: undefined,
        aside: undefined,
        overflow: undefined,
      }));
    return { ...spec, primitives: [...spec.primitives, ...data] };
  });
  return { ...sheet, panels };
}

/** Resolves to what gives each frame's sheet, made steady. `pause` is awaited between frames. */
export async function steadied(
  count: number,
  sheetAt: (frame: number) => Sheet,
  host: Host,
  pause: () => Promise<void>,
): Promise<(sheet: Sheet) => Sheet> {
  // Only frames with the same panels and scales can share anything.
  const byKind = new Map<string, Shared[]>();
  function sharedOf(sheet: Sheet): Shared[] {
    const shared = byKind.get(kindOf(sheet)) ?? sheet.panels.map(() => ({}));
    byKind.set(kindOf(sheet), shared);
    return shared;
  }
  function steady(sheet: Sheet): Sheet {
    const panels = sheet.panels.map((spec, i) => {
      const { aspectRatio, ...rest } = sharedOf(sheet)[i];
      return {
        ...spec,
        ...rest,
        settings: { ...spec.settings, ...(aspectRatio && { aspectRatio }) },
      };
    });
    return { ...sheet, panels };
  }

  for (let frame = 0; frame < count; frame++) {
    const sheet = sheetAt(frame);
    const windows = await untilComplete(host, (pass) =>
      sheet.panels.map(
        (spec) => spec.findHome?.(spec, pass) ?? homeWindow(spec.primitives, spec.settings, pass),
      ),
    );
    const twins = await untilComplete(host, (pass) =>
      sheet.panels.map(({ primitives, settings }) => twinHome(primitives, settings, pass)),
    );
    sharedOf(sheet).forEach((shared, i) => {
      const twin = twins[i];
      if (twin) shared.twinHome = unionOfBounds([shared.twinHome ?? twin, twin]);
      const { primitives, settings } = sheet.panels[i];
      if (primitives.length > 0) shared.home = widerWindow(shared.home ?? windows[i], windows[i]);
      shared.aspectRatio =
        Math.max(shared.aspectRatio ?? 0, planeRatioOf(settings) ?? 0) || undefined;
    });
    await pause();
  }

  for (const frame of spread(count, MEASURED_FRAMES)) {
    const given = sheetAt(frame);
    const all = sharedOf(given);
    const panelsOf = (sheet: Sheet, pass: Pass): Panel[] =>
      sheet.panels.map((spec) => spec.open(spec, pass));
    // The best place for a legend is known only from a drawing.
    if (
      panelsOf(steady(given), new Pass(host)).some((panel, i) => panel.hasLegend && !all[i].legend)
    ) {
      const others = spread(count, LEGEND_FRAMES).map(sheetAt);
      const { panels } = await drawCompletely(overlaid(steady(given), others), host);
      all.forEach((shared, i) => (shared.legend ??= panels[i].legend));
    }
    const sheet = steady(given);
    const { width, height } = wantedSize(sheet.settings, NaN);
    const margins = await untilComplete(host, (pass) => {
      const panels = panelsOf(sheet, pass);
      const placements = placePanels(sheet, panels, rect(0, 0, width, height));
      return panels.map((panel, i) => fitMargins(panel, placements[i].box));
    });
    all.forEach((shared, i) => (shared.margins = widerOf(margins[i], shared.margins)));
    await pause();
  }
  return steady;
}
