import {
  type ContourSurvey,
  densitySurveyKernel,
  type GridSize,
  type Survey,
  taskOf,
} from "@claryplot/compute";
import { type Patch, patchOver } from "@claryplot/core";
import type { Viewport } from "@claryplot/figure";
import { type FieldSource, type FormulaSource, toField } from "@claryplot/formula";
import type { Plane } from "../shared/plane.ts";
import { surveySurface } from "../shared/survey.ts";
import { roughGrid } from "./sampling.ts";

const surveyTask = /* @__PURE__ */ taskOf(densitySurveyKernel);

/** That of a JavaScript function is unknown. */
export function fieldCost(source: FieldSource): number | undefined {
  return typeof source === "function" ? undefined : toField(source).cost;
}

/** The values over the whole of the ranges. They fix the colours, whatever part is in view. */
export class WholeSurvey {
  constructor(
    private readonly plane: Plane,
    private readonly grid: GridSize,
  ) {}

  isWhole({ x, y }: Patch, viewport: Viewport): boolean {
    const { xmin, xmax, ymin, ymax } = this.plane.bounds(viewport);
    return x.min === xmin && x.max === xmax && y.min === ymin && y.max === ymax;
  }

  /** A survey rougher than the grid is not kept. */
  remember(survey: Survey, viewport: Viewport): void {
    if (survey.grid.every((count, i) => count === this.grid[i]))
      viewport.remember(this, viewport.mappings, () => survey);
  }

  /** Undefined until it has been computed, or if the axes can show none of the ranges. */
  ofFormula(field: FormulaSource, viewport: Viewport): ContourSurvey | undefined {
    return surveySurface({ source: { type: "function", field } }, this.plane, viewport);
  }

  /** A rough one, or none, until it has been computed. */
  get(source: FieldSource, viewport: Viewport): Survey | undefined {
    const { mappings } = viewport;
    const bounds = this.plane.bounds(viewport);
    if (bounds.xmin > bounds.xmax || bounds.ymin > bounds.ymax) return undefined;
    return viewport.remember(this, mappings, () => {
      const patch = patchOver(bounds, mappings);
      const { grid } = this;
      const input = { source, patch, grid };
      return viewport.compute(surveyTask, input, {
        ...input,
        grid: roughGrid(grid, fieldCost(source)),
      });
    });
  }
}
