// Traces the contours over the visible patch, and paints them.
import { clamp, faded, type Patch, pathItems, pixelsOf, type SceneItem } from "@claryplot/core";
import type { Viewport } from "@claryplot/figure";
import {
  type ContourInput,
  contourKernel,
  type ContourSurface,
  type ContourSurvey,
  formulaOf,
  taskOf,
} from "@claryplot/compute";
import { checkGridWork } from "../shared/plane.ts";
import { pathOfLines, unpack } from "../shared/polylines.ts";
import { surfaceCost, warnOfRounding } from "../shared/survey.ts";
import { brief } from "../shared/wording.ts";
import { labelLines } from "./labels.ts";
import { chooseLevels, type ContourLevels, isConstant } from "./levels.ts";
import { lookOf } from "./look.ts";
import type { Options } from "./options.ts";
import { paintBands } from "./picture.ts";
import { PLOT_POINTS, type Subject } from "./subject.ts";

const contourTask = /* @__PURE__ */ taskOf(contourKernel);

const PIXELS_PER_CELL = 3;
const MOST_AUTOMATIC_POINTS = 1000;
/** What a rough picture may cost, in sines, and the most points and levels that it may have. */
const ROUGH = { cost: 20_000, points: 40, unknownPoints: 16, levels: 40, samples: 1000 };

function sizeOf(surface: ContourSurface, patch: Patch, options: Options): [number, number] {
  if (options.plotPoints) {
    checkGridWork(options.plotPoints, surfaceCost(surface));
    return options.plotPoints;
  }
  const isData = surface.source.type !== "function";
  if (!isData && surfaceCost(surface) === undefined) return [PLOT_POINTS, PLOT_POINTS];
  const [across, up] = [patch.x, patch.y].map(({ start, end }) => {
    const cells = Math.abs(end - start) / (isData ? 1 : PIXELS_PER_CELL);
    return clamp(Math.ceil(cells), PLOT_POINTS, MOST_AUTOMATIC_POINTS);
  });
  return [across, up];
}

/** Undefined if no rough picture would be quick. */
function roughly(input: ContourInput): ContourInput | undefined {
  const { source, levels, size } = input;
  if (levels.length > ROUGH.levels) return undefined;
  if (source.type === "samples" && source.values.length > ROUGH.samples) return undefined;
  const cost = surfaceCost(input);
  const affordable = cost === undefined ? ROUGH.unknownPoints : Math.sqrt(ROUGH.cost / cost);
  const most = clamp(Math.floor(affordable), 2, ROUGH.points);
  return {
    ...input,
    size: [Math.min(size[0], most), Math.min(size[1], most)],
    isRough: true,
    isExact: false,
  };
}

/** Why lines alone show nothing, if the values explain it. */
function reasonForNoLines(
  { extent }: ContourSurvey,
  levels: readonly number[],
): string | undefined {
  const [min, max] = extent;
  if (isConstant(extent)) return `Its value is ${brief(min)} throughout.`;
  if (levels.some((level) => level > min && level <= max)) return undefined;
  return `Give contours between ${brief(min)} and ${brief(max)}, where its values lie. For a level that is touched but not crossed, use implicitPlot.`;
}

/** Says why nothing shows, if the values explain it. */
function explainBlank(
  subject: Subject,
  levels: ContourLevels | undefined,
  viewport: Viewport,
): void {
  const survey = subject.survey(viewport);
  if (!survey || survey.isRough) return;
  if (survey.extent[0] > survey.extent[1]) return viewport.warn(subject.absence);
  const reason = levels && reasonForNoLines(survey, levels.values);
  if (reason) viewport.warn(`The contour plot of ${subject.phrase} has no lines. ${reason}`);
}

export function drawContours(subject: Subject, options: Options, viewport: Viewport): SceneItem[] {
  subject.checkWork();
  subject.checkArea(viewport.mappings);
  const levels = chooseLevels(options.contours, () => subject.survey(viewport));
  if (!levels) explainBlank(subject, undefined, viewport);
  const patch = subject.plane.visiblePatch(viewport, options.extend);
  if (!levels || !patch) return [];

  const { fills, strokes } = lookOf(levels, options, viewport);
  const surface = subject.surface();
  if (surface.source.type === "function")
    warnOfRounding(surface.source.field, `Contour plot of ${subject.phrase}`, patch, viewport);
  const joint = fills.every(({ a }) => a === 1) ? "overlapping" : "abutting";
  const input: ContourInput = {
    ...surface,
    patch,
    size: sizeOf(surface, patch, options),
    levels: levels.thresholds,
    bands: options.fill ? joint : "none",
    isExact: options.plotPoints === undefined,
  };
  const contours = viewport.compute(contourTask, input, roughly(input));
  if (!contours) return [];

  if (contours.isCoarsened) {
    const problem = `The contour plot of ${subject.phrase} has too much detail to draw`;
    const formula = input.isExact && options.fill && formulaOf(surface);
    const outcome = formula
      ? " as lines, so its bands are painted as pixels"
      : ", so fewer points were used and some of it may be false";
    viewport.warn(`${problem}${outcome}. Zoom in, or give fewer contours.`);
    const shades = fills.map((fill) => faded(fill, options.alpha));
    if (formula) return paintBands(formula, patch, levels.thresholds, shades, viewport);
  }
  const traced = contours.lines.map(unpack);
  // A flat fill is the right picture of a constant, unless levels were asked for.
  const lacksLines = !options.fill || Array.isArray(options.contours);
  if (traced.every((level) => level.length === 0))
    explainBlank(subject, lacksLines ? levels : undefined, viewport);
  // A plate that reached past the fill would blur its edge.
  const box = options.fill ? pixelsOf(patch) : viewport.area;
  const { lines, items: labels } = options.labels
    ? labelLines(traced, { levels, fills, box }, options, viewport)
    : { lines: traced, items: [] };
  const items = [
    ...contours.bands.flatMap((band, i) =>
      pathItems(pathOfLines(unpack(band)), { fill: fills[i] }),
    ),
    ...lines.flatMap((level, i) =>
      strokes[i] ? pathItems(pathOfLines(level), { stroke: strokes[i] }) : [],
    ),
  ];
  // Faded as one picture, so that bands neither darken where they overlap nor part where they meet.
  const { alpha } = options;
  return alpha === 1
    ? [...items, ...labels]
    : [{ type: "group", opacity: alpha, items }, ...labels];
}
