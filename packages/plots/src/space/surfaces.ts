// Surfaces and curves that are given by parameters.
import { BLUE, type Box, faded, PlotError, type Stroke } from "@claryplot/core";
import {
  type Constant,
  type DashName,
  type DataContext,
  defineKind,
  type Kind,
  type Read,
  readDash,
  type ReadersFor,
  strokeOf,
  type Styling,
  type Viewport,
} from "@claryplot/figure";
import {
  type Body,
  type Meshed,
  type SurfaceForm,
  surfaceKernel,
  taskOf,
} from "@claryplot/compute";
import { ARROWS_READERS } from "../shared/line-options.ts";
import type { FieldLike, PlaneFunction } from "../shared/plane.ts";
import { LABEL_READERS, legendEntries, ownColor } from "../shared/style-options.ts";
import { countsUpTo, Domain, readComponents } from "./domain.ts";
import { headsAlong, NOT_FLAT, type Solid, type SpaceBody, type SpaceContext } from "./solid.ts";
import {
  opacityOf,
  SURFACE_DEFAULTS,
  SURFACE_STYLE_READERS,
  surfacePrimitive,
  type SurfaceStyleOptions,
} from "./style.ts";

/** The options of `plot3d`, and of the other surfaces that have two ranges. */
export interface SurfaceOptions extends SurfaceStyleOptions {
  /** The points of the grid, for both ranges or for each. By default there are 41, and more where the surface bends. */
  readonly plotPoints?: Constant | readonly Constant[];
  /** A function of its variables whose values `cmap` shows. Defaults to its height. */
  readonly colorBy?: FieldLike;
  /** A condition on its variables, outside which nothing is drawn. Defaults to none. */
  readonly region?: FieldLike;
}

/** The options of `parametricPlot3d`. */
export interface ParametricPlot3dOptions extends SurfaceOptions {
  /** The width of a curve, or of a surface's mesh, in points. Defaults to 1.5 for a curve. */
  readonly thickness?: number;
  /** The dashes of a curve. Defaults to "solid". */
  readonly linestyle?: DashName;
  /** Text beside a curve, clear of other ink. Defaults to none. */
  readonly label?: string;
  /** Arrow heads along a curve: `true`, or how many. Defaults to false. */
  readonly arrows?: boolean | number;
}

const MOST_POINTS = 160_000;
const GRIDS = {
  surface: { counts: [41, 41], splits: 4500 },
  roughSurface: { counts: [17, 17], splits: 0 },
  curve: { counts: [241], splits: 20_000 },
  roughCurve: { counts: [241], splits: 600 },
};
const CURVE_THICKNESS = 1.5;

const READERS = {
  ...SURFACE_STYLE_READERS,
  // How many ranges there are is known only with the arguments.
  plotPoints: (value) => value,
  colorBy: (value) => value,
  region: (value) => value,
} satisfies ReadersFor<SurfaceOptions>;

const PARAMETRIC_READERS = {
  ...READERS,
  linestyle: readDash,
  ...LABEL_READERS,
  ...ARROWS_READERS,
} satisfies ReadersFor<ParametricPlot3dOptions>;

const meshTask = /* @__PURE__ */ taskOf(surfaceKernel);

function primitiveOf(
  form: SurfaceForm,
  functions: readonly PlaneFunction[],
  domain: Domain,
  options: Read<typeof PARAMETRIC_READERS>,
): SpaceBody {
  const isCurve = domain.spans.length === 1;
  const counts =
    options.plotPoints === undefined
      ? undefined
      : countsUpTo(domain.spans.length, MOST_POINTS)(options.plotPoints, "plotPoints");
  const colorBy =
    options.colorBy === undefined ? undefined : domain.read(options.colorBy, "colorBy");
  const region =
    options.region === undefined ? undefined : domain.read(options.region, "region", "relation");
  const usual = isCurve ? GRIDS.curve : GRIDS.surface;
  const fine = counts ? { counts, splits: isCurve ? usual.splits : 0 } : usual;
  const rough = isCurve
    ? GRIDS.roughCurve
    : {
        splits: 0,
        counts: GRIDS.roughSurface.counts.map((count, i) => Math.min(count, fine.counts[i])),
      };
  const phrases = functions.map(({ phrase }) => phrase).join(", ");
  const subject = {
    graph: `Surface z = ${phrases}`,
    spherical: `Spherical surface r = ${phrases}`,
    cylindrical: `Cylindrical surface r = ${phrases}`,
    parametric: `${isCurve ? "Curve" : "Surface"} (${phrases})`,
  };
  const describe = (): string => `${subject[form]} ${domain.phrase}`;

  function meshOf({ compute }: DataContext, wanted: Box, isRough = false): Meshed | undefined {
    const input = {
      form,
      functions: functions.map((f) => f.source()),
      spans: domain.spans,
      colorBy: colorBy?.source(),
      region: region?.source(),
      wanted,
    };
    const coarse = { ...input, ...rough };
    return isRough
      ? compute(meshTask, coarse, "now")
      : compute(meshTask, { ...input, ...fine }, coarse);
  }

  function drawnMesh(context: SpaceContext & Viewport, isRough: boolean): Meshed | undefined {
    const mesh = meshOf(context, context.wanted, isRough);
    if (!isRough && mesh && !mesh.lines.some(Number.isFinite) && mesh.triangles.length === 0) {
      const reason =
        functions.map((f) => f.fault()).find(Boolean) ??
        "It has no real value there, or lies outside the window.";
      context.warn(`Nothing is drawn of "${describe()}". ${reason}`);
    }
    return mesh;
  }
  const reach: Solid["reach"] = (context) =>
    meshOf(context, context.wanted)?.[isCurve ? "lines" : "points"] ?? [];
  if (isCurve) return curvePrimitive(options, describe, reach, drawnMesh);

  const own = {
    describe,
    reach,
    isGraph: form === "graph",
    variables: form === "graph" ? domain.variables : undefined,
  };
  return surfacePrimitive(options, colorBy !== undefined, own, drawnMesh);
}

