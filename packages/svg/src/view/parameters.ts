// The values of a view's parameters, which controls, handles and setParams all change.
import { didYouMean, PlotError } from "@claryplot/core";
import {
  isRecord,
  isVerbatim,
  keyOfParameter,
  NO_OPTIONS,
  NO_PARAMS,
  type OptionSet,
  overrideOptions,
  type Parameter,
  readParams,
  readRecord,
  readShowOptions,
  type Sheet,
  valuesOf,
} from "@claryplot/figure";
import type { Emitter } from "./events.ts";
import type { Painter } from "./painter.ts";
import type { Windows } from "./windows.ts";

export class Parameters {
  table = new Map<string, Parameter>();
  /** Plain values that have been set, which keep the controls that they had. */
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
    for (const [name, { value, args, control }] of found) {
      const kept = this.overridden.has(name) ? earlier.get(name)?.control : undefined;
      this.table.set(name, {
        value,
        args,
        control: control ?? this.table.get(name)?.control ?? kept,
      });
    }
  }

  /** Takes the controls of another figure, which is drawn without the values that were set. */
  replace(sheet: Sheet): void {
    this.table = new Map();
    this.follow(sheet);
  }

  set(params: unknown): void {
    const { painter } = this;
    // A function may be set by its bare name.
    const entries = Object.entries(readRecord(params ?? {}, "params")).map(([key, value]) => {
      const known = this.table.get(key);
      return [
        known ? keyOfParameter(key, known) : key,
        isVerbatim(known) && !isRecord(value) ? { ...known?.control?.given, value } : value,
      ];
    });
    const given = readShowOptions({ params: Object.fromEntries(entries) }, "setParams");
    const changes = given.settings.params ?? NO_PARAMS;
    const stranger = [...changes.keys()].find((name) => !this.table.has(name));
    // A figure that is waiting for a value may be given a new name.
    if (stranger !== undefined && !painter.error) {
      const advice = didYouMean(stranger, this.table.keys()) || " Give it in params first.";
      throw new PlotError("unknown-name", `The figure has no parameter "${stranger}".${advice}`);
    }
    const table = new Map(this.table);
    for (const [name, parameter] of changes)
      table.set(name, { ...parameter, control: parameter.control ?? table.get(name)?.control });
    const values = valuesOf(table);
    this.table = table;
    for (const name of changes.keys()) this.overridden.add(name);

    const { panels, size } = this.windows.held();
    const windows = this.windows.current;
    painter.change({
      options: overrideOptions(painter.state.options, given),
      panels: panels.map((panel, i) => ({
        ...panel,
        window:
          panel.held?.isHome && (panel.held.settings.hasLiveEnds || panel.held.camera)
            ? undefined
            : windows[i],
      })),
      edits: this.windows.hiddenOnly(),
      size,
    });
    const numbers = Array.from(table.keys(), (name) => [name, values.get(name)]).filter(
      ([, value]) => value !== undefined,
    );
    const chosen = this.chosen().map(([name, { value }]) => [name, value]);
    this.events.emit("params", Object.fromEntries(numbers), Object.fromEntries(chosen));
  }

  /** The values that have been set, with their controls, as show options. */
  asOptions(): OptionSet {
    const entries = this.chosen().map(([name, parameter]) => [
      keyOfParameter(name, parameter),
      withControl(parameter),
    ]);
    return entries.length > 0
      ? readShowOptions({ params: Object.fromEntries(entries) }, "A view")
      : NO_OPTIONS;
  }

  private chosen(): [string, Parameter][] {
    return [...this.table].filter(([name]) => this.overridden.has(name));
  }
}

/** As a user would write it. A value that its control does not offer stands alone. */
function withControl({ value, control }: Parameter): unknown {
  const given = { ...control?.given, value: control?.type === "checkbox" ? value !== 0 : value };
  try {
    readParams({ given }, "");
    return given;
  } catch {
    // The reader of parameters is the one judge of what a control offers.
    return value;
  }
}
