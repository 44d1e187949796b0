import {
  boundsOfPoints,
  distance,
  faded,
  grow,
  holdsPoint,
  PlotError,
  POINT,
  quote,
  roundedTo,
  type SceneItem,
  solid,
  type XY,
} from "@claryplot/core";
import {
  type Constant,
  defineKind,
  groundOf,
  MARK_COLOR,
  markerItems,
  type Probe,
  type ReadersFor,
  readMarker,
  readName,
  readNumber,
  type Viewport,
} from "@claryplot/figure";
import { type ParamValues, readFormula, toRealFunction } from "@claryplot/formula";
import {
  COLOR_READERS,
  type ColorOptions,
  LAYER_READERS,
  type LayerOptions,
  ownColor,
} from "../shared/style-options.ts";
import { readMarkerArea } from "./point.ts";

/** The options of `handle`. */
export interface HandleOptions extends ColorOptions, LayerOptions {
  /** The square of its diameter, in points². Defaults to 70. */
  readonly size?: number;
}

const READERS = {
  ...COLOR_READERS,
  ...LAYER_READERS,
  size: readMarkerArea,
} satisfies ReadersFor<HandleOptions>;

/** How near a finger must come to take it, in pixels. */
const REACH = 20;
const HALO = { size: 2, opacity: 0.2 };

/** A bare name, as formulas know it. */
function nameIn(coordinate: Constant): string | undefined {
  const text = String(coordinate).trim();
  return /^\p{L}[\p{L}\d_]*$/u.test(text) ? readName(text, "A handle's parameter") : undefined;
}

/** Reads the parameters at once. Its faults wait for the drawing, since values may be given later. */
function placeOf(coordinates: readonly Constant[], params: ParamValues): () => XY {
  const known = [...params.keys()];
  if (!coordinates.some((coordinate) => known.includes(nameIn(coordinate) ?? ""))) {
    const problem = `The handle at ${quote(coordinates)} names no parameter, so it could not be moved.`;
    const cure = 'Give its parameters values, as in handle("a", "b", { params: { a: 0, b: 1 } }).';
    return () => {
      throw new PlotError("unknown-name", `${problem} ${cure}`);
    };
  }
  const formulas = coordinates.map((coordinate) => readFormula(coordinate, [], params, "relation"));
  return () => {
    const [x, y] = formulas.map((formula) => toRealFunction(formula.bind()).at(0));
    return { x, y };
  };
}

function probeOf(
  coordinates: readonly Constant[],
  known: readonly string[],
  at: XY,
  pixel: XY,
  viewport: Viewport,
): Probe {
  function paramsAt(to: XY): Record<string, number> {
    const entries = (["x", "y"] as const).flatMap((axis, i) => {
      const name = nameIn(coordinates[i]);
      const precision = 1 / Math.abs(viewport[axis].slopeAt(to[axis]));
      return name && known.includes(name) ? [[name, roundedTo(to[axis], precision)]] : [];
    });
    return Object.fromEntries(entries);
  }
  return {
    pick: (point) =>
      // It wins over the curve on which it stands.
      distance(point, pixel) <= REACH
        ? {
            at,
            label: `Handle (${coordinates.join(", ")})`,
            distance: distance(point, pixel) - REACH,
            drag: (to) => ({ params: paramsAt(to) }),
          }
        : undefined,
    stops: () => [pixel],
    isSparse: true,
  };
}

export const handleKind = /* @__PURE__ */ defineKind({
  name: "handle",
  parameters: ["x", "y"],
  readers: READERS,
  defaults: { alpha: 1, size: 70, zorder: 10 },
  build({ args, options, allParams }) {
    const coordinates = [0, 1].map((i) => {
      const given = args[i];
      return typeof given === "string" ? given : readNumber(given, `The handle's ${"xy"[i]}`);
    });
    const place = placeOf(coordinates, allParams);
    const known = [...allParams.keys()];
    const color = faded(ownColor(options) ?? MARK_COLOR, options.alpha);
    const diameter = Math.sqrt(options.size) * POINT;
    const marker = readMarker("o", "marker");

    function itemsAt({ x, y }: XY, viewport: Viewport): SceneItem[] {
      const halo = { marker, diameter: HALO.size * diameter, fill: faded(color, HALO.opacity) };
      const dot = { marker, diameter, fill: color, stroke: solid(groundOf(viewport.theme), 1) };
      return [halo, dot].flatMap((style) => markerItems(style, [x, y], viewport));
    }
    return [
      {
        describe: () => `Movable point at (${coordinates.join(", ")})`,
        bounds(context) {
          const { x, y } = place();
          return boundsOfPoints([x], [y], context.mappings);
        },
        draw(viewport) {
          const at = place();
          const pixel = { x: viewport.x.toPixel(at.x), y: viewport.y.toPixel(at.y) };
          if (!holdsPoint(grow(viewport.area, diameter / 2), pixel.x, pixel.y)) return [];
          const probe = probeOf(coordinates, known, at, pixel, viewport);
          return [
            { zorder: options.zorder, items: itemsAt(pixel, viewport), isUnclipped: true, probe },
          ];
        },
      },
    ];
  },
});
