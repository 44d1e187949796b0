// Gives the cells of an array one range along an axis.
import { type Bounds, PlotError, unionOfBounds } from "@claryplot/core";
import {
  axesOf,
  type AxisName,
  filterKeys,
  homeWindow,
  type PanelSpec,
  type Pass,
  type Settings,
  type Sheet,
} from "@claryplot/figure";
import type { Sharing } from "./composition.ts";

function link(axes: readonly AxisName[], cells: Parameters<Sharing["link"]>[0]): Sheet[] {
  // Dates and names pass from cell to cell, and then all are drawn with the whole of them.
  let contents: Settings = {};
  for (const make of cells) {
    const { settings } = make(contents);
    for (const axis of axes) {
      const content = settings[`${axis}Content`];
      if (content) contents = { ...contents, [`${axis}Content`]: content };
    }
  }
  const sheets = cells.map((make) => make({ ...contents, shared: axes }));
  const specs = sheets
    .map(({ panels }) => panels[0])
    .filter(({ primitives }) => primitives.length > 0);
  for (const axis of axes) {
    if (new Set(specs.map(({ settings }) => axesOf(settings)[axis].mapping)).size <= 1) continue;
    const cure = `Give them the same scale, or leave share${axis.toUpperCase()} out.`;
    throw new PlotError(
      "invalid-option",
      `Only some of the panels that share their ${axis} axis are logarithmic. ${cure}`,
    );
  }

  const windows = new WeakMap<Pass, Bounds>();
  function homeOf({ primitives, settings, home }: PanelSpec, pass: Pass): Bounds {
    const all =
      windows.get(pass) ??
      unionOfBounds(specs.map((spec) => homeWindow(spec.primitives, spec.settings, pass)));
    windows.set(pass, all);
    const own = home ?? homeWindow(primitives, settings, pass);
    return {
      ...own,
      ...filterKeys(unionOfBounds([own, all]), (end) => axes.includes(end[0] as AxisName)),
    };
  }
  return sheets.map((sheet) => {
    const [spec] = sheet.panels;
    if (!specs.includes(spec))
      return {
        ...sheet,
        panels: [{ ...spec, settings: { ...spec.settings, frame: undefined, shared: undefined } }],
      };
    const open: PanelSpec["open"] = (given, pass, ...rest) =>
      spec.open({ ...given, home: homeOf(given, pass) }, pass, ...rest);
    return { ...sheet, panels: [{ ...spec, open }] };
  });
}

export function sharingOf(axes: readonly AxisName[]): Sharing | undefined {
  return axes.length > 0 ? { axes, link: (cells) => link(axes, cells) } : undefined;
}
