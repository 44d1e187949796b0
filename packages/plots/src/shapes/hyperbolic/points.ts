import { PlotError, quote, type XY } from "@claryplot/core";
import type { Constant } from "@claryplot/figure";
import { evaluateConstant } from "@claryplot/formula";
import type { PointLike } from "../../shared/points.ts";
import { briefPoint } from "../../shared/wording.ts";
import { readPlace } from "../read.ts";
import { type HyperbolicModel, POINT_AT_INFINITY } from "./geodesics.ts";

/** A point, a real number, a formula such as "1 + 2*I", or in the half plane `Infinity`. */
export type HyperbolicPointLike = PointLike | Constant;

/** An ideal point that was computed or rounded may miss the boundary by this share of its size. */
const BOUNDARY_SLACK = 1e-9;

const MODEL_NAMES: Readonly<Record<HyperbolicModel, string>> = {
  UHP: "the upper half plane",
  PD: "the Poincaré disc",
  KM: "the Klein disc",
};

function readComplexFormula(formula: string, name: string): XY {
  try {
    // Read alone first, so that a fault is reported in the user's own text.
    evaluateConstant(formula);
  } catch (error) {
    if (!(error instanceof PlotError)) throw error;
    throw new PlotError(error.code, `${name} is ${quote(formula)}. ${error.message}`, error);
  }
  const [x, y] = ["real", "imag"].map((part) => evaluateConstant(`${part}(${formula})`));
  if (Number.isFinite(x) && Number.isFinite(y)) return readPlace([x, y], name);
  const cure = 'Give a formula for a finite complex number, such as "1 + 2*I".';
  throw new PlotError("invalid-argument", `${name} is ${quote(formula)}. ${cure}`);
}

function readComplex(value: unknown, name: string): XY {
  if (value === Infinity || value === -Infinity) return POINT_AT_INFINITY;
  if (typeof value === "string") return readComplexFormula(value, name);
  return readPlace(typeof value === "number" ? [value, 0] : value, name);
}

/** A point of the model, or of its boundary. */
export function readHyperbolicPoint(value: unknown, name: string, model: HyperbolicModel): XY {
  const point = readComplex(value, name);
  const { x, y } = point;
  if (model === "UHP") {
    if (y > 0) return point;
    if (y >= -BOUNDARY_SLACK * Math.abs(x)) return { x, y: 0 };
  } else {
    const radius = Math.hypot(x, y);
    if (radius <= 1) return point;
    if (radius <= 1 + BOUNDARY_SLACK) return { x: x / radius, y: y / radius };
  }
  const cure =
    model === "UHP"
      ? 'Give a point whose imaginary part is 0 or more, or choose the model "PD" or "KM".'
      : "Give a point at most 1 from the origin.";
  const problem = `${name} is ${quote(value)}, which is outside ${MODEL_NAMES[model]}.`;
  throw new PlotError("invalid-argument", `${problem} ${cure}`);
}

/** A point of the model that is not on its boundary. */
export function readInnerPoint(value: unknown, name: string, model: HyperbolicModel): XY {
  const point = readComplex(value, name);
  const { x, y } = point;
  if (model === "UHP" ? y > 0 && y < Infinity : x * x + y * y < 1) return point;
  const wanted =
    model === "UHP" ? "whose imaginary part is above 0" : "less than 1 from the origin";
  const problem = `${name} is ${quote(value)}, which is not inside ${MODEL_NAMES[model]}.`;
  throw new PlotError("invalid-option", `${problem} Give a point ${wanted}.`);
}

export function describePoint(point: XY): string {
  return point.y === Infinity ? "infinity" : briefPoint(point);
}

export function describeModel(model: HyperbolicModel): string {
  return MODEL_NAMES[model];
}
