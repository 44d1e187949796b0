// @interact: a function whose arguments are controls, and whose output is a figure with a caption.
import { CONSTANTS } from "@claryplot/formula";
import { graphics, type Graphics, graphicsArray, interact, isGraphics } from "@claryplot/sdk";
import { builtin, callValue, type Table } from "../runtime/calls.ts";
import {
  emit,
  figuresIn,
  finish,
  machine,
  Machine,
  type SageOutput,
  textIn,
  unsupported,
  within,
  wrongType,
} from "../runtime/machine.ts";
import { Callable, Dict, type Value } from "../runtime/values.ts";
import { inSageWords } from "./convert.ts";
import { show } from "./figures.ts";
import {
  checkbox,
  colorSelector,
  inputBox,
  rangeSlider,
  selector,
  slider,
  widgetFor,
} from "./widgets.ts";

/** The height, in pixels, of a figure that is only its caption. */
const BLANK_HEIGHT = 4;

/** What the function showed, as one figure. Its text stands beneath. */
function figureFrom(outputs: readonly SageOutput[]): Graphics {
  const figures = figuresIn(outputs);
  const caption = textIn(outputs, (text) => text.replaceAll("$", "\\$")).trim() || null;
  if (figures.length === 0)
    return graphics().with({
      axes: false,
      height: BLANK_HEIGHT,
      width: 600,
      margin: 0,
      interactive: false,
      caption,
    });
  if (figures.length > 1 && !figures.every(isGraphics))
    throw unsupported(
      "Showing an array or an animation beside other figures in @interact",
      "Show one.",
    );
  const figure =
    figures.length === 1
      ? figures[0]
      : graphicsArray(figures as Graphics[], { ncols: 1, figsize: [6.4, 3.6 * figures.length] });
  if ("concat" in figure) throw unsupported("An animation in @interact", "Show one of its frames.");
  return (figure as Graphics).with({ caption });
}

function interactive(f: Value): Value {
  if (!(f instanceof Callable) || !f.parameters) throw wrongType("a function from def", f);
  const { world, place } = machine();
  const controls = [...f.parameters]
    .filter(([name]) => name !== "auto_update")
    .map(([name, usual], i) => {
      const widget = widgetFor(usual ?? null);
      // A parameter must not take the place of a constant in the figure's formulas.
      const key = /^[a-z]/i.test(name) && !CONSTANTS.has(name) ? name : `control_${i}`;
      return { name, widget, params: widget.params(key, widget.label ?? name) };
    });

  function build(values: Record<string, number | string>): Graphics {
    const own = Object.assign(new Machine(world), { place });
    return within(own, () => {
      const args = controls.map(
        ({ name, widget, params }) =>
          [name, widget.read(Object.keys(params).map((key) => values[key]))] as const,
      );
      const result = finish(callValue(f, [], new Map(args)));
      if (result !== null) show([result], new Dict());
      return figureFrom(own.outputs);
    });
  }
  const figure = inSageWords(() =>
    interact(Object.assign({}, ...controls.map(({ params }) => params)), build),
  );
  // Its first faults belong to the program.
  figure.description();
  emit({ type: "figure", figure });
  return f;
}

export const INTERACT: Table = {
  "interact(function?, auto_update?, layout?)": (f?: Value) =>
    f === undefined ? builtin("interact(function)", interactive) : interactive(f),
  "slider(vmin, vmax?, step_size?, default?, label?, display_value?)": slider,
  "range_slider(vmin, vmax?, step_size?, default?, label?, display_value?)": rangeSlider,
  "selector(values, label?, default?, buttons?, nrows?, ncols?, width?)": selector,
  "checkbox(default?, label?)": checkbox,
  "input_box(default?, label?, type?, width?, height?)": inputBox,
  "color_selector(default?, label?, widget?, hide_box?)": colorSelector,
};
