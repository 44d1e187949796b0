import { readColor } from "@claryplot/core";
import type { PerAxis } from "../axes/ticks/tick-options.ts";
import { readDash } from "../style/line-style.ts";
import { readMarker } from "../style/markers.ts";
import { readCoordinate } from "./coordinates.ts";
import { listOf, oneOf, orNull, pairOf, readPointSize, readShare } from "./readers.ts";
import type { GridlineStyle } from "./show-options.ts";
import { type Read, type ReadersFor, tableOf } from "./table.ts";

const STYLE_READERS = {
  color: readColor,
  linestyle: readDash,
  linewidth: readPointSize,
  alpha: readShare,
  marker: readMarker,
} satisfies ReadersFor<GridlineStyle>;

export type GridStyle = Read<typeof STYLE_READERS>;
export const readGridStyle = tableOf(STYLE_READERS);

export interface Gridline {
  readonly value: number;
  readonly style?: GridStyle;
}

export type Gridlines = "major" | "minor" | ((min: number, max: number) => Gridline[]);

function readGridline(value: unknown, name: string): Gridline {
  if (!Array.isArray(value)) return { value: readCoordinate(value, name) };
  return {
    value: readCoordinate(value[0], `${name}[0]`),
    style: readGridStyle(value[1], `${name}[1]`),
  };
}

function readAxisGridlines(value: unknown, name: string): Gridlines | undefined {
  if (typeof value === "function")
    return (min, max) => listOf(readGridline)(value(min, max), `The result of ${name}`);
  if (Array.isArray(value)) {
    const lines = listOf(readGridline)(value, name);
    return () => lines;
  }
  const choice = oneOf(true, false, "automatic", "major", "minor")(value, name);
  if (choice === false) return undefined;
  return choice === "minor" ? "minor" : "major";
}

export function readGridlines(value: unknown, name: string): PerAxis<Gridlines> | "polar" {
  if (value === "polar") return value;
  if (Array.isArray(value))
    return pairOf(orNull(readAxisGridlines), "[lines at x values, lines at y values]")(value, name);
  const both = readAxisGridlines(value, name);
  return [both, both];
}
