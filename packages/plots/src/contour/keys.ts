// What tells a reader the meaning of a contour plot's colours: its colour bar and its legend sample.
import type { ContourSurvey } from "@claryplot/compute";
import { faded, rect, rectItems, solid, type Stroke, widthOf } from "@claryplot/core";
import type { LegendEntry, Levels, Styling } from "@claryplot/figure";
import { chooseLevels } from "./levels.ts";
import { lookOf } from "./look.ts";
import type { Options } from "./options.ts";

const SAMPLE_LEVELS = { values: [0, 1, 2, 3, 4], turns: [0, 1, 2, 3, 4] };

function fadedStroke(stroke: Stroke | undefined, alpha: number): Stroke | undefined {
  return stroke && { ...stroke, color: faded(stroke.color, alpha) };
}

export function barColors(
  survey: ContourSurvey,
  options: Options,
  styling: Styling,
): Levels | undefined {
  const chosen = chooseLevels(options.contours, () => survey);
  if (!chosen) return undefined;
  const { values: levels, thresholds } = chosen;
  const { alpha, extend } = options;
  const look = lookOf(chosen, options, styling);
  const isUniform = options.colorbarSpacing === "uniform";
  if (!options.fill)
    return { levels, isUniform, lines: look.strokes.map((stroke) => fadedStroke(stroke, alpha)) };
  const fills = look.fills.map((fill) => faded(fill, alpha));
  const isOpenEnded = extend || levels.length === 1;
  const [min, max] = survey.extent;
  return {
    levels,
    isUniform,
    bands: fills.slice(1, -1),
    under: isOpenEnded || min < thresholds[0] ? fills[0] : undefined,
    over: isOpenEnded || max >= thresholds[levels.length - 1] ? fills[levels.length] : undefined,
  };
}

/** A strip of bands, or a line. */
export function legendSample(options: Options, styling: Styling): Omit<LegendEntry, "label"> {
  const { strokes, fills } = lookOf(SAMPLE_LEVELS, options, styling);
  if (!options.fill) return { line: fadedStroke(strokes.find(Boolean), options.alpha) };
  const bands = fills.slice(1, -1);
  return {
    sample(box) {
      const edgeAt = (i: number): number => box.left + (widthOf(box) * i) / bands.length;
      const strip = bands.flatMap((fill, i) =>
        rectItems(rect(edgeAt(i), box.top, edgeAt(i + 1), box.bottom), {
          fill: faded(fill, options.alpha),
        }),
      );
      return [...strip, ...rectItems(box, { stroke: solid(styling.theme.foreground, 0.4) })];
    },
  };
}
