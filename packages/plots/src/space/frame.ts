// The box round a figure in space, with ticks on its outer edges, and the axes through the origin.
import {
  AXES,
  AxisScale,
  type Box,
  clamp,
  cornersOf,
  dotProduct,
  group,
  grow,
  heightOf,
  type Label,
  type Lens,
  LINEAR,
  mapped,
  mixed,
  overlaps,
  paintRings,
  partWay,
  type Placed,
  projected,
  type Rect,
  type SceneItem,
  solid,
  type Stroke,
  strokeLines,
  unit,
  type Vector,
  vectorOf,
  widthOf,
  type XY,
} from "@claryplot/core";
import {
  type Axis,
  chooseTicks,
  type FitTest,
  fontOf,
  groundOf,
  labelOf,
  type Lettering,
  type Tick,
  usesTexThroughout,
} from "@claryplot/figure";
import type { Body } from "@claryplot/compute";
import { AXIS_NAMES } from "./window.ts";

export interface FrameContext extends Lettering {
  readonly box: Box;
  readonly axes: readonly Axis[];
  readonly names: readonly (string | undefined)[];
}

export interface Frame {
  /** They lie behind everything in the box. */
  readonly lines: SceneItem[];
  readonly labels: Placed[];
}

interface BoxEdge {
  readonly axis: 0 | 1 | 2;
  readonly ends: readonly [Vector, Vector];
  /** How many of its two walls are far ones. */
  readonly walls: number;
}

/** In pixels. */
const [TICK, GAP, CORNER_GAP, SHORTEST_EDGE] = [4, 3, 8, 24];
/** The least clear space between tick labels, in ems. */
const SPACING = 1.1;
/** The share of the axes' colour in the inner edges, in the grid and in the walls. */
const FAINT = { edge: 0.35, grid: 0.12, wall: 0.03 };
/** An axis reaches past the box by so much of its side. */
const OVERSHOOT = 0.16;
const AXIS_HEAD = 10;

function withValue(point: Vector, axis: number, value: number): Vector {
  return vectorOf((k) => (k === axis ? value : point[k]));
}

function pixelsOf(points: readonly Vector[], lens: Lens): number[] {
  return points.flatMap((point) => projected(point, lens).slice(0, 2));
}

/** Whether the reader sees a wall from inside the box. */
function isFar(box: Box, axis: number, side: number, { view, nearness }: Lens): boolean {
  const [x, y, z] = mapped(withValue(partWay(box[0], box[1], 0.5), axis, box[side][axis]), view);
  return (
    dotProduct(unit([x, y, z]), [-nearness * x, -nearness * y, 1 - nearness * z]) <
    (side === 0 ? 1e-9 : -1e-9)
  );
}

function edgesOf(box: Box, lens: Lens): BoxEdge[] {
  const corners = cornersOf(box);
  return AXES.flatMap((axis) =>
    corners.flatMap((from, i): BoxEdge[] => {
      const walls = AXES.filter(
        (other) => other !== axis && isFar(box, other, (i >> other) & 1, lens),
      ).length;
      return (i >> axis) & 1 ? [] : [{ axis, ends: [from, corners[i + 2 ** axis]], walls }];
    }),
  );
}

/** Of the edges on the outline: the leftmost upright one, or the lowest of the others. */
function ruledEdge(edges: readonly BoxEdge[], axis: number, lens: Lens): BoxEdge | undefined {
  const rank = ({ ends }: BoxEdge): number => {
    const [x, y] = projected(partWay(...ends, 0.5), lens);
    return axis === 2 ? -x : y - 0.01 * x;
  };
  return edges
    .filter((edge) => edge.axis === axis && edge.walls === 1)
    .sort((a, b) => rank(b) - rank(a))[0];
}

/** The side of a label that faces back along a direction. */
function anchorFor({ x, y }: XY): XY {
  return { x: 0.5 - clamp(1.6 * x, -1, 1) / 2, y: 0.5 - clamp(1.6 * y, -1, 1) / 2 };
}

function nameOf(context: FrameContext, text: string): Label {
  const { axesLabelsSize = 1.25, axesLabelColor } = context.settings;
  return labelOf(context, text, {
    factor: axesLabelsSize,
    color: axesLabelColor,
    maxWidth: 12 * fontOf(context).size,
  });
}

