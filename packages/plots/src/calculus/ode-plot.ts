import {
  BLUE,
  boundsOfPoints,
  distance,
  faded,
  grow,
  interpolate,
  overlaps,
  rectAround,
  slackAt,
  type Stroke,
  strokeLines,
  type XY,
} from "@claryplot/core";
import {
  type DashName,
  defineKind,
  pairOf,
  readDash,
  type ReadersFor,
  readPointSize,
  strokeOf,
  type Styling,
  type Viewport,
} from "@claryplot/figure";
import { NO_LEGEND } from "../shapes/outline.ts";
import { headItems } from "../shared/line-heads.ts";
import { ARROWS_READERS, type ArrowsOptions } from "../shared/line-options.ts";
import { columnsOf } from "../shared/points.ts";
import { linesProbe } from "../shared/probes.ts";
import { toPixel } from "../shared/project.ts";
import {
  LABEL_READERS,
  type LabelOptions,
  labelsOf,
  legendEntries,
  ownColor,
  STYLE_READERS,
  type StyleOptions,
} from "../shared/style-options.ts";
import { brief } from "../shared/wording.ts";
import { readProblem, readRate, solveProblem, type Trajectory } from "./ode-problem.ts";
import type { Step } from "./radau.ts";

/** The options of `odePlot`. */
export interface OdePlotOptions extends StyleOptions, LabelOptions, ArrowsOptions {
  /** Formulas for the two coordinates. Defaults to the variable and the first unknown. */
  readonly draw?: readonly string[];
  /** The curve's width, in points. Defaults to 1. */
  readonly thickness?: number;
  /** Its dashes. Defaults to "solid". */
  readonly linestyle?: DashName;
}

const READERS = {
  ...STYLE_READERS,
  ...LABEL_READERS,
  ...ARROWS_READERS,
  draw: pairOf(readRate, 'two formulas, as in ["u", "v"]'),
  thickness: readPointSize,
  linestyle: readDash,
} satisfies ReadersFor<OdePlotOptions>;

/** In pixels. */
const FLATNESS = 0.1;
const MOST_HALVINGS = 14;

type PointAt = (step: Step, share: number) => XY;

/** Halves each step until it is straight on the page. A point that the axes cannot show breaks the line. */
function linesOf(steps: readonly Step[], pointAt: PointAt, viewport: Viewport): number[][] {
  const lines: number[][] = [[]];
  const near = grow(viewport.area, 20);
  function add({ x, y }: XY): void {
    if (Number.isNaN(x + y)) lines.push([]);
    else lines[lines.length - 1].push(x, y);
  }
  function follow(step: Step, from: number, to: number, a: XY, b: XY, depth: number): void {
    const share = (from + to) / 2;
    const middle = toPixel(pointAt(step, share), viewport);
    const isBent = distance(middle, { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 }) > FLATNESS;
    if (!isBent || !overlaps(rectAround([a, middle, b]), near)) return add(b);
    if (depth === MOST_HALVINGS) {
      // What is still bent is a jump in a formula of `draw`.
      if (
        distance(a, b) > 1 &&
        Math.min(distance(a, middle), distance(middle, b)) < 0.01 * distance(a, b)
      )
        lines.push([]);
      return add(b);
    }
    follow(step, from, share, a, middle, depth + 1);
    follow(step, share, to, middle, b, depth + 1);
  }
  let last: XY | undefined;
  for (const step of steps) {
    if (!last) add((last = toPixel(pointAt(step, 0), viewport)));
    const end = toPixel(pointAt(step, 1), viewport);
    follow(step, 0, 1, last, end, 0);
    last = end;
  }
  return lines;
}

export const odePlotKind = /* @__PURE__ */ defineKind({
  name: "odePlot",
  parameters: ["system", "initial", "range"],
  readers: READERS,
  defaults: { alpha: 1, zorder: 2 },
  implied: { rgbcolor: [0, 0, 1], thickness: 1, ...NO_LEGEND },
  isSeries: true,
  build({ args, options, params }) {
    const problem = readProblem(args, params);
    const { variable, unknowns, span } = problem;
    const { draw: coordinates = [variable, unknowns[0]], label, zorder } = options;
    const [across, up] = coordinates.map(problem.compile);
    const pointAt: PointAt = (step, share) => {
      const [t, state] = [interpolate(step.from, step.to, share), step.at(share)];
      return { x: across(t, state), y: up(t, state) };
    };
    let solved: Trajectory | undefined;
    const trajectory = (): Trajectory => (solved ??= solveProblem(problem));
    const own = ownColor(options);
    const look = (styling: Styling): Stroke | undefined =>
      strokeOf(
        faded(own ?? styling.automatic(BLUE), options.alpha),
        options.thickness ?? styling.theme.thickness,
        options.linestyle,
      );
    const names = coordinates.map(String);

    return [
      {
        paletteColors: own ? 0 : 1,
        hasLabels: Boolean(label),
        variables: names.every((name) => [variable, ...unknowns].includes(name))
          ? names
          : undefined,
        describe: () =>
          `Solution (${names.join(", ")}) of a differential equation, for ${variable} from ${brief(span[0])} to ${brief(span[1])}`,
        bounds({ mappings }) {
          const { steps, body } = trajectory();
          const points = steps
            .filter(({ from, to }) => from >= body[0] && to <= body[1] + slackAt(to))
            .flatMap((step) => [0, 0.25, 0.5, 0.75, 1].map((share) => pointAt(step, share)));
          const { xdata, ydata } = columnsOf(points);
          const bounds = boundsOfPoints(xdata, ydata, mappings);
          // A graph shows its whole range, so that a blow-up is seen to be one.
          const isGraph = names[0] === variable && points.length > 0 && span[0] > mappings.x.floor;
          return isGraph ? { ...bounds, xmin: span[0], xmax: span[1] } : bounds;
        },
        legend: (styling) => legendEntries(options, { line: look(styling) }),
        draw(viewport) {
          const { steps, warning } = trajectory();
          if (warning) viewport.warn(warning);
          const stroke = look(viewport);
          const lines = linesOf(steps, pointAt, viewport);
          const items = strokeLines(lines, stroke, viewport.area);
          const color = stroke?.color;
          return [
            {
              zorder,
              items: [...items, ...headItems(lines, options.arrows, stroke, viewport.area)],
              labels: labelsOf(label, { at: "end", color }),
              probe: linesProbe(items, { label: options.legendLabel ?? label, color }, viewport),
            },
          ];
        },
      },
    ];
  },
});
