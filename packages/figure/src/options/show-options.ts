// The options of a whole figure, as users write them.
import type { ColorLike, Font, FontFamily } from "@claryplot/core";
import type { AxisTickFormatter, AxisTicks } from "../axes/ticks/tick-options.ts";
import type { FontSize, FontWeight } from "../style/fonts.ts";
import type { DashName } from "../style/line-style.ts";
import type { MarkerLike } from "../style/markers.ts";
import type { Stylesheet, StylesheetName } from "../style/theme.ts";
import type { Coordinate } from "./coordinates.ts";
import type { Constant } from "./readers.ts";

/** Options of which each may also be null, which means "not set". */
export type Nullable<Options> = { readonly [Name in keyof Options]?: Options[Name] | null };

/** Which axes are logarithmic. */
export type ScaleName = "linear" | "loglog" | "semilogx" | "semilogy";

/**
 * A parameter's value or formula, alone or with a control: a slider, a menu or buttons, a checkbox,
 * or a box to type a formula in. For `interact`, a box may also take any text, or a colour.
 */
export type Param =
  | Constant
  | boolean
  | {
      readonly value: Constant;
      readonly min: Constant;
      readonly max: Constant;
      readonly step?: Constant;
      readonly label?: string;
      readonly slider?: boolean;
      readonly play?: boolean;
    }
  | {
      readonly value: Constant;
      readonly choices: readonly Constant[] | Readonly<Record<string, Constant>>;
      readonly buttons?: boolean;
      readonly label?: string;
    }
  | { readonly value: boolean; readonly label?: string }
  | {
      readonly value: Constant;
      readonly input: boolean | "text" | "color";
      readonly label?: string;
    };

/** The look of grid lines. */
export interface GridlineStyle {
  /** Defaults to a grey. */
  readonly color?: ColorLike;
  /** Defaults to ":". */
  readonly linestyle?: DashName;
  /** In points. Defaults to 0.8. */
  readonly linewidth?: number;
  /** Opacity, from 0 to 1. Defaults to 1. */
  readonly alpha?: number;
  /** Drawn at both ends of each line. Defaults to none. */
  readonly marker?: MarkerLike;
}

/** Where a grid line lies, perhaps with a style of its own. */
type GridlinePlace = Coordinate | readonly [Coordinate, GridlineStyle];

/** Lines at the major ticks, at all ticks, at listed places, or at those that a function of the axis's ends lists. */
export type AxisGridlines =
  | boolean
  | "automatic"
  | "major"
  | "minor"
  | Iterable<GridlinePlace>
  | ((min: number, max: number) => Iterable<GridlinePlace>)
  | null;

// prettier-ignore
/** Where a legend stands. "best" keeps it clear of the data. */
export type LegendPlace =
  | "best" | "upper right" | "upper left" | "lower left" | "lower right" | "right" | "center left"
  | "center right" | "lower center" | "upper center" | "center";

/** Lengths are in multiples of the legend's font size. */
export interface LegendOptions {
  /** A heading. Defaults to none. */
  readonly title?: string;
  /**
   * A place, its number from 0 to 10, or the `[x, y]` of the lower left corner in shares of the data
   * area. Defaults to "best", which keeps clear of the data, outside the axes if it must.
   */
  readonly loc?: LegendPlace | number | readonly [number, number];
  /** The number of columns. Defaults to 1. */
  readonly ncol?: number;
  /** The space between columns. Defaults to 1.5. */
  readonly columnspacing?: number;
  /** The space between the legend and the edge of the data area. Defaults to 0.5. */
  readonly borderaxespad?: number;
  /** The space inside the border. Defaults to 0.6. */
  readonly borderpad?: number;
  /** The colour behind the legend. Defaults to the figure's background. */
  readonly backColor?: ColorLike;
  /** The length of each sample. Defaults to 1.8, which is enough to show dashes. */
  readonly handlelength?: number;
  /** The space between a sample and its label. Defaults to 0.5. */
  readonly handletextpad?: number;
  /** The space between rows. Defaults to 0.3. */
  readonly labelspacing?: number;
  /** The size of markers, as a multiple of theirs in the plot. By default they keep it, up to the row's height. */
  readonly markerscale?: number;
  /** The number of markers on a line's sample. Defaults to 2. */
  readonly numpoints?: number;
  /** The legend's family of fonts. Defaults to the stylesheet's, "sans-serif". */
  readonly fontFamily?: FontFamily;
  /** The slant of the legend's text. Defaults to "normal". */
  readonly fontStyle?: Font["style"];
  /** Whether the legend is in small capitals. Defaults to "normal". */
  readonly fontVariant?: Font["variant"];
  /** The weight of the legend's text. Defaults to "normal". */
  readonly fontWeight?: FontWeight;
  /** In points, or by name. Defaults to "medium", the figure's `fontsize`. */
  readonly fontSize?: FontSize;
  /** Whether it casts a shadow. Defaults to true in the classic look. */
  readonly shadow?: boolean;
  /** Whether its corners are round. Defaults to false. */
  readonly fancybox?: boolean;
}

