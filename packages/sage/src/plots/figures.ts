// Showing, composing and changing figures.
import { boxOfBounds } from "@claryplot/core";
import {
  animate,
  Animation,
  getAxesRange,
  graphics,
  Graphics,
  Graphics3d,
  graphicsArray,
  GraphicsArray,
  multiGraphics,
  MultiGraphics,
} from "@claryplot/sdk";
import { copyOf } from "../library/container-methods.ts";
import { countOf, realOf } from "../math/scalars.ts";
import { type Body, namedIn, type Table } from "../runtime/calls.ts";
import { isSequence, itemsOf, lengthOf, pointsOfPart } from "../runtime/containers.ts";
import { emit, Raised, sideEffect, spend } from "../runtime/machine.ts";
import { isTrue, operate } from "../runtime/operators.ts";
import { joined, stringOf, texOf, textOf } from "../runtime/text.ts";
import { type Dict, type Named, Network, Plot, Tuple, type Value } from "../runtime/values.ts";
import { plotAnything, withOptions } from "./constructors.ts";
import { fromPlain, inSageWords, plainOptions, toCamelCase, toPlain } from "./convert.ts";
import { componentsOf } from "./forms.ts";

/** Each method that reads an option or, given a value, sets it: the option, and its default. */
const SETTERS: Readonly<Record<string, readonly [option: string, usual: Value]>> = {
  "aspect_ratio|set_aspect_ratio": ["aspect_ratio", "automatic"],
  axes: ["axes", true],
  axes_color: ["axes_color", /* @__PURE__ */ new Tuple([0n, 0n, 0n])],
  axes_label_color: ["axes_label_color", /* @__PURE__ */ new Tuple([0n, 0n, 0n])],
  tick_label_color: ["tick_label_color", /* @__PURE__ */ new Tuple([0n, 0n, 0n])],
  axes_labels: ["axes_labels", null],
  axes_labels_size: ["axes_labels_size", 1.6],
  axes_width: ["axes_width", 0.8],
  fontsize: ["fontsize", 10n],
  legend: ["show_legend", true],
};
const ENDS = ["xmin", "xmax", "ymin", "ymax"] as const;

function figureOf<Wanted>(
  { figure }: Plot,
  type: abstract new (...args: never[]) => Wanted,
  wanted: string,
): Wanted {
  if (figure instanceof type) return figure;
  throw new Raised("AttributeError", `Only ${wanted} can do this.`);
}

function single(plot: Plot): Graphics {
  return figureOf(plot, Graphics, "a single figure");
}

function set(plot: Plot, options: Named): void {
  sideEffect();
  plot.figure = withOptions(plot, options).figure;
}

function made(make: () => Plot["figure"]): Plot {
  spend(100);
  return new Plot(inSageWords(make));
}

/** Markup becomes its text. TeX between \( and \) is put between $ signs. */
function textOfMarkup(markup: string): string {
  const text = markup
    .replace(/<br\s*\/?>|<\/(p|h\d|div|li|tr)>/gi, "\n")
    .replace(/<\/?[a-z][a-z\d]*(\s[^<>$]*)?>/gi, "")
    .replace(/\\[()[\]]/g, "$");
  return text
    .replace(
      /&(lt|gt|amp|nbsp);/g,
      (_, name: string) => ({ lt: "<", gt: ">", amp: "&" })[name] ?? " ",
    )
    .trim();
}

