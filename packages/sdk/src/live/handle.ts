import {
  boundsOfPoints,
  type Canvas,
  type Constant,
  type DataContext,
  distance,
  evaluateConstant,
  faded,
  groundOf,
  grow,
  holdsPoint,
  MARK_COLOR,
  markerItems,
  parseFormula,
  PlotError,
  POINT,
  type Probe,
  quote,
  type ReadersFor,
  readMarker,
  readName,
  readNumber,
  roundedTo,
  type SceneItem,
  solid,
  valuesOf,
  type XY,
} from "@claryplot/core";
import { type Constructor, defineConstructor } from "../figure/constructor.ts";
import {
  COLOR_READERS,
  type ColorOptions,
  LAYER_READERS,
  type LayerOptions,
  ownColor,
} from "../input/style-options.ts";
import { readMarkerArea } from "../plots/point.ts";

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

function placeOf(coordinates: readonly Constant[], { controls = new Map() }: DataContext): XY {
  const params = valuesOf(controls);
  if (!coordinates.some((coordinate) => params.has(nameIn(coordinate) ?? ""))) {
    const problem = `The handle at ${quote(coordinates)} names no parameter, so it could not be moved.`;
    const cure = 'Give its parameters values, as in handle("a", "b", { params: { a: 0, b: 1 } }).';
    throw new PlotError("unknown-name", `${problem} ${cure}`);
  }
  const scope = { variables: [], params: [...params.keys()] };
  const [x, y] = coordinates.map((coordinate) =>
    typeof coordinate === "number"
      ? coordinate
      : evaluateConstant(parseFormula(coordinate, scope), params),
  );
  return { x, y };
}

function probeOf(coordinates: readonly Constant[], at: XY, pixel: XY, canvas: Canvas): Probe {
  function paramsAt(to: XY): Record<string, number> {
    const entries = (["x", "y"] as const).flatMap((axis, i) => {
      const name = nameIn(coordinates[i]);
      const precision = 1 / Math.abs(canvas[axis].slopeAt(to[axis]));
      return name && canvas.controls?.has(name) ? [[name, roundedTo(to[axis], precision)]] : [];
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

/**
 * A point that the reader drags to set two parameters. One coordinate may instead be a number or a
 * formula of the parameters, which keeps the point on a line or a curve.
 */
export const handle: Constructor<[x: Constant, y: Constant], HandleOptions> =
  /* @__PURE__ */ defineConstructor({
    name: "handle",
    parameters: ["x", "y"],
    readers: READERS,
    defaults: { alpha: 1, size: 70, zorder: 10 },
    build({ args, options }) {
      const coordinates = [0, 1].map((i) => {
        const given = args[i];
        return typeof given === "string" ? given : readNumber(given, `The handle's ${"xy"[i]}`);
      });
      const color = faded(ownColor(options) ?? MARK_COLOR, options.alpha);
      const diameter = Math.sqrt(options.size) * POINT;
      const marker = readMarker("o", "marker");

      function itemsAt({ x, y }: XY, canvas: Canvas): SceneItem[] {
        const halo = { marker, diameter: HALO.size * diameter, fill: faded(color, HALO.opacity) };
        const dot = { marker, diameter, fill: color, stroke: solid(groundOf(canvas.theme), 1) };
        return [halo, dot].flatMap((style) => markerItems(style, [x, y], canvas));
      }
      return [
        {
          describe: () => `Movable point at (${coordinates.join(", ")})`,
          bounds(context) {
            const { x, y } = placeOf(coordinates, context);
            return boundsOfPoints([x], [y], context.log);
          },
          draw(canvas) {
            const at = placeOf(coordinates, canvas);
            const pixel = { x: canvas.x.toPixel(at.x), y: canvas.y.toPixel(at.y) };
            if (!holdsPoint(grow(canvas.area, diameter / 2), pixel.x, pixel.y)) return [];
            const probe = probeOf(coordinates, at, pixel, canvas);
            return [
              { zorder: options.zorder, items: itemsAt(pixel, canvas), isUnclipped: true, probe },
            ];
          },
        },
      ];
    },
  });
