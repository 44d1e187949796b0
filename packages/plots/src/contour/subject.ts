// What a contour plot shows, whether that is a function or data, and the values that it takes.
import {
  type ContourSource,
  type ContourSurface,
  type ContourSurvey,
  contourSurveyKernel,
  taskOf,
} from "@claryplot/compute";
import { extentOf, patchOver, PlotError } from "@claryplot/core";
import { type Viewport, isList } from "@claryplot/figure";
import { type FieldSource, type ParamValues, toField } from "@claryplot/formula";
import { checkGridWork, Plane, type PlaneFunction } from "../shared/plane.ts";
import { counted } from "../shared/wording.ts";
import type { Options } from "./options.ts";
import { readGrid, readRows, readSamples } from "./read-data.ts";

const surveyTask = /* @__PURE__ */ taskOf(contourSurveyKernel);

export const PLOT_POINTS = 100;
const ROUGH_SURVEY_POINTS = 12;
/** A formula that costs no more sines than this is surveyed at once, which saves a trip to a worker. */
const CHEAP = 25;

interface Given {
  readonly plane: Plane;
  readonly phrase: string;
  source(): ContourSource;
  fault?(): string | undefined;
  /** The survey of data, which no parameter changes. */
  readonly whole?: ContourSurvey;
}

function readData(
  data: Iterable<unknown>,
  [, xrange, yrange]: readonly unknown[],
  options: Options,
  params: ParamValues,
): Given {
  for (const name of ["plotPoints", "extend"] as const) {
    if (options[name])
      throw new PlotError("invalid-option", `${name} is for a function, not data. Leave it out.`);
  }
  const rows = readRows(data);
  const hasRanges = (xrange ?? yrange ?? null) !== null;
  const looksLikeGrid = hasRanges && (rows.length <= 3 || rows[0].length !== 3);
  function given(source: ContourSource & { values: Float64Array }, plane: Plane): Given {
    const extent = extentOf(source.values);
    const phrase =
      source.type === "grid"
        ? `a ${rows.length} by ${source.columns} grid`
        : counted(source.values.length, "sample");
    return { plane, phrase, source: () => source, whole: { extent, body: extent } };
  }
  if (options.dataKind ? options.dataKind === "grid" : looksLikeGrid) {
    const plane = new Plane([null, xrange, yrange], params);
    return given(readGrid(rows, plane.x, plane.y), plane);
  }
  const source = readSamples(rows);
  return given(
    source,
    new Plane([null, xrange ?? extentOf(source.xs), yrange ?? extentOf(source.ys)], params),
  );
}

function readGiven(args: readonly unknown[], options: Options, params: ParamValues): Given {
  const [f] = args;
  if (isList(f)) return readData(f, args, options, params);
  if (options.dataKind)
    throw new PlotError("invalid-option", "dataKind is for data, not a function. Leave it out.");
  const plane = new Plane(args, params);
  const { phrase, source, fault } = plane.readFunction(f, "The function");
  return {
    plane,
    phrase,
    fault,
    source: () => ({ type: "function", field: source() }),
  };
}

/** The time of one value, in sines. Undefined if there is no telling. */
export function costOf({ source, region }: ContourSurface): number | undefined {
  const costOfField = (field: FieldSource): number =>
    typeof field === "function" ? NaN : toField(field).cost;
  if (source.type !== "function") return undefined;
  return costOfField(source.field) + (region ? costOfField(region) : 0) || undefined;
}

export class Subject {
  readonly plane: Plane;
  readonly phrase: string;
  private readonly given: Given;
  private readonly region: PlaneFunction | undefined;
  private readonly plotPoints: readonly [number, number];

  constructor(args: readonly unknown[], options: Options, params: ParamValues) {
    this.given = readGiven(args, options, params);
    this.plane = this.given.plane;
    this.phrase = this.given.phrase;
    this.plotPoints = options.plotPoints ?? [PLOT_POINTS, PLOT_POINTS];
    this.region =
      options.region === undefined
        ? undefined
        : this.plane.readFunction(options.region, "region", "relation");
  }

  surface(): ContourSurface {
    return { source: this.given.source(), region: this.region?.source() };
  }

  checkWork(): void {
    checkGridWork(this.plotPoints, costOf(this.surface()));
  }

  /** The warning for when it has no value anywhere. */
  get absence(): string {
    const place = `${this.plane.phrase}${this.region ? " within the region" : ""}`;
    const reason = this.given.fault?.() ?? this.region?.fault() ?? "";
    return `The contour plot of ${this.phrase} has no real value ${place}. ${reason}`.trim();
  }

  /** Its values over the whole range, whatever the window. Undefined if they are not known yet, or cannot be shown. */
  survey(viewport: Viewport): ContourSurvey | undefined {
    if (this.given.whole && !this.region) return this.given.whole;
    return viewport.remember(this, viewport.mappings, () => this.surveyAfresh(viewport));
  }

  private surveyAfresh({ mappings, compute }: Viewport): ContourSurvey | undefined {
    const surface = this.surface();
    this.checkWork();
    const bounds = this.plane.bounds({ mappings });
    if (bounds.xmin > bounds.xmax || bounds.ymin > bounds.ymax) return undefined;
    const [patch, roughPatch] = [PLOT_POINTS, ROUGH_SURVEY_POINTS].map((most) => {
      const [across, up] = this.plotPoints.map((count) => Math.min(count, most) - 1);
      return patchOver(bounds, mappings, [across, up]);
    });
    const rough = this.given.whole ? undefined : { ...surface, patch: roughPatch, isRough: true };
    const isCheap = (costOf(surface) ?? Infinity) <= CHEAP;
    return compute(surveyTask, { ...surface, patch }, isCheap ? "now" : rough);
  }
}
