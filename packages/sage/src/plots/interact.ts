// @interact: a function whose arguments are controls, and whose output is a figure with a caption.
import { clamp } from "@claryplot/core";
import { CONSTANTS } from "@claryplot/formula";
import {
  Color,
  graphics,
  type Graphics,
  graphicsArray,
  interact,
  isGraphics,
} from "@claryplot/sdk";
import { isExact } from "../math/numbers.ts";
import { isScalar, parametersOf, realOf } from "../math/scalars.ts";
import { withParameters } from "../math/symbolic.ts";
import { builtin, callNow, callValue, type Table } from "../runtime/calls.ts";
import { exactly, isSequence, itemsOf } from "../runtime/containers.ts";
import {
  emit,
  finish,
  machine,
  Machine,
  type SageOutput,
  unsupported,
  within,
  wrongType,
} from "../runtime/machine.ts";
import { areEqual, isTrue, operate } from "../runtime/operators.ts";
import { textOf } from "../runtime/text.ts";
import {
  Callable,
  Dict,
  Paint,
  Symbolic,
  Tuple,
  type Value,
  Vector,
  Widget,
} from "../runtime/values.ts";
import { inSageWords, toPlain } from "./convert.ts";
import { show } from "./figures.ts";

type Chosen = readonly (number | string)[];

/** A slider with no step has so many. */
const SLIDER_STEPS = 500;
/** The height, in pixels, of a figure that is only its caption. */
const BLANK_HEIGHT = 4;

function labelOf(label: Value | undefined): string | undefined {
  return label === undefined ? undefined : textOf(label);
}

function selector(values: Value, label?: Value, usual?: Value, buttons?: Value): Widget {
  const pairs = itemsOf(values).map((item) =>
    item instanceof Tuple && item.items.length === 2 && typeof item.items[1] === "string"
      ? item.items
      : [item, item],
  );
  const value = Math.max(
    0,
    pairs.findIndex(([item]) => usual !== undefined && areEqual(item, usual)),
  );
  // A Map keeps the order of labels that are numbers.
  const choices = new Map(
    pairs.map(([, text], i) => [text instanceof Callable ? text.name : textOf(text), i]),
  );
  return new Widget(
    (name, text) => ({ [name]: { value, choices, buttons: isTrue(buttons), label: text } }),
    ([index]) => pairs[Number(index)][0],
    labelOf(label),
  );
}

/** Its value is exact if its ends and its step are, so that it can count. */
function scaleOf(
  vmin: Value,
  vmax: Value | undefined,
  step: Value | undefined,
): { range: object; first: Value; last: Value; read: (value: number | string) => Value } {
  const [first, last] = vmax === undefined ? [0n, vmin] : [vmin, vmax];
  const size =
    step ??
    operate(
      "/",
      operate("-", last, first),
      isExact(first) && isExact(last) ? BigInt(SLIDER_STEPS) : SLIDER_STEPS,
    );
  const read = (value: number | string): Value => {
    const steps = (Number(value) - realOf(first)) / realOf(size);
    return step !== undefined && Math.abs(steps - Math.round(steps)) < 1e-6
      ? operate("+", first, operate("*", BigInt(Math.round(steps)), size))
      : Number(value);
  };
  return {
    range: {
      min: realOf(first),
      max: realOf(last),
      ...(step !== undefined && { step: realOf(size) }),
    },
    first,
    last,
    read,
  };
}

function slider(vmin: Value, vmax?: Value, step?: Value, usual?: Value, label?: Value): Widget {
  if (isSequence(vmin)) return selector(vmin, label, usual);
  const { range, first, last, read } = scaleOf(vmin, vmax, step);
  const value = clamp(realOf(usual ?? first), realOf(first), realOf(last));
  return new Widget(
    (name, text) => ({ [name]: { ...range, value, label: text } }),
    ([chosen]) => read(chosen),
    labelOf(label),
  );
}