/** Each legend option may also stand alone, as `legendLoc` does for `legendOptions.loc`. */
type PrefixedLegendOptions = {
  readonly [Name in keyof LegendOptions as `legend${Capitalize<Name>}`]: LegendOptions[Name];
};

/** The options of a whole figure. */
export interface FigureOptions {
  /** The left end of the window, before padding. Defaults to that of the data. */
  readonly xmin?: Coordinate;
  /** The right end of the window, before padding. Defaults to that of the data. */
  readonly xmax?: Coordinate;
  /** The lower end of the window, before padding. Defaults to that of the data. */
  readonly ymin?: Coordinate;
  /** The upper end of the window, before padding. Defaults to that of the data. */
  readonly ymax?: Coordinate;
  /**
   * The share of its span that is added to each end of an axis. Defaults to 0.02. On a log axis each
   * end moves by itself over base^axesPad. 0 adds nothing to either kind.
   */
  readonly axesPad?: number;
  /** Which axes are logarithmic, alone or followed by one or two bases. Defaults to "linear". */
  readonly scale?: ScaleName | readonly [ScaleName, Constant, Constant?];
  /** The base of log axes, or one for each axis; above 1. Defaults to 10. */
  readonly base?: Constant | readonly [Constant, Constant];
  /** Whether x grows to the left. Defaults to false. */
  readonly flipX?: boolean;
  /** Whether y grows downwards. Defaults to false. */
  readonly flipY?: boolean;
  /** The height of a unit square over its width, or in space the length of a unit along each axis. Defaults to "automatic", or to 1 for shapes. */
  readonly aspectRatio?: Constant | readonly [x: Constant, y: Constant, z: Constant];

  /** The bottom of the box, in space. Defaults to that of the data. */
  readonly zmin?: Constant;
  /** The top of the box, in space. Defaults to that of the data. */
  readonly zmax?: Constant;
  /** Where the camera lies, in degrees round the z axis from the x axis. Defaults to −60. */
  readonly azimuth?: Constant;
  /** Where the camera lies, in degrees above the plane of x and y. Defaults to 24. */
  readonly elevation?: Constant;
  /** How many times larger than fits a figure in space is drawn. Defaults to 1. */
  readonly zoom?: Constant;
  /** Whether far things look smaller. Defaults to "perspective". */
  readonly projection?: "perspective" | "orthographic";

  /** Lines of text beneath the figure, with TeX between $ signs. Defaults to none. */
  readonly caption?: string;

  /** The exact width in CSS pixels. By default it follows `height`, or `figsize`, or in a page the container. */
  readonly width?: number;
  /** The exact height in CSS pixels. By default it follows the width. */
  readonly height?: number;
  /** The width, or `[width, height]`, in inches. Defaults to [6.4, 4.8]; in a page, to the container's width. */
  readonly figsize?: number | readonly [number, number];
  /** Whether the figure is trimmed to what is drawn. Defaults to true. */
  readonly figTight?: boolean;
  /** Enlarges the whole picture, text and all, by dpi/100, unless `width` or `height` is given. Defaults to 100. */
  readonly dpi?: number;
  /** Pixels between the figure's edge and the data area. By default measured from the labels. */
  readonly margin?: number;
  /** Whether the background is left unpainted. Defaults to false. */
  readonly transparent?: boolean;
  /** The look of whatever has no style of its own. Defaults to "classic". */
  readonly stylesheet?: StylesheetName | Stylesheet;

