// Reads the installed fonts, for all that is generated from them.
import { readFileSync } from "node:fs";
import opentype from "opentype.js";

interface TrueTypePoint {
  readonly x: number;
  readonly y: number;
  readonly onCurve: boolean;
  readonly lastPointOfContour: boolean;
}

export function readFont(path: string, options?: { lowMemory: boolean }): opentype.Font {
  return opentype.parse(new Uint8Array(readFileSync(path)).buffer, options);
}

export function contoursOf(glyph: opentype.Glyph): TrueTypePoint[][] {
  // opentype.js reads a glyph's points when its path is first asked for.
  if (glyph.path.commands.length === 0) return [];
  const contours: TrueTypePoint[][] = [[]];
  for (const point of (glyph as unknown as { points: TrueTypePoint[] }).points) {
    contours[contours.length - 1].push(point);
    if (point.lastPointOfContour) contours.push([]);
  }
  return contours.filter((points) => points.length > 2);
}
