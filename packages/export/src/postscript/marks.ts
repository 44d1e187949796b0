// A scene as a flat list of what it paints, each piece with its place on the page.
import {
  faded,
  type GroupItem,
  grow,
  heightOf,
  hullOf,
  type ImageItem,
  type MarkersItem,
  type Matrix,
  overhang,
  overlaps,
  type Paint,
  type Path,
  PathBuilder,
  type Rect,
  rect,
  type Rgba,
  type Scene,
  type SceneItem,
  type Stroke,
  type TextItem,
  transformPath,
  transformRect,
  widthOf,
} from "@claryplot/core";
import type { Faces } from "../fonts/faces.ts";
import { outlineText } from "../fonts/set-text.ts";
import { compose, IDENTITY } from "../matrices.ts";
import { reachOf, visiblePaint } from "../vector/operators.ts";
import { type Pixels, readPixels } from "../vector/pixels.ts";

/** A path's fill and its stroke are two figures, since each has its own opacity. */
export type Figure =
  | {
      readonly type: "shape";
      readonly path: Path;
      readonly color: Rgba;
      readonly stroke?: Stroke;
      readonly text?: TextItem;
    }
  | { readonly type: "markers"; readonly item: MarkersItem }
  | { readonly type: "image"; readonly item: ImageItem; readonly pixels: Pixels };

interface Setting {
  readonly matrix: Matrix;
  /** In the page's coordinates. */
  readonly clips: readonly Path[];
  /** What the clips leave of the page. */
  readonly window: Rect;
  /** Of the groups round it. */
  readonly opacity: number;
  /** How many marks come before the faded group round it. */
  readonly groupStart?: number;
}

export interface Mark extends Setting {
  readonly figure: Figure;
  /** Marks that come from one item share it. */
  readonly source: SceneItem;
  readonly box: Rect;
  readonly isTranslucent: boolean;
  /** How many marks, from the first, can show through it. */
  readonly floor: number;
}

/** In a figure with more translucent markers than this, none is blended by itself. */
const MOST_SINGLE_MARKERS = 1500;
/** A soft rim does not make an image translucent. */
const RIM_SHARE = 0.1;

export function intersection(a: Rect, b: Rect): Rect {
  const [left, top] = [Math.max(a.left, b.left), Math.max(a.top, b.top)];
  return rect(left, top, Math.min(a.right, b.right), Math.min(a.bottom, b.bottom));
}

export function isEmpty({ left, top, right, bottom }: Rect): boolean {
  return !(left < right && top < bottom);
}

function shapesOf(path: Path, { fill, stroke }: Paint): Figure[] {
  const inside: Figure[] = fill ? [{ type: "shape", path, color: fill }] : [];
  return stroke ? [...inside, { type: "shape", path, color: stroke.color, stroke }] : inside;
}

function isTranslucent(figure: Figure): boolean {
  if (figure.type === "shape") return figure.color.a < 1;
  if (figure.type === "markers")
    return (figure.item.fill?.a ?? 1) < 1 || (figure.item.stroke?.color.a ?? 1) < 1;
  const { rgba } = figure.pixels;
  let [visible, partial] = [0, 0];
  for (let at = 3; at < rgba.length; at += 4) {
    if (rgba[at] > 0) visible++;
    if (rgba[at] > 0 && rgba[at] < 255) partial++;
  }
  return partial > RIM_SHARE * visible;
}

function countTranslucentMarkers(items: readonly SceneItem[]): number {
  const countIn = (item: SceneItem): number => {
    if (item.type === "group") return countTranslucentMarkers(item.items);
    return item.type === "markers" && isTranslucent({ type: "markers", item })
      ? item.points.length / 2
      : 0;
  };
  return items.reduce((sum, item) => sum + countIn(item), 0);
}

function markerFigures(original: MarkersItem, isCrowded: boolean): Figure[] {
  const item = { ...original, ...visiblePaint(original) };
  const whole: Figure = { type: "markers", item };
  if (!isTranslucent(whole) || isCrowded) return [whole];
  return item.points.flatMap((x, i) =>
    i % 2 ? [] : shapesOf(transformPath(item.shape, [1, 0, 0, 1, x, item.points[i + 1]]), item),
  );
}

function markerReach({ shape, stroke }: MarkersItem): number {
  return Math.max(...shape.coords.map(Math.abs)) + reachOf(stroke);
}

