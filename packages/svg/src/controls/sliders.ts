// A row under the figure for each parameter that has a range.

import {
  BLACK,
  Label,
  plainFont,
  readable,
  splitMarkup,
  spokenText,
  type TypesetNow,
} from "@claryplot/core";
import type { SliderRange } from "@claryplot/figure";
import { select } from "d3-selection";
import { typesetTex } from "../tex/typesetter.ts";
import type { ViewControl, ViewParts } from "../view/parts.ts";
import { newElement, resetStyle, setStyle } from "../view/styles.ts";
import { join } from "../write/join.ts";
import { itemsToNode, SVG_NAMESPACE } from "../write/nodes.ts";
import { FONT_SIZE, rangeInput, TEXT } from "./widgets.ts";

/** With no step, an arrow key moves a slider by this share of its range. */
const KEY_SHARE = 0.01;
const KEY_DIRECTIONS: Readonly<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
};

/** Replaces an element's text with the typeset label, in the page's colour. */
async function typesetInto(element: HTMLElement, text: string): Promise<void> {
  const loads: Promise<unknown>[] = [];
  const typeset: TypesetNow = (tex) => {
    const result = typesetTex(tex);
    return result instanceof Promise ? void loads.push(result) : result;
  };
  const label = new Label(text, { font: plainFont(FONT_SIZE), color: BLACK }, typeset);
  if (loads.length > 0) return Promise.all(loads).then(() => typesetInto(element, text));
  const svg = element.ownerDocument.createElementNS(SVG_NAMESPACE, "svg");
  const content = itemsToNode("label", label.place({ x: 0, y: 0 }, { x: 0, y: 0 }).items);
  join(svg, { tag: "svg", attributes: { "aria-hidden": "true" }, children: [content] });
  resetStyle(svg, {
    ...TEXT,
    width: `${label.width}px`,
    height: `${label.height}px`,
    overflow: "visible",
  });
  for (const part of svg.querySelectorAll<SVGElement>('[fill="#000000"]'))
    setStyle(part, { fill: "currentColor" });
  element.replaceChildren(svg);
}

export class Sliders implements ViewControl {
  private readonly grid: HTMLElement;

  /** Whether the last change came from a slider. */
  private isMoving = false;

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
    parts.events.on("params", () => (this.isMoving = false));
    parts.events.on("error", ({ message }) => {
      if (!this.isMoving) return;
      parts.surface.hint(message);
      parts.surface.announce(message);
    });
    parts.signal.addEventListener("abort", () =>
      select(this.grid).selectAll("input").on(".row", null),
    );
  }

  refresh(): void {
    const { parameters, surface } = this.parts;
    const ranged = [...parameters.table].flatMap(([name, { value, slider }]) =>
      slider ? [{ name, value, slider }] : [],
    );
    if (ranged.length === 0) this.grid.remove();
    else if (!this.grid.parentNode) surface.element.append(this.grid);
    setStyle(this.grid, { "max-width": surface.widthForControls });
    const rows = select(this.grid)
      .selectChildren<HTMLElement, (typeof ranged)[number]>()
      .data(ranged, ({ name, slider }) => JSON.stringify([name, slider]))
      .join((enter) => enter.append(({ name, slider }) => this.rowFor(name, slider)));
    rows.select<HTMLInputElement>("input").each(({ value }, i, inputs) => {
      // A reader must be able to move on past a value that could not be drawn.
      if (!(this.isMoving && inputs[i].matches(":focus"))) inputs[i].value = String(value);
    });
    rows.select<HTMLElement>("input + span").each(function ({ value }) {
      if (this.textContent !== readable(value)) this.textContent = readable(value);
    });
  }

  private rowFor(name: string, slider: SliderRange): HTMLElement {
    const { grid, parts } = this;
    const { min, max, step, label: text = name } = slider;
    const label = newElement(
      grid,
      "span",
      { ...TEXT, "overflow-wrap": "anywhere" },
      { "aria-hidden": "true" },
    );
    label.textContent = spokenText(text);
    // If the TeX fails, its words stay.
    if (splitMarkup(text).some(({ isTex }) => isTex))
      typesetInto(label, text).catch(() => undefined);
    const input = rangeInput(grid, spokenText(text), slider);
    const output = newElement(
      grid,
      "span",
      { ...TEXT, "font-variant-numeric": "tabular-nums", "white-space": "nowrap" },
      { "aria-hidden": "true" },
    );

    const moveTo = (value: number): void => {
      parts.parameters.move({ [name]: value });
      this.isMoving = true;
    };

    // Browsers differ in how far a key moves a slider that has no step.
    const press = (event: KeyboardEvent): void => {
      if (step || !(event.key in KEY_DIRECTIONS)) return;
      event.preventDefault();
      input.valueAsNumber += KEY_DIRECTIONS[event.key] * KEY_SHARE * (max - min);
      moveTo(input.valueAsNumber);
    };
    select(input)
      .on("input.row", () => moveTo(input.valueAsNumber))
      .on("keydown.row", press);
    const row = newElement(grid, "div", { ...TEXT, display: "contents" });
    row.append(label, input, output);
    return row;
  }
}
