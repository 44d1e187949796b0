// The controls of @interact.
import { clamp } from "@claryplot/core";
import { Color } from "@claryplot/sdk";
import { isExact } from "../math/numbers.ts";
import { isScalar, parametersOf, realOf } from "../math/scalars.ts";
import { withoutParameters, withParameters } from "../math/symbolic.ts";
import { builtin, callNow } from "../runtime/calls.ts";
import { areEqual, isTrue } from "../runtime/comparisons.ts";
import { exactly, isSequence, itemsOf } from "../runtime/containers.ts";
import { machine } from "../runtime/machine.ts";
import { operate } from "../runtime/operators.ts";
import { textOf } from "../runtime/text.ts";
import { Callable, Paint, Tuple, type Value, Vector, Widget } from "../runtime/values.ts";
import { inSageWords, toPlain } from "./convert.ts";

type Chosen = readonly (number | string)[];

/** A slider with no step has so many. */
const SLIDER_STEPS = 500;

function labelOf(label: Value | undefined): string | undefined {
  return label === undefined ? undefined : textOf(label);
}

export function selector(values: Value, label?: Value, usual?: Value, buttons?: Value): Widget {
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

export function slider(
  vmin: Value,
  vmax?: Value,
  step?: Value,
  usual?: Value,
  label?: Value,
): Widget {
  if (isSequence(vmin)) return selector(vmin, label, usual);
  const { range, first, last, read } = scaleOf(vmin, vmax, step);
  const value = clamp(realOf(usual ?? first), realOf(first), realOf(last));
  return new Widget(
    (name, text) => ({ [name]: { ...range, value, label: text } }),
    ([chosen]) => read(chosen),
    labelOf(label),
  );
}

export function rangeSlider(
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

export function checkbox(usual: Value = true, label?: Value): Widget {
  return new Widget(
    (name, text) => ({ [name]: { value: isTrue(usual), label: text } }),
    ([flag]) => flag === 1,
    labelOf(label),
  );
}

export function inputBox(usual: Value = null, label?: Value, type?: Value): Widget {
  const isText = type instanceof Callable && type.name === "str";
  const value = usual instanceof Callable ? usual.name : textOf(withoutParameters(usual));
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

export function colorSelector(usual: Value = new Tuple([0n, 0n, 1n]), label?: Value): Widget {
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
export function widgetFor(usual: Value): Widget {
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
