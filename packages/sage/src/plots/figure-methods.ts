// The methods and the properties of figures.
import { boxOfBounds } from "@claryplot/core";
import {
  Animation,
  getAxesRange,
  Graphics,
  Graphics3d,
  GraphicsArray,
  MultiGraphics,
} from "@claryplot/sdk";
import { copyOf } from "../library/container-methods.ts";
import { countOf, realOf } from "../math/scalars.ts";
import { type Body, namedIn, type Table } from "../runtime/calls.ts";
import { isTrue } from "../runtime/comparisons.ts";
import { lengthOf, pointsOfPart } from "../runtime/containers.ts";
import { Raised, sideEffect } from "../runtime/machine.ts";
import { operate } from "../runtime/operators.ts";
import { type Dict, type Named, type Plot, Tuple, type Value } from "../runtime/values.ts";
import { withOptions } from "./constructors.ts";
import { fromPlain, plainOptions, toCamelCase, toPlain } from "./convert.ts";
import { plotFrom, show } from "./figures.ts";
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

function setOptions(plot: Plot, options: Named): void {
  sideEffect();
  plot.figure = withOptions(plot, options).figure;
}

function inSpace(plot: Plot): Graphics3d {
  return plot.figure instanceof Graphics3d ? plot.figure : single(plot).plot3d();
}

function numbersIn(args: Value[]): number[] {
  return args.flatMap(componentsOf).map(realOf);
}

function rotated(plot: Plot, axis: number[], angle: Value): Plot {
  return plotFrom(() => inSpace(plot).rotate(axis, realOf(angle)));
}

function restyle(plot: Plot, options: Dict): void {
  if (!plot.restyle) throw new Raised("AttributeError", "Only the plot of a graph can do this.");
  plot.figure = plot.restyle(namedIn(options));
}

/** Those that were given. */
function optionsFrom(all: Readonly<Record<string, Value | undefined>>): Named {
  return new Map(
    Object.entries(all).filter((entry): entry is [string, Value] => entry[1] !== undefined),
  );
}

function several(plot: Plot): MultiGraphics {
  return figureOf(plot, MultiGraphics, "a figure of several panels");
}

function inset(plot: Plot, other: Value, pos: Value = null, fontsize?: Value): Plot {
  const figure = plot.figure instanceof MultiGraphics ? plot.figure : single(plot);
  return plotFrom(() =>
    figure.inset(toPlain(other) as Graphics, plainOptions(optionsFrom({ pos, fontsize }))),
  );
}

function append(plot: Plot, other: Value, pos: Value = null): void {
  const figure = several(plot);
  plot.figure = plotFrom(() =>
    figure.append(toPlain(other) as Graphics, plainOptions(optionsFrom({ pos }))),
  ).figure;
}