/** What `latex` gives is a string here, so one that has a command or a power and no $ is taken for TeX. */
function typesetText(value: Value): string {
  if (typeof value !== "string") return `$${texOf(value)}$`;
  return !value.includes("$") && /\\[a-z]|[\^_]\{/i.test(value) ? `$${value}$` : value;
}

export function show(values: Value[], given: Dict): void {
  const options = namedIn(given);
  const isPicture = (value: Value): boolean => value instanceof Plot || value instanceof Network;
  if (!values.some(isPicture))
    return emit({ type: "typeset", text: joined(values.map(typesetText), " ") });
  // The format of a film is chosen when it is saved.
  options.delete("format");
  for (const value of values) {
    if (isPicture(value))
      emit({ type: "figure", figure: (plotAnything([value], options) as Plot).figure });
    else show([value], given);
  }
}

function arrayOptions(nrows: Value = null, ncols: Value = null): Record<string, unknown> {
  return plainOptions(
    new Map([
      ["nrows", nrows],
      ["ncols", ncols],
    ]),
  );
}

export const FIGURES: Table = {
  "show|pretty_print|view(*values, **options)": show,
  "html(markup)": (markup: Value) => textOfMarkup(textOf(markup)),
  "LatexExpr(tex)": (tex: Value) => `$${stringOf(tex)}$`,
  "table(rows, header_row?, frame?)": (rows: Value, header?: Value) =>
    joined(
      [...(isSequence(header) ? [header] : []), ...itemsOf(rows)].map((row) =>
        joined(itemsOf(row).map(textOf), "   "),
      ),
      "\n",
    ),
  "Graphics()": () => new Plot(graphics()),
  "graphics_array(array, nrows?, ncols?)": (array: Value, nrows?: Value, ncols?: Value) =>
    made(() => graphicsArray(toPlain(array) as Graphics[], arrayOptions(nrows, ncols))),
  "multi_graphics(items)": (items: Value) =>
    made(() => multiGraphics(toPlain(items) as Graphics[])),
  "animate(frames, **options)": (frames: Value, given: Dict) => {
    const ends = new Map([...namedIn(given)].filter(([name]) => /^xm(in|ax)$/.test(name)));
    const figures = itemsOf(frames).map(
      (frame) => (frame instanceof Plot ? frame : (plotAnything([frame], ends) as Plot)).figure,
    );
    return made(() => animate(figures as Graphics[], plainOptions(namedIn(given))));
  },
};

function inSpace(plot: Plot): Graphics3d {
  return plot.figure instanceof Graphics3d ? plot.figure : single(plot).plot3d();
}

function numbersIn(args: Value[]): number[] {
  return args.flatMap(componentsOf).map(realOf);
}

function rotation(axis: number[]): Body {
  return (plot: Plot, angle: Value) => made(() => inSpace(plot).rotate(axis, realOf(angle)));
}

function restyle(plot: Plot, options: Dict): void {
  if (!plot.restyle) throw new Raised("AttributeError", "Only the plot of a graph can do this.");
  plot.figure = plot.restyle(namedIn(options));
}

function inset(
  method: "inset" | "append",
): (plot: Plot, other: Value, pos?: Value, fontsize?: Value) => Plot {
  return (plot, other, pos = null, fontsize) =>
    made(() =>
      (plot.figure as MultiGraphics)[method](
        toPlain(other) as Graphics,
        plainOptions(
          new Map([
            ["pos", pos],
            ...(fontsize === undefined ? [] : [["fontsize", fontsize] as const]),
          ]),
        ),
      ),
    );
}

export const FIGURE_METHODS: Table = {
  ...Object.fromEntries(
    Object.entries(SETTERS).map(([names, [option, usual]]): [string, Body] => [
      `${names}(value?)`,
      (plot: Plot, value?: Value) =>
        value === undefined
          ? (fromPlain(Reflect.get(single(plot).options, toCamelCase(option))) ?? usual)
          : set(plot, new Map([[option, value]])),
    ]),
  ),
  ...Object.fromEntries(
    ENDS.map((end): [string, Body] => [
      `${end}(value?)`,
      (plot: Plot, value?: Value) =>
        value === undefined ? getAxesRange(single(plot))[end] : set(plot, new Map([[end, value]])),
    ]),
  ),
  "show(**options)": (plot: Plot, options: Dict) => show([plot], options),
  "save|save_image(filename?, **options)": (plot: Plot, _: Value, options: Dict) =>
    show([plot], options),
  "plot()": (plot: Plot) => plot,
  "set_axes_range|axes_range(xmin?, xmax?, ymin?, ymax?)": (
    plot: Plot,
    ...ends: (Value | undefined)[]
  ) =>
    set(plot, new Map(ENDS.flatMap((end, i) => (ends[i] === undefined ? [] : [[end, ends[i]]])))),
  "get_axes_range()": (plot: Plot) => fromPlain(getAxesRange(single(plot))),
  "get_minmax_data()": (plot: Plot) => fromPlain(single(plot).bounds()),
  "bounding_box()": (plot: Plot) => fromPlain(boxOfBounds(inSpace(plot).bounds())),
  "set_legend_options(**options)": (plot: Plot, options: Dict) =>
    lengthOf(options) > 0
      ? set(plot, new Map([["legend_options", options]]))
      : fromPlain(single(plot).options.legendOptions ?? {}),
  "set_flip(flip_x?, flip_y?)": (plot: Plot, x: Value = null, y: Value = null) =>
    set(
      plot,
      new Map(
        [
          ["flip_x", x],
          ["flip_y", y],
        ].filter(([, flag]) => flag !== null) as [string, Value][],
      ),
    ),
  "flip(flip_x?, flip_y?)": (plot: Plot, x?: Value, y?: Value) => {
    const { flipX = false, flipY = false } = single(plot).options;
    set(
      plot,
      new Map([
        ["flip_x", Boolean(flipX) !== isTrue(x)],
        ["flip_y", Boolean(flipY) !== isTrue(y)],
      ]),
    );
  },
  "add_primitive(part)": (plot: Plot, part: Value) =>
    void Object.assign(plot, operate("+", copyOf(plot), part)),
  "set_zorder(zorder)": (plot: Plot, zorder: Value) =>
    void (plot.figure = made(() => single(plot).styled({ zorder: realOf(zorder) })).figure),
  "options()": (plot: Plot) => fromPlain(single(plot).primitives[0]?.options ?? {}, true),
  "description()": (plot: Plot) => single(plot).description(),
  "inset(figure, pos?, fontsize?)": (plot: Plot, ...rest: [Value, Value?, Value?]) =>
    inset("inset")(plot.figure instanceof MultiGraphics ? plot : new Plot(single(plot)), ...rest),
  "append(figure, pos?)": (plot: Plot, ...rest: [Value, Value?]) =>
    void (plot.figure = inset("append")(
      new Plot(figureOf(plot, MultiGraphics, "a figure of several panels")),
      ...rest,
    ).figure),
  "position(index)": (plot: Plot, index: Value) =>
    fromPlain(figureOf(plot, MultiGraphics, "a figure of several panels").position(countOf(index))),
  "nrows()": (plot: Plot) => BigInt(figureOf(plot, GraphicsArray, "an array").nrows()),
  "ncols()": (plot: Plot) => BigInt(figureOf(plot, GraphicsArray, "an array").ncols()),
  "graphics_array(ncols?)": (plot: Plot, ncols: Value = 3n) =>
    made(() => figureOf(plot, Animation, "an animation").graphicsArray({ ncols: countOf(ncols) })),
  "interactive|gif|apng(**options)": (plot: Plot, options: Dict) =>
    withOptions(plot, namedIn(options)),
  "set_vertices|set_edges|set_pos(**options)": restyle,
  "plot3d(z?, zhead?, **options)": (
    plot: Plot,
    z: Value = 0n,
    zhead: Value = null,
    options: Dict,
  ) =>
    made(() =>
      single(plot).plot3d({
        z: toPlain(z) as number,
        zhead: toPlain(zhead) as number,
        ...plainOptions(namedIn(options)),
      }),
    ),
  "translate(*shift)": (plot: Plot, shift: Value[]) =>
    made(() => inSpace(plot).translate(numbersIn(shift))),
  "scale(*factors)": (plot: Plot, factors: Value[]) =>
    made(() =>
      inSpace(plot).scale(
        numbersIn(factors).length === 1 ? realOf(factors[0]) : numbersIn(factors),
      ),
    ),
  "rotate(v, theta)": (plot: Plot, axis: Value, angle: Value) =>
    rotation(numbersIn([axis]))(plot as never, angle as never),
  "rotateX(theta)": rotation([1, 0, 0]),
  "rotateY(theta)": rotation([0, 1, 0]),
  "rotateZ(theta)": rotation([0, 0, 1]),
};

/** The coordinates of a part of a figure. */
export function figureProperty(plot: Plot, name: string): Value | undefined {
  if (name !== "xdata" && name !== "ydata") return undefined;
  return pointsOfPart(plot).map(({ items }) => items[name === "xdata" ? 0 : 1]);
}