function curvePrimitive(
  options: Read<typeof PARAMETRIC_READERS>,
  describe: () => string,
  reach: Solid["reach"],
  meshOf: (context: SpaceContext & Viewport, isRough: boolean) => Meshed | undefined,
): SpaceBody {
  const stray = (["cmap", "colorBy", "vmin", "vmax", "mesh", "colorbar"] as const).find(
    (name) => options[name],
  );
  if (stray)
    throw new PlotError(
      "invalid-option",
      `${stray} is for a surface, and one range gives a curve. Leave it out, or give two ranges.`,
    );
  const strokeIn = (styling: Styling): Stroke | undefined =>
    strokeOf(
      faded(ownColor(options) ?? styling.automatic(BLUE), opacityOf(options)),
      options.thickness ?? CURVE_THICKNESS,
      options.linestyle,
    );
  function bodies(context: SpaceContext & Viewport, isRough: boolean): Body[] {
    const [mesh, stroke] = [meshOf(context, isRough), strokeIn(context)];
    if (mesh?.isUnresolved && !isRough)
      context.warn(`"${describe()}" has more detail than can be drawn. Give a narrower range.`);
    return mesh && stroke
      ? [{ type: "line", points: mesh.lines, stroke, heads: headsAlong(options.arrows, stroke) }]
      : [];
  }
  return {
    ...NOT_FLAT,
    describe,
    paletteColors: ownColor(options) ? 0 : 1,
    legend: (styling) => legendEntries(options, { line: strokeIn(styling) }),
    solid: { reach, bodies, label: options.label },
  };
}

function defineSurface(
  name: string,
  form: SurfaceForm,
  ranges: readonly string[],
  usual: readonly (readonly string[])[],
): Kind {
  return defineKind({
    name,
    parameters: ["f", ...ranges],
    readers: READERS,
    defaults: SURFACE_DEFAULTS,
    isSeries: true,
    isSpatial: true,
    build({ args: [f, first, second], options, params }) {
      const domain = new Domain([f], { [ranges[0]]: first, [ranges[1]]: second }, usual, params);
      return [primitiveOf(form, [domain.read(f, "The function")], domain, options)];
    },
  });
}

const PAIRS = [
  ["u", "v"],
  ["s", "t"],
  ["x", "y"],
  ["r", "theta"],
  ["theta", "phi"],
];

export const plot3dKind = /* @__PURE__ */ defineSurface(
  "plot3d",
  "graph",
  ["xrange", "yrange"],
  [
    ["x", "y"],
    ["u", "v"],
  ],
);
export const sphericalPlot3dKind = /* @__PURE__ */ defineSurface(
  "sphericalPlot3d",
  "spherical",
  ["azimuthRange", "inclinationRange"],
  [
    ["theta", "phi"],
    ["u", "v"],
    ["x", "y"],
  ],
);
export const cylindricalPlot3dKind = /* @__PURE__ */ defineSurface(
  "cylindricalPlot3d",
  "cylindrical",
  ["angleRange", "zrange"],
  [
    ["theta", "z"],
    ["phi", "z"],
    ["u", "v"],
  ],
);

export const parametricPlot3dKind = /* @__PURE__ */ defineKind({
  name: "parametricPlot3d",
  parameters: ["[fx, fy, fz]", "urange", "vrange?"],
  readers: PARAMETRIC_READERS,
  defaults: SURFACE_DEFAULTS,
  isSeries: true,
  isSpatial: true,
  build({ args: [given, urange, vrange], options, params }) {
    const components = readComponents(given, "parametricPlot3d", '["cos(t)", "sin(t)", "t"]');
    const isCurve = vrange === undefined || vrange === null;
    const stray = isCurve
      ? undefined
      : (["linestyle", "label", "arrows"] as const).find((name) => options[name]);
    if (stray)
      throw new PlotError(
        "invalid-option",
        `${stray} is for a curve, and two ranges give a surface. Leave it out.`,
      );
    const domain = isCurve
      ? new Domain(components, { urange }, [["t", "u", "x"]], params)
      : new Domain(components, { urange, vrange }, PAIRS, params);
    const functions = components.map((f, i) => domain.read(f, `The function for ${"xyz"[i]}`));
    return [primitiveOf("parametric", functions, domain, options)];
  },
});
