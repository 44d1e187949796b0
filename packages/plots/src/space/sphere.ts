import { type Affine, direction, ORIGIN, scaling, type Vector } from "@claryplot/core";
import { defineKind, type Viewport } from "@claryplot/figure";
import { MeshBuilder, type Meshed } from "@claryplot/compute";
import { asArgument, readRadius } from "../shapes/read.ts";
import { brief } from "../shared/wording.ts";
import { readVector } from "./raise.ts";
import { SURFACE_DEFAULTS, SURFACE_STYLE_READERS, surfacePrimitive } from "./style.ts";

/** How many bands lie between the poles: for a sphere that fills the box, for a small one, and while the figure turns. */
const BANDS = { large: 36, small: 12, rough: 12, roughSmall: 5 };
/** A sphere is small if its diameter is below this share of the window. */
const SMALL = 0.12;
const MESH_BANDS = 12;

const unitSpheres = new Map<number, Meshed>();

function unitSphere(bands: number): Meshed {
  const builder = new MeshBuilder();
  const rows = Array.from({ length: bands + 1 }, (_, j) =>
    Array.from({ length: 2 * bands + 1 }, (_, i): Vector => {
      const [up, round] = [direction((Math.PI * j) / bands), direction((Math.PI * i) / bands)];
      return [up.y * round.x, up.y * round.y, up.x];
    }),
  );
  const indices = rows.map((row) => row.map((point) => builder.point(point, point)));
  for (let j = 0; j < bands; j++)
    for (let i = 0; i < 2 * bands; i++)
      builder.polygon([indices[j][i], indices[j][i + 1], indices[j + 1][i + 1], indices[j + 1][i]]);
  for (let k = 0; k < 2 * bands; k += Math.ceil(bands / MESH_BANDS)) {
    builder.line(rows.map((row) => row[k]));
    if (k > 0 && k < bands) builder.line(rows[k]);
  }
  return builder.build();
}

export const sphereKind = /* @__PURE__ */ defineKind({
  name: "sphere",
  parameters: ["center?", "radius?"],
  readers: SURFACE_STYLE_READERS,
  defaults: SURFACE_DEFAULTS,
  isSeries: true,
  isSpatial: true,
  build({ args, options }) {
    const center = readVector(args[0] ?? ORIGIN, "The centre");
    const radius = asArgument(readRadius)(args[1] ?? 1, "The radius");
    const motion = scaling([radius, radius, radius], center);
    const own = {
      describe: () => `Sphere of radius ${brief(radius)} about (${center.map(brief).join(", ")})`,
      reach: () =>
        sphereWith(BANDS.small).points.map((offset, i) => center[i % 3] + radius * offset),
    };
    function meshOf({ x, y }: Viewport, isRough: boolean): Meshed & { motion: Affine } {
      const isSmall = 2 * radius < SMALL * Math.min(x.max - x.min, y.max - y.min);
      const [fine, rough] = isSmall ? [BANDS.small, BANDS.roughSmall] : [BANDS.large, BANDS.rough];
      return { ...sphereWith(isRough ? rough : fine), motion };
    }
    return [surfacePrimitive(options, false, own, meshOf)];
  },
});

function sphereWith(bands: number): Meshed {
  const mesh = unitSpheres.get(bands) ?? unitSphere(bands);
  unitSpheres.set(bands, mesh);
  return mesh;
}
