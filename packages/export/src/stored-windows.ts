import type { RawOptions } from "@claryplot/core";
import type { Source } from "./source.ts";

const ENDS = /^([xy]m(in|ax)|axesPad)$/;

function endsOf(options: RawOptions): RawOptions {
  return Object.fromEntries(Object.entries(options).filter(([name]) => ENDS.test(name)));
}

/** A stored figure that opens at the windows which a reader has chosen. */
export function storedForm({ store, views = [] }: Source): RawOptions {
  const stored = store();
  const outer = stored.options as RawOptions;
  const panels = (stored.panels ?? [stored]) as RawOptions[];
  if (!views.some((view) => view?.window)) return stored;
  const moved = panels.map((panel, i) => {
    const window = views[i]?.window && { ...views[i].window, axesPad: 0 };
    return {
      ...panel,
      options: { ...(panel.options as RawOptions), ...endsOf(outer), ...window },
    };
  });
  if (!stored.panels) return { ...stored, ...moved[0] };
  // An array's own window would override those of its panels.
  const options = Object.fromEntries(Object.entries(outer).filter(([name]) => !ENDS.test(name)));
  return { ...stored, panels: moved, options };
}
