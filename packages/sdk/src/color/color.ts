import {
  type ColorLike,
  type ColorTriple,
  mixed,
  rgba,
  rgbToSpace,
  withinUnit,
} from "@claryplot/core";
import { numberWhere, readNumber, readShare } from "@claryplot/figure";
import { floatToHtml, rgbcolor, ROUNDING, type SpaceChoice } from "./conversions.ts";
import { type Keyword, readKeyword } from "./keyword.ts";

/** From 0, for none of the other colour, to 1. */
type Fraction = Keyword<"fraction", number>;

const SHADE = 1 / 3;

function readFraction(fraction: unknown, usual: number): number {
  return readKeyword(fraction, "fraction", readShare, "A blend") ?? usual;
}

/** A channel that only rounding has carried past 1 must not wrap round to 0. */
function snappedToOne(channel: number): number {
  return Math.abs(channel - 1) < ROUNDING ? 1 : channel;
}

/** An opaque sRGB colour. It never changes; its methods return new ones. */
export class Color {
  /** Red, from 0 to 1. */
  readonly r: number;
  /** Green, from 0 to 1. */
  readonly g: number;
  /** Blue, from 0 to 1. */
  readonly b: number;

  /** From any opaque colour. Defaults to blue. */
  constructor(color?: ColorLike, space?: SpaceChoice);
  /** From coordinates in a space, which defaults to "rgb". Each is taken modulo 1. */
  constructor(first: number, second: number, third: number, space?: SpaceChoice);
  constructor(...args: unknown[]) {
    const hasCoordinates = typeof args[0] === "number" || args.length > 2;
    const color = hasCoordinates ? [args[0], args[1], args[2]] : (args[0] ?? [0, 0, 1]);
    const space = args[hasCoordinates ? 3 : 1];
    [this.r, this.g, this.b] = rgbcolor(color as ColorLike, space as SpaceChoice | undefined);
    Object.freeze(this);
  }

  /** Red, green and blue, each from 0 to 1. */
  rgb(): ColorTriple {
    return [this.r, this.g, this.b];
  }

  /** Hue, saturation and lightness, each from 0 to 1. */
  hsl(): ColorTriple {
    return rgbToSpace(this.rgb(), "hsl");
  }

  /** Hue, lightness and saturation, each from 0 to 1. */
  hls(): ColorTriple {
    return rgbToSpace(this.rgb(), "hls");
  }

  /** Hue, saturation and value, each from 0 to 1. */
  hsv(): ColorTriple {
    return rgbToSpace(this.rgb(), "hsv");
  }

  /** As "#rrggbb". */
  htmlColor(): string {
    return floatToHtml(...this.rgb());
  }

  /** The colour a fraction of the way to another, in RGB. The fraction defaults to 1/2. */
  blend(other: ColorLike, fraction?: Fraction): Color {
    return this.#towards(rgbcolor(other), readFraction(fraction, 0.5));
  }

  /** Blended with white. The fraction defaults to 1/3. */
  lighter(fraction?: Fraction): Color {
    return this.#towards([1, 1, 1], readFraction(fraction, SHADE));
  }

  /** Blended with black. The fraction defaults to 1/3. */
  darker(fraction?: Fraction): Color {
    return this.#towards([0, 0, 0], readFraction(fraction, SHADE));
  }

  /** The even blend of two colours. */
  add(other: ColorLike): Color {
    return this.blend(other);
  }

  /** Each channel times a number, modulo 1. */
  multiply(factor: number): Color {
    const checked = readNumber(factor, "The factor");
    return new Color(this.rgb().map((channel) => snappedToOne(channel * checked)));
  }

  /** Each channel over a number, modulo 1. */
  divide(divisor: number): Color {
    const read = numberWhere((value) => value !== 0, "a number other than 0");
    const checked = read(divisor, "The divisor");
    return new Color(this.rgb().map((channel) => snappedToOne(channel / checked)));
  }

  /** Whether the other is a Color with exactly the same channels. */
  equals(other: unknown): boolean {
    return other instanceof Color && this.r === other.r && this.g === other.g && this.b === other.b;
  }

  /** `[r, g, b]`, which loses nothing and which every plot takes. */
  toJSON(): ColorTriple {
    return this.rgb();
  }

  /** As in "RGB color (1.0, 0.5, 0.0)". For CSS, use `htmlColor`. */
  toString(): string {
    const channels = this.rgb().map((value) => (value % 1 === 0 ? value.toFixed(1) : value));
    return `RGB color (${channels.join(", ")})`;
  }

  #towards(target: ColorTriple, share: number): Color {
    const { r, g, b } = mixed(rgba(...this.rgb()), rgba(...target), share);
    return new Color(withinUnit([r, g, b]));
  }
}
