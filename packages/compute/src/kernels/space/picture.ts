// From bodies in space to flat items, in an order in which what is in front hides what is behind.
import {
  mergeCrowds,
  movedItem,
  type SceneItem,
  type Steps,
  type Vector,
  type XY,
} from "@claryplot/core";
import type { Kernel } from "../../kernel.ts";
import type { Body, LineBody, SignBody } from "./bodies.ts";
import { visibleFaces } from "./cull.ts";
import type { Face } from "./faces.ts";
import { Grid } from "./grid.ts";
import { sortIntoLayers } from "./layers.ts";
import { paintStrands, projectLine, type Strand, strandsOf } from "./lines.ts";
import { addSigns, addSurface, type Stage } from "./project.ts";
import { paintFaces } from "./shading.ts";

export interface PictureInput extends Stage {
  readonly bodies: readonly Body[];
}

export interface Picture {
  readonly items: readonly SceneItem[];
  /** False if so many faces overlap that they were sorted by their heights alone. */
  readonly isExact: boolean;
}

/** The share of their steps that colours keep in a rough picture, and at the least. */
const [ROUGH_FINENESS, LEAST_FINENESS] = [0.14, 0.15];
/** Colours take fewer steps until the faces come to about so many bytes of SVG. */
const MOST_BYTES = 800_000;
const BYTES = { coordinate: 6, path: 110 };

function bytesOfItems(items: readonly SceneItem[]): number {
  return items.reduce((sum, item) => {
    if (item.type === "group") return sum + bytesOfItems(item.items);
    return (
      sum + BYTES.path + (item.type === "path" ? BYTES.coordinate * item.path.coords.length : 0)
    );
  }, 0);
}

function* paintLayers(
  layers: readonly (readonly Face[])[],
  fineness: number,
): Steps<SceneItem[][]> {
  const painted: SceneItem[][] = [];
  for (const faces of layers)
    painted.push(yield* paintFaces(faces, fineness, fineness === ROUGH_FINENESS));
  const bytes = bytesOfItems(painted.flat());
  if (bytes < MOST_BYTES || fineness <= LEAST_FINENESS) return painted;
  return yield* paintLayers(
    layers,
    Math.max(LEAST_FINENESS, 0.85 * fineness * (MOST_BYTES / bytes) ** 0.7),
  );
}

function byLayer<Item extends { readonly layer: number }>(
  items: readonly Item[],
): Map<number, Item[]> {
  const layers = new Map<number, Item[]>();
  for (const item of items)
    if (layers.get(item.layer)?.push(item) === undefined) layers.set(item.layer, [item]);
  return layers;
}

/** From the back. Neighbours of one body share an item. */
function paintSigns(faces: readonly Face[], bodies: readonly Body[]): SceneItem[] {
  const runs: { body: SignBody; pixels: XY[] }[] = [];
  for (const { skin } of faces
    .filter(({ skin }) => skin.sign)
    .sort((a, b) => a.heights[0] - b.heights[0])) {
    const body = bodies[skin.body] as SignBody;
    if (runs.at(-1)?.body !== body) runs.push({ body, pixels: [] });
    runs[runs.length - 1].pixels.push(skin.sign as XY);
  }
  return runs.flatMap(({ body, pixels }) =>
    body.items.flatMap((item) =>
      item.type === "markers"
        ? mergeCrowds({ ...item, points: pixels.flatMap(({ x, y }) => [x, y]) })
        : pixels.map(({ x, y }) => movedItem(item, [1, 0, 0, 1, x, y])),
    ),
  );
}

function* drawPicture({ bodies, ...stage }: PictureInput): Steps<Picture> {
  const whole: Face[] = [];
  const lines: { body: LineBody; stretches: Vector[][] }[] = [];
  for (const [i, body] of bodies.entries()) {
    if (body.type === "surface") yield* addSurface(whole, body, i, stage);
    else if (body.type === "sign") addSigns(whole, body, i, stage);
    else lines.push({ body, stretches: projectLine(body, whole, i, stage) });
    yield;
  }
  const { faces, isExact } = yield* sortIntoLayers(whole);

  const grid = new Grid(lines.length > 0 ? faces : []);
  const strands: Strand[] = [];
  for (const { body, stretches } of lines) {
    for (const stretch of stretches)
      for (const strand of yield* strandsOf(stretch, body, grid)) strands.push(strand);
    yield;
  }

  const [facesIn, strandsIn] = [byLayer(faces), byLayer(strands)];
  const depths = [...facesIn.keys()].sort((a, b) => a - b);
  const layers = depths.map((layer) => facesIn.get(layer) ?? []);
  const shown = stage.isRough ? layers : yield* visibleFaces(layers, stage.page);
  const painted = yield* paintLayers(shown, stage.isRough ? ROUGH_FINENESS : 1);
  const parts: SceneItem[][] = [];
  for (let i = depths.length - 1; i >= -1; i--) {
    const [layer, own] = [depths[i] ?? -1, shown[i] ?? []];
    parts.push(
      paintStrands(strandsIn.get(layer) ?? [], stage.page),
      painted[i] ?? [],
      paintSigns(own, bodies),
    );
  }
  return { items: parts.flat(), isExact };
}

export const pictureKernel: Kernel<PictureInput, Picture> = { name: "picture", run: drawPicture };
