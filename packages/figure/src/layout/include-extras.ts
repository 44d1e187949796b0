import { extrasPart } from "./extras-part.ts";
import * as extras from "./extras.ts";

/** Spares the wait for legends and grids, for a caller that must lay a figure out at once. */
export function includeExtras(): void {
  extrasPart.module = extras;
}
