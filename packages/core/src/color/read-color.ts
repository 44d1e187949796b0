import { colorsNamed, convertHsvToRgb } from "culori/fn";
import { PlotError, quote } from "../errors.ts";
import { clamp } from "../numbers/statistics.ts";
import { didYouMean } from "../spelling.ts";
import { cssToRgb } from "./css.ts";
import { hexColor, type Rgba, rgba } from "./rgba.ts";

/**
 * A CSS colour, `[r, g, b]` with each from 0 to 1, one of the letters `bgrcmykw`, a grey level such
 * as `"0.8"`, or a `Color`.
 */
export type ColorLike = string | readonly number[] | { rgb(): readonly number[] };

const SHORT_NAMES: ReadonlyMap<string, string> = new Map([
  ["b", "#0000ff"],
  ["g", "#008000"],
  ["r", "#ff0000"],
  ["c", "#00bfbf"],
  ["m", "#bf00bf"],
  ["y", "#bfbf00"],
  ["k", "#000000"],
  ["w", "#ffffff"],
  ["none", "transparent"],
  ["automatic", "lightblue"],
]);

export function parseCssColor(text: string): Rgba | undefined {
  const name = text.trim().toLowerCase();
  const css = SHORT_NAMES.get(name) ?? name;
  // These are by far the commonest, and spare a page the parser.
  if (Object.hasOwn(colorsNamed, css))
    return hexColor(colorsNamed[css as keyof typeof colorsNamed]);
  if (/^#[\da-f]{6}$/.test(css)) return hexColor(parseInt(css.slice(1), 16));
  const [, ...bytes] = /^rgb\((\d+), (\d+), (\d+)\)$/.exec(css) ?? [];
  const [r, g, b] = bytes.map((byte) => Math.min(1, Number(byte) / 255));
  if (bytes.length > 0) return rgba(r, g, b);
  // culori takes bare hex digits and the names of Object's own members, and CSS takes neither.
  if (/^\w+$/.test(css) && css !== "transparent") return undefined;
  try {
    const color = cssToRgb(css);
    const channel = (value: number | undefined): number => clamp(value || 0, 0, 1);
    return color && rgba(channel(color.r), channel(color.g), channel(color.b), color.alpha ?? 1);
  } catch {
    // culori's tokenizer throws on some malformed functions.
    return undefined;
  }
}

function isUnit(value: unknown): value is number {
  return typeof value === "number" && value >= 0 && value <= 1;
}

export function readColor(value: unknown, name: string): Rgba {
  if (typeof value === "string") {
    const level = /^[\d.]+$/.test(value) ? Number(value) : NaN;
    const color = isUnit(level) ? rgba(level, level, level) : parseCssColor(value);
    if (color) return color;
    const advice =
      didYouMean(value, Object.keys(colorsNamed)) ||
      ' Give a CSS colour, such as "teal" or "#0a7f7f".';
    throw new PlotError(
      "invalid-color",
      `${name} is ${quote(value)}, which is not a colour.${advice}`,
    );
  }
  const hasRgb = typeof value === "object" && value !== null && "rgb" in value;
  const channels: unknown = hasRgb && typeof value.rgb === "function" ? value.rgb() : value;
  if (Array.isArray(channels) && [3, 4].includes(channels.length) && [...channels].every(isUnit)) {
    return rgba(channels[0], channels[1], channels[2], channels[3]);
  }
  const cure =
    "Give a name, a CSS colour, or [r, g, b] with each from 0 to 1 (divide bytes by 255).";
  throw new PlotError(
    "invalid-color",
    `${name} is ${quote(value)}, which is not a colour. ${cure}`,
  );
}

/** The hue is in turns, and wraps round. */
export function fromHsv(hue: number, saturation = 1, value = 1): Rgba {
  const { r, g, b } = convertHsvToRgb({
    h: 360 * (hue - Math.floor(hue)),
    s: saturation,
    v: value,
  });
  return rgba(r, g, b);
}