export const FIGURE_METHODS: Table = {
  ...Object.fromEntries(
    Object.entries(SETTERS).map(([names, [option, usual]]): [string, Body] => [
      `${names}(value?)`,
      (plot: Plot, value?: Value) =>
        value === undefined
          ? (fromPlain(Reflect.get(single(plot).options, toCamelCase(option))) ?? usual)
          : setOptions(plot, new Map([[option, value]])),
    ]),
  ),
  ...Object.fromEntries(
    ENDS.map((end): [string, Body] => [
      `${end}(value?)`,
      (plot: Plot, value?: Value) =>
        value === undefined
          ? getAxesRange(single(plot))[end]
          : setOptions(plot, new Map([[end, value]])),
    ]),
  ),
  "show(**options)": (plot: Plot, options: Dict) => show([plot], options),
  "save|save_image(filename?, **options)": (plot: Plot, _: Value, options: Dict) =>
    show([plot], options),
  "plot()": (plot: Plot) => plot,
  "set_axes_range|axes_range(xmin?, xmax?, ymin?, ymax?)": (
    plot: Plot,
    ...[xmin, xmax, ymin, ymax]: (Value | undefined)[]
  ) => setOptions(plot, optionsFrom({ xmin, xmax, ymin, ymax })),
  "get_axes_range()": (plot: Plot) => fromPlain(getAxesRange(single(plot))),
  "get_minmax_data()": (plot: Plot) => fromPlain(single(plot).bounds()),
  "bounding_box()": (plot: Plot) => fromPlain(boxOfBounds(inSpace(plot).bounds())),
  "set_legend_options(**options)": (plot: Plot, options: Dict) =>
    lengthOf(options) > 0
      ? setOptions(plot, new Map([["legend_options", options]]))
      : fromPlain(single(plot).options.legendOptions ?? {}),
  "set_flip(flip_x?, flip_y?)": (plot: Plot, x?: Value, y?: Value) =>
    setOptions(plot, optionsFrom({ flip_x: x, flip_y: y })),
  "flip(flip_x?, flip_y?)": (plot: Plot, x?: Value, y?: Value) => {
    const { flipX, flipY } = single(plot).options;
    const flips = { flip_x: Boolean(flipX) !== isTrue(x), flip_y: Boolean(flipY) !== isTrue(y) };
    setOptions(plot, optionsFrom(flips));
  },
  "add_primitive(part)": (plot: Plot, part: Value) => {
    Object.assign(plot, operate("+", copyOf(plot), part));
  },
  "set_zorder(zorder)": (plot: Plot, zorder: Value) => {
    plot.figure = plotFrom(() => single(plot).styled({ zorder: realOf(zorder) })).figure;
  },
  "options()": (plot: Plot) => fromPlain(single(plot).primitives[0]?.options ?? {}, true),
  "description()": (plot: Plot) => single(plot).description(),
  "inset(figure, pos?, fontsize?)": inset,
  "append(figure, pos?)": append,
  "position(index)": (plot: Plot, index: Value) =>
    fromPlain(several(plot).position(countOf(index))),
  "nrows()": (plot: Plot) => BigInt(figureOf(plot, GraphicsArray, "an array").nrows()),
  "ncols()": (plot: Plot) => BigInt(figureOf(plot, GraphicsArray, "an array").ncols()),
  "graphics_array(ncols?)": (plot: Plot, ncols: Value = 3n) =>
    plotFrom(() =>
      figureOf(plot, Animation, "an animation").graphicsArray({ ncols: countOf(ncols) }),
    ),
  "interactive|gif|apng(**options)": (plot: Plot, options: Dict) =>
    withOptions(plot, namedIn(options)),
  "set_vertices|set_edges|set_pos(**options)": restyle,
  "plot3d(z?, zhead?, **options)": (
    plot: Plot,
    z: Value = 0n,
    zhead: Value = null,
    options: Dict,
  ) =>
    plotFrom(() =>
      single(plot).plot3d({
        z: toPlain(z) as number,
        zhead: toPlain(zhead) as number,
        ...plainOptions(namedIn(options)),
      }),
    ),
  "translate(*shift)": (plot: Plot, shift: Value[]) =>
    plotFrom(() => inSpace(plot).translate(numbersIn(shift))),
  "scale(*factors)": (plot: Plot, factors: Value[]) =>
    plotFrom(() =>
      inSpace(plot).scale(
        numbersIn(factors).length === 1 ? realOf(factors[0]) : numbersIn(factors),
      ),
    ),
  "rotate(v, theta)": (plot: Plot, axis: Value, angle: Value) =>
    rotated(plot, numbersIn([axis]), angle),
  "rotateX(theta)": (plot: Plot, angle: Value) => rotated(plot, [1, 0, 0], angle),
  "rotateY(theta)": (plot: Plot, angle: Value) => rotated(plot, [0, 1, 0], angle),
  "rotateZ(theta)": (plot: Plot, angle: Value) => rotated(plot, [0, 0, 1], angle),
};

/** The coordinates of a part of a figure. */
export function figureProperty(plot: Plot, name: string): Value | undefined {
  if (name !== "xdata" && name !== "ydata") return undefined;
  return pointsOfPart(plot).map(({ items }) => items[name === "xdata" ? 0 : 1]);
}
