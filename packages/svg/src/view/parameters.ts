// The values of a view's parameters, which sliders, handles and setParams all change.
import { clamp, didYouMean, PlotError, roundedTo } from "@claryplot/core";
import {
  NO_OPTIONS,
  NO_PARAMS,
  type OptionSet,
  overrideOptions,
  type Parameter,
  readShowOptions,
  type Sheet,
  type SliderRange,
} from "@claryplot/figure";
import type { Emitter } from "./events.ts";
import type { Painter } from "./painter.ts";
import type { Windows } from "./windows.ts";

/** A slider with no step has about so many places. */
const PLACES = 1000;

/** The nearest value that a slider offers. */
function onSlider(value: number, { min, max, step }: SliderRange): number {
  const stepped = step
    ? Number((min + step * Math.round((clamp(value, min, max) - min) / step)).toPrecision(15))
    : roundedTo(value, (max - min) / PLACES);
  return step || (value > min && value < max) ? clamp(stepped, min, max) : clamp(value, min, max);
}

export class Parameters {
  table = new Map<string, Parameter>();
  /** Plain values that have been set, which keep the sliders that they had. */
  private readonly overridden = new Set<string>();

  constructor(
    private readonly painter: Painter,
    private readonly windows: Windows,
    private readonly events: Emitter,
  ) {}

  /** Takes the parameters of a sheet that is shown, or about to be. */
  follow({ panels, params: own = NO_PARAMS }: Sheet): void {
    // The sheet's own come first, and win over any of the panels' that have their names.
    const found = [
      ...own,
      ...panels.flatMap(({ settings }) => [...(settings.params ?? [])]),
      ...own,
    ];
    const earlier = this.table;
    this.table = new Map();
    for (const [name, { value, slider }] of found) {
      const kept = this.overridden.has(name) ? earlier.get(name)?.slider : undefined;
      this.table.set(name, { value, slider: slider ?? this.table.get(name)?.slider ?? kept });
    }
  }

  /** Takes the sliders of another figure, which is drawn without the values that were set. */
  replace(sheet: Sheet): void {
    this.table = new Map();
    this.follow(sheet);
  }

  set(params: unknown): void {
    const { painter } = this;
    const given = readShowOptions({ params }, "setParams");
    const changes = given.settings.params ?? NO_PARAMS;
    const stranger = [...changes.keys()].find((name) => !this.table.has(name));
    // A figure that is waiting for a value may be given a new name.
    if (stranger !== undefined && !painter.error) {
      const advice = didYouMean(stranger, this.table.keys()) || " Give it in params first.";
      throw new PlotError("unknown-name", `The figure has no parameter "${stranger}".${advice}`);
    }
    for (const [name, { value, slider }] of changes) {
      this.overridden.add(name);
      this.table.set(name, { value, slider: slider ?? this.table.get(name)?.slider });
    }
    const { panels, size } = this.windows.held();
    const windows = this.windows.current;
    painter.change({
      options: overrideOptions(painter.state.options, given),
      panels: panels.map((panel, i) => ({ ...panel, window: windows[i] })),
      edits: this.windows.hiddenOnly(),
      size,
    });
    this.events.emit(
      "params",
      Object.fromEntries(Array.from(this.table, ([name, { value }]) => [name, value])),
    );
  }

  /** The values that have been set, with their sliders, as show options. */
  asOptions(): OptionSet {
    const entries = [...this.table].flatMap(([name, { value, slider }]) => {
      const ranged = slider && value >= slider.min && value <= slider.max && { ...slider, value };
      return this.overridden.has(name) ? [[name, ranged || value]] : [];
    });
    return entries.length > 0
      ? readShowOptions({ params: Object.fromEntries(entries) }, "A view")
      : NO_OPTIONS;
  }

  /** As a reader sets them: within their sliders' ranges, and on their steps. */
  move(params: Readonly<Record<string, number>>): void {
    const entries = Object.entries(params).map(([name, value]) => {
      const slider = this.table.get(name)?.slider;
      return [name, slider ? onSlider(value, slider) : value] as const;
    });
    if (entries.some(([name, value]) => value !== this.table.get(name)?.value))
      this.set(Object.fromEntries(entries));
  }
}
