// Vector fields and slope fields: a mark at each point of a grid.
import {
  ascending,
  BLACK,
  type Bounds,
  boundsOf,
  clamp,
  type Extent,
  faded,
  heightOf,
  type Mappings,
  mixed,
  pageDirection,
  paintRings,
  type Patch,
  POINT,
  quantile,
  readable,
  type Rgba,
  type SceneItem,
  valuesAlong,
  widthOf,
  type XY,
} from "@claryplot/core";
import { type Field, toField } from "@claryplot/formula";
import {
  defineKind,
  groundOf,
  invalid,
  keyOf,
  type KindCall,
  numberFrom,
  type PrimitiveBody,
  type Probe,
  readBoolean,
  type ReadersFor,
  type Styling,
  type Viewport,
} from "@claryplot/figure";
import { arrowPolygon, type ArrowShape } from "../shared/arrowheads.ts";
import { gridSizeUpTo, Plane } from "../shared/plane.ts";
import { AREA_DISTANCE, dataAt } from "../shared/probes.ts";
import { legendEntries, ownColor } from "../shared/style-options.ts";
import {
  FIELD_READERS,
  type FieldOptions,
  readSlopeField,
  readVectorField,
  type VectorField,
} from "./field.ts";

/** The options of `plotVectorField` and `plotSlopeField`. */
export interface ArrowFieldOptions extends FieldOptions {
  /** The number of marks each way, or `[across, up]`. Defaults to 20. */
  readonly plotPoints?: number | readonly [number, number];
  /** The part of each mark that lies on its grid point. Defaults to "tail" for arrows and "middle" for slopes. */
  readonly pivot?: "tail" | "middle" | "tip";
  /** Whether all arrows have one length. Defaults to false for arrows; slopes always have. */
  readonly normalize?: boolean;
  /** The width of a head, in widths of the shaft. Defaults to 3.4 for arrows; slopes have none. */
  readonly headwidth?: number;
  /** The length of a head to its barbs, in widths of the shaft. Defaults to 5 for arrows. */
  readonly headlength?: number;
  /** The length of a head along the shaft. If it is less than `headlength`, the barbs sweep back. Defaults to `headlength`. */
  readonly headaxislength?: number;
}

/** A field is thinned when it takes less than this share of the window, and its marks are fewer pixels apart than this. */
const SHRUNK = 0.4;
const CROWDED = 10;
const MOST_MARKS = 10_000;
/** A vector counts as at most this many times the size that nine in ten stay below, so that a pole cannot shrink the rest. */
const OUTLIER = 4;
/** In a textbook, a field is the ground for its solutions. */
const TEXTBOOK_PALLOR = 0.55;
/** Of arrows that all have one length, beside the usual mean. */
const NORMAL_LENGTH = 1.2;

const readHeadSize = numberFrom(0, 100);

const READERS = {
  ...FIELD_READERS,
  plotPoints: gridSizeUpTo(MOST_MARKS),
  pivot: keyOf({ tail: 0, middle: 0.5, tip: 1 }),
  normalize: readBoolean,
  headwidth: readHeadSize,
  headlength: readHeadSize,
  headaxislength: readHeadSize,
} satisfies ReadersFor<ArrowFieldOptions>;

const DEFAULTS = { alpha: 1, zorder: 2, plotPoints: 20, pivot: "tail" };

type Settings = KindCall<typeof READERS, keyof typeof DEFAULTS>["options"];

interface Mark {
  readonly at: XY;
  /** Undefined where the field is zero. */
  readonly direction: XY | undefined;
  readonly size: number;
}

/** Exactly on a pole there is no value, but the slope just beside it shows that the mark is upright. */
function slopeAt(slope: Field, x: number, y: number, patch: Patch): number {
  const exact = slope.at(x, y);
  if (Number.isFinite(exact)) return exact;
  const [width, height] = [patch.x.max - patch.x.min, patch.y.max - patch.y.min];
  const beside = slope.at(x + 1e-9 * width, y + 1.7e-9 * height);
  return Math.abs(beside) > (1e4 * height) / width ? beside : NaN;
}

