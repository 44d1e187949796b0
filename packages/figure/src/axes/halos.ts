// Keeps tick labels legible where the axes run across a fill, a crowd of markers or a line.
import {
  countWithin,
  coveredArea,
  faded,
  group,
  grow,
  heightOf,
  hullOf,
  isDark,
  lengthWithin,
  mixed,
  NOWHERE,
  overlaps,
  type Path,
  pathItems,
  type Rect,
  type Rgba,
  roughPolylines,
  roundedRectPath,
  type SceneItem,
  union,
  widthOf,
} from "@claryplot/core";
import type { PanelContext } from "../layout/panel-context.ts";
import { groundOf } from "../style/theme.ts";

/** A label with more than this share of it over a fill of its own shade gets a halo. */
const COVERED = 0.15;
const HALO_OPACITY = 0.8;
/** Markers count only in crowds of so many coordinates, since a halo would hide single ones. */
const CROWD = 3000;
/** Of a larger crowd, about this many markers are looked at. */
const MOST_LOOKS = 5000;

/** The area of each label that an item hides. Markers count as a fill does only if they cover it. */
function coverBy(item: SceneItem, labels: readonly Rect[], ground: Rgba): number[] {
  const hides = (color: Rgba): boolean => isDark(color) !== isDark(ground);
  const weightOf = (color?: Rgba): number => (color && hides(color) ? COVERED * color.a : 0);
  if (item.type === "markers" && item.points.length > CROWD) {
    const { shape, points, fill, stroke } = item;
    const size = widthOf(hullOf(shape));
    const ink = size * (size * weightOf(fill) + 4 * (stroke?.width ?? 0) * weightOf(stroke?.color));
    const stride = Math.ceil(points.length / 2 / MOST_LOOKS);
    return labels.map((label) => ink * countWithin(points, label, stride));
  }
  if (item.type !== "path") return [];
  const { path, fill, stroke } = item;
  const isSolid = fill && hides(mixed(ground, fill, fill.a));
  const ink = stroke && path.coords.length > CROWD ? stroke.width * weightOf(stroke.color) : 0;
  if (!isSolid && ink === 0) return [];
  const hull = hullOf(path);
  if (!labels.some((label) => overlaps(label, hull))) return [];
  const lines = roughPolylines(path);
  return labels.map((label) =>
    isSolid ? coveredArea(lines, label) : ink * lengthWithin(lines, label),
  );
}

/** Whether the box round the step from one point of a line to the next meets another box. */
function mayCross(line: readonly number[], at: number, box: Rect): boolean {
  return (
    (line[at] >= box.left || line[at + 2] >= box.left) &&
    (line[at] <= box.right || line[at + 2] <= box.right) &&
    (line[at + 1] >= box.top || line[at + 3] >= box.top) &&
    (line[at + 1] <= box.bottom || line[at + 3] <= box.bottom)
  );
}

function stepsNear(path: Path, box: Rect): number[][] {
  const steps: number[][] = [];
  if (!overlaps(hullOf(path), box)) return steps;
  for (const line of /^ML*$/.test(path.verbs) ? [path.coords] : roughPolylines(path)) {
    for (let at = 0; at + 2 < line.length; at += 2)
      if (mayCross(line, at, box)) steps.push(line.slice(at, at + 4));
  }
  return steps;
}

/** The labels that a line strikes through. */
function struckBy(data: readonly SceneItem[], labels: readonly Rect[]): Rect[] {
  // Labels stand in a row and a column, and most of a line is far from both.
  const isInRow = ({ top }: Rect): boolean => Math.abs(top - labels[0].top) < 1;
  return [labels.filter(isInRow), labels.filter((label) => !isInRow(label))].flatMap((some) => {
    const strip = some.reduce(union, NOWHERE);
    const near = data.flatMap((item) =>
      item.type === "path" && item.stroke && some.length > 0 ? stepsNear(item.path, strip) : [],
    );
    return some.filter((label) => {
      const inner = grow(label, -0.5);
      return (
        lengthWithin(
          near.filter((step) => mayCross(step, 0, inner)),
          inner,
        ) > 1
      );
    });
  });
}

export function halosFor(
  labels: readonly Rect[],
  data: readonly SceneItem[],
  { area, theme, settings }: PanelContext,
): { halos: SceneItem[]; areOverFill: boolean } {
  const exposed = labels.filter((label) => overlaps(label, area));

  const ground = groundOf(theme);
  const isLight = isDark(settings.tickLabelColor ?? theme.foreground) === isDark(ground);
  if (exposed.length === 0 || isLight) return { halos: [], areOverFill: false };
  const covered = exposed.map(() => 0);
  for (const item of data)
    coverBy(item, exposed, ground).forEach((part, i) => (covered[i] += part));
  const hidden = exposed.filter(
    (label, i) => covered[i] > COVERED * widthOf(label) * heightOf(label),
  );
  const fill = faded(theme.areaBackground ?? ground, HALO_OPACITY);
  const boxes = [...new Set([...hidden, ...(settings.transparent ? [] : struckBy(data, exposed))])];
  const items = boxes.flatMap((label) =>
    pathItems(roundedRectPath(grow(label, 1.5, 0.5), 3), { fill }),
  );
  return { halos: group("halos", items), areOverFill: hidden.length > 0 };
}
