import { contentAxesPart } from "../axes/loaded-axes.ts";
import { extrasPart } from "./extras-part.ts";
import * as contentAxes from "../axes/content-axes.ts";
import * as extras from "./extras.ts";

/** Spares the wait for what loads on first use, for a caller that must lay a figure out at once. */
export function includeExtras(): void {
  extrasPart.module = extras;
  contentAxesPart.module = contentAxes;
}