  /** Whether the axes are drawn, or `[horizontal, vertical]` for each. Defaults to true. */
  readonly axes?: boolean | readonly boolean[];
  /** Whether the axes end in arrows. Defaults to false, but to true in the "textbook" stylesheet. */
  readonly axesArrows?: boolean;
  /** Whether a frame is drawn round the data, with the ticks on it. Defaults to false. */
  readonly frame?: boolean;
  /** The colour of axes, frame and ticks. Defaults to black. */
  readonly axesColor?: ColorLike;
  /** The width of axes and frame, in points. Defaults to 0.8. */
  readonly axesWidth?: number;
  /** Labels for the axes. Defaults to none, or in space to their variables. */
  readonly axesLabels?: readonly [x: string | null, y: string | null, z?: string | null];
  /** The size of the axis labels, as a multiple of `fontsize`. Defaults to 1.6. */
  readonly axesLabelsSize?: number;
  /** The colour of the axes' labels. Defaults to black. */
  readonly axesLabelColor?: ColorLike;
  /** The size of tick labels, in points; other labels follow it. Defaults to 10. */
  readonly fontsize?: number;
  /** "latex" and "type1" set all numbers with TeX and other text in a serif face. Defaults to "default". */
  readonly typeset?: "default" | "latex" | "type1";
  /** A heading above the figure. Defaults to none. */
  readonly title?: string;
  /** The name by which a screen reader announces the figure. Defaults to its title, or else its first plot. */
  readonly alt?: string;
  /** The middle of the title's baseline, in shares of the data area from its lower left corner. By default it stands above the figure. */
  readonly titlePos?: readonly [number, number];

  /** The ticks of the horizontal axis, or `[horizontal, vertical]`. By default, round numbers. */
  readonly ticks?: AxisTicks | readonly [AxisTicks, AxisTicks];
  /** The labels of the horizontal axis, or `[horizontal, vertical]`; "latex" alone is for both. By default they are plain numbers. */
  readonly tickFormatter?: AxisTickFormatter | readonly [AxisTickFormatter, AxisTickFormatter];
  /** Whether automatic ticks keep to whole numbers. Defaults to false. */
  readonly ticksInteger?: boolean;
  /** Whether small ticks stand between the labelled ones. Defaults to true. */
  readonly minorTicks?: boolean;
  /** The colour of the ticks' labels. Defaults to black. */
  readonly tickLabelColor?: ColorLike;
  /** Grid lines for both axes, or `[at x values, at y values]`, or "polar" for circles and rays. Defaults to none. */
  readonly gridlines?:
    boolean | "automatic" | "major" | "minor" | "polar" | readonly [AxisGridlines, AxisGridlines];
  /** The style of all grid lines. Defaults to the stylesheet's. */
  readonly gridlinesstyle?: GridlineStyle;
  /** The style of horizontal grid lines. Defaults to `gridlinesstyle`. */
  readonly hgridlinesstyle?: GridlineStyle;
  /** The style of vertical grid lines. Defaults to `gridlinesstyle`. */
  readonly vgridlinesstyle?: GridlineStyle;

  /** Whether there is a legend. Defaults to true once a plot has a `legendLabel`. */
  readonly showLegend?: boolean;
  /** The legend's place and style. Each of its options has its own default. */
  readonly legendOptions?: Nullable<LegendOptions>;

  /** In a page, whether it answers the pointer and the keyboard. Sliders stay either way. Defaults to true. */
  readonly interactive?: boolean;
  /** In a page, whether the plain wheel zooms and one finger pans, and neither scrolls. Defaults to false. */
  readonly scrollZoom?: boolean;
  /** In a page, the axis that gestures and keys leave alone. Defaults to none. */
  readonly lockAxis?: "x" | "y" | "both";
  /** In a page, whether what lies under the pointer is marked and read out. Defaults to true. */
  readonly hover?: boolean;
  /** In a page, whether it has buttons to zoom, reset and download. Defaults to true. */
  readonly toolbar?: boolean;

  /** The values and functions that formulas may name. Each may have a control in a page. Defaults to none. */
  readonly params?: Readonly<Record<string, Param>> | ReadonlyMap<string, Param>;
  /** Receives each warning once. By default warnings go to the console. */
  readonly onWarning?: (message: string) => void;
}

/** The options of a whole figure, which every constructor takes beside its own. */
export type ShowOptions = Nullable<FigureOptions & PrefixedLegendOptions>;
