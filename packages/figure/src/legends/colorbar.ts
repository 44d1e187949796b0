// A bar beside a panel that says which value each colour stands for.
import {
  ascending,
  group,
  grow,
  heightOf,
  PathBuilder,
  pathItems,
  type Placed,
  type Rect,
  rectAround,
  solid,
  union,
  widthOf,
} from "@claryplot/core";
import { MAJOR_TICK } from "../axes/axis-line.ts";
import { labelOf, type PanelContext } from "../layout/panel-context.ts";
import { Bar, type ColorbarStyle } from "./colorbar-bar.ts";
import { type Gradient, gradientBody, type Levels, levelsBody, ticksAt } from "./colorbar-body.ts";

export type { ColorbarStyle, Gradient, Levels };

const OUTLINE_WIDTH = 0.8;

export function drawColorbar(
  colors: Gradient | Levels,
  style: ColorbarStyle,
  context: PanelContext,
  inner: Rect,
): Placed {
  const bar = new Bar(style, context, inner);
  const { from, to, near, far } = bar;
  const tip = Math.sign(to - from) * Math.min(far - near, Math.abs(to - from) / 4);
  const start = "levels" in colors && colors.under ? from + tip : from;
  const end = "levels" in colors && colors.over ? to - tip : to;
  const body = "levels" in colors ? levelsBody(colors, bar, start, end) : gradientBody(colors, bar);

  const middle = (near + far) / 2;
  const outline = new PathBuilder()
    .polyline(
      bar.coords(
        [from, middle],
        [start, near],
        [end, near],
        [to, middle],
        [end, far],
        [start, far],
      ),
    )
    .close();
  const values = style.ticks?.filter((value) => !Number.isNaN(body.pixelOf(value)));
  const ticks = values ? ticksAt(ascending(values)) : body.ticks;
  const labels = bar.placeLabels(ticks, body.pixelOf);
  for (const { pixel } of labels)
    outline.polyline(bar.coords([pixel, far], [pixel, far + MAJOR_TICK]));

  const whole = grow(rectAround([bar.point(from, near), bar.point(to, far)]), 1);
  const labelled = labels.map(({ extent }) => extent).reduce(union, whole);
  const caption = style.label ? placeCaption(style.label, bar, labelled, context) : undefined;
  const stroke = solid(context.settings.axesColor ?? context.theme.foreground, OUTLINE_WIDTH);
  const items = [
    ...body.items,
    ...pathItems(outline.build(), { stroke: stroke && { ...stroke, join: "miter" } }),
    ...group(
      "colorbar-labels",
      labels.flatMap((label) => label.items),
    ),
    ...(caption?.items ?? []),
  ];
  return { items: group("colorbar", items), extent: union(labelled, caption?.extent ?? labelled) };
}

function placeCaption(text: string, bar: Bar, labelled: Rect, context: PanelContext): Placed {
  const maxWidth = bar.isVertical ? heightOf(context.area) : widthOf(context.area);
  const label = labelOf(context, text, {
    factor: 1.2,
    color: context.settings.axesLabelColor,
    maxWidth,
  });
  const across = (bar.isVertical ? labelled.right : labelled.bottom) + 5 + label.height / 2;
  return label.place(
    bar.point((bar.from + bar.to) / 2, across),
    { x: 0.5, y: 0.5 },
    bar.isVertical ? 90 : 0,
  );
}
