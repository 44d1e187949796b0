import { type AxisScale, PlotError } from "@claryplot/core";
import type { Axis } from "../axis.ts";
import {
  firstThatFits,
  type FitTest,
  minorTicks,
  mostSteps,
  multipliersIn,
  roundSteps,
  type Tick,
  type Ticks,
} from "./automatic.ts";
import { decimalValue, labelAsTex, labelsForValues } from "./number-labels.ts";
import type { Exact, Formatter, Locator } from "./tick-options.ts";

export interface TickRequest {
  readonly name: "x" | "y";
  readonly axis: Axis;
  readonly scale: AxisScale;

  readonly locator?: Locator;
  readonly formatter?: Formatter;
  readonly isInteger: boolean;
  /** Whether the window is the figure's own, and not one that a reader has moved to. */
  readonly isHome: boolean;
  readonly fits: FitTest;
  readonly warn: (message: string) => void;
}

/** The least distance between ticks at a given step, in pixels. */
const LEAST_SPACING = 6;
const LARGEST_DENOMINATOR = 64;

export function chooseTicks(request: TickRequest): Ticks {
  const { name, scale, locator, formatter, warn } = request;
  if (!locator)
    return (
      (formatter?.type === "multiples" && unitTicks(request, formatter.unit)) ||
      automaticTicks(request)
    );
  const ticks =
    locator.type === "step"
      ? stepTicks(request, locator.step)
      : placedTicks(request, locator.at(scale.min, scale.max));
  if (!scale.mapping.isUniform && request.isHome && ticks.major.length === 1) {
    warn(
      `The ${name} axis has only one tick, which hides its logarithmic scale. Give it two or more.`,
    );
  }
  return ticks;
}

function automaticTicks({ axis, scale, formatter, isInteger, isHome, fits }: TickRequest): Ticks {
  const relabel = (ticks: readonly Tick[]): Tick[] =>
    ticks.map((tick, i) => formatted(tick, i, formatter));
  const fitsRelabelled: FitTest = (ticks) => fits(relabel(ticks));
  const { major, minor } = axis.ticks(scale, fitsRelabelled, isInteger, isHome);
  return { major: relabel(major), minor };
}

/** Ticks at simple fractions and multiples of a constant, if the window is near its size. */
function unitTicks(request: TickRequest, unit: Exact): Ticks | undefined {
  const { scale } = request;
  const least = (scale.max - scale.min) / (mostSteps(scale) + 0.5) / unit.value;
  if (!scale.mapping.isUniform || least < 1 / 32 || least > 1e4) return undefined;
  function* choices(): Generator<Ticks> {
    const fractions = [24, 12, 8, 4, 2]
      .map((denominator) => 1 / denominator)
      .filter((share) => share >= least);
    for (const share of fractions) yield multiplesOf(request, share * unit.value, unit);
    for (const step of roundSteps(Math.max(1, least)))
      yield multiplesOf(request, decimalValue(step) * unit.value, unit);
  }
  return firstThatFits(choices(), request.fits);
}

function stepTicks(request: TickRequest, step: Exact): Ticks {
  const { name, scale, isHome } = request;
  const stepsInWindow = (scale.max - scale.min) / step.value;
  const [stride] = roundSteps(Math.max(1, (stepsInWindow * LEAST_SPACING) / scale.length));
  const ticks = stride ? multiplesOf(request, decimalValue(stride) * step.value, step) : undefined;
  if (ticks && ticks.major.length >= 2) return ticks;
  if (!isHome || stepsInWindow > 2) return chooseTicks({ ...request, locator: undefined });
  const window = `${Number(scale.min.toPrecision(4))} to ${Number(scale.max.toPrecision(4))}`;
  const problem = `ticks has the step ${step.value}, which leaves the ${name} axis (${window}) fewer than two ticks.`;
  throw new PlotError("invalid-option", `${problem} Give a smaller step, or a wider range.`);
}

function multiplesOf(request: TickRequest, step: number, unit: Exact): Ticks {
  const { scale } = request;
  const places = multipliersIn(scale.min, scale.max, step).map((k) => ({
    value: k * step,
    tex: unit.tex === undefined ? undefined : multipleTex(k * step, unit),
  }));
  const leadingDigit = Number(step.toExponential(6).split("e")[0]);
  const parts = [1, 2.5, 5].includes(leadingDigit) ? 5 : 4;
  return {
    ...placedTicks(request, places),
    minor: scale.mapping.isUniform ? minorTicks(scale, step, parts) : [],
  };
}

function placedTicks({ axis, scale, formatter }: TickRequest, places: readonly Exact[]): Ticks {
  const slack = 1e-9 * (scale.max - scale.min);
  const isShown = ({ value }: Exact): boolean =>
    value >= scale.min - (scale.mapping.isUniform ? slack : 1e-9 * scale.min) &&
    value <= scale.max + slack;
  const shown = places.map((place, index) => ({ ...place, index })).filter(isShown);
  const labels = (axis.labels ?? labelsForValues)(shown.map(({ value }) => value));
  const major = shown.map(({ value, tex, index }, i) =>
    formatted({ value, label: labels[i] }, index, formatter, tex),
  );
  return { major: major.sort((a, b) => a.value - b.value), minor: [] };
}

function formatted(
  { value, label }: Tick,
  index: number,
  formatter?: Formatter,
  ownTex?: string,
): Tick {
  if (!formatter) return { value, label };
  if (formatter.type === "labels") return { value, label: formatter.of(value, index) };
  const tex = formatter.type === "multiples" ? multipleTex(value, formatter.unit) : ownTex;
  return { value, label: tex === undefined ? labelAsTex(label) : `$\\displaystyle ${tex}$` };
}

/** A value as a simple fraction of a constant. Undefined if it is none, since that would be false. */
function multipleTex(value: number, unit: Exact): string | undefined {
  const [, top = unit.tex, bottom = "1"] = /^\\frac\{(.+)\}\{(\d+)\}$/.exec(unit.tex ?? "") ?? [];
  const ratio = top === undefined ? value : value / unit.value / Number(bottom);
  for (let denominator = 1; denominator <= LARGEST_DENOMINATOR; denominator++) {
    const numerator = Math.round(ratio * denominator);
    if (
      Math.abs(numerator) > 1e6 ||
      Math.abs(numerator - ratio * denominator) > 1e-9 * Math.abs(ratio)
    )
      continue;
    if (numerator === 0) return "0";
    const product = timesTex(Math.abs(numerator), top ?? "1");
    return (
      (numerator < 0 ? "-" : "") +
      (denominator === 1 ? product : `\\frac{${product}}{${denominator}}`)
    );
  }
  return undefined;
}

function timesTex(factor: number, tex: string): string {
  const [, whole, rest] = /^(\d+)(?: ([\\a-z].*))?$/.exec(tex) ?? [];
  const isSum = / [-+] /.test(tex);
  if (whole !== undefined && !isSum) return `${factor * Number(whole)}${rest ?? ""}`;
  const operand = isSum ? `\\left(${tex}\\right)` : tex;
  if (factor === 1) return operand;
  return /^(\d|\\frac)/.test(operand) ? `${factor} \\cdot ${operand}` : `${factor}${operand}`;
}
