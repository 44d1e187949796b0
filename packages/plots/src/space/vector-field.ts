import {
  type Box,
  faded,
  norm,
  plus,
  POINT,
  solid,
  type Stroke,
  type Vector,
  vectorOf,
} from "@claryplot/core";
import {
  type ColormapLike,
  type Constant,
  defineKind,
  type Read,
  readBoolean,
  readColormap,
  type ReadersFor,
  readPointSize,
} from "@claryplot/figure";
import { type Body, GAP, scalarOf, type SpaceSource } from "@claryplot/compute";
import {
  COLORBAR_DEFAULTS,
  COLORBAR_READERS,
  type ColorbarOptions,
  colorbarStyle,
} from "../shared/colorbar-options.ts";
import { legendEntries, ownColor } from "../shared/style-options.ts";
import { countsUpTo, Domain, readComponents } from "./domain.ts";
import { NOT_FLAT, type SpaceBody } from "./solid.ts";
import { colorbarAside, opacityOf, SPACE_STYLE_READERS, type SpaceStyleOptions } from "./style.ts";

/** The options of `plotVectorField3d`. */
export interface VectorField3dOptions extends SpaceStyleOptions, ColorbarOptions {
  /** The arrows along all ranges, or along each. Defaults to 5. */
  readonly plotPoints?: Constant | readonly Constant[];
  /** Colours each arrow by its length, unless there is a `color`. Defaults to "viridis". */
  readonly cmap?: ColormapLike;
  /** Whether all arrows are as long. Defaults to false. */
  readonly normalize?: boolean;
  /** Whether an arrow's middle stands at its point, and not its tail. Defaults to false. */
  readonly centerArrows?: boolean;
  /** The width of the arrows, in points. Defaults to 1.2. */
  readonly thickness?: number;
}

const READERS = {
  ...SPACE_STYLE_READERS,
  ...COLORBAR_READERS,
  plotPoints: /* @__PURE__ */ countsUpTo(3, 20 ** 3),
  cmap: readColormap,
  normalize: readBoolean,
  centerArrows: readBoolean,
  thickness: readPointSize,
} satisfies ReadersFor<VectorField3dOptions>;

/** Of the longest arrow, as a share of a cell. */
const LENGTH = 0.85;
/** Of a head, in widths of its shaft. */
const HEAD = 7;
const COLOR_STEPS = 24;
/** The arrows beyond this share count as outliers, such as those beside a pole, and are drawn no longer. */
const USUAL = 0.97;

interface Arrow {
  readonly tail: Vector;
  readonly head: Vector;
  readonly length: number;
}

function arrowsOf(
  sources: readonly SpaceSource[],
  [min, max]: Box,
  counts: readonly number[],
  options: Read<typeof READERS>,
): { arrows: Arrow[]; longest: number } {
  const components = sources.map(scalarOf);
  const cell = vectorOf((axis) => (max[axis] - min[axis]) / (counts[axis] - 1));
  const strides = [1, counts[0], counts[0] * counts[1]];
  const samples = Array.from({ length: strides[2] * counts[2] }, (_, node) => {
    const point = vectorOf(
      (axis) => min[axis] + cell[axis] * (Math.floor(node / strides[axis]) % counts[axis]),
    );
    const vector = vectorOf((axis) => components[axis](point));
    return { point, vector, length: norm(vector) };
  }).filter(({ length }) => length > 0 && length < Infinity);
  const lengths = samples.map(({ length }) => length).sort((a, b) => a - b);
  const longest = Math.min(
    lengths[lengths.length - 1],
    2 * lengths[Math.floor(USUAL * lengths.length)],
  );
  const arrows = samples.map(({ point, vector, length }) => {
    const factor =
      (LENGTH * Math.min(...cell)) / (options.normalize ? length : Math.max(length, longest));
    const tail = plus(point, vector, options.centerArrows ? -factor / 2 : 0);
    return { tail, head: plus(tail, vector, factor), length };
  });
  return { arrows, longest };
}

export const plotVectorField3dKind = /* @__PURE__ */ defineKind({
  name: "plotVectorField3d",
  parameters: ["[u, v, w]", "xrange", "yrange", "zrange"],
  readers: READERS,
  defaults: {
    alpha: 1,
    plotPoints: 5,
    cmap: "viridis",
    normalize: false,
    centerArrows: false,
    thickness: 1.2,
    ...COLORBAR_DEFAULTS,
  },
  isSpatial: true,
  build({ args: [given, xrange, yrange, zrange], options, params }) {
    const components = readComponents(given, "plotVectorField3d", '["-y", "x", "z"]');
    const domain = new Domain(components, { xrange, yrange, zrange }, [["x", "y", "z"]], params);
    const functions = components.map((f, i) => domain.read(f, `Component ${i + 1} of the field`));
    const { arrows, longest } = arrowsOf(
      functions.map((f) => f.source()),
      domain.box,
      options.plotPoints,
      options,
    );
    const { cmap, thickness } = options;
    const strokeAt = (share: number): Stroke | undefined =>
      solid(faded(ownColor(options) ?? cmap.rgbaAt(share), opacityOf(options)), thickness);
    const phrase = `(${functions.map((f) => f.phrase).join(", ")}) ${domain.phrase}`;
    const bar = colorbarStyle(options);

    function bodies(): Body[] {
      const byColor = Array.from({ length: COLOR_STEPS }, (): number[] => []);
      for (const { tail, head, length } of arrows)
        byColor[Math.min(COLOR_STEPS - 1, Math.floor((COLOR_STEPS * length) / longest))].push(
          ...tail,
          ...head,
          ...GAP,
        );
      const heads = { at: "end", length: HEAD * thickness * POINT } as const;
      return byColor.flatMap((points, i) => {
        const stroke = strokeAt((i + 0.5) / COLOR_STEPS);
        return stroke && points.length > 0
          ? [{ type: "line", points: new Float64Array(points), stroke, heads }]
          : [];
      });
    }
    const reach = [...domain.box, ...arrows.flatMap(({ tail, head }) => [tail, head])].flat();
    const reason = (): string =>
      functions.map((f) => f.fault()).find(Boolean) ?? "It is zero or has no real value there.";
    const primitive: SpaceBody = {
      ...NOT_FLAT,
      variables: domain.variables,
      warnings:
        arrows.length > 0
          ? undefined
          : [`The field ${phrase} has no direction where it was to be drawn. ${reason()}`],
      describe: () => `Vector field ${phrase}`,
      legend: () => legendEntries(options, { line: strokeAt(0.5) }),
      aside: bar && colorbarAside(cmap, bar, () => [0, longest]),
      solid: { reach: () => reach, bodies },
    };
    return [primitive];
  },
});
