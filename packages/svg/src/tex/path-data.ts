import { between, type Contour, type Curve, endOf, joinCurves, type Point } from "./contour.ts";

/** How many numbers each command takes. KaTeX's paths use no other commands, apart from Z. */
const ARGUMENT_COUNTS: Readonly<Record<string, number>> = { M: 2, L: 2, H: 1, V: 1, C: 6, S: 4 };

const NUMBER = /-?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?/g;

/** Reads the `d` attribute of one of KaTeX's SVG paths. */
export function parsePathData(data: string): Contour[] {
  const subpaths: Curve[][] = [];
  let curves: Curve[] = [];
  let start: Point = [0, 0];
  let pen = start;
  for (const [, letter, rest] of data.matchAll(/([MLHVCSZ])([^MLHVCSZ]*)/gi)) {
    const command = letter.toUpperCase();
    if (command === "Z") {
      pen = start;
      continue;
    }
    const numbers = (rest.match(NUMBER) ?? []).map(Number);
    const count = ARGUMENT_COUNTS[command];
    for (let index = 0; index + count <= numbers.length; index += count) {
      const origin: Point = letter === command ? [0, 0] : pen;
      const points = pointsOf(command, numbers.slice(index, index + count), origin, pen);
      if (command === "M" && index === 0) {
        [start] = points;
        curves = [];
        subpaths.push(curves);
      } else if (command === "S") {
        curves.push([pen, smoothControl(curves.at(-1), pen), ...points]);
      } else {
        curves.push([pen, ...points]);
      }
      pen = endOf(points);
    }
  }
  return subpaths.filter((subpath) => subpath.length > 0).map(joinCurves);
}

function pointsOf(command: string, numbers: number[], origin: Point, pen: Point): Point[] {
  if (command === "H") return [[origin[0] + numbers[0], pen[1]]];
  if (command === "V") return [[pen[0], origin[1] + numbers[0]]];
  const points: Point[] = [];
  for (let index = 0; index < numbers.length; index += 2) {
    points.push([origin[0] + numbers[index], origin[1] + numbers[index + 1]]);
  }
  return points;
}

/** The control point that S leaves out: the mirror image of the previous cubic's last one. */
function smoothControl(previous: Curve | undefined, pen: Point): Point {
  return previous?.length === 4 ? between(previous[2], pen, 2) : pen;
}
