/** sRGB channels and opacity, each from 0 to 1. */
export interface Rgba {
  /** Red. */
  readonly r: number;
  /** Green. */
  readonly g: number;
  /** Blue. */
  readonly b: number;
  /** Opacity. */
  readonly a: number;
}

export function rgba(r: number, g: number, b: number, a = 1): Rgba {
  return { r, g, b, a };
}

/** From a number such as 0x1f77b4. */
export function hexColor(bits: number): Rgba {
  return rgba((bits >> 16) / 255, ((bits >> 8) & 255) / 255, (bits & 255) / 255);
}

export const BLACK: Rgba = rgba(0, 0, 0);
export const WHITE: Rgba = rgba(1, 1, 1);
export const BLUE: Rgba = rgba(0, 0, 1);

export function faded(color: Rgba, opacity: number): Rgba {
  return opacity === 1 ? color : { ...color, a: color.a * opacity };
}

/** `share` of the way from one colour to another. */
export function mixed(from: Rgba, to: Rgba, share: number): Rgba {
  const mix = (channel: keyof Rgba): number => from[channel] * (1 - share) + to[channel] * share;
  return rgba(mix("r"), mix("g"), mix("b"), mix("a"));
}

/** The channels and the opacity, each from 0 to 255. */
export function bytesOf({ r, g, b, a }: Rgba): number[] {
  return [r, g, b, a].map((channel) => Math.round(255 * channel));
}

/** As #rrggbb, without the opacity. */
export function toHex({ r, g, b }: Rgba): string {
  const bits = (Math.round(255 * r) << 16) | (Math.round(255 * g) << 8) | Math.round(255 * b);
  return `#${bits.toString(16).padStart(6, "0")}`;
}

export function isDark({ r, g, b }: Rgba): boolean {
  return 0.299 * r + 0.587 * g + 0.114 * b < 0.5;
}