function rangeSlider(
  vmin: Value,
  vmax?: Value,
  step?: Value,
  usual?: Value,
  label?: Value,
): Widget {
  const { range, first, last, read } = scaleOf(vmin, vmax, step);
  const [from, to] = exactly(2, usual ?? [first, last]).map(realOf);
  return new Widget(
    (name, text) => ({
      [`${name}_from`]: { ...range, value: from, label: `${text} from` },
      [`${name}_to`]: { ...range, value: to, label: `${text} to` },
    }),
    (ends) => new Tuple(ends.toSorted((a, b) => Number(a) - Number(b)).map(read)),
    labelOf(label),
  );
}

function checkbox(usual: Value = true, label?: Value): Widget {
  return new Widget(
    (name, text) => ({ [name]: { value: isTrue(usual), label: text } }),
    ([flag]) => flag === 1,
    labelOf(label),
  );
}

function inputBox(usual: Value = null, label?: Value, type?: Value): Widget {
  const isText = type instanceof Callable ? type.name === "str" : false;
  const bare = usual instanceof Symbolic ? new Symbolic(usual.tree) : usual;
  const value = usual instanceof Callable ? usual.name : textOf(bare);
  function read([typed]: Chosen): Value {
    if (isText) return String(typed);
    const own =
      typed === value && typeof usual !== "string"
        ? usual
        : withParameters(machine().world.evaluate(String(typed)), parametersOf([usual]));
    return type === undefined ? own : callNow(type, own);
  }
  return new Widget(
    (name, text) => ({ [name]: { value, input: "text", label: text } }),
    read,
    labelOf(label),
  );
}

function colorSelector(usual: Value = new Tuple([0n, 0n, 1n]), label?: Value): Widget {
  const value = inSageWords(() => new Color(toPlain(usual) as string).htmlColor());
  return new Widget(
    (name, text) => ({ [name]: { value, input: "color", label: text } }),
    ([hex]) => new Paint(new Color(String(hex))),
    labelOf(label),
  );
}

/** Between whole numbers it takes whole steps. */
function sliderOver({ items }: Tuple, usual?: Value): Widget {
  return slider(
    items[0],
    items[1],
    items[2] ?? (items.every((item) => typeof item === "bigint") ? 1n : undefined),
    usual,
  );
}

/** The control that a default stands for. */
function widgetFor(usual: Value): Widget {
  if (usual instanceof Widget) return usual;
  if (typeof usual === "boolean") return checkbox(usual);
  if (usual instanceof Paint) return colorSelector(usual);
  if (typeof usual === "string")
    return inputBox(
      usual,
      undefined,
      builtin("str()", () => null),
    );
  if (usual instanceof Tuple) {
    const [first, second] = usual.items;
    if (usual.items.length === 2 && typeof first === "string") {
      const { params, read } = widgetFor(second);
      return new Widget(params, read, first);
    }
    if (usual.items.length === 2 && isSequence(second))
      return second instanceof Tuple
        ? sliderOver(second, first)
        : selector(second, undefined, first);
    if (usual.items.length <= 3 && usual.items.length > 1 && usual.items.every(isScalar))
      return sliderOver(usual);
  }
  if (!isSequence(usual) || usual instanceof Vector) return inputBox(usual);
  const items = itemsOf(usual);
  const isCounting =
    items.length > 5 &&
    items.every((item, i) => typeof item === "bigint" && item === (items[0] as bigint) + BigInt(i));
  return isCounting
    ? slider(items[0], items.at(-1), 1n)
    : selector(items, undefined, undefined, items.length <= 5);
}

/** What the function showed, as one figure. Its text stands beneath. */
function figureFrom(outputs: readonly SageOutput[]): Graphics {
  const figures = outputs.flatMap((output) => (output.type === "figure" ? [output.figure] : []));
  const text = outputs.map((output) =>
    output.type === "text"
      ? output.text.replaceAll("$", "\\$")
      : output.type === "typeset"
        ? `${output.text}\n`
        : "",
  );
  const caption = text.join("").trim() || null;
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
