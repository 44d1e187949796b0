import { PlotError } from "@claryplot/core";
import type { LineSettings } from "../shared/line-options.ts";

/** Throws if any of these options was given. `problem` follows its name, and ends with the cure. */
export function refuseOptions<Options>(
  options: Options,
  names: readonly (keyof Options & string)[],
  problem: string,
): void {
  const given = names.find((name) => options[name] !== undefined);
  if (given) throw new PlotError("invalid-option", `${given} ${problem}`);
}

/** The options of a line's markers mean nothing if it has none. */
export function checkMarkerOptions(options: LineSettings): void {
  if (options.marker !== undefined) return;
  refuseOptions(
    options,
    ["markersize", "markerfacecolor", "markeredgecolor", "markeredgewidth"],
    'styles markers, but the line has none. Add one, as in marker: "o".',
  );
}
