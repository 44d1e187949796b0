import {
  ascending,
  bind,
  type Bounds,
  type Curve,
  type DataContext,
  findRoots,
  graphOf,
  type LogAxes,
  NO_BOUNDS,
  type ParamValues,
  parseEquation,
  type Span,
  takesOddRootOfNegative,
  toRealFunction,
  interpolate,
  LINEAR_AXES,
  unionOfBounds,
  constantFunction,
} from "@claryplot/core";
import type { BoundFunction, FunctionLike, FunctionReader } from "../input/functions.ts";
import { showableSpan } from "../input/range.ts";
import { brief } from "../plots/project.ts";
import type { Form } from "./form.ts";
import type { CurveSettings, FillTarget } from "./options.ts";
import { measureCurve } from "./sample.ts";

/** One curve of a plot, as it was asked for. */
export interface CurveSpec {
  readonly form: Form;
  readonly functions: readonly FunctionLike[];
  /** The curve in words, for its description and for warnings. */
  readonly phrase: string;
  readonly reader: FunctionReader;
  readonly span: Span;
  readonly fill: Exclude<FillTarget, { index: number }> | undefined;
  readonly options: CurveSettings;
}

const ROOT_CHECKS = 32;

/** A curve for one set of parameters and scales. It keeps what does not depend on the window. */
export class CurveModel {
  readonly curve: Curve;
  /** The range, less what a log axis cannot show. Undefined if nothing is left. */
  readonly range: Span | undefined;
  private readonly spec: CurveSpec;
  private readonly params: ParamValues;
  private readonly log: LogAxes;
  private readonly reader: FunctionReader;
  private readonly functions: readonly BoundFunction[];
  private curveBounds: Bounds | undefined;
  private allBounds: Bounds | undefined;

  constructor(spec: CurveSpec, { params, log }: DataContext) {
    this.spec = spec;
    this.params = params;
    this.log = log;
    this.reader = spec.reader.readerFor(params);
    this.functions = spec.functions.map((f) => this.reader.bind(f, params));
    this.curve = spec.form.curve(this.functions);
    this.range = showableSpan(spec.span, this.curve.isGraph && log.x);
  }

  /** Of the curve and its fill. */
  bounds(): Bounds {
    if (!this.allBounds) {
      const edge = this.fillEdge();
      const isAxisOnLog = this.spec.fill === "axis" && this.log.y;
      const fillBounds =
        edge && this.range && !isAxisOnLog
          ? measureCurve(edge, this.range, this.spec.options, this.log)
          : NO_BOUNDS;
      const own = this.ownBounds();
      // A fill lies only where the curve does.
      this.allBounds = unionOfBounds([
        own,
        this.curve.isGraph ? { ...fillBounds, xmin: own.xmin, xmax: own.xmax } : fillBounds,
      ]);
    }
    return this.allBounds;
  }

  /** The curve on the far side of the fill. A parametric curve has none, since it fills its own inside. */
  fillEdge(): Curve | undefined {
    const { fill, form } = this.spec;
    if (fill === undefined || form.name === "parametric") return undefined;
    if (typeof fill === "object") return form.curve([this.reader.bind(fill.to, this.params)]);
    return form.curve([constantFunction(fill === "axis" ? 0 : this.extreme(fill))]);
  }

  /** The excluded values of the variable, in order. */
  excluded(span: Span): number[] {
    const { exclude = [] } = this.spec.options;
    if (typeof exclude !== "string") return ascending(exclude);
    const { params } = this;
    const { variable } = this.reader;
    const difference = parseEquation(exclude, {
      variables: [variable],
      params: [...params.keys()],
    });
    return findRoots(toRealFunction(bind(difference, [variable], params)), span);
  }

  /** What a user should know about the parts of the range where nothing is drawn. */
  warnings(isBlank: boolean): string[] {
    const { phrase, span } = this.spec;
    const checks = Array.from({ length: ROOT_CHECKS + 1 }, (_, i) =>
      interpolate(...span, i / ROOT_CHECKS, false),
    );
    const lacksRoot = ({ formula, at }: BoundFunction): boolean =>
      formula !== undefined &&
      checks.some((t) => Number.isNaN(at(t)) && takesOddRootOfNegative(formula, t));
    if (this.functions.some(lacksRoot)) {
      const cure = "For the real root, write real_nth_root(x, 3) in place of x^(1/3).";
      return [
        `${phrase}: a fractional power of a negative number is complex, and is left out. ${cure}`,
      ];
    }
    const warnings =
      this.range === span
        ? []
        : [`${phrase}: a logarithmic axis shows only the part of the range above 0.`];
    if (!isBlank || !this.range || this.ownBounds().ymin <= this.ownBounds().ymax) return warnings;
    const fault = this.functions.map((f) => f.fault?.()).find(Boolean);
    const wanted = this.log.x || this.log.y ? "value that the axes can show" : "real value";
    return [
      ...warnings,
      `${phrase}: there is no ${wanted} from ${brief(span[0])} to ${brief(span[1])}. ${fault ?? "Check the formula and the range."}`,
    ];
  }

  private ownBounds(): Bounds {
    this.curveBounds ??= this.range
      ? measureCurve(this.curve, this.range, this.spec.options, this.log)
      : NO_BOUNDS;
    return this.curveBounds;
  }

  private extreme(which: "min" | "max"): number {
    const bounds = this.curve.isGraph
      ? this.ownBounds()
      : measureCurve(graphOf(this.functions[0]), this.spec.span, this.spec.options, LINEAR_AXES);
    return bounds[`y${which}`];
  }
}

/** Keeps the last few models, since a figure is drawn again and again with the same parameters. */
export function modelCache(spec: CurveSpec): (context: DataContext) => CurveModel {
  const models = new Map<string, CurveModel>();
  return (context) => {
    const key = JSON.stringify([context.log, ...context.params]);
    const model = models.get(key) ?? new CurveModel(spec, context);
    if (models.size > 2) models.clear();
    models.set(key, model);
    return model;
  };
}
