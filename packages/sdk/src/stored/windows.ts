import type { PanelView } from "@claryplot/core";
import type { StoredFigure, StoredRecord } from "./format.ts";

/** A stored figure that opens at the windows which a reader has chosen. */
export function withWindows(stored: StoredFigure, views: readonly PanelView[]): StoredFigure {
  const outer = stored.options as StoredRecord;
  const panels = (stored.panels ?? [stored]) as StoredRecord[];
  if (!views.some((view) => view?.window)) return stored;
  const moved = panels.map((panel, i) => {
    const window = views[i]?.window && { ...views[i].window, axesPad: 0 };
    return {
      ...panel,
      options: { ...(panel.options as StoredRecord), ...endsOf(outer), ...window },
    };
  });
  if (!stored.panels) return { ...stored, ...moved[0] };
  // An array's own window would override those of its panels.
  const options = Object.fromEntries(Object.entries(outer).filter(([name]) => !ENDS.test(name)));
  return { ...stored, panels: moved, options };
}

const ENDS = /^([xy]m(in|ax)|axesPad)$/;

function endsOf(options: StoredRecord): StoredRecord {
  return Object.fromEntries(Object.entries(options).filter(([name]) => ENDS.test(name)));
}
