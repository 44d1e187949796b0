// A curve as a primitive: its line, markers, fill and asymptotes.
import {
  clamp,
  type Curve,
  graphOf,
  grow,
  hexColor,
  type Interval,
  intervals as R,
  LazyPart,
  leaveOut,
  paintRings,
  type Piece,
  type RealFunction,
  ringsBetween,
  type Sample,
  type SceneItem,
  type Span,
  type Stroke,
  strokeLines,
  toPolyline,
} from "@claryplot/core";
import {
  DASHED,
  type DataContext,
  type Layer,
  markerItems,
  type PrimitiveBody,
  readMarker,
  strokeOf,
  type Styling,
  toSteps,
  type Viewport,
} from "@claryplot/figure";
import { LINE_ZORDER, lineLook, type LineSettings } from "../shared/line-options.ts";
import { curveProbe } from "../shared/probes.ts";
import { pixelOrBeyond } from "../shared/project.ts";
import { labelsOf, legendEntries } from "../shared/style-options.ts";
import { brief } from "../shared/wording.ts";
import type { CurveColors } from "./colors.ts";
import { formUnder, GRAPH } from "./form.ts";
import { CurveModel, type CurveSpec } from "./model.ts";
import { sampleCurve, type Sampled, visibleSpan } from "./sample.ts";

export interface CurveStyle extends LineSettings {
  readonly colors: CurveColors;
  readonly legendLabel: string | undefined;
  readonly label: string | undefined;
  /** What to call it under the pointer. */
  readonly name: () => string | undefined;
}

const curveExtras = /* @__PURE__ */ new LazyPart(
  "the marks on curves",
  () => import("./curve-marks.ts"),
);

const FILL_ZORDER = 1;
const ASYMPTOTE_COLOR = 0xcccccc;
/** How far the gap at an excluded point reaches each way beyond the line's cap, in pixels. */
const EXCLUDED_GAP = 1.5;

export function curvePrimitive(spec: CurveSpec, style: CurveStyle): PrimitiveBody {
  // A formula's bounds cannot change, so every figure that holds this plot shares them.
  let kept: CurveModel | undefined;
  function modelFor({ mappings, remember }: DataContext): CurveModel {
    if (kept?.mappings.x === mappings.x && kept.mappings.y === mappings.y) return kept;
    const model = remember(spec, mappings, () => new CurveModel(spec, mappings));
    if (model.functions.every(({ over }) => over) && typeof spec.fill !== "object") kept = model;
    return model;
  }
  const { colors, legendLabel } = style;
  const look = (styling: Styling): ReturnType<typeof lineLook> =>
    lineLook(style, colors.line(styling), styling);
  return {
    paletteColors: colors.isAutomatic ? 1 : 0,
    subject: spec.subject,
    hasLabels: Boolean(style.label),
    variables: spec.form === GRAPH ? [spec.variable, spec.variable === "y" ? "x" : "y"] : undefined,
    under: (map) =>
      spec.fill || spec.options.endpoints
        ? undefined
        : curvePrimitive(
            {
              ...spec,
              form: formUnder(spec.form, map),
              subject: undefined,
              phrase: `Image of the ${spec.phrase[0].toLowerCase()}${spec.phrase.slice(1)}`,
            },
            style,
          ),
    describe: () =>
      `${spec.phrase} for ${spec.variable} from ${brief(spec.span[0])} to ${brief(spec.span[1])}`,
    bounds: (context) => modelFor(context).bounds(),
    legend(styling) {
      const patch = spec.fill && { fill: colors.fill(styling) };
      return legendEntries(
        { legendLabel, legendColor: colors.label(styling) },
        { ...look(styling), patch },
      );
    },
    draw: (viewport) => drawCurve(spec, modelFor(viewport), style, viewport),
  };
}

