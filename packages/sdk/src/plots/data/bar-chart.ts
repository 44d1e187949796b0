import {
  BLACK,
  BLUE,
  type ReadersFor,
  readHatch,
  readPositive,
  type Styling,
} from "@claryplot/core";
import { type Constructor, defineConstructor } from "../../figure/constructor.ts";
import { readValues } from "../../input/points.ts";
import {
  COLOR_READERS,
  type ColorOptions,
  LEGEND_LABEL_READERS,
  legendEntries,
  type LegendLabelOptions,
  ownColor,
} from "../../input/style-options.ts";
import { counted } from "../project.ts";
import {
  BAR_STYLE_DEFAULTS,
  BAR_STYLE_READERS,
  type BarLook,
  barLook,
  barSample,
  type BarStyleOptions,
  checkBarColors,
} from "./bar-style.ts";
import { barItems, barsProbe, type Bars, boundsOfBars } from "./bars.ts";
import type { ValuesLike } from "./columns.ts";

/** The options of `barChart`. */
export interface BarChartOptions extends ColorOptions, BarStyleOptions, LegendLabelOptions {
  /** Each bar's width in units of x, so that bars of width 1 touch. Defaults to 0.5. */
  readonly width?: number;
  /** A pattern of the symbols / \ | - + x o O . and *. Repeat one for a denser pattern. Defaults to none. */
  readonly hatch?: string;
  /** The outline's width, in points. Defaults to 1, but plain filled bars have none unless one is asked for. */
  readonly linewidth?: number;
}

const READERS = {
  ...COLOR_READERS,
  ...BAR_STYLE_READERS,
  ...LEGEND_LABEL_READERS,
  width: readPositive,
  hatch: readHatch,
} satisfies ReadersFor<BarChartOptions>;

/** A bar from 0 to each value, with bar i centred on x = i. A missing value leaves its place empty. */
export const barChart: Constructor<[data: ValuesLike], BarChartOptions> =
  /* @__PURE__ */ defineConstructor({
    name: "barChart",
    parameters: ["data"],
    readers: READERS,
    defaults: { ...BAR_STYLE_DEFAULTS, width: 0.5 },
    implied: { rgbcolor: [0, 0, 1], legendLabel: null, aspectRatio: "automatic" },
    build({ args, options }) {
      const { width, fill, hatch, edgecolor, linestyle, zorder } = options;
      const own = ownColor(options);
      checkBarColors(options, own !== undefined);
      const values = readValues(args[0], "data");
      if (values.length === 0) return [];
      const bars: Bars = {
        lefts: values.map((_, i) => i - width / 2),
        rights: values.map((_, i) => i + width / 2),
        bases: new Float64Array(values.length),
        tops: values,
      };
      const hasOutline = !fill || Boolean(hatch?.size) || (edgecolor ?? linestyle) !== undefined;

      function look(styling: Styling): BarLook {
        const color = own ?? styling.automatic(BLUE);
        return barLook(options, { color, ink: styling.ink(BLACK), hatch, hasOutline });
      }
      return [
        {
          xdata: values.map((_, i) => i),
          ydata: values,
          paletteColors: own ? 0 : 1,
          describe: () => `Bar chart of ${counted(values.length, "value")}`,
          bounds: ({ log }) => boundsOfBars([bars], log, [0, values.length]),
          isIndexed: true,
          extent: ({ log }) => boundsOfBars([bars], log),
          legend: (styling) => legendEntries(options, barSample(look(styling))),
          draw: (canvas) => [
            {
              zorder,
              items: barItems(bars, look(canvas), canvas),
              probe: barsProbe(bars, () => options.legendLabel, canvas),
            },
          ],
        },
      ];
    },
  });
