// Samples a curve for a window, in the way that its options ask.
import {
  type Bounds,
  boundsOfPoints,
  countWhile,
  type Curve,
  exists,
  type GridPoint,
  grow,
  joinAcrossBreaks,
  lastOf,
  type Mappings,
  parameterMapping,
  type Piece,
  POINT,
  refineGrid,
  runToEdge,
  type Sample,
  type Span,
  startingGrid,
  surveyCurve,
  type Trace,
  traceCurve,
} from "@claryplot/core";
import type { Viewport } from "@claryplot/figure";
import type { CurveSettings } from "./options.ts";

const PLOT_POINTS = 200;
export const ADAPTIVE_TOLERANCE = 0.01;
export const ADAPTIVE_RECURSION = 5;
/** Breaks narrower than this share of the range are poles and jumps, not gaps. */
const NARROW = 1e-4;

export interface Sampled extends Omit<Trace, "denseSpans"> {
  /** Where markers go: the points of Sage's sampler, which do not change with the window. */
  readonly gridPoints: () => readonly Sample[];
}

/** Whether the options ask for Sage's sampler. Steps need its grid too, or they would be too small to see. */
function isByRecursion(
  { adaptiveRecursion, adaptiveTolerance }: CurveSettings,
  isStepped: boolean,
): boolean {
  return adaptiveRecursion !== undefined || adaptiveTolerance !== undefined || isStepped;
}

function gridOf(curve: Curve, span: Span, options: CurveSettings, mappings: Mappings): number[] {
  const seed = options.randomize ? (options.seed ?? 0) : undefined;
  return startingGrid(
    span,
    options.plotPoints ?? PLOT_POINTS,
    parameterMapping(curve, mappings.x),
    seed,
  );
}

function recursivePoints(
  curve: Curve,
  span: Span,
  options: CurveSettings,
  mappings: Mappings,
): GridPoint[] {
  const at = (t: number): GridPoint => [t, curve.x.at(t), curve.y.at(t)];
  const grid = gridOf(curve, span, options, mappings);
  const { adaptiveTolerance, adaptiveRecursion } = options;
  return refineGrid(at, grid.map(at), {
    tolerance:
      ((adaptiveTolerance ?? ADAPTIVE_TOLERANCE) * (span[1] - span[0])) / (grid.length - 1),
    levels: adaptiveRecursion ?? ADAPTIVE_RECURSION,
    mapping: parameterMapping(curve, mappings.x),
  });
}

/** With a fixed grid, a JavaScript function is called nowhere else, since it may be slow. */
function keepsToGrid({ x, y }: Curve, options: CurveSettings): boolean {
  return isByRecursion(options, false) && !(x.over && y.over);
}

export function measureCurve(
  curve: Curve,
  span: Span,
  options: CurveSettings,
  mappings: Mappings,
): Bounds {
  if (!keepsToGrid(curve, options)) return surveyCurve(curve, span, mappings);
  const points = recursivePoints(curve, span, options, mappings);
  return boundsOfPoints(
    points.map(([, x]) => x),
    points.map(([, , y]) => y),
    mappings,
  );
}

/** The part of a graph's range that the window can show. Undefined if there is none. */
export function visibleSpan([from, to]: Span, { x }: Viewport, extend: boolean): Span | undefined {
  const beyond = 2 * Math.sign(x.end - x.start);
  const [min, max] = [x.toValue(x.start - beyond), x.toValue(x.end + beyond)];
  const span: Span = extend ? [min, max] : [Math.max(from, min), Math.min(to, max)];
  return span[0] < span[1] ? span : undefined;
}

/** `range` is the whole range, on which a fixed grid is laid; `span` is the part to trace. */
export function sampleCurve(
  curve: Curve,
  { range, span }: { readonly range: Span; readonly span: Span },
  options: CurveSettings,
  viewport: Viewport,
  style: { readonly thickness: number; readonly isStepped: boolean },
): Sampled {
  const { x, y, mappings } = viewport;
  const visible = grow(viewport.area, 2 + style.thickness * POINT);
  const toSample = ([t, dataX, dataY]: GridPoint): Sample => {
    const isFinite = Number.isFinite(x.toPixel(dataX) + y.toPixel(dataY) + dataX + dataY);
    return {
      t,
      dataX,
      dataY,
      x: isFinite ? x.toPixel(dataX) : NaN,
      y: isFinite ? y.toPixel(dataY) : NaN,
    };
  };
  const gridSamples = (): Sample[] =>
    recursivePoints(curve, range, options, mappings).map(toSample);
  const gridPoints = (): Sample[] => gridSamples().filter(exists);
  if (keepsToGrid(curve, options)) {
    return {
      pieces: chain(gridSamples(), () => 0),
      poles: [],
      dots: [],
      wasCutShort: false,
      isNoisy: false,
      gridPoints,
    };
  }
  const hasOwnGrid = options.plotPoints !== undefined || options.randomize === true;
  const screen = { x, y, visible, near: visible };
  const trace = traceCurve(curve, span, screen, {
    grid: hasOwnGrid ? gridOf(curve, range, options, mappings) : undefined,
  });
  let { pieces } = trace;
  if (curve.isGraph) pieces = runToEdge(pieces, trace.poles, screen);
  if (options.detectPoles === false)
    pieces = joinAcrossBreaks(pieces, NARROW * (span[1] - span[0]));
  if (isByRecursion(options, style.isStepped)) {
    const breaks = pieces.slice(1).map((piece, i) => (lastOf(pieces[i]).t + piece[0].t) / 2);
    pieces = chain(gridSamples(), ({ t }) => countWhile(breaks, (cut) => cut < t));
  }
  return { ...trace, pieces, gridPoints };
}

/** Joins neighbours that exist and belong to the same branch. */
function chain(samples: readonly Sample[], branchOf: (sample: Sample) => number): Piece[] {
  const pieces: Sample[][] = [[]];
  for (const sample of samples) {
    const last = pieces[pieces.length - 1].at(-1);
    if (!exists(sample) || (last && branchOf(last) !== branchOf(sample))) pieces.push([]);
    if (exists(sample)) pieces[pieces.length - 1].push(sample);
  }
  return pieces.filter((piece) => piece.length > 1);
}