function rule(
  { axis, ends }: BoxEdge,
  context: FrameContext,
  lens: Lens,
): { values: number[]; marks: number[][]; labels: Placed[]; name?: Placed } {
  const { box, settings, pass } = context;
  const [x0, y0, x1, y1] = pixelsOf(ends, lens);
  const length = Math.hypot(x1 - x0, y1 - y0);
  if (length < SHORTEST_EDGE) return { values: [], marks: [], labels: [] };
  const middle = { x: (x0 + x1) / 2, y: (y0 + y1) / 2 };
  const way = Math.sign(
    (middle.x - lens.center.x) * (y1 - y0) - (middle.y - lens.center.y) * (x1 - x0),
  );
  const out = { x: (way * (y1 - y0)) / length, y: (way * (x0 - x1)) / length };
  const beside = (value: number, distance: number): XY => {
    const [x, y] = projected(withValue(ends[0], axis, value), lens);
    return { x: x + distance * out.x, y: y + distance * out.y };
  };
  const place = ({ value, label }: Tick): Placed =>
    labelOf(context, label, { color: settings.tickLabelColor }).place(
      beside(value, TICK + GAP),
      anchorFor(out),
    );
  const fits: FitTest = (ticks) => {
    const boxes = ticks.map((tick) =>
      grow(place(tick).extent, (SPACING * fontOf(context).size) / 2, 0.4 * fontOf(context).size),
    );
    return boxes.slice(1).every((next, i) => !overlaps(next, boxes[i]));
  };
  const { major } = chooseTicks({
    name: axis === 0 ? "x" : "y",
    axis: context.axes[axis],
    scale: new AxisScale(box[0][axis], box[1][axis], 0, length, LINEAR),
    locator: axis === 2 ? undefined : settings.ticks?.[axis],
    formatter:
      (axis === 2 ? undefined : settings.tickFormatter?.[axis]) ??
      (usesTexThroughout(settings) ? { type: "tex" } : undefined),
    isInteger: settings.ticksInteger ?? false,
    isHome: true,
    fits,
    warn: pass.warn,
  });

  const labels = major.map(place);
  const depthOf = ({ extent }: Placed): number =>
    Math.abs(out.x) * widthOf(extent) + Math.abs(out.y) * heightOf(extent);
  const depth = TICK + 4 * GAP + Math.max(0, ...labels.map(depthOf));
  const text = context.names[axis];
  const label = text ? nameOf(context, text) : undefined;
  const at = { x: middle.x + depth * out.x, y: middle.y + depth * out.y };
  const isLong = label && label.width > 2.5 * label.fontSize;
  // A long name runs along its edge.
  const degrees = (Math.atan((y0 - y1) / (x1 - x0)) * 180) / Math.PI;
  const name = isLong
    ? label.place(
        { x: at.x + (out.x * label.height) / 2, y: at.y + (out.y * label.height) / 2 },
        { x: 0.5, y: 0.5 },
        degrees < -80 ? degrees + 180 : degrees,
      )
    : label?.place(at, anchorFor(out));
  const marks = major.map(({ value }) =>
    [beside(value, 0), beside(value, TICK)].flatMap(({ x, y }) => [x, y]),
  );
  return { values: major.map(({ value }) => value), marks, labels, name };
}

function axisStroke({ settings, theme }: Lettering, share = 1): Stroke | undefined {
  return solid(
    mixed(groundOf(theme), settings.axesColor ?? theme.foreground, share),
    (settings.axesWidth ?? 0.8) * (share < 1 ? 0.75 : 1),
  );
}

