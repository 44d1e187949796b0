// A row under the figure for each parameter that has a control.
import { select } from "d3-selection";
import { PlotError, spokenText } from "@claryplot/core";
import {
  type Control,
  fillValues,
  keyOfParameter,
  type ParamValue,
  valuesOf,
  withParams,
} from "@claryplot/figure";
import type { ViewControl, ViewParts } from "../view/parts.ts";
import { newElement, setStyle } from "../view/styles.ts";
import { setCaption } from "./caption.ts";
import { choose } from "./choosing.ts";
import {
  buttonsField,
  checkboxField,
  colorField,
  type ControlField,
  type FieldSetting,
  formulaField,
  menuField,
} from "./fields.ts";
import { sliderField } from "./slider.ts";
import { TEXT } from "./widgets.ts";

interface Row {
  readonly field: ControlField;
  readonly caption: HTMLElement;
  readonly lifetime: AbortController;
}

interface Shown {
  readonly name: string;
  readonly label: string;
  readonly value: ParamValue;
  readonly control: Control;
}

function fieldFor(control: Control, setting: FieldSetting): ControlField {
  switch (control.type) {
    case "slider":
      return sliderField(control, setting);
    case "menu":
      return menuField(control.choices, setting);
    case "buttons":
      return buttonsField(control.choices, setting);
    case "checkbox":
      return checkboxField(setting);
    case "input":
    case "text":
      return formulaField(setting);
    case "color":
      return colorField(setting);
  }
}

export class ParameterRows implements ViewControl {
  private readonly grid: HTMLElement;
  private readonly rows = new Map<Element, Row>();
  /** The control that made the last change, if one did. */
  private lastUsed: ControlField | undefined;

  constructor(private readonly parts: ViewParts) {
    this.grid = newElement(parts.surface.element, "div", {
      ...TEXT,
      display: "grid",
      "grid-template-columns": "fit-content(40%) minmax(0, 1fr) 7ch",
      "align-items": "center",
      gap: "4px 10px",
      padding: "6px 10px",
      "box-sizing": "border-box",
    });
    parts.events.on("params", () => (this.lastUsed = undefined));
    parts.events.on("error", (error) => this.complain(error));
    parts.signal.addEventListener("abort", () =>
      this.rows.forEach(({ lifetime }) => lifetime.abort()),
    );
  }

  refresh(): void {
    const { parameters, surface } = this.parts;
    const shown = [...parameters.table].flatMap(([name, parameter]): Shown[] => {
      const { value, control } = parameter;
      if (!control || (control.type === "slider" && !control.isShown)) return [];
      return [{ name, value, control, label: control.label ?? keyOfParameter(name, parameter) }];
    });
    if (shown.length === 0) this.grid.remove();
    else if (!this.grid.parentNode) surface.element.append(this.grid);
    setStyle(this.grid, {
      "max-width": surface.widthForControls,
      "color-scheme": this.parts.painter.page.isDark ? "dark" : "light",
    });

    select(this.grid)
      .selectChildren<HTMLElement, Shown>()
      .data(shown, ({ name, label, control }) =>
        JSON.stringify([name, label, { ...control, given: null }]),
      )
      .join(
        (enter) => enter.append((one) => this.addRow(one)),
        (update) => update,
        (exit) => exit.each((_, i, elements) => this.dropRow(elements[i])).remove(),
      )
      .each(({ value, label }, i, elements) => {
        const row = this.rows.get(elements[i]);
        row?.field.show(value, row.field === this.lastUsed);
        if (row) setCaption(row.caption, this.filled(label));
      });
  }

  private filled(label: string): string {
    return withParams(valuesOf(this.parts.parameters.table), () => fillValues(label).text);
  }

  private complain({ message }: Error): void {
    if (!this.lastUsed) return;
    if (this.lastUsed.complain) return this.lastUsed.complain(message);
    this.parts.surface.hint(message);
    this.parts.surface.announce(message);
  }

  private addRow({ name, label, control }: Shown): HTMLElement {
    const row = newElement(this.grid, "div", { ...TEXT, display: "contents" });
    const caption = newElement(
      row,
      "span",
      { ...TEXT, "grid-column": "1", "overflow-wrap": "anywhere" },
      { "aria-hidden": "true" },
    );
    row.append(caption);
    const lifetime = new AbortController();
    const field: ControlField = fieldFor(control, {
      row,
      name: spokenText(this.filled(label)),
      signal: lifetime.signal,
      choose: (value) => this.set(name, value, field),
    });
    this.rows.set(row, { field, caption, lifetime });
    return row;
  }

  private dropRow(element: Element): void {
    this.rows.get(element)?.lifetime.abort();
    this.rows.delete(element);
  }

  private set(name: string, value: ParamValue, field: ControlField): void {
    try {
      choose(this.parts.parameters, { [name]: value });
      this.lastUsed = field;
    } catch (error) {
      if (!(error instanceof PlotError)) throw error;
      this.lastUsed = field;
      this.complain(error);
    }
  }
}
