// An independent camera and ray caster for the tests of space.
import { line3d } from "../../src/index.ts";
import { draw, itemsOf } from "../support.ts";

export const CUBE = {
  xmin: -1,
  xmax: 1,
  ymin: -1,
  ymax: 1,
  zmin: -1,
  zmax: 1,
  aspectRatio: 1,
  frame: true,
  gridlines: false,
  width: 360,
  height: 360,
  axesColor: "white",
  tickLabelColor: "white",
};

/** From a point of CUBE to its pixel and its height. Only the scale and the centre are read from a drawing. */
export async function pixelIn(figure) {
  const { azimuth = -60, elevation = 24, projection } = figure.options;
  const [a, e] = [azimuth, elevation].map((degrees) => (degrees * Math.PI) / 180);
  const right = [-Math.sin(a), Math.cos(a), 0];
  const up = [-Math.sin(e) * Math.cos(a), -Math.sin(e) * Math.sin(a), Math.cos(e)];
  const towards = [Math.cos(e) * Math.cos(a), Math.cos(e) * Math.sin(a), Math.sin(e)];
  const along = (point, axis) => point.reduce((sum, value, i) => sum + value * axis[i], 0);
  const yardstick = line3d([[0, 0, 0], right.map((value) => value / 2)]).with(figure.options);
  const [x0, y0, x1] = itemsOf(await draw(yardstick), "space")[0].path.coords;
  const scale = 2 * (x1 - x0);
  const toPixel = (point) => {
    // The eye is six half diagonals away.
    const factor =
      projection === "orthographic"
        ? scale
        : scale / (1 - along(point, towards) / (6 * Math.sqrt(3)));
    return [
      x0 + factor * along(point, right),
      y0 - factor * along(point, up),
      factor * along(point, towards),
    ];
  };
  return Object.assign(toPixel, { scale });
}

/** The indices of the triangles at a pixel, from the front. */
export function castRay(triangles, x, y) {
  const hits = triangles.flatMap((corners, index) => {
    const weights = [0, 1, 2].map((i) => {
      const [p, q] = [corners[(i + 1) % 3], corners[(i + 2) % 3]];
      return (p[0] - x) * (q[1] - y) - (p[1] - y) * (q[0] - x);
    });
    const total = weights[0] + weights[1] + weights[2];
    if (!weights.every((weight) => weight / total > 0)) return [];
    return [
      {
        index,
        height: weights.reduce((sum, weight, i) => sum + (weight * corners[i][2]) / total, 0),
      },
    ];
  });
  hits.sort((p, q) => q.height - p.height);
  return Object.assign(
    hits.map(({ index }) => index),
    { isUnsure: hits[0]?.height - hits[1]?.height < 0.01 },
  );
}
