// Writes the levels on their lines.
import {
  BLACK,
  BLUE,
  faded,
  group,
  grow,
  isDark,
  Label,
  type LabelText,
  type Matrix,
  mixed,
  pathItems,
  plainFont,
  POINT,
  type Rect,
  type Rgba,
  roundedRectPath,
  type SceneItem,
  Track,
  WHITE,
} from "@claryplot/core";
import { groundOf, labelsForValues, type Viewport } from "@claryplot/figure";
import { type LabelPlace, placeLabels } from "./label-places.ts";
import type { ContourLevels } from "./levels.ts";
import { inTurn } from "./look.ts";
import type { Options } from "./options.ts";

type Lines = readonly (readonly number[])[];

/** Text whose brightness is nearer than this to that of a fill gets a plate behind it. */
const LEAST_CONTRAST = 0.45;
const PLATE_OPACITY = 0.88;

/** Two decimals, unless those would misstate the levels or be very long. */
function usualTexts(values: readonly number[]): LabelText[] {
  const texts = values.map((value) => value.toFixed(2));
  const areFaithful = values.every(
    (value, i) =>
      Math.abs(value) < 1e6 && Math.abs(Number(texts[i]) - value) <= 0.01 * Math.abs(value),
  );
  return areFaithful && new Set(texts).size === texts.length
    ? texts.map((text) => text.replace("-", "−"))
    : labelsForValues(values);
}

function brightnessOf({ r, g, b }: Rgba): number {
  return 0.299 * r + 0.587 * g + 0.114 * b;
}

function drawLabel(
  label: Label,
  { center, direction }: LabelPlace,
  plate: Rgba | undefined,
): SceneItem {
  const { items, extent } = label.place({ x: 0, y: 0 }, { x: 0.5, y: 0.5 });
  const { x: cos, y: sin } = direction;
  const transform: Matrix = [cos, sin, -sin, cos, center.x, center.y];
  const behind = pathItems(roundedRectPath(grow(extent, 2, 0.5), 3), { fill: plate });
  return { type: "group", transform, items: [...behind, ...items] };
}

/** `lines` has the lines of each level, and `fills` the colours behind them. */
export function labelLines(
  lines: readonly Lines[],
  { levels, fills, box }: { levels: ContourLevels; fills: readonly Rgba[]; box: Rect },
  options: Options,
  viewport: Viewport,
): { lines: readonly Lines[]; items: SceneItem[] } {
  const { labelFmt, labelInline = !options.fill, labelInlineSpacing } = options;
  const font = { ...plainFont(options.labelFontsize * POINT), family: viewport.theme.fontFamily };
  const texts = labelFmt
    ? levels.values.map((value) => labelFmt(value))
    : usualTexts(levels.values);
  const colors = levels.turns.map(
    (turn) => inTurn(options.labelColors, turn) ?? viewport.ink(BLUE),
  );
  const labels = texts.map(
    (text, i) => new Label(text, { font, color: colors[i] }, viewport.typeset),
  );
  const tracks = lines.map((level) => level.map((points) => new Track(points)));
  const places = placeLabels(tracks, labels, box);

  // All labels have plates or none has, so that they look alike.
  const grounds = fills.map((fill) =>
    brightnessOf(mixed(groundOf(viewport.theme), fill, fill.a * options.alpha)),
  );
  const needsPlates = places.some(({ level }) =>
    grounds
      .slice(level, level + 2)
      .some((ground) => Math.abs(ground - brightnessOf(colors[level])) < LEAST_CONTRAST),
  );
  const items = places.map((place) => {
    const plate = faded(isDark(colors[place.level]) ? WHITE : BLACK, PLATE_OPACITY);
    return drawLabel(labels[place.level], place, needsPlates ? plate : undefined);
  });

  const placeOn = new Map(places.map((place) => [place.track, place]));
  function cut(track: Track): Lines {
    const place = placeOn.get(track);
    if (!place) return [track.points];
    const reach = place.size.width / 2 + labelInlineSpacing;
    const [from, to] = [place.along - reach, place.along + reach];
    return track.without(Math.max(0, from), Math.min(track.length, to));
  }
  return {
    lines: labelInline ? tracks.map((level) => level.flatMap(cut)) : lines,
    items: group("contour-labels", items),
  };
}
