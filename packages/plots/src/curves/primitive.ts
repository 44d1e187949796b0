// A curve as a primitive: its line, markers, fill and asymptotes.
import {
  clamp,
  type Curve,
  grow,
  hexColor,
  leaveOut,
  paintRings,
  type Piece,
  ringsBetween,
  type Span,
  strokeLines,
  toPolyline,
} from "@claryplot/core";
import {
  type Viewport,
  DASHED,
  type DataContext,
  type PrimitiveBody,
  type Layer,
  markerItems,
  strokeOf,
  type Styling,
  toSteps,
} from "@claryplot/figure";
import { LINE_ZORDER, lineLook, type LineSettings } from "../shared/line-options.ts";
import { curveProbe } from "../shared/probes.ts";
import { pixelOrBeyond } from "../shared/project.ts";
import { legendEntries } from "../shared/style-options.ts";
import { brief } from "../shared/wording.ts";
import type { CurveColors } from "./colors.ts";
import { CurveModel, type CurveSpec } from "./model.ts";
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

export function curvePrimitive(spec: CurveSpec, style: CurveStyle): PrimitiveBody {
  const modelFor = ({ mappings, remember }: DataContext): CurveModel =>
    remember(spec, mappings, () => new CurveModel(spec, mappings));
  const { colors, legendLabel } = style;
  const look = (styling: Styling): ReturnType<typeof lineLook> =>
    lineLook(style, colors.line(styling), styling);
  return {
    paletteColors: colors.isAutomatic ? 1 : 0,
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
    model.warnings(false).forEach(viewport.warn);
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
  [...model.warnings(sampled.pieces.length === 0), ...samplingWarnings(spec, sampled)].forEach(
    viewport.warn,
  );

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
  const probe = curveProbe(curve, pieces, () => ({ label: style.name(), color }), viewport);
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
  viewport: Viewport,
): Piece[] {
  const edge = model.fillEdge();
  if (!edge) return [pieces.flat()];
  const { lo = NaN, hi } = edge.y.over?.(...span) ?? {};
  if (!edge.isGraph || lo !== hi) return ringsBetween(pieces, sample(edge).pieces);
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
