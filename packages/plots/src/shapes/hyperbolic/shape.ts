// What the hyperbolic shapes share.
import {
  BLACK,
  BLUE,
  type Bounds,
  boundsOfSegments,
  ellipseSegment,
  LINEAR_AXES,
  type Mappings,
  type Paint,
  PlotError,
  type SceneItem,
  solid,
  type XY,
} from "@claryplot/core";
import {
  type KindCall,
  type Viewport,
  type PrimitiveBody,
  oneOf,
  readBoolean,
  type ReadersFor,
  type Styling,
} from "@claryplot/figure";
import { copyPoints } from "../../shared/copy-points.ts";
import { legendEntries, ownColor } from "../../shared/style-options.ts";
import {
  NO_LEGEND,
  OUTLINE_DEFAULTS,
  OUTLINE_READERS,
  outlineItems,
  type OutlineOptions,
  outlinePaint,
} from "../outline.ts";
import { ellipseBounds } from "../oval.ts";
import { LARGEST_COORDINATE } from "../read.ts";
import { plainSample } from "../samples.ts";
import { geodesics, type HyperbolicModel } from "./geodesics.ts";
import { describeModel } from "./points.ts";

/** The options of the hyperbolic shapes. */
export interface HyperbolicOptions extends OutlineOptions {
  /**
   * The model in whose coordinates the points are given and drawn: the upper half plane, the
   * Poincaré disc or the Klein disc. Defaults to "UHP".
   */
  readonly model?: HyperbolicModel;
  /** Whether the inside is painted; for an arc, up to its chord. Defaults to false. */
  readonly fill?: boolean;
  /** Whether a disc model's unit circle is drawn. Defaults to true in the discs. */
  readonly boundary?: boolean;
}

export const HYPERBOLIC_READERS = {
  ...OUTLINE_READERS,
  model: oneOf("UHP", "PD", "KM"),
  fill: readBoolean,
  boundary: readBoolean,
} satisfies ReadersFor<HyperbolicOptions>;

const DEFAULTS = { ...OUTLINE_DEFAULTS, model: "UHP", fill: false, zorder: 2 };

/** The part of a constructor's definition that is the same for all of them. */
export const HYPERBOLIC_KIND = {
  copy: copyPoints,
  readers: HYPERBOLIC_READERS,
  defaults: DEFAULTS,
  implied: { rgbcolor: "blue", ...NO_LEGEND },
  show: { aspectRatio: 1 },
};

type Settings = KindCall<typeof HYPERBOLIC_READERS, keyof typeof DEFAULTS>["options"];

interface HyperbolicShape {
  /** The start of its description. */
  readonly title: string;
  readonly vertices: readonly XY[];
  readonly isClosed: boolean;
}

const UNIT_CIRCLE = { center: { x: 0, y: 0 }, r1: 1, r2: 1, angle: 0 };

/** The vertices in the order of drawing. A ring starts at a finite one, so that it can close there. */
function routeOf({ vertices, isClosed }: HyperbolicShape): readonly XY[] {
  const first = vertices.findIndex(({ y }) => y < Infinity);
  if (first < 0) {
    const problem = "Every point of the hyperbolic shape is Infinity.";
    throw new PlotError("invalid-argument", `${problem} Give at least one finite point.`);
  }
  return isClosed ? [...vertices.slice(first), ...vertices.slice(0, first + 1)] : vertices;
}

/** A side that runs to infinity counts to a little above the rest. */
function halfPlaneBounds(route: readonly XY[], mappings: Mappings): Bounds {
  const { xmin, xmax, ymax } = boundsOfSegments(geodesics(route, "UHP", 0), LINEAR_AXES);
  const headroom = Math.max(xmax - xmin, ymax) / 2 || 1;
  return boundsOfSegments(geodesics(route, "UHP", ymax + headroom), mappings);
}

function boundaryItems(viewport: Viewport): SceneItem[] {
  const outline = { segments: [ellipseSegment(UNIT_CIRCLE)], isClosed: true };
  return outlineItems(outline, { stroke: solid(viewport.ink(BLACK), 1) }, viewport);
}

export function hyperbolicPrimitive(shape: HyperbolicShape, options: Settings): PrimitiveBody {
  const { model, zorder, boundary = model !== "UHP" } = options;
  if (boundary && model === "UHP") {
    const problem = "boundary draws the rim of a disc, but the model is the half plane.";
    throw new PlotError("invalid-option", `${problem} Leave it out, or set model to "PD" or "KM".`);
  }
  const { title, isClosed } = shape;
  const route = routeOf(shape);
  const outline = { segments: geodesics(route, model, LARGEST_COORDINATE), isClosed };
  const own = ownColor(options);
  const look = (styling: Styling): Paint => outlinePaint(options, own ?? styling.automatic(BLUE));
  return {
    paletteColors: own ? 0 : 1,
    isMark: options.legendLabel === undefined,
    describe: () => `${title} in ${describeModel(model)}`,
    bounds({ mappings }) {
      if (model === "UHP") return halfPlaneBounds(route, mappings);
      return boundary
        ? ellipseBounds(UNIT_CIRCLE, mappings)
        : boundsOfSegments(outline.segments, mappings);
    },
    legend: (styling) => legendEntries(options, plainSample(look(styling), isClosed)),
    draw(viewport) {
      const rim = boundary ? boundaryItems(viewport) : [];
      return [
        { zorder, items: rim, sharedName: "unit circle" },
        { zorder, items: outlineItems(outline, look(viewport), viewport) },
      ];
    },
  };
}
