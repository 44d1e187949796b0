// What a stylesheet adds to a panel.
import {
  faded,
  grow,
  overlaps,
  type Rect,
  rectItems,
  type Rgba,
  type SceneItem,
  solid,
  toHex,
} from "@claryplot/core";
import { named, printTex } from "@claryplot/formula";
import type { AxisLines } from "../axes/axes.ts";
import type { Settings } from "../options/settings.ts";
import type { Primitive } from "../recipes/primitive.ts";
import { groundOf } from "../style/theme.ts";
import type { PanelContext } from "./panel-context.ts";

/** The axes end in arrows, and bear the names of the variables. */
export function asInTextbook(settings: Settings, primitives: readonly Primitive[]): Settings {
  // A name that only some of the plots have would be false of the others.
  const variables = ["x", "y"].map((usual, i) => {
    const [first = usual, ...others] = new Set(
      primitives.flatMap((primitive) => primitive.variables?.[i] ?? []),
    );
    return others.length === 0 ? first : undefined;
  });
  const isNamed =
    !settings.frame &&
    settings.gridlines !== "polar" &&
    !primitives.some(({ isIndexed }) => isIndexed);
  const [x, y] = variables.map((name, i) =>
    name && isNamed && settings.axes?.[i] !== false ? `$${printTex(named(name))}$` : undefined,
  );
  return { axesArrows: true, minorTicks: false, axesLabels: [x, y], ...settings };
}

/** `floating` is what the panel covers, if it lies over others. */
export function backgrounds(
  { area, box, settings, theme }: PanelContext,
  floating: Rect | undefined,
  page: Rgba | null,
): SceneItem[] {
  if (settings.transparent) return [];
  const { background, areaBackground } = theme;
  const differs = background !== null && (page === null || toHex(page) !== toHex(background));
  const ground = floating
    ? rectItems(grow(floating, 4), {
        fill: groundOf(theme),
        stroke: solid(faded(theme.foreground, 0.25), 0.5),
      })
    : rectItems(box, { fill: differs ? background : undefined });
  return [...ground, ...rectItems(area, { fill: areaBackground })];
}

/** Keeps the axes from striking through some texts. */
export function platesBehind(
  texts: readonly Rect[],
  axes: AxisLines | undefined,
  { theme, settings }: PanelContext,
): SceneItem[] {
  const struck = settings.transparent
    ? []
    : texts.filter((text) => axes?.obstacles.some((part) => overlaps(part, text)));
  return struck.flatMap((text) => rectItems(grow(text, 1), { fill: faded(groundOf(theme), 0.85) }));
}