/** The ranges with room for the marks on their edges, which reach this share of them outwards. */
function withRoom(bounds: Bounds, share: number, mappings: Mappings): Bounds {
  const [x, y] = (["x", "y"] as const).map((axis): Extent => {
    const [min, max] = [bounds[`${axis}min`], bounds[`${axis}max`]];
    return min < max
      ? [mappings[axis].between(min, max, -share), mappings[axis].between(min, max, 1 + share)]
      : [min, max];
  });
  return boundsOf(x, y);
}

function marksOf(
  field: VectorField,
  patch: Patch,
  [columns, rows]: readonly number[],
  viewport: Viewport,
  isSlope: boolean,
): Mark[] {
  const [u, v] = field.sources().map((source) => toField(source));
  const xs = valuesAlong(patch.x, columns);
  const marks: Mark[] = [];
  for (const y of valuesAlong(patch.y, rows)) {
    for (const x of xs) {
      const vector = [u.at(x, y), isSlope ? slopeAt(v, x, y, patch) : v.at(x, y)] as const;
      const size = Math.hypot(...vector);
      const at = { x: viewport.x.toPixel(x), y: viewport.y.toPixel(y) };
      if (Number.isFinite(size))
        marks.push({ at, direction: pageDirection(viewport, { x, y }, ...vector), size });
    }
  }
  return marks;
}

/** Each mark's length as a multiple of the mean. */
function relativeLengths(marks: readonly Mark[]): number[] {
  const sizes = marks.map(({ size }) => size);
  const most = OUTLIER * quantile(ascending(sizes.filter((size) => size > 0)), 0.9);
  const capped = sizes.map((size) => Math.min(size, most));
  const mean = capped.reduce((sum, size) => sum + size / capped.length, 0);
  return capped.map((size) => size / mean);
}

/** Stands for a vector too short to show. It winds as arrows do, so that no overlap cancels. */
function dotAt({ x, y }: XY, width: number): number[] {
  return arrowPolygon({ x: x - width / 2, y }, { x: x + width / 2, y }, shapeOf(width, false));
}

function shapeOf(width: number, hasHead: boolean, options: Partial<Settings> = {}): ArrowShape {
  const { headwidth, headlength, headaxislength } = options;
  const length = headlength ?? headaxislength ?? (hasHead || headwidth ? 5 : 0);
  return {
    width,
    headLength: length * width,
    headWidth: Math.max(1, headwidth ?? (length > 0 ? 3.4 : 1)) * width,
    sweep: length > 0 ? Math.max(0, 1 - (headaxislength ?? length) / length) : 0,
    heads: "end",
  };
}

