import {
  BLUE,
  boundsOfPoints,
  distance,
  faded,
  grow,
  heightOf,
  PlotError,
  POINT,
  type Rect,
  type SceneItem,
  transformPoint,
  type XY,
} from "@claryplot/core";
import {
  type DashName,
  defineKind,
  type KindCall,
  type MarkLabel,
  oneOf,
  type PrimitiveBody,
  readDash,
  type ReadersFor,
  readPointSize,
  strokeOf,
  type Styling,
  type Viewport,
} from "@claryplot/figure";
import {
  arrowReach,
  type ArrowStyle,
  pathArrowItems,
  straightArrowItems,
} from "../shared/arrowheads.ts";
import { copyPoints } from "../shared/copy-points.ts";
import { columnsOf, readPoint } from "../shared/points.ts";
import { projectRuns, toPixel } from "../shared/project.ts";
import {
  LABEL_READERS,
  type LabelOptions,
  labelsOf,
  legendEntries,
  ownColor,
  STYLE_READERS,
  type StyleOptions,
} from "../shared/style-options.ts";
import { briefPoint } from "../shared/wording.ts";
import type { MarkLook, SpaceBody } from "../space/solid.ts";
import { bezierGeometry, type BezierPathLike } from "./bezier-curves.ts";
import { NO_LEGEND, warnOfHiddenParts } from "./outline.ts";
import { readBezierCurves } from "./read.ts";
import { traceSegments } from "./trace.ts";

/** The options of `arrow`. */
export interface ArrowOptions extends StyleOptions, LabelOptions {
  /** A curve to follow, as `bezierPath` takes it, in place of the two points. Defaults to none. */
  readonly path?: BezierPathLike;
  /** Where the head is: 0 for the start, 1 for the end and 2 for both. Defaults to 1. */
  readonly head?: 0 | 1 | 2;
  /** The shaft's width, in points. Defaults to 2. */
  readonly width?: number;
  /** The same as `width`, over which it wins. */
  readonly thickness?: number;
  /**
   * Half the head's length and width, in points; 0 is no head. A head is at least twice as wide as its
   * shaft. Defaults to 5, or to 1.5 × `width` if that is more.
   */
  readonly arrowsize?: number;
  /** How much shorter the arrow is drawn, in points, half at each end. Defaults to 0. */
  readonly arrowshorten?: number;
  /** The shaft's dashes. Defaults to "solid". */
  readonly linestyle?: DashName;
}

const READERS = {
  ...STYLE_READERS,
  path: readBezierCurves,
  head: oneOf(0, 1, 2),
  width: readPointSize,
  thickness: readPointSize,
  ...LABEL_READERS,
  arrowsize: readPointSize,
  arrowshorten: readPointSize,
  linestyle: readDash,
} satisfies ReadersFor<ArrowOptions>;

const DEFAULTS = { alpha: 1, head: 1, width: 2, arrowshorten: 0, linestyle: "solid", zorder: 2 };

type Settings = KindCall<typeof READERS, keyof typeof DEFAULTS>["options"];

const HEADS = ["start", "end", "both"] as const;
const USUAL_ARROWSIZE = 5;
/** A head's width in shaft widths: the least by default, and the least of all. */
const HEAD_RATIO = { usual: 3, least: 2 };

function headSize({ arrowsize, width }: Settings): number {
  if (arrowsize === undefined) return Math.max(2 * USUAL_ARROWSIZE, HEAD_RATIO.usual * width);
  return arrowsize === 0 ? 0 : Math.max(2 * arrowsize, HEAD_RATIO.least * width);
}

function styleOf(options: Settings, styling: Styling): ArrowStyle {
  const size = headSize(options) * POINT;
  return {
    color: faded(ownColor(options) ?? styling.automatic(BLUE), options.alpha),
    width: options.width * POINT,
    headLength: size,
    headWidth: size,
    heads: HEADS[options.head],
    dash: options.linestyle,
    gap: (options.arrowshorten * POINT) / 2,
  };
}

function sampleItems(style: ArrowStyle, box: Rect): SceneItem[] {
  const y = (box.top + box.bottom) / 2;
  const size = Math.min(style.headLength, 0.85 * heightOf(box));
  const width = Math.min(style.width, (style.dash?.length ? 0.17 : 0.3) * heightOf(box));
  const small = { ...style, width, headLength: size, headWidth: size, gap: 0 };
  return straightArrowItems({ x: box.left, y }, { x: box.right, y }, small, box);
}

