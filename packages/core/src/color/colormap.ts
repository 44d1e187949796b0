import { PlotError, quote } from "../errors.ts";
import { clamp } from "../numbers/statistics.ts";
import type { Rgba } from "./rgba.ts";

/** Red, green, blue and opacity, each from 0 to 1. */
export type ColorWithOpacity = [r: number, g: number, b: number, a: number];

/** How many colours the byte table of a colour map has. */
export const COLORMAP_TABLE_SIZE = 256;

const NO_COLOR: Rgba = { r: 0, g: 0, b: 0, a: 0 };
const REVERSED = "_r";

function toList({ r, g, b, a }: Rgba): ColorWithOpacity {
  return [r, g, b, a];
}

function reversedName(name: string): string {
  return name.endsWith(REVERSED) ? name.slice(0, -REVERSED.length) : name + REVERSED;
}

/** A colour for each share from 0 to 1: a list of colours, each of which takes an equal part. */
export class Colormap {
  /** Undefined for a map made from a list. */
  readonly name: string | undefined;
  readonly #load: () => readonly Rgba[];
  #loaded: readonly Rgba[] | undefined;

  /** `getCmap` makes one from a name or a list. `load` is called once, on first use. @internal */
  constructor(load: () => readonly Rgba[], name?: string) {
    this.name = name;
    this.#load = load;
    Object.freeze(this);
  }

  /** How many colours it has. */
  get size(): number {
    return this.#colors().length;
  }

  /** As a colour that any plot takes. Shares beyond 0..1 have the end colours; NaN is transparent. */
  at(share: number): ColorWithOpacity {
    if (typeof share !== "number") {
      const message = `The share is ${quote(share)}. Give a number from 0 to 1.`;
      throw new PlotError("invalid-argument", message);
    }
    return toList(this.rgbaAt(share));
  }

  /** The same colour as `at`, as `{ r, g, b, a }`. */
  rgbaAt(share: number): Rgba {
    if (Number.isNaN(share)) return NO_COLOR;
    const colors = this.#colors();
    return colors[clamp(Math.floor(share * colors.length), 0, colors.length - 1)];
  }

  /** A new table of 256 colours, four bytes each: r, g, b, a. Entry i serves the shares from i/256. */
  bytes(): Uint8Array {
    const table = new Uint8Array(4 * COLORMAP_TABLE_SIZE);
    for (let i = 0; i < COLORMAP_TABLE_SIZE; i++) {
      const color = this.at((i + 0.5) / COLORMAP_TABLE_SIZE);
      const bytes = color.map((channel) => Math.round(255 * channel));
      table.set(bytes, 4 * i);
    }
    return table;
  }

  /** The same colours in the opposite order. */
  reversed(): Colormap {
    return new Colormap(() => this.#colors().toReversed(), this.name && reversedName(this.name));
  }

  /** Its name, or else its colours. `getCmap` takes either. */
  toJSON(): string | ColorWithOpacity[] {
    return this.name ?? this.#colors().map(toList);
  }

  #colors(): readonly Rgba[] {
    this.#loaded ??= this.#load().map((color) => Object.freeze({ ...color }));
    return this.#loaded;
  }
}