function boxOf(figure: Figure): Rect {
  if (figure.type === "image") return figure.item.box;
  if (figure.type === "shape") return grow(hullOf(figure.path), reachOf(figure.stroke));
  return grow(hullOf({ verbs: "", coords: figure.item.points }), markerReach(figure.item));
}

function settingInside(
  { clip, transform = IDENTITY, opacity = 1 }: GroupItem,
  outer: Setting,
  count: number,
): Setting {
  const outline =
    clip && new PathBuilder().rectangle(clip.left, clip.top, widthOf(clip), heightOf(clip)).build();
  return {
    matrix: transform === IDENTITY ? outer.matrix : compose(outer.matrix, transform),
    clips: outline ? [...outer.clips, transformPath(outline, outer.matrix)] : outer.clips,
    window: clip ? intersection(outer.window, transformRect(clip, outer.matrix)) : outer.window,
    opacity: outer.opacity * opacity,
    groupStart: outer.groupStart ?? (opacity < 1 ? count : undefined),
  };
}

export function marksOf(scene: Scene, faces: Faces, warn: (message: string) => void): Mark[] {
  const marks: Mark[] = [];
  const isCrowded = countTranslucentMarkers(scene.items) > MOST_SINGLE_MARKERS;
  const figuresOf = (item: Exclude<SceneItem, GroupItem>): Figure[] => {
    if (item.type === "path") return shapesOf(item.path, visiblePaint(item));
    if (item.type === "markers") return markerFigures(item, isCrowded);
    if (item.type === "image") return [{ type: "image", item, pixels: readPixels(item.png) }];
    const outlines = item.color.a > 0 ? outlineText(item, faces, warn) : [];
    return outlines.map(({ path }) => ({ type: "shape", path, color: item.color, text: item }));
  };
  const add = (source: SceneItem, setting: Setting): void => {
    if (source.type === "group") {
      const inside = settingInside(source, setting, marks.length);
      if (inside.opacity > 0) for (const item of source.items) add(item, inside);
      return;
    }
    for (const figure of figuresOf(source)) {
      const box = intersection(transformRect(boxOf(figure), setting.matrix), setting.window);
      if (isEmpty(box)) continue;
      const isSheer = isTranslucent(figure);
      // What is opaque in a faded group hides the rest of that group.
      const floor = isSheer ? marks.length : (setting.groupStart ?? 0);
      marks.push({
        ...setting,
        figure,
        source,
        box,
        floor,
        isTranslucent: isSheer || setting.opacity < 1,
      });
    }
  };
  const page = {
    matrix: IDENTITY,
    clips: [],
    window: rect(0, 0, scene.width, scene.height),
    opacity: 1,
  };
  for (const item of scene.items) add(item, page);
  return marks;
}

/** The mark's colour, if it is a filled upright rectangle that covers the region. */
export function coverOf({ figure, matrix, box, opacity }: Mark, region: Rect): Rgba | undefined {
  if (figure.type !== "shape" || figure.stroke || figure.path.verbs !== "MLLLZ") return undefined;
  const { coords } = figure.path;
  const isUpright =
    matrix[1] === 0 &&
    matrix[2] === 0 &&
    [0, 2, 4, 6].every(
      (i) => coords[i] === coords[(i + 2) % 8] || coords[i + 1] === coords[(i + 3) % 8],
    );
  return isUpright && overhang(region, box) <= 0.01 ? faded(figure.color, opacity) : undefined;
}

/** False only if it surely leaves the region alone, as a frame does its inside. */
export function touches({ figure, box, matrix }: Mark, region: Rect): boolean {
  if (!overlaps(box, region) || isEmpty(intersection(box, region))) return false;
  if (figure.type !== "shape" || !figure.stroke || matrix !== IDENTITY) return true;
  const { verbs, coords } = figure.path;
  if (/[QC]/.test(verbs)) return true;
  const near = grow(region, reachOf(figure.stroke));
  let [at, start] = [0, 0];
  for (const verb of verbs) {
    if (verb === "M") start = at;
    else {
      const end = verb === "Z" ? start : at;
      const [x, y, u, v] = [coords[at - 2], coords[at - 1], coords[end], coords[end + 1]];
      if (overlaps(near, rect(Math.min(x, u), Math.min(y, v), Math.max(x, u), Math.max(y, v))))
        return true;
    }
    if (verb !== "Z") at += 2;
  }
  return false;
}