/** What sets a straight arrow apart from a curved one. */
interface Course extends Pick<PrimitiveBody, "xdata" | "ydata" | "describe" | "bounds"> {
  /** Those of a straight one. */
  readonly ends?: readonly [XY, XY];
  readonly paint: (style: ArrowStyle, viewport: Viewport) => SceneItem[];
}

/** Like a line, it is straight on the page, whatever the axes. */
function straightCourse(tail: XY, head: XY): Course {
  const columns = columnsOf([tail, head]);
  return {
    ends: [tail, head],
    ...columns,
    describe: () => `Arrow from ${briefPoint(tail)} to ${briefPoint(head)}`,
    bounds: ({ mappings }) => boundsOfPoints(columns.xdata, columns.ydata, mappings),
    paint(style, viewport) {
      const [run = []] = projectRuns(columns, viewport);
      if (run.length < 4) return [];
      const [x1, y1, x2, y2] = run;
      return straightArrowItems({ x: x1, y: y1 }, { x: x2, y: y2 }, style, viewport.area);
    },
  };
}

function curvedCourse(curves: readonly (readonly XY[])[]): Course {
  const { segments, start, end, data } = bezierGeometry(curves);
  return {
    ...data,
    describe: () => `Curved arrow from ${briefPoint(start)} to ${briefPoint(end)}`,
    paint(style, viewport) {
      warnOfHiddenParts(segments, viewport);
      const view = grow(viewport.area, arrowReach(style));
      const { path, isSeen } = traceSegments(segments, false, viewport, view);
      return isSeen ? pathArrowItems(path, style) : [];
    },
  };
}

/** Undefined if there are no ends and no path. */
function readCourse(ends: readonly unknown[], path: Settings["path"]): Course | undefined {
  const given = ends.filter((end) => end !== null && end !== undefined);
  if (given.length === 0) return path && curvedCourse(path);
  const cure = "Call it as arrow(tail, head), or as arrow(null, null, { path }).";
  if (path)
    throw new PlotError("invalid-argument", `arrow was given both end points and a path. ${cure}`);
  if (given.length === 1)
    throw new PlotError("invalid-argument", `arrow was given only one of its two ends. ${cure}`);
  return straightCourse(
    readPoint(ends[0], "The arrow's tail"),
    readPoint(ends[1], "The arrow's head"),
  );
}

/** Beside the middle of its shaft. */
function labelPlace(
  ends: Course["ends"],
  width: number,
  viewport: Viewport,
): Omit<MarkLabel, "text"> {
  if (!ends) return { at: "middle" };
  const [tail, head] = ends.map((end) => toPixel(end, viewport));
  const length = distance(tail, head);
  const at = { x: (tail.x + head.x) / 2, y: (tail.y + head.y) / 2 };
  const toward =
    length > 0 ? { x: (head.y - tail.y) / length, y: (tail.x - head.x) / length } : undefined;
  return { at, toward, radius: width, isEitherSide: true };
}

function arrowPrimitive({ paint, ends, ...data }: Course, options: Settings): SpaceBody {
  const { zorder, label } = options;
  function look(styling: Styling): MarkLook {
    const { color, headLength: length, heads: at } = styleOf(options, styling);
    return {
      line: strokeOf(color, options.width, options.linestyle),
      heads: length > 0 && at ? { at, length } : undefined,
      labels: [label],
    };
  }
  return {
    ...data,
    look: ends && look,
    paletteColors: ownColor(options) ? 0 : 1,
    isMark: options.legendLabel === undefined,
    hasLabels: Boolean(label),
    under: (map) =>
      ends &&
      arrowPrimitive(
        straightCourse(transformPoint(ends[0], map), transformPoint(ends[1], map)),
        options,
      ),
    legend: (styling) =>
      legendEntries(options, { sample: (box) => sampleItems(styleOf(options, styling), box) }),
    draw(viewport) {
      const style = styleOf(options, viewport);
      const labels = labelsOf(label, {
        ...labelPlace(ends, style.width, viewport),
        color: style.color,
      });
      return [{ zorder, items: paint(style, viewport), labels }];
    },
  };
}

export const arrowKind = /* @__PURE__ */ defineKind({
  name: "arrow",
  parameters: ["tail", "head"],
  copy: copyPoints,
  readers: READERS,
  defaults: DEFAULTS,
  implied: { rgbcolor: [0, 0, 1], arrowsize: USUAL_ARROWSIZE, ...NO_LEGEND },
  build({ args, options }) {
    const course = readCourse(args, options.path);
    return course
      ? [arrowPrimitive(course, { ...options, width: options.thickness ?? options.width })]
      : [];
  },
});
