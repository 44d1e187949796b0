// PDF's drawing operators. PostScript defines the same names, and PGF passes them through.
import {
  heightOf,
  type MarkersItem,
  type Matrix,
  type Paint,
  type Path,
  type Rect,
  type Rgba,
  type Stroke,
  toHex,
  VERB_SIZES,
  widthOf,
} from "@claryplot/core";

/** These formats count in points, of which an inch has 72. */
export const POINTS_PER_PIXEL = 0.75;
/** SVG's default. The other formats' is 10. */
export const MITER_LIMIT = "4 M";
/** Until it is joined to others, a step takes ten times the memory of its characters. */
const STEPS_PER_JOIN = 10_000;

const CAPS = { butt: 0, round: 1, square: 2 };
/** Keeps a number out of exponent notation, and within what every reader takes. */
const LARGEST = 1e9;
const LINE_LENGTH = 120;

export function decimal(value: number, digits = 2): string {
  const unit = 10 ** digits;
  return String(Math.round(Math.max(-LARGEST, Math.min(LARGEST, value)) * unit) / unit || 0);
}

export function decimals(values: readonly number[], digits = 2): string {
  return values.map((value) => decimal(value, digits)).join(" ");
}

export function hex(bytes: Uint8Array): string {
  const digits = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));
  return Array.from(bytes, (byte) => digits[byte]).join("");
}

/** For data in which line breaks mean nothing. */
export function inLines(data: string): string {
  return data.match(new RegExp(`.{1,${LINE_LENGTH}}`, "g"))?.join("\n") ?? "";
}

/** From a scene's pixels to a page's points, whose y points up. */
export function pageMatrix(height: number): Matrix {
  return [POINTS_PER_PIXEL, 0, 0, -POINTS_PER_PIXEL, 0, POINTS_PER_PIXEL * height];
}

export function matrixOperator(matrix: Matrix): string {
  return `${decimals(matrix, 5)} cm`;
}

/** An image fills the unit square, with its top row at y = 1. */
export function imageMatrix(box: Rect): Matrix {
  return [widthOf(box), 0, 0, -heightOf(box), box.left, box.bottom];
}

export function rectOperator(box: Rect): string {
  return `${decimals([box.left, box.top, widthOf(box), heightOf(box)])} re`;
}

export function pathOperators({ verbs, coords }: Path): string {
  let text = "";
  let steps: string[] = [];
  const point = (x: number, y: number): string => `${decimal(x)} ${decimal(y)}`;
  const at = (i: number): string => point(coords[i], coords[i + 1]);
  let [index, start, current] = [0, 0, 0];
  for (const verb of verbs) {
    if (steps.length === STEPS_PER_JOIN) [text, steps] = [`${text}${steps.join("\n")}\n`, []];
    if (verb === "M") start = index;
    if (verb === "Z") steps.push("h");
    else if (verb === "C") steps.push(`${at(index)} ${at(index + 2)} ${at(index + 4)} c`);
    else if (verb === "Q") {
      const [x, y] = [2 * coords[index], 2 * coords[index + 1]];
      const near = (end: number): string => point((coords[end] + x) / 3, (coords[end + 1] + y) / 3);
      steps.push(`${near(current)} ${near(index + 2)} ${at(index + 2)} c`);
    } else steps.push(`${at(index)} ${verb.toLowerCase()}`);
    index += VERB_SIZES[verb];
    current = verb === "Z" ? start : index - 2;
  }
  return text + steps.join("\n");
}

export function channels({ r, g, b }: Rgba): string {
  return decimals([r, g, b], 3);
}

/** All but the colour. */
export function penOperators({ width, cap = "butt", join, dash = [] }: Stroke): string {
  // Dashes that all round to nothing would be an error.
  const dashes = dash.some((length) => length >= 0.01) ? decimals(dash) : "";
  return `${decimal(width, 3)} w ${CAPS[cap]} J ${join === "miter" ? 0 : 1} j [${dashes}] 0 d`;
}

/** Without what cannot be seen. These formats would draw a line of no width as a hairline. */
export function visiblePaint({ fill, stroke }: Paint): Paint {
  return {
    fill: fill && fill.a > 0 ? fill : undefined,
    stroke: stroke && stroke.color.a > 0 && stroke.width > 0 ? stroke : undefined,
  };
}

/** All but the opacities. */
export function paintOperators({ fill, stroke }: Paint): string {
  const inside = fill ? [`${channels(fill)} rg`] : [];
  const edge = stroke ? [`${channels(stroke.color)} RG`, penOperators(stroke)] : [];
  return [...inside, ...edge].join(" ");
}

export function painted(outline: string, { fill, stroke }: Paint): string {
  if (!stroke) return `${outline} ${fill ? "f" : "n"}`;
  if (!fill) return `${outline} S`;
  // With B, the fill would not show through a translucent edge.
  return stroke.color.a === 1 ? `${outline} B` : `${outline} f\n${outline} S`;
}

/** Each marker's place as "x y", less the repeats that change nothing. */
export function markerPlaces({ points, fill, stroke }: MarkersItem): string[] {
  const places: string[] = [];
  for (let i = 0; i < points.length; i += 2)
    places.push(`${decimal(points[i])} ${decimal(points[i + 1])}`);
  const colors = [fill, stroke?.color].filter((color) => color !== undefined);
  const isFlat = colors.every((color) => color.a === 1 && toHex(color) === toHex(colors[0]));
  return isFlat ? [...new Set(places)] : places;
}

/** How far a stroke can reach past its path, at a mitred corner. */
export function reachOf(stroke: Stroke | undefined): number {
  return stroke ? stroke.width * (stroke.join === "miter" ? 2 : 0.75) : 0;
}