function drawCurve(
  spec: CurveSpec,
  model: CurveModel,
  style: CurveStyle,
  viewport: Viewport,
): Layer[] {
  const { options } = spec;
  const { curve } = model;
  const extend = options.extend ?? false;
  const span = curve.isGraph ? visibleSpan(spec.span, viewport, extend) : spec.span;
  const range = extend ? span : model.range;
  if (!span || !range) {
    model.warnings(false, viewport.y).forEach(viewport.warn);
    return [];
  }
  const { line, marker } = lineLook(style, style.colors.line(viewport), viewport);
  const riser = style.linestyle?.riser;
  const sampling = {
    thickness: style.thickness ?? viewport.theme.thickness,
    isStepped: riser !== undefined,
  };
  const sample = (one: Curve): Sampled =>
    sampleCurve(one, { range, span }, options, viewport, sampling);
  const sampled = sample(curve);
  [
    ...model.warnings(sampled.pieces.length + sampled.dots.length === 0, viewport.y),
    ...samplingWarnings(spec, sampled),
  ].forEach(viewport.warn);

  const pieces = leaveOut(
    sampled.pieces,
    spec.excluded(span),
    EXCLUDED_GAP + (line?.width ?? 0) / 2,
  );
  const lines = strokeLines(
    pieces.map((piece) => toSteps(toPolyline(piece), riser)),
    line,
    viewport.area,
  );
  const markers = marker ? markerItems(marker, toPolyline(sampled.gridPoints()), viewport) : [];
  const { zorder = LINE_ZORDER } = options;
  const layers: Layer[] = [];
  if (spec.fill) {
    const rings = fillRings(model, sampled.pieces, span, sample, viewport).map((ring) =>
      toSteps(toPolyline(ring), riser),
    );
    const items = paintRings(rings, { fill: style.colors.fill(viewport) }, viewport.area);
    layers.push({ zorder: options.zorder ?? FILL_ZORDER, items });
  }
  if (options.detectPoles === "show" && curve.isGraph)
    layers.push({ zorder, items: asymptotes(sampled, spec.span, extend, viewport) });
  const color = line?.color ?? marker?.fill;
  const extras = options.arrows || options.endpoints ? viewport.load(curveExtras) : undefined;
  const heads = extras?.headItems(pieces.map(toPolyline), options.arrows, line, viewport.area);
  const ends =
    options.endpoints && color && extras?.endpointItems(model.functions[0], span, color, viewport);
  const probe = curveProbe(curve, pieces, () => ({ label: style.name(), color }), viewport);
  return [
    ...layers,
    {
      zorder,
      items: [...lines, ...(heads ?? []), ...dotItems(sampled.dots, line, viewport), ...markers],
      probe,
      labels: labelsOf(style.label, { at: "end", color }),
    },
    ...(ends ? [{ zorder: zorder + 1, items: ends, isUnclipped: true }] : []),
  ];
}

/** Points of the curve that no line passes through. Any smaller, and they would be taken for dust. */
function dotItems(
  dots: readonly Sample[],
  line: Stroke | undefined,
  viewport: Viewport,
): SceneItem[] {
  if (!line || dots.length === 0) return [];
  const style = {
    marker: readMarker("o", "marker"),
    diameter: 2 + 1.5 * line.width,
    fill: line.color,
  };
  return markerItems(style, toPolyline(dots), viewport);
}

function samplingWarnings(
  { phrase }: CurveSpec,
  { pieces, wasCutShort, isNoisy }: Sampled,
): string[] {
  if (isNoisy)
    return [
      `${phrase}: rounding errors hide it in places. Zoom out, or rewrite the formula so that less cancels.`,
    ];
  return wasCutShort && pieces.length > 0
    ? [
        `${phrase}: it has more detail than can be followed, and some is left out. Narrow the range.`,
      ]
    : [];
}

function atLeast({ at, over, costAt }: RealFunction, least: number): RealFunction {
  const raise = ({ lo, hi, grade }: Interval): Interval =>
    lo > hi ? R.EMPTY : R.interval(Math.max(lo, least), Math.max(hi, least), grade);
  return {
    at: (t) => Math.max(at(t), least),
    over: over && ((lo, hi) => raise(over(lo, hi))),
    costAt,
  };
}

function fillRings(
  model: CurveModel,
  pieces: readonly Piece[],
  span: Span,
  sample: (curve: Curve) => Sampled,
  viewport: Viewport,
): Piece[] {
  const edge = model.fillEdge();
  if (!edge) return [pieces.flat()];
  if (!edge.isGraph) return ringsBetween(pieces, sample(edge).pieces);
  const { lo = NaN, hi } = edge.y.over?.(...span) ?? {};
  if (lo !== hi) {
    if (viewport.y.mapping.floor === -Infinity) return ringsBetween(pieces, sample(edge).pieces);
    // A fill runs on to the edge of the window where one side sinks below what the axis can show.
    const { y: scale } = viewport;
    const least = scale.toValue(scale.start + 10 * Math.sign(scale.start - scale.end));
    const [first, second] = [model.curve, edge].map(
      ({ y }) => sample(graphOf(atLeast(y, least))).pieces,
    );
    return ringsBetween(first, second);
  }
  // A level needs no sampling, and on a log axis it may lie where the axis has no pixel.
  const { top, bottom } = grow(viewport.area, 10);
  const y = clamp(pixelOrBeyond(viewport.y, lo), top, bottom);
  return pieces.map((piece) => [...piece, { ...piece[piece.length - 1], y }, { ...piece[0], y }]);
}

function asymptotes(
  { poles }: Sampled,
  [from, to]: Span,
  extend: boolean,
  { x, area }: Viewport,
): Layer["items"] {
  const slack = 1e-9 * (to - from);
  const places = poles
    .filter(({ t }) => extend || (t >= from - slack && t <= to + slack))
    .map(({ t }) => x.toPixel(t));
  const lines = places.map((pixel) => [pixel, area.bottom, pixel, area.top]);
  return strokeLines(lines, strokeOf(hexColor(ASYMPTOTE_COLOR), 1, DASHED), area);
}
