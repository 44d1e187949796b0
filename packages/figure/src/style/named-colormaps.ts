import {
  type ColorLike,
  Colormap,
  didYouMean,
  PlotError,
  quote,
  readColor,
  type Rgba,
  rgba,
} from "@claryplot/core";
import { isList, listOf } from "../options/readers.ts";
import {
  type ForwardColormapName,
  JUMP,
  NO_STEP,
  PACKED_COLORMAPS,
} from "./colormaps.generated.ts";

/** The name of one of matplotlib's colour maps. With "_r" it is reversed. */
export type ColormapName = ForwardColormapName | `${ForwardColormapName}_r`;

/** A colour map, its name, or a list of colours that take equal parts with no blending. */
export type ColormapLike = Colormap | ColormapName | Iterable<ColorLike>;

/** Each character is a step from the last byte, but for a jump, which two hex digits follow. */
function unpack(packed: string): Rgba[] {
  const levels: number[] = [];
  let byte = 0;
  for (let i = 0; i < packed.length; i++) {
    if (packed[i] === JUMP) {
      byte = Number.parseInt(packed.slice(i + 1, i + 3), 16);
      i += 2;
    } else {
      byte += packed.charCodeAt(i) - NO_STEP;
    }
    levels.push(byte / 255);
  }
  const size = levels.length / 3;
  return Array.from({ length: size }, (_, i) =>
    rgba(levels[i], levels[size + i], levels[2 * size + i]),
  );
}

function listColormaps(): Readonly<Record<ColormapName, Colormap>> {
  const entries = Object.entries(PACKED_COLORMAPS).flatMap(([name, packed]) => {
    const map = new Colormap(() => unpack(packed), name);
    return [map, map.reversed()].map((each) => [each.name, each]);
  });
  return Object.freeze(Object.fromEntries(entries));
}

/** matplotlib's colour maps by name. Each is unpacked when it is first used. */
export const colormaps: Readonly<Record<ColormapName, Colormap>> = /* @__PURE__ */ listColormaps();

export function readColormap(value: unknown, name: string): Colormap {
  if (value instanceof Colormap) return value;
  if (typeof value === "string" && Object.hasOwn(colormaps, value))
    return colormaps[value as ColormapName];
  const colors = isList(value) ? listOf(readColor)(value, name) : [];
  if (colors.length > 0) return new Colormap(() => colors);
  const advice = typeof value === "string" ? didYouMean(value, Object.keys(colormaps)) : "";
  const cure = 'Give a key of colormaps, such as "viridis", or a list of one or more colours.';
  throw new PlotError(
    "invalid-color",
    `${name} is ${quote(value)}, which is not a colour map.${advice} ${cure}`,
  );
}
