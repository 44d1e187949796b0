import {
  BLACK,
  type ColorLike,
  type FontFamily,
  hexColor,
  isDark,
  mixed,
  readColor,
  type Rgba,
  toHex,
  WHITE,
} from "@claryplot/core";
import {
  invalid,
  isRecord,
  keyOf,
  listOf,
  readBoolean,
  readPointSize,
} from "../options/readers.ts";
import { type ReadersFor, tableOf } from "../options/table.ts";
import { readFontFamily } from "./fonts.ts";
import { type Dash, type DashName, DOTTED, readDash, SOLID } from "./line-style.ts";

/** A look of one's own. What it leaves out is taken from `base`. */
export interface Stylesheet {
  /** The look to start from. Defaults to "classic". */
  readonly base?: StylesheetName;
  /** The colour behind the whole figure. */
  readonly background?: ColorLike;
  /** The colour behind the data. Defaults to `background`. */
  readonly areaBackground?: ColorLike;
  /** The colour of axes and labels. */
  readonly foreground?: ColorLike;
  /** Plots with no colour of their own take these in turn. */
  readonly palette?: readonly ColorLike[];
  /** The width of curves and lines with none of their own, in points. */
  readonly thickness?: number;
  /** The typeface of all plain text. */
  readonly fontFamily?: FontFamily;
  /** Whether there are grid lines unless the figure says otherwise. */
  readonly gridlines?: boolean;
  /** The colour of grid lines. */
  readonly gridColor?: ColorLike;
  /** The dashes of grid lines. */
  readonly gridLinestyle?: DashName;
  /** Whether the legend has a shadow unless it says otherwise. */
  readonly legendShadow?: boolean;
}

export interface Theme {
  /** Null lets the page show through. */
  readonly background: Rgba | null;
  readonly areaBackground?: Rgba;
  readonly foreground: Rgba;
  /** Without one, each kind of plot has the colour that Sage gives it. */
  readonly palette?: readonly Rgba[];
  readonly thickness: number;
  readonly fontFamily: FontFamily;
  readonly gridlines: boolean;
  readonly gridColor?: Rgba;
  readonly gridLinestyle: Dash;
  readonly legendShadow: boolean;
  /** Whether dots are large, fills are light, and the axes have arrows and names. */
  readonly isTextbook?: boolean;
}

/** A theme, once it is known whether the page round the figure is dark. */
export type ThemeChoice = (isPageDark: boolean) => Theme;

const DARK_GROUND = 0x16181d;

const CLASSIC: Theme = {
  background: WHITE,
  foreground: BLACK,
  thickness: 1,
  fontFamily: "sans-serif",
  gridlines: false,
  gridLinestyle: DOTTED,
  legendShadow: true,
};

function look(
  foreground: number,
  background: number,
  palette: number[],
  rest: Partial<Theme> = {},
): Theme {
  return {
    ...CLASSIC,
    foreground: hexColor(foreground),
    background: hexColor(background),
    gridColor: mixed(hexColor(background), hexColor(foreground), 0.15),
    palette: palette.map(hexColor),
    thickness: 1.5,
    gridLinestyle: SOLID,
    legendShadow: false,
    ...rest,
  };
}

function ruled(area: number, grid: number): Partial<Theme> {
  return { gridlines: true, areaBackground: hexColor(area), gridColor: hexColor(grid) };
}

// Okabe and Ito's colours, which stay apart for colour-blind readers; lighter ones lead on dark.
const MODERN = look(
  0x24292f,
  0xffffff,
  [0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000],
);
const DARK = look(
  0xe1e4e8,
  DARK_GROUND,
  [0x56b4e9, 0xe69f00, 0x2fc89b, 0xe592c0, 0xf0e442, 0xff7f3f, 0xffffff],
);
const SEABORN = [0x4c72b0, 0x55a868, 0xc44e52, 0x8172b2, 0xccb974, 0x64b5cd];