function arrowField(
  field: VectorField,
  plane: Plane,
  options: Settings,
  isSlope: boolean,
): PrimitiveBody {
  const { plotPoints, pivot, thickness, zorder } = options;
  const colorOf = (styling: Styling): Rgba =>
    faded(
      ownColor(options) ??
        mixed(
          styling.ink(BLACK),
          groundOf(styling.theme),
          styling.theme.isTextbook ? TEXTBOOK_PALLOR : 0,
        ),
      options.alpha,
    );

  const perSide = Math.sqrt(plotPoints[0] * plotPoints[1]);
  const meanShare = 1 / (1.8 * Math.max(10, perSide));

  function probeOf(viewport: Viewport): Probe {
    let components: Field[] | undefined;
    return {
      pick(pixel) {
        const patch = plane.visiblePatch(viewport, options.extend);
        const at = dataAt(viewport, pixel);
        if (
          !patch ||
          at.x < patch.x.min ||
          at.x > patch.x.max ||
          at.y < patch.y.min ||
          at.y > patch.y.max
        )
          return undefined;
        const [u, v] = (components ??= field.sources().map((source) => toField(source))).map(
          (one) => one.at(at.x, at.y),
        );
        const label = isSlope ? `Slope ${readable(v)}` : `Vector (${readable(u)}, ${readable(v)})`;
        return Number.isFinite(u + v) ? { at, label, distance: AREA_DISTANCE } : undefined;
      },
      stops: () => [],
    };
  }

  function markItems(viewport: Viewport): SceneItem[] {
    const patch = plane.visiblePatch(viewport, options.extend);
    if (!patch) return [];
    // Marks keep their size, so a patch that has shrunk on the page has fewer.
    const rooms = [widthOf(viewport.area), heightOf(viewport.area)];
    const counts = [patch.x, patch.y].map(({ start, end }, i) => {
      const pixels = Math.abs(end - start);
      const most = Math.max(2, pixels / CROWDED, (plotPoints[i] * pixels) / (SHRUNK * rooms[i]));
      return Math.min(plotPoints[i], Math.round(most));
    });
    const marks = marksOf(field, patch, counts, viewport, isSlope);
    if (!marks.some(({ direction }) => direction)) field.warnOfBlank(viewport);
    const meanLength = meanShare * widthOf(viewport.area);
    const width =
      thickness === undefined
        ? (0.06 * widthOf(viewport.area)) / clamp(perSide, 8, 40)
        : thickness * POINT;
    const lengths =
      isSlope || options.normalize
        ? marks.map(() => (isSlope ? 1 : NORMAL_LENGTH))
        : relativeLengths(marks);
    const rings = marks.map(({ at, direction }, i) => {
      if (!direction || lengths[i] * meanLength < 1.5 * width) return dotAt(at, width);
      const along = (share: number): XY => {
        const reach = (share - pivot) * lengths[i] * meanLength;
        return { x: at.x + reach * direction.x, y: at.y + reach * direction.y };
      };
      return arrowPolygon(along(0), along(1), shapeOf(width, !isSlope, options));
    });
    return paintRings(rings, { fill: colorOf(viewport) }, viewport.area);
  }
  return {
    describe: () => `${isSlope ? "Slope" : "Vector"} field ${field.phrase} ${plane.phrase}`,
    bounds: (context) => plane.bounds(context),
    variables: plane.variables,
    extent: (context) =>
      withRoom(plane.bounds(context), Math.max(pivot, 1 - pivot) * meanShare, context.mappings),
    legend: (styling) =>
      legendEntries(options, {
        sample(box) {
          const y = (box.top + box.bottom) / 2;
          const ring = arrowPolygon(
            { x: box.left, y },
            { x: box.right, y },
            shapeOf(1.6, !isSlope, options),
          );
          return paintRings([ring], { fill: colorOf(styling) }, box);
        },
      }),
    draw: (viewport) => [{ zorder, items: markItems(viewport), probe: probeOf(viewport) }],
  };
}

export const plotVectorFieldKind = /* @__PURE__ */ defineKind({
  name: "plotVectorField",
  parameters: ["[u, v]", "xrange", "yrange"],
  readers: READERS,
  defaults: DEFAULTS,
  show: { frame: true },
  build({ args, options, params }) {
    const plane = new Plane(args, params);
    return [arrowField(readVectorField(args[0], plane), plane, options, false)];
  },
});

export const plotSlopeFieldKind = /* @__PURE__ */ defineKind({
  name: "plotSlopeField",
  parameters: ["f", "xrange", "yrange"],
  readers: READERS,
  defaults: { ...DEFAULTS, pivot: "middle" },
  show: { frame: true },
  build({ args, options, params }) {
    const plane = new Plane(args, params);
    if (options.normalize === false)
      throw invalid(
        "normalize",
        false,
        "true: for arrows of true length, use plotVectorField([1, f], …)",
      );
    return [arrowField(readSlopeField(args[0], plane), plane, options, true)];
  },
});
