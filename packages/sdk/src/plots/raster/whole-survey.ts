import { densitySurveyKernel, type GridSize, type Survey, taskOf } from "@claryplot/compute";
import { type Canvas, type FieldSource, type Patch, toField } from "@claryplot/core";
import type { Plane } from "../../plane/plane.ts";
import { roughGrid } from "./sampling.ts";

const surveyTask = /* @__PURE__ */ taskOf(densitySurveyKernel);

/** That of a JavaScript function is unknown. */
export function fieldCost(source: FieldSource): number | undefined {
  return typeof source === "function" ? undefined : toField(source).cost;
}

export type GridChooser = (source: FieldSource, patch: Patch) => GridSize;

/** The values over the whole of the ranges. They fix the colours, whatever part is in view. */
export class WholeSurvey {
  private readonly plane: Plane;
  private readonly gridFor: GridChooser;
  private known: { readonly key: string; readonly survey: Survey } | undefined;

  constructor(plane: Plane, gridFor: GridChooser) {
    this.plane = plane;
    this.gridFor = gridFor;
  }

  isWhole({ x, y }: Patch, canvas: Canvas): boolean {
    const { xmin, xmax, ymin, ymax } = this.plane.bounds(canvas);
    return x.min === xmin && x.max === xmax && y.min === ymin && y.max === ymax;
  }

  /** A survey rougher than `grid` is not kept. */
  remember(survey: Survey, grid: GridSize, canvas: Canvas): void {
    if (survey.grid.every((count, i) => count === grid[i]))
      this.known = { key: keyOf(canvas), survey };
  }

  /** A rough one, or none, until it has been computed. */
  get(source: FieldSource, canvas: Canvas): Survey | undefined {
    if (this.known?.key === keyOf(canvas)) return this.known.survey;
    const { xmin, xmax, ymin, ymax } = this.plane.bounds(canvas);
    if (xmin > xmax || ymin > ymax) return undefined;
    const patch = {
      x: { min: xmin, max: xmax, start: 0, end: 1, isLog: canvas.log.x },
      y: { min: ymin, max: ymax, start: 0, end: 1, isLog: canvas.log.y },
    };
    const grid = this.gridFor(source, patch);
    const input = { source, patch, grid };
    const rough = { ...input, grid: roughGrid(grid, fieldCost(source)) };
    const survey = canvas.compute(surveyTask, input, rough);
    if (survey) this.remember(survey, grid, canvas);
    return survey;
  }
}

function keyOf({ log, params }: Canvas): string {
  return JSON.stringify([log, [...params]]);
}
