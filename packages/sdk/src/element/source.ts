import type { Attributes } from "./attributes.ts";

/** An element as plain data. */
export interface Source {
  /** "clary-plot", "clary-param", or "script" for a Sage program. */
  readonly tag: string;
  readonly attributes: Attributes;
  readonly children: readonly Source[];
  readonly text: string;
  /** Where it starts in its file, or for a program where its text does. */
  readonly line?: number;
}

/** "text/x-sage", and its near misses. */
export const SAGE_TYPE = /sage/i;