export function drawFrame(context: FrameContext, lens: Lens, page: Rect): Frame {
  const { box, settings, theme } = context;
  const edges = edgesOf(box, lens);
  const ruled = AXES.flatMap((axis) => ruledEdge(edges, axis, lens) ?? []);
  const rulers = ruled.map((edge) => ({ axis: edge.axis, ...rule(edge, context, lens) }));
  const walls = AXES.flatMap((axis) =>
    [0, 1].flatMap((side) => (isFar(box, axis, side, lens) ? [{ axis, side }] : [])),
  );

  const hasGrid =
    settings.gridlines === undefined ||
    settings.gridlines === "polar" ||
    settings.gridlines.some(Boolean);
  const grid = (hasGrid ? walls : []).flatMap((wall) =>
    rulers
      .filter(({ axis }) => axis !== wall.axis)
      .flatMap(({ axis, values }) =>
        values.map((value) =>
          pixelsOf(
            box.map((corner) =>
              withValue(withValue(corner, axis, value), wall.axis, box[wall.side][wall.axis]),
            ),
            lens,
          ),
        ),
      ),
  );
  const panes = walls.map(({ axis, side }) => {
    const [a, b, c, d] = cornersOf(box).filter((_, i) => ((i >> axis) & 1) === side);
    return pixelsOf([a, b, d, c], lens);
  });
  const fill =
    settings.transparent || !hasGrid
      ? undefined
      : (theme.areaBackground ?? mixed(groundOf(theme), theme.foreground, FAINT.wall));
  const gridStroke =
    theme.areaBackground && theme.gridColor
      ? solid(theme.gridColor, 0.6)
      : axisStroke(context, FAINT.grid);
  const inner = edges.filter((edge) => edge.walls > 0 && !ruled.includes(edge));
  const outer = [
    ...ruled.map(({ ends }) => pixelsOf(ends, lens)),
    ...rulers.flatMap(({ marks }) => marks),
  ];
  const lines = [
    ...group("grid", [
      ...panes.flatMap((pane) => paintRings([pane], { fill }, page)),
      ...strokeLines(grid, gridStroke, page),
    ]),
    ...group("axes", [
      ...strokeLines(
        inner.map(({ ends }) => pixelsOf(ends, lens)),
        axisStroke(context, FAINT.edge),
        page,
      ),
      ...strokeLines(outer, axisStroke(context), page),
    ]),
  ];

  // Where two edges meet, the later one's label gives way.
  const labels: Placed[] = [];
  for (const { axis, name, labels: own } of rulers) {
    const others = labels.length;
    for (const label of own) {
      if (
        labels.some(({ extent }, i) =>
          overlaps(grow(label.extent, i < others ? CORNER_GAP : 0, 0), extent),
        )
      )
        continue;
      labels.push({ ...label, items: group(`${AXIS_NAMES[axis]}-tick-labels`, label.items) });
    }
    if (name) labels.push({ ...name, items: group(`${AXIS_NAMES[axis]}-label`, name.items) });
  }
  return { lines, labels };
}

/** From tail to tip. An axis whose zero lies outside the box runs along its nearest side. */
export function axisEnds([min, max]: Box): (readonly [Vector, Vector])[] {
  const origin = vectorOf((axis) => clamp(0, min[axis], max[axis]));
  return AXES.map((axis) => {
    const extra = OVERSHOOT * (max[axis] - min[axis]);
    return [
      withValue(origin, axis, min[axis] - (min[axis] < 0 ? extra / 2 : 0)),
      withValue(origin, axis, max[axis] + extra),
    ];
  });
}

export function axisBodies(context: FrameContext): Body[] {
  const stroke = axisStroke(context);
  const heads =
    context.settings.axesArrows === false ? undefined : ({ at: "end", length: AXIS_HEAD } as const);
  const points = new Float64Array(
    axisEnds(context.box)
      .flatMap((ends) => [...ends, [NaN, NaN, NaN]])
      .flat(),
  );
  return stroke ? [{ type: "line", points, stroke, heads, isUnclipped: true }] : [];
}

export function axisNames(context: FrameContext, lens: Lens): Placed[] {
  return axisEnds(context.box).flatMap((ends, axis) => {
    const [x0, y0, x1, y1] = pixelsOf(ends, lens);
    const [length, text] = [Math.hypot(x1 - x0, y1 - y0), context.names[axis]];
    if (!text || length < SHORTEST_EDGE) return [];
    const out = { x: (x1 - x0) / length, y: (y1 - y0) / length };
    const name = nameOf(context, text).place(
      { x: x1 + GAP * out.x, y: y1 + GAP * out.y },
      anchorFor(out),
    );
    return [{ ...name, items: group(`${AXIS_NAMES[axis]}-label`, name.items) }];
  });
}
