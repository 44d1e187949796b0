// A curve as a primitive: its line, markers, fill and asymptotes.
import {
  type Canvas,
  clamp,
  type Curve,
  curveProbe,
  DASHED,
  grow,
  hexColor,
  type Layer,
  leaveOut,
  markerItems,
  paintRings,
  type Piece,
  ringsBetween,
  type Span,
  strokeLines,
  strokeOf,
  type Styling,
  toPolyline,
  toSteps,
} from "@claryplot/core";
import type { Drawn } from "../figure/constructor.ts";
import { LINE_ZORDER, lineLook, type LineSettings } from "../input/line-options.ts";
import { legendEntries } from "../input/style-options.ts";
import { brief, pixelOrBeyond } from "../plots/project.ts";
import type { CurveColors } from "./colors.ts";
import { type CurveModel, type CurveSpec, modelCache } from "./model.ts";
import { sampleCurve, type Sampled, visibleSpan } from "./sample.ts";

export interface CurveStyle extends LineSettings {
  readonly colors: CurveColors;
  readonly legendLabel: string | undefined;
  /** What to call it under the pointer. */
  readonly name: () => string | undefined;
}

const FILL_ZORDER = 1;
const ASYMPTOTE_COLOR = 0xcccccc;
/** How far the gap at an excluded point reaches each way beyond the line's cap, in pixels. */
const EXCLUDED_GAP = 1.5;

export function curvePrimitive(spec: CurveSpec, style: CurveStyle): Drawn {
  const modelFor = modelCache(spec);
  const { colors, legendLabel } = style;
  const look = (styling: Styling): ReturnType<typeof lineLook> =>
    lineLook(style, colors.line(styling), styling);
  return {
    paletteColors: colors.isAutomatic ? 1 : 0,
    describe: () =>
      `${spec.phrase} for ${spec.reader.variable} from ${brief(spec.span[0])} to ${brief(spec.span[1])}`,
    bounds: (context) => modelFor(context).bounds(),
    legend(styling) {
      const patch = spec.fill && { fill: colors.fill(styling) };
      return legendEntries(
        { legendLabel, legendColor: colors.label(styling) },
        { ...look(styling), patch },
      );
    },
    draw: (canvas) => drawCurve(spec, modelFor(canvas), style, canvas),
  };
}

function drawCurve(spec: CurveSpec, model: CurveModel, style: CurveStyle, canvas: Canvas): Layer[] {
  const { options } = spec;
  const { curve } = model;
  const extend = options.extend ?? false;
  const span = curve.isGraph ? visibleSpan(spec.span, canvas, extend) : spec.span;
  const range = extend ? span : model.range;
  if (!span || !range) {
    model.warnings(false).forEach(canvas.warn);
    return [];
  }
  const { line, marker } = lineLook(style, style.colors.line(canvas), canvas);
  const riser = style.linestyle?.riser;
  const sampling = {
    thickness: style.thickness ?? canvas.theme.thickness,
    isStepped: riser !== undefined,
  };
  const sample = (one: Curve): Sampled =>
    sampleCurve(one, { range, span }, options, canvas, sampling);
  const sampled = sample(curve);
  [...model.warnings(sampled.pieces.length === 0), ...samplingWarnings(spec, sampled)].forEach(
    canvas.warn,
  );

  const pieces = leaveOut(
    sampled.pieces,
    model.excluded(span),
    EXCLUDED_GAP + (line?.width ?? 0) / 2,
  );
  const lines = strokeLines(
    pieces.map((piece) => toSteps(toPolyline(piece), riser)),
    line,
    canvas.area,
  );
  const markers = marker ? markerItems(marker, toPolyline(sampled.gridPoints()), canvas) : [];
  const { zorder = LINE_ZORDER } = options;
  const layers: Layer[] = [];
  if (spec.fill) {
    const rings = fillRings(model, sampled.pieces, span, sample, canvas).map((ring) =>
      toSteps(toPolyline(ring), riser),
    );
    const items = paintRings(rings, { fill: style.colors.fill(canvas) }, canvas.area);
    layers.push({ zorder: options.zorder ?? FILL_ZORDER, items });
  }
  if (options.detectPoles === "show" && curve.isGraph)
    layers.push({ zorder, items: asymptotes(sampled, spec.span, extend, canvas) });
  const color = line?.color ?? marker?.fill;
  const probe = curveProbe(curve, pieces, () => ({ label: style.name(), color }), canvas);
  return [...layers, { zorder, items: [...lines, ...markers], probe }];
}

function samplingWarnings({ phrase }: CurveSpec, { wasCutShort, isNoisy }: Sampled): string[] {
  if (isNoisy)
    return [
      `${phrase}: rounding errors show at this scale. Zoom out, or rewrite the formula so that less cancels.`,
    ];
  return wasCutShort
    ? [
        `${phrase}: it has more detail than can be followed, and some is left out. Narrow the range.`,
      ]
    : [];
}

function fillRings(
  model: CurveModel,
  pieces: readonly Piece[],
  span: Span,
  sample: (curve: Curve) => Sampled,
  canvas: Canvas,
): Piece[] {
  const edge = model.fillEdge();
  if (!edge) return [pieces.flat()];
  const { lo = NaN, hi } = edge.y.over?.(...span) ?? {};
  if (!edge.isGraph || lo !== hi) return ringsBetween(pieces, sample(edge).pieces);
  // A level needs no sampling, and on a log axis it may lie where the axis has no pixel.
  const { top, bottom } = grow(canvas.area, 10);
  const y = clamp(pixelOrBeyond(canvas.y, lo), top, bottom);
  return pieces.map((piece) => [...piece, { ...piece[piece.length - 1], y }, { ...piece[0], y }]);
}

function asymptotes(
  { poles }: Sampled,
  [from, to]: Span,
  extend: boolean,
  { x, area }: Canvas,
): Layer["items"] {
  const slack = 1e-9 * (to - from);
  const places = poles
    .filter(({ t }) => extend || (t >= from - slack && t <= to + slack))
    .map(({ t }) => x.toPixel(t));
  const lines = places.map((pixel) => [pixel, area.bottom, pixel, area.top]);
  return strokeLines(lines, strokeOf(hexColor(ASYMPTOTE_COLOR), 1, DASHED), area);
}
