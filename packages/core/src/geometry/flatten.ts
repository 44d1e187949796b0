import { type Path, VERB_SIZES } from "./path.ts";

const CHORDS_PER_CURVE = 8;

/** A rough copy of a path as polylines, one for each subpath. */
export function roughPolylines({ verbs, coords }: Path, chords = CHORDS_PER_CURVE): number[][] {
  const lines: number[][] = [];
  let line: number[] = [];
  let index = 0;
  for (const verb of verbs) {
    if (verb === "M") {
      line = [];
      lines.push(line);
    }
    if (verb === "Z") {
      line.push(line[0], line[1]);
    } else if (verb === "M" || verb === "L") {
      line.push(coords[index], coords[index + 1]);
    } else {
      const controls = [...line.slice(-2), ...coords.slice(index, index + VERB_SIZES[verb])];
      for (let i = 1; i <= chords; i++) line.push(...bezierPoint(controls, i / chords));
    }
    index += VERB_SIZES[verb];
  }
  return lines;
}

/** The point of a Bézier curve of any degree, by de Casteljau's steps. */
export function bezierPoint(controls: readonly number[], t: number): number[] {
  let points = [...controls];
  while (points.length > 2) {
    const previous = points;
    points = previous.slice(2).map((value, i) => previous[i] * (1 - t) + value * t);
  }
  return points;
}
