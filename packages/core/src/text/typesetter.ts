import type { Path } from "../geometry/path.ts";

/** A filled outline. `color` is a CSS colour set inside the TeX; without it, the label's applies. */
export interface TexOutline {
  readonly path: Path;
  readonly color?: string;
}

/** Characters that the mathematics fonts lack. (x, y) is the left end of their baseline. */
export interface TexFallback {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly size: number;
  readonly color?: string;
}

/** Typeset mathematics, in ems. The origin is the left end of the baseline, and y points down. */
export interface TexBox {
  readonly width: number;
  readonly ascent: number;
  readonly descent: number;
  readonly outlines: readonly TexOutline[];
  readonly fallbacks: readonly TexFallback[];
}

/**
 * Sets the TeX that stood between two $ signs. While code or fonts that it needs are still loading,
 * it returns a promise that settles when it is worth asking again.
 */
export type Typesetter = (tex: string) => TexBox | Promise<unknown>;
