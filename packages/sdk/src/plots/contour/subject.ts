// What a contour plot shows, whether that is a function or data, and the values that it takes.
import {
  type ContourSource,
  type ContourSurface,
  type ContourSurvey,
  contourSurveyKernel,
  taskOf,
} from "@claryplot/compute";
import {
  type Canvas,
  extentOf,
  type FieldSource,
  isList,
  type ParamValues,
  type Patch,
  PlotError,
  type RawOptions,
  runNow,
  toField,
} from "@claryplot/core";
import { checkGridWork, Plane, type PlaneFunction } from "../../plane/plane.ts";
import { counted } from "../project.ts";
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
  source(params: ParamValues): ContourSource;
  fault?(): string | undefined;
  /** The survey of data, which no parameter changes. */
  readonly whole?: ContourSurvey;
}

function readData(
  data: Iterable<unknown>,
  [xrange, yrange]: readonly unknown[],
  options: Options,
  show: RawOptions,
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
    const plane = new Plane(xrange, yrange, show);
    return given(readGrid(rows, plane.x, plane.y), plane);
  }
  const source = readSamples(rows);
  return given(
    source,
    new Plane(xrange ?? extentOf(source.xs), yrange ?? extentOf(source.ys), show),
  );
}

function readGiven([f, ...ranges]: readonly unknown[], options: Options, show: RawOptions): Given {
  if (isList(f)) return readData(f, ranges, options, show);
  if (options.dataKind)
    throw new PlotError("invalid-option", "dataKind is for data, not a function. Leave it out.");
  const plane = new Plane(ranges[0], ranges[1], show);
  const { phrase, source, fault } = plane.readFunction(f, "The function");
  return {
    plane,
    phrase,
    fault,
    source: (params) => ({ type: "function", field: source(params) }),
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
  private last: { readonly key: string; readonly survey: ContourSurvey } | undefined;

  constructor(args: readonly unknown[], options: Options, show: RawOptions) {
    this.given = readGiven(args, options, show);
    this.plane = this.given.plane;
    this.phrase = this.given.phrase;
    this.plotPoints = options.plotPoints ?? [PLOT_POINTS, PLOT_POINTS];
    this.region =
      options.region === undefined
        ? undefined
        : this.plane.readFunction(options.region, "region", false);
  }

  surface(params: ParamValues): ContourSurface {
    return { source: this.given.source(params), region: this.region?.source(params) };
  }

  checkWork(params: ParamValues): void {
    checkGridWork(this.plotPoints, costOf(this.surface(params)));
  }

  /** The warning for when it has no value anywhere. */
  get absence(): string {
    const place = `${this.plane.phrase}${this.region ? " within the region" : ""}`;
    const reason = this.given.fault?.() ?? this.region?.fault() ?? "";
    return `The contour plot of ${this.phrase} has no real value ${place}. ${reason}`.trim();
  }

  /** Its values over the whole range, whatever the window. Undefined if they are not known yet, or cannot be shown. */
  survey(canvas: Canvas): ContourSurvey | undefined {
    if (this.given.whole && !this.region) return this.given.whole;
    const key = JSON.stringify([canvas.log, ...canvas.params]);
    if (this.last?.key === key) return this.last.survey;
    const surface = this.surface(canvas.params);
    this.checkWork(canvas.params);
    const [patch, roughPatch] = [PLOT_POINTS, ROUGH_SURVEY_POINTS].map((most) =>
      this.wholePatch(canvas, most),
    );
    if (!patch || !roughPatch) return undefined;
    const input = { ...surface, patch };
    if ((costOf(surface) ?? Infinity) > CHEAP) {
      const rough = this.given.whole ? undefined : { ...surface, patch: roughPatch, isRough: true };
      return canvas.compute(surveyTask, input, rough);
    }
    this.last = { key, survey: runNow(surveyTask.run(input)) };
    return this.last.survey;
  }

  private wholePatch({ log }: Canvas, most: number): Patch | undefined {
    const { xmin, xmax, ymin, ymax } = this.plane.bounds({ log });
    if (xmin > xmax || ymin > ymax) return undefined;
    const [across, up] = this.plotPoints.map((count) => Math.min(count, most) - 1);
    return {
      x: { min: xmin, max: xmax, start: 0, end: across, isLog: log.x },
      y: { min: ymin, max: ymax, start: 0, end: up, isLog: log.y },
    };
  }
}
