// How several figures share a sheet, and which of their options are whose.
import { clamp } from "@claryplot/core";
import {
  arrangement,
  type AxisName,
  type Cache,
  drawFigure,
  filterOptions,
  invalid,
  NO_OPTIONS,
  numberFrom,
  type OptionSet,
  overrideOptions,
  type Position,
  positionOf,
  type ReadersFor,
  readFontPoints,
  readOptionSet,
  type Settings,
  settingsOf,
  type Sheet,
} from "@claryplot/figure";
import { newHost, SHEET } from "@claryplot/svg";
import { type Figure, OPTIONS } from "./figure.ts";

/** `[left, bottom, width, height]` of a data area, in shares of the figure from its lower left corner. */
export type PositionLike = readonly number[];

/** The options of `inset`. */
export interface InsetOptions {
  /** Where its data area goes. Defaults to [0.7, 0.7, 0.2, 0.2]. */
  readonly pos?: PositionLike | null;
  /** The size of its labels, in points. Defaults to its own `fontsize` if it has one, else 6. */
  readonly fontsize?: number | null;
}

export const WHOLE_FIGURE: Position = [0.125, 0.11, 0.775, 0.77];
/** The panels: first those of a grid, then one for each position. */
export interface Composition<Item> {
  readonly items: readonly Item[];
  readonly columns: number;
  readonly positions: readonly Position[];
  readonly sharing?: Sharing;
}

/** The axes that the cells of a grid have in common. */
export interface Sharing {
  readonly axes: readonly AxisName[];
  /** Each maker gives a cell's sheet, with some more settings. */
  link(cells: readonly ((settings: Settings) => Sheet)[]): Sheet[];
}

export const INSET_POSITION: Position = [0.7, 0.7, 0.2, 0.2];
export const INSET_FONTSIZE = 6;
export const MOST_PANELS = 1024;
/** In pixels: the width of a page below which a grid may stack and grow, and the cells that it then has. */
const NARROW = 500;
const LEAST_CELL = { width: 230, height: 150 };

/** Options that concern the whole figure, which it takes from its first panel unless it has its own. */
const INHERITED = ["stylesheet", "onWarning", "transparent"];
export const SIZE_OPTIONS = ["width", "height", "figsize", "figTight", "dpi"];

export function readPosition(value: unknown, name: string): Position {
  const wanted = "[left, bottom, width, height], in shares of the figure, for a box inside it";
  if (!Array.isArray(value) || value.length !== 4) throw invalid(name, value, wanted);
  const [left, bottom, width, height] = Array.from(value, (share, i) =>
    numberFrom(0, 1)(share, `${name}[${i}]`),
  );
  if (width === 0 || height === 0 || Math.max(left + width, bottom + height) > 1 + 1e-9)
    throw invalid(name, value, wanted);
  return [left, bottom, width, height];
}

export const INSET_READERS = {
  pos: readPosition,
  fontsize: readFontPoints,
} satisfies ReadersFor<InsetOptions>;

type Panel = Figure & { readonly [OPTIONS]: OptionSet };

export function composedSheet(
  { items, columns, positions, sharing }: Composition<Panel>,
  own: OptionSet,
  cache?: Cache,
): Sheet {
  const inherited = filterOptions(items[0]?.[OPTIONS] ?? NO_OPTIONS, (name) =>
    INHERITED.includes(name),
  );
  const shared = overrideOptions(inherited, own);
  const { titlePos } = own.given;
  if (titlePos)
    throw invalid(
      "titlePos",
      titlePos,
      "it to a panel: the title of several figures stands above them",
    );
  const forPanels = filterOptions(own, (name) => name !== "title");
  const styled = overrideOptions(
    filterOptions(shared, (name) => name === "stylesheet"),
    forPanels,
  );
  const makers = items.map((item) => (more: Settings): Sheet => {
    const options = item[OPTIONS].given.stylesheet ? forPanels : styled;
    return item[SHEET]({ ...options, settings: { ...options.settings, ...more } }, cache);
  });
  const linked = sharing?.link(makers.slice(0, items.length - positions.length)) ?? [];
  const sheets = makers.map((make, i) => linked[i] ?? make({}));
  return {
    settings: settingsOf(shared),
    panels: sheets.flatMap(({ panels }) => panels),
    description: sheets.map(({ description }, i) => `Panel ${i + 1}: ${description}`).join("\n"),
    arrange: arrangement(columns, positions),
    narrowed({ width, height }) {
      // Cells that share an axis must stay in their rows and columns.
      const fewer = sharing ? columns : clamp(Math.floor(width / LEAST_CELL.width), 1, columns);
      const needed =
        Math.ceil(items.length / fewer) *
        (fewer < columns ? Math.min(0.75 * (width / fewer), LEAST_CELL.width) : LEAST_CELL.height);
      const isTight = positions.length === 0 && width < NARROW && needed > height;
      return isTight
        ? { arrange: arrangement(fewer, positions), height: Math.ceil(needed) }
        : undefined;
    },
  };
}

/** Where a panel's data area goes. That of a cell is known only from a drawing. */
export function positionIn(
  composition: Composition<Panel>,
  own: OptionSet,
  panel: number,
): Position {
  const { items, positions } = composition;
  const given = positions[panel - (items.length - positions.length)];
  if (given) return given;
  const host = newHost();
  const untrimmed = overrideOptions(own, readOptionSet({ figTight: false }, "position"));
  const { scene, panels } = drawFigure(composedSheet(composition, untrimmed), host);
  host.cache.clear();
  return positionOf(panels[panel].area, scene.width, scene.height);
}