// prettier-ignore
const LOOKS = {
  classic: () => CLASSIC,
  modern: () => MODERN,
  dark: () => DARK,
  textbook: () => look(0x111111, 0xffffff, [0x1a5fb4, 0xc8341f, 0x1e8449, 0x7d3c98, 0xc77700, 0x117a8b], { fontFamily: "serif", isTextbook: true }),
  auto: (isPageDark) => ({ ...(isPageDark ? DARK : MODERN), background: null }),
  default: () => look(0, 0xffffff, [0x1f77b4, 0xff7f0e, 0x2ca02c, 0xd62728, 0x9467bd, 0x8c564b, 0xe377c2, 0x7f7f7f, 0xbcbd22, 0x17becf]),
  bmh: () => look(0, 0xffffff, [0x348abd, 0xa60628, 0x7a68a6, 0x467821, 0xd55e00, 0xcc79a7], { ...ruled(0xeeeeee, 0xb2b2b2), thickness: 2 }),
  dark_background: () => look(0xffffff, 0, [0x8dd3c7, 0xfeffb3, 0xbfbbd9, 0xfa8174, 0x81b1d2, 0xfdb462]),
  fivethirtyeight: () => look(0, 0xf0f0f0, [0x008fd5, 0xfc4f30, 0xe5ae38, 0x6d904f, 0x8b8b8b, 0x810f7c], { ...ruled(0xf0f0f0, 0xcbcbcb), thickness: 3 }),
  ggplot: () => look(0x555555, 0xffffff, [0xe24a33, 0x348abd, 0x988ed5, 0x777777, 0xfbc15e, 0x8eba42], ruled(0xe5e5e5, 0xffffff)),
  grayscale: () => look(0, 0xffffff, [0, 0x666666, 0x999999, 0xb3b3b3]),
  seaborn: () => look(0x262626, 0xffffff, SEABORN, ruled(0xeaeaf2, 0xffffff)),
  "seaborn-darkgrid": () => look(0x262626, 0xffffff, SEABORN, ruled(0xeaeaf2, 0xffffff)),
  "seaborn-whitegrid": () => look(0x262626, 0xffffff, SEABORN, ruled(0xffffff, 0xcccccc)),
  "seaborn-colorblind": () => look(0, 0xffffff, [0x0072b2, 0x009e73, 0xd55e00, 0xcc79a7, 0xf0e442, 0x56b4e9]),
  Solarize_Light2: () => look(0x657b83, 0xfdf6e3, [0x268bd2, 0x2aa198, 0x859900, 0xb58900, 0xcb4b16, 0xdc322f], ruled(0xeee8d5, 0xfdf6e3)),
  "tableau-colorblind10": () => look(0, 0xffffff, [0x006ba4, 0xff800e, 0xababab, 0x595959, 0x5f9ed1, 0xc85200]),
} satisfies Record<string, ThemeChoice>;

/** A look that comes with the library. */
export type StylesheetName = keyof typeof LOOKS;

const readLook = keyOf<ThemeChoice>(LOOKS);

const readOwnLook = tableOf({
  base: readLook,
  background: readColor,
  areaBackground: readColor,
  foreground: readColor,
  palette(value, name) {
    const colors = listOf(readColor)(value, name);
    if (colors.length === 0) throw invalid(name, value, "at least one colour");
    return colors;
  },
  thickness: readPointSize,
  fontFamily: readFontFamily,
  gridlines: readBoolean,
  gridColor: readColor,
  gridLinestyle: readDash,
  legendShadow: readBoolean,
} satisfies ReadersFor<Stylesheet>);

export const CLASSIC_LOOK: ThemeChoice = LOOKS.classic;

export function readStylesheet(value: unknown, name: string): ThemeChoice {
  if (!isRecord(value)) return readLook(value, name);
  const { base = CLASSIC_LOOK, ...own } = readOwnLook(value, name);
  return (isPageDark) => ({ ...base(isPageDark), ...own });
}

/** The colour to paint behind something that must hide what is under it. */
export function groundOf({ background, foreground }: Theme): Rgba {
  return background ?? (isDark(foreground) ? WHITE : hexColor(DARK_GROUND));
}

/** Whether Sage's own colours and proportions hold. */
export function isClassic({ palette }: Theme): boolean {
  return palette === undefined;
}

export function isOnDarkPage({ background, foreground }: Theme): boolean {
  return background === null && !isDark(foreground);
}

/** For a look that follows its page: each of its colours, with the one that it has on a dark page. */
export function darkColorsOf(look: ThemeChoice | undefined): [string, string][] | undefined {
  const [light, dark] = [false, true].map((isPageDark) => look?.(isPageDark));
  if (!light || !dark || light.background !== null) return undefined;
  const colorsOf = (theme: Theme): string[] =>
    [
      theme.foreground,
      groundOf(theme),
      theme.gridColor ?? theme.foreground,
      ...(theme.palette ?? []),
    ].map(toHex);
  return colorsOf(light).map((hex, i) => [hex, colorsOf(dark)[i]]);
}
