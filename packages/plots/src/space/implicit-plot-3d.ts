import { cornersOf, PlotError, quote } from "@claryplot/core";
import { headOf, printFormula } from "@claryplot/formula";
import {
  type Constant,
  type DataContext,
  defineKind,
  isList,
  listOf,
  type ReadersFor,
  readNumber,
  type Viewport,
} from "@claryplot/figure";
import { levelSurfaceKernel, type Meshed, type SpaceSource, taskOf } from "@claryplot/compute";
import { countsUpTo, Domain } from "./domain.ts";
import {
  SURFACE_DEFAULTS,
  SURFACE_STYLE_READERS,
  surfacePrimitive,
  type SurfaceStyleOptions,
} from "./style.ts";

/** A formula in the three variables, a JavaScript function of them, or a number for a constant. */
export type SpaceFunctionLike =
  string | number | ((x: number, y: number, z: number) => number | boolean | null | undefined);

/** The options of `implicitPlot3d`. */
export interface ImplicitPlot3dOptions extends SurfaceStyleOptions {
  /** The points of the grid, for all ranges or for each. Defaults to 36. */
  readonly plotPoints?: Constant | readonly Constant[];
  /** The value of the function on the surface, or several. Defaults to 0. */
  readonly contour?: Constant | readonly Constant[];
  /** A condition, outside which nothing is drawn. Defaults to none. */
  readonly region?: SpaceFunctionLike;
  /** A function of its variables whose values `cmap` shows. Defaults to its height. */
  readonly colorBy?: SpaceFunctionLike;
}

const ROUGH_POINTS = 13;

const READERS = {
  ...SURFACE_STYLE_READERS,
  plotPoints: /* @__PURE__ */ countsUpTo(3, 150 ** 3),
  contour: (value, name) => listOf(readNumber, 50)(isList(value) ? value : [value], name),
  region: (value) => value,
  colorBy: (value) => value,
} satisfies ReadersFor<ImplicitPlot3dOptions>;

const meshTask = /* @__PURE__ */ taskOf(levelSurfaceKernel);

/** An equation stands for the difference of its sides. */
function differenceOf(source: SpaceSource): SpaceSource {
  if (typeof source === "function" || source.expression.type !== "call") return source;
  const { expression } = source;
  if (/^([<>]=?|!=|and|or)$/.test(expression.name))
    throw new PlotError(
      "invalid-argument",
      `${quote(printFormula(expression))} is no equation. Give one with =, and any condition as the option region.`,
    );
  return expression.name === "=="
    ? { ...source, expression: { ...expression, name: "-" } }
    : source;
}

export const implicitPlot3dKind = /* @__PURE__ */ defineKind({
  name: "implicitPlot3d",
  parameters: ["f", "xrange", "yrange", "zrange"],
  readers: READERS,
  defaults: { ...SURFACE_DEFAULTS, plotPoints: 36, contour: 0 },
  isSeries: true,
  isSpatial: true,
  build({ args: [given, xrange, yrange, zrange], options, params }) {
    const domain = new Domain([given], { xrange, yrange, zrange }, [["x", "y", "z"]], params);
    const f = domain.read(given, "The function", headOf(given)?.args.length ? "value" : "relation");
    const [region, colorBy] = (["region", "colorBy"] as const).map((name) =>
      options[name] === undefined ? undefined : domain.read(options[name], name, "relation"),
    );
    const { box, variables } = domain;
    const describe = (): string => `Implicit surface of ${f.phrase} ${domain.phrase}`;

    function meshOf({ compute }: DataContext, isRough = false): Meshed | undefined {
      const fine = {
        f: differenceOf(f.source()),
        region: region?.source(),
        colorBy: colorBy?.source(),
        levels: options.contour,
        box,
        counts: options.plotPoints,
      };
      const rough = { ...fine, counts: fine.counts.map((count) => Math.min(count, ROUGH_POINTS)) };
      return isRough ? compute(meshTask, rough, "now") : compute(meshTask, fine, rough);
    }
    function drawnMesh(context: Viewport, isRough: boolean): Meshed | undefined {
      const mesh = meshOf(context, isRough);
      if (!isRough && mesh?.triangles.length === 0)
        context.warn(
          `Nothing is drawn of "${describe()}". ${f.fault() ?? "It changes sign nowhere on the grid: check the ranges, or give more plotPoints."}`,
        );
      return mesh;
    }
    const own = { describe, variables, reach: () => cornersOf(box).flat() };
    return [surfacePrimitive(options, colorBy !== undefined, own, drawnMesh)];
  },
});
