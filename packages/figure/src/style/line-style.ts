import { POINT, type Rgba, type Stroke } from "@claryplot/core";
import { invalid, keyOf } from "../options/readers.ts";

/** A dash pattern. "None", "none", " " and "" draw no line. */
export type DashName =
  | "-"
  | "solid"
  | "--"
  | "dashed"
  | "-."
  | "dashdot"
  | "dash dot"
  | ":"
  | "dotted"
  | "None"
  | "none"
  | " "
  | "";
/** How a line goes from one point to the next: straight, or by a step. */
type StepsName = "default" | "steps" | "steps-pre" | "steps-mid" | "steps-post";
/** A dash pattern, after an optional way of stepping from point to point, as in `"steps--"`. */
export type LineStyleName = DashName | `${StepsName}${DashName}`;

/** Dashes and gaps in line widths; empty for a solid line, and null for no line. */
export type Dash = readonly number[] | null;

export interface LineStyle {
  readonly dash: Dash;
  /** Where the riser stands between two points, as a share of the way. */
  readonly riser?: number;
}

export const SOLID: Dash = [];
export const DASHED: Dash = [3.7, 1.6];
export const DOTTED: Dash = [1, 1.65];
const DASH_DOT: Dash = [6.4, 1.6, 1, 1.6];

const DASHES: Readonly<Record<DashName, Dash>> = {
  "-": SOLID,
  solid: SOLID,
  "--": DASHED,
  dashed: DASHED,
  "-.": DASH_DOT,
  dashdot: DASH_DOT,
  "dash dot": DASH_DOT,
  ":": DOTTED,
  dotted: DOTTED,
  None: null,
  none: null,
  " ": null,
  "": null,
};

const RISERS: readonly (readonly [StepsName, number | undefined])[] = [
  ["steps-pre", 0],
  ["steps-mid", 0.5],
  ["steps-post", 1],
  ["steps", 0],
  ["default", undefined],
];

export function readDash(value: unknown, name: string): Dash {
  return keyOf(DASHES)(value, name);
}

export function readLineStyle(value: unknown, name: string): LineStyle {
  if (typeof value !== "string")
    throw invalid(name, value, 'a line style, such as "--" or "dotted"');
  const steps = RISERS.find(([prefix]) => value.startsWith(prefix));
  if (!steps) return { dash: readDash(value, name) };
  return { dash: readDash(value.slice(steps[0].length) || "-", name), riser: steps[1] };
}

/** Undefined if no line would show. The thickness is in points. */
export function strokeOf(color: Rgba, thickness: number, dash: Dash = SOLID): Stroke | undefined {
  if (dash === null || thickness === 0) return undefined;
  const width = thickness * POINT;
  if (dash.length === 0) return { color, width, cap: "square" };
  // Dashes on a hairline would be too many to draw and too small to see.
  return { color, width, dash: dash.map((length) => length * Math.max(width, 0.5)) };
}

/** A polyline as a staircase. */
export function toSteps(points: readonly number[], riser: number | undefined): readonly number[] {
  if (riser === undefined) return points;
  const steps = points.slice(0, 2);
  for (let i = 2; i < points.length; i += 2) {
    const x = points[i - 2] * (1 - riser) + points[i] * riser;
    if (riser > 0) steps.push(x, points[i - 1]);
    if (riser < 1) steps.push(x, points[i + 1]);
    steps.push(points[i], points[i + 1]);
  }
  return steps;
}
