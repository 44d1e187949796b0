import {
  BLUE,
  boundsOfPoints,
  clamp,
  distance,
  faded,
  grow,
  interpolate,
  overlaps,
  PlotError,
  quote,
  rectAround,
  slackAt,
  type Span,
  type Stroke,
  strokeLines,
  type XY,
} from "@claryplot/core";
import {
  type FormulaInput,
  isFormula,
  type ParamValues,
  readFormula,
  toManyFunction,
} from "@claryplot/formula";
import {
  checkCount,
  type DashName,
  defineKind,
  isRecord,
  pairOf,
  readDash,
  type ReadersFor,
  readName,
  readNumber,
  readPointSize,
  strokeOf,
  type Styling,
  type Viewport,
} from "@claryplot/figure";
import { NO_LEGEND } from "../shapes/outline.ts";
import { asArgument } from "../shapes/read.ts";
import { headItems } from "../shared/line-heads.ts";
import { ARROWS_READERS, type ArrowsOptions } from "../shared/line-options.ts";
import { columnsOf } from "../shared/points.ts";
import { linesProbe } from "../shared/probes.ts";
import { toPixel } from "../shared/project.ts";
import { readRange } from "../shared/range.ts";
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
import { MOST_STEPS, type Rates, solveOde, type Step } from "./radau.ts";

/** The options of `odePlot`. */
export interface OdePlotOptions extends StyleOptions, LabelOptions, ArrowsOptions {
  /** Formulas for the two coordinates. Defaults to the variable and the first unknown. */
  readonly draw?: readonly string[];
  /** The curve's width, in points. Defaults to 1. */
  readonly thickness?: number;
  /** Its dashes. Defaults to "solid". */
  readonly linestyle?: DashName;
}

function readRate(value: unknown, name: string): FormulaInput | number {
  if (isFormula(value) || Number.isFinite(value)) return value as FormulaInput | number;
  throw new PlotError(
    "invalid-argument",
    `${name} is ${quote(value)}. Give a formula, such as "-sin(u)".`,
  );
}

const READERS = {
  ...STYLE_READERS,
  ...LABEL_READERS,
  ...ARROWS_READERS,
  draw: pairOf(readRate, 'two formulas, as in ["u", "v"]'),
  thickness: readPointSize,
  linestyle: readDash,
} satisfies ReadersFor<OdePlotOptions>;

const MOST_UNKNOWNS = 20;
/** The default window leaves out this share of the way to a blow-up. */
const BLOW_UP_CLEARANCE = 0.04;
/** In pixels. */
const FLATNESS = 0.1;
const MOST_HALVINGS = 14;

interface Problem {
  readonly variable: string;
  readonly unknowns: readonly string[];
  readonly span: Span;
  readonly start: number;
  readonly initial: readonly number[];
  readonly rates: Rates;
  /** Of the variable and the unknowns. */
  compile(formula: FormulaInput | number): (t: number, state: readonly number[]) => number;
}

function entriesOf(value: unknown, name: string, example: string): [string, unknown][] {
  if (!isRecord(value) || Object.keys(value).length === 0)
    throw new PlotError(
      "invalid-argument",
      `${name} is ${quote(value)}. Give an object, as in ${example}.`,
    );
  checkCount(Object.keys(value).length, name, MOST_UNKNOWNS + 1);
  return Object.entries(value).map(([key, item]) => [
    readName(key, `A key of ${name.toLowerCase()}`),
    item,
  ]);
}

function readProblem([system, given, range]: readonly unknown[], params: ParamValues): Problem {
  const equations = entriesOf(system, "The system", '{ u: "v", v: "-sin(u)" }');
  const values = new Map(entriesOf(given, "The initial state", "{ t: 0, u: 1, v: 0 }"));
  const unknowns = equations.map(([name]) => name);
  const others = [...values.keys()].filter((name) => !unknowns.includes(name));
  const { span, variable = others[0] ?? "t" } = readRange(range, "The range");
  const stranger = others.find((name) => name !== variable);
  const missing = unknowns.find((name) => !values.has(name));
  if (unknowns.includes(variable))
    throw new PlotError(
      "invalid-range",
      `${variable} is both the variable and an unknown. Name another variable in the range.`,
    );
  if (stranger ?? missing) {
    const problem = missing ? `lacks ${missing}` : `has ${stranger}, which is not in the system`;
    throw new PlotError(
      "invalid-argument",
      `The initial state ${problem}. Give values for ${[variable, ...unknowns].join(", ")}.`,
    );
  }
  const valueOf = (name: string): number =>
    asArgument(readNumber)(values.get(name), `The initial ${name}`);

  function compile(
    formula: FormulaInput | number,
  ): (t: number, state: readonly number[]) => number {
    const f = toManyFunction(
      readFormula(formula, [variable, ...unknowns], params, "relation").bind(),
      unknowns.length + 1,
    );
    return (t, state) => f(t, ...state);
  }
  const parts = equations.map(([name, rate]) => compile(readRate(rate, `The rate of ${name}`)));
  return {
    variable,
    unknowns,
    span,
    compile,
    start: values.has(variable) ? valueOf(variable) : span[0],
    initial: unknowns.map(valueOf),
    rates: (t, state) => parts.map((part) => part(t, state)),
  };
}

interface Trajectory {
  /** Those in the range, as the variable rises. */
  readonly steps: readonly Step[];
  /** The part of the range that is clear of any blow-up. */
  readonly body: Span;
  readonly warning?: string;
}

function reversed({ from, to, at }: Step): Step {
  return { from: to, to: from, at: (share) => at(1 - share) };
}

function solve({ rates, start, initial, span, variable }: Problem): Trajectory {
  // An initial state outside the range is first carried to it.
  const entry = clamp(start, ...span);
  const approach = solveOde(rates, start, initial, entry);
  const state = approach.steps.at(-1)?.at(1) ?? initial;
  const [back, forth] = span.map((end) =>
    approach.fault ? { ...approach, steps: [] } : solveOde(rates, entry, state, end),
  );
  const [low, high] = [back, forth].map(({ steps, fault }, i) => {
    const end = steps.at(-1)?.to ?? entry;
    const peakOf = (share: number): number =>
      Math.max(
        ...(
          steps.find(({ to }) => Math.abs(to - entry) >= share * Math.abs(end - entry))?.at(1) ??
          state
        ).map(Math.abs),
      );
    const blowsUp = fault === "singular" && peakOf(1) > 4 * peakOf(1 - BLOW_UP_CLEARANCE);
    return blowsUp ? interpolate(end, entry, BLOW_UP_CLEARANCE) : span[i];
  });
  const steps = [...back.steps.map(reversed).reverse(), ...forth.steps];
  const isSpent = back.fault === "spent" || forth.fault === "spent";
  const problem = isSpent
    ? `needs more than ${MOST_STEPS} steps, and stops short. Narrow the range of ${variable}.`
    : steps.length === 0 &&
      "does not reach the range. Check that the rates have values at the initial state.";
  return { steps, body: [low, high], warning: problem ? `The solution ${problem}` : undefined };
}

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
    const trajectory = (): Trajectory => (solved ??= solve(problem));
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
