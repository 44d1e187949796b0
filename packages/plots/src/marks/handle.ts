import {
  boundsOfPoints,
  clamp,
  distance,
  faded,
  grow,
  holdsPoint,
  inverseOf,
  PlotError,
  POINT,
  quote,
  roundedTo,
  solid,
  transformPoint,
  type XY,
} from "@claryplot/core";
import { isFormula, type ParamValues } from "@claryplot/formula";
import {
  defineKind,
  groundOf,
  type KindCall,
  MARK_COLOR,
  markerItems,
  type PrimitiveBody,
  type Probe,
  type ReadersFor,
  readMarker,
  readName,
  readNumber,
  type Viewport,
} from "@claryplot/figure";
import { toPixel } from "../shared/project.ts";
import {
  COLOR_READERS,
  type ColorOptions,
  LABEL_READERS,
  type LabelOptions,
  labelsOf,
  LAYER_READERS,
  type LayerOptions,
  ownColor,
} from "../shared/style-options.ts";
import { readMarkerArea } from "./point.ts";

/** The options of `handle`. */
export interface HandleOptions extends ColorOptions, LayerOptions, LabelOptions {
  /** The square of its diameter, in points². Defaults to 70. */
  readonly size?: number;
}

const READERS = {
  ...COLOR_READERS,
  ...LAYER_READERS,
  ...LABEL_READERS,
  size: readMarkerArea,
} satisfies ReadersFor<HandleOptions>;

/** How near a finger must come to take it, in pixels. */
const REACH = 20;
const HALO = { size: 2, opacity: 0.2 };

const DEFAULTS = { alpha: 1, size: 70, zorder: 10 };

interface Handle {
  readonly coordinates: readonly unknown[];
  /** For each coordinate, the parameter that it sets, if any. */
  readonly names: readonly (string | undefined)[];
  readonly at: XY;
  /** From where it is shown to its own coordinates. */
  readonly back?: (point: XY) => XY;
}

/** A coordinate sets a parameter if it is the bare name of one that follows no others. */
function parameterIn(coordinate: unknown, params: ParamValues): string | undefined {
  const text = String(coordinate).trim();
  if (!/^\p{L}[\p{L}\d_]*$/u.test(text)) return undefined;
  const name = readName(text, "A handle's parameter");
  return params.get(name) !== undefined && !params.formulaOf?.(name) ? name : undefined;
}

/** Where its curve leaves the window it waits at the edge, so that it can be fetched back. */
function shownAt({ at, names }: Handle, viewport: Viewport): XY {
  const { x, y } = toPixel(at, viewport);
  const { left, top, right, bottom } = viewport.area;
  return { x: names[0] ? x : clamp(x, left, right), y: names[1] ? y : clamp(y, top, bottom) };
}

function probeOf(handle: Handle, label: string | undefined, viewport: Viewport): Probe {
  const { names, at, back } = handle;
  const pixel = shownAt(handle, viewport);
  function paramsAt(shown: XY): Record<string, number> {
    const to = back?.(shown) ?? shown;
    const entries = (["x", "y"] as const).flatMap((axis, i) => {
      const precision = 1 / Math.abs(viewport[axis].slopeAt(shown[axis]));
      return names[i] && Number.isFinite(to[axis])
        ? [[names[i], roundedTo(to[axis], precision)]]
        : [];
    });
    return Object.fromEntries(entries);
  }
  return {
    pick: (point) =>
      // It wins over the curve on which it stands.
      distance(point, pixel) <= REACH
        ? {
            at: { x: viewport.x.toValue(pixel.x), y: viewport.y.toValue(pixel.y) },
            reads: at,
            label: label ?? "Handle",
            distance: distance(point, pixel) - REACH,
            drag: (to) => ({ params: paramsAt(to) }),
          }
        : undefined,
    stops: () => [pixel],
    isSparse: true,
  };
}

function handlePrimitive(
  handle: Handle,
  options: KindCall<typeof READERS, keyof typeof DEFAULTS>["options"],
): PrimitiveBody {
  const { at, coordinates, back = (point: XY): XY => point } = handle;
  const { label, zorder } = options;
  const color = faded(ownColor(options) ?? MARK_COLOR, options.alpha);
  const diameter = Math.sqrt(options.size) * POINT;
  const marker = readMarker("o", "marker");
  return {
    hasLabels: Boolean(label),
    describe: () => `Movable point at (${coordinates.join(", ")})`,
    bounds: ({ mappings }) => boundsOfPoints([at.x], [at.y], mappings),
    under: (map) =>
      handlePrimitive(
        {
          ...handle,
          at: transformPoint(at, map),
          back: (point) => back(transformPoint(point, inverseOf(map))),
        },
        options,
      ),
    draw(viewport) {
      const pixel = shownAt(handle, viewport);
      if (!holdsPoint(grow(viewport.area, diameter / 2), pixel.x, pixel.y)) return [];
      const halo = { marker, diameter: HALO.size * diameter, fill: faded(color, HALO.opacity) };
      const dot = { marker, diameter, fill: color, stroke: solid(groundOf(viewport.theme), 1) };
      const items = [halo, dot].flatMap((style) =>
        markerItems(style, [pixel.x, pixel.y], viewport),
      );
      const labels = labelsOf(label, { at: pixel, radius: halo.diameter / 2 - 2 });
      return [
        { zorder, items, labels, isUnclipped: true, probe: probeOf(handle, label, viewport) },
      ];
    },
  };
}

export const handleKind = /* @__PURE__ */ defineKind({
  name: "handle",
  parameters: ["x", "y"],
  readers: READERS,
  defaults: DEFAULTS,
  build({ args, options, allParams }) {
    const coordinates = [args[0], args[1]];
    const names = coordinates.map((coordinate) => parameterIn(coordinate, allParams));
    const read = (i: number): number => readNumber(coordinates[i], `The handle's ${"xy"[i]}`);
    if (!names.some(Boolean)) {
      for (const i of [0, 1]) if (!isFormula(coordinates[i])) read(i);
      const problem = `The handle at ${quote(coordinates)} names no parameter that is free to move. One that follows others is not.`;
      const cure =
        'Give its parameters values, as in handle("a", "b", { params: { a: 0, b: 1 } }).';
      throw new PlotError("unknown-name", `${problem} ${cure}`);
    }
    return [handlePrimitive({ coordinates, names, at: { x: read(0), y: read(1) } }, options)];
  },
});
