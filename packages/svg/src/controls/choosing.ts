// Sets parameters as a reader does: within their sliders' ranges, and on their steps.
import { clamp, roundedTo } from "@claryplot/core";
import type { ParamValue, SliderRange } from "@claryplot/figure";
import type { Parameters } from "../view/parameters.ts";

/** A slider with no step has about so many places. */
const PLACES = 1000;

/** The nearest value that a slider offers. */
function onSlider(value: number, { min, max, step }: SliderRange): number {
  const stepped = step
    ? Number((min + step * Math.round((clamp(value, min, max) - min) / step)).toPrecision(15))
    : roundedTo(value, (max - min) / PLACES);
  return step || (value > min && value < max) ? clamp(stepped, min, max) : clamp(value, min, max);
}

export function choose(parameters: Parameters, params: Readonly<Record<string, ParamValue>>): void {
  const entries = Object.entries(params).map(([name, value]) => {
    const control = parameters.table.get(name)?.control;
    return [name, control?.type === "slider" ? onSlider(Number(value), control) : value] as const;
  });
  if (entries.some(([name, value]) => value !== parameters.table.get(name)?.value))
    parameters.set(Object.fromEntries(entries));
}
