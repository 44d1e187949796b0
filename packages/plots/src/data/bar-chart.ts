import { BLACK, BLUE } from "@claryplot/core";
import {
  defineKind,
  type ReadersFor,
  readHatch,
  readPositive,
  type Styling,
} from "@claryplot/figure";
import { readValues } from "../shared/points.ts";
import {
  COLOR_READERS,
  type ColorOptions,
  LEGEND_LABEL_READERS,
  legendEntries,
  type LegendLabelOptions,
  ownColor,
} from "../shared/style-options.ts";
import { counted } from "../shared/wording.ts";
import {
  BAR_STYLE_DEFAULTS,
  BAR_STYLE_READERS,
  type BarLook,
  barLook,
  barSample,
  type BarStyleOptions,
  checkBarColors,
} from "./bar-style.ts";
import { barItems, type Bars, barsProbe, boundsOfBars } from "./bars.ts";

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

export const barChartKind = /* @__PURE__ */ defineKind({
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
        bounds: ({ mappings }) => boundsOfBars([bars], mappings, [0, values.length]),
        isIndexed: true,
        extent: ({ mappings }) => boundsOfBars([bars], mappings),
        legend: (styling) => legendEntries(options, barSample(look(styling))),
        draw: (viewport) => [
          {
            zorder,
            items: barItems(bars, look(viewport), viewport),
            probe: barsProbe(bars, () => options.legendLabel, viewport),
          },
        ],
      },
    ];
  },
});
