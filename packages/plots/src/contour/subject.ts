// What a contour plot shows, whether that is a function or data, and the values that it takes.
import type { ContourSource, ContourSurface, ContourSurvey } from "@claryplot/compute";
import { extentOf, keepsLines, type Mappings, PlotError } from "@claryplot/core";
import { isList, type Viewport } from "@claryplot/figure";
import type { ParamValues } from "@claryplot/formula";
import { checkGridWork, Plane, type PlaneFunction } from "../shared/plane.ts";
import { surfaceCost, surveySurface } from "../shared/survey.ts";
import { counted } from "../shared/wording.ts";
import type { Options } from "./options.ts";
import { enclosesArea, readGrid, readRows, readSamples } from "./read-data.ts";

export const PLOT_POINTS = 100;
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

export class Subject {
  readonly plane: Plane;
  readonly phrase: string;
  private readonly given: Given;
  private readonly region: PlaneFunction | undefined;
  private readonly plotPoints: readonly [number, number] | undefined;

  constructor(args: readonly unknown[], options: Options, params: ParamValues) {
    this.given = readGiven(args, options, params);
    this.plane = this.given.plane;
    this.phrase = this.given.phrase;
    this.plotPoints = options.plotPoints;
    this.region =
      options.region === undefined
        ? undefined
        : this.plane.readFunction(options.region, "region", "relation");
  }

  surface(): ContourSurface {
    return { source: this.given.source(), region: this.region?.source() };
  }

  /** Samples that enclose an area on linear axes may lie on one line on others. */
  checkArea({ x, y }: Mappings): void {
    const source = this.given.source();
    if (source.type !== "samples" || keepsLines({ x, y })) return;
    const isShown = (_: number, i: number): boolean =>
      source.xs[i] > x.floor && source.ys[i] > y.floor;
    if (
      enclosesArea(
        source.xs.filter(isShown).map(x.forward),
        source.ys.filter(isShown).map(y.forward),
      )
    )
      return;
    const cure = "Give at least three that these axes show, and that are not on one line there.";
    throw new PlotError(
      "invalid-argument",
      `The samples enclose no area on logarithmic axes. ${cure}`,
    );
  }

  checkWork(): void {
    checkGridWork(this.plotPoints ?? [PLOT_POINTS, PLOT_POINTS], surfaceCost(this.surface()));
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
    this.checkWork();
    return surveySurface(this.surface(), this.plane, viewport, this.plotPoints);
  }
}
