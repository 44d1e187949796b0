// The values of a view's parameters, which sliders, handles and setParams all change.
import {
  checkShowOptions,
  clamp,
  type Control,
  didYouMean,
  overrideOptions,
  PlotError,
  type RawOptions,
  readControls,
  roundedTo,
  type Sheet,
  snapshotOptions,
  type Travel,
  valuesOf,
} from "@claryplot/core";
import type { Emitter } from "./events.ts";
import type { Painter } from "./painter.ts";
import type { Windows } from "./windows.ts";

/** A slider with no step has about so many places. */
const PLACES = 1000;

/** The nearest value that a slider offers. */
function onTravel(value: number, { min, max, step }: Travel): number {
  const stepped = step
    ? Number((min + step * Math.round((clamp(value, min, max) - min) / step)).toPrecision(15))
    : roundedTo(value, (max - min) / PLACES);
  return step || (value > min && value < max) ? clamp(stepped, min, max) : clamp(value, min, max);
}

export class Parameters {
  controls = new Map<string, Control>();
  private readonly painter: Painter;
  private readonly windows: Windows;
  private readonly events: Emitter;
  /** Plain values that have been set, which keep the sliders that they had. */
  private readonly overridden = new Set<string>();

  constructor(painter: Painter, windows: Windows, events: Emitter) {
    this.painter = painter;
    this.windows = windows;
    this.events = events;
  }

  /** Takes the parameters of a sheet that is shown, or about to be. */
  follow({ panels }: Sheet): void {
    const found = panels.flatMap(({ settings }) => [...(settings.controls ?? [])]);
    const earlier = this.controls;
    this.controls = new Map();
    for (const [name, { value, travel }] of found) {
      const kept = this.overridden.has(name) ? earlier.get(name)?.travel : undefined;
      this.controls.set(name, { value, travel: travel ?? this.controls.get(name)?.travel ?? kept });
    }
  }

  /** Takes the sliders of another figure, which is drawn without the values that were set. */
  replace(sheet: Sheet): void {
    this.controls = new Map();
    this.follow(sheet);
  }

  set(params: unknown): void {
    const { painter } = this;
    const given: RawOptions = checkShowOptions(snapshotOptions({ params }, "params"), "setParams");
    const changes = readControls(given.params ?? {}, "params");
    const stranger = [...changes.keys()].find((name) => !this.controls.has(name));
    // A figure that is waiting for a value may be given a new name.
    if (stranger !== undefined && !painter.error) {
      const advice = didYouMean(stranger, this.controls.keys()) || " Give it in params first.";
      throw new PlotError("unknown-name", `The figure has no parameter "${stranger}".${advice}`);
    }
    for (const [name, { value, travel }] of changes) {
      this.overridden.add(name);
      this.controls.set(name, { value, travel: travel ?? this.controls.get(name)?.travel });
    }
    const { panels, size } = this.windows.held();
    const windows = this.windows.current;
    painter.change({
      options: overrideOptions(painter.state.options, given),
      panels: panels.map((panel, i) => ({ ...panel, window: windows[i] })),
      edits: this.windows.hiddenOnly(),
      size,
    });
    this.events.emit("params", Object.fromEntries(valuesOf(this.controls)));
  }

  /** The values that have been set, with their sliders, as show options. */
  asOptions(): RawOptions {
    const entries = [...this.controls].flatMap(([name, { value, travel }]) => {
      const ranged = travel && value >= travel.min && value <= travel.max && { ...travel, value };
      return this.overridden.has(name) ? [[name, ranged || value]] : [];
    });
    return entries.length > 0 ? { params: Object.fromEntries(entries) } : {};
  }

  /** As a reader sets them: within their sliders' ranges, and on their steps. */
  move(params: Readonly<Record<string, number>>): void {
    const entries = Object.entries(params).map(([name, value]) => {
      const travel = this.controls.get(name)?.travel;
      return [name, travel ? onTravel(value, travel) : value] as const;
    });
    if (entries.some(([name, value]) => value !== this.controls.get(name)?.value))
      this.set(Object.fromEntries(entries));
  }
}
