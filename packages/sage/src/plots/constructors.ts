// Sage's plotting functions. Each is one of our constructors, called by the names of its own arguments.
import { FormulaTree } from "@claryplot/formula";
import { generatePlotPoints, type Graphics } from "@claryplot/sdk";
import { type AnyConstructor, KINDS, SIGNATURE } from "@claryplot/sdk/internal";
import { vectorOfValues } from "../math/linear.ts";
import { hasVariables, realOf } from "../math/scalars.ts";
import { symbol } from "../math/symbolic.ts";
import { builtin, namedIn } from "../runtime/calls.ts";
import { areEqual, contains, isTrue } from "../runtime/comparisons.ts";
import { dictOf, isSequence, itemsOf, pairsOf, put } from "../runtime/containers.ts";
import { itemOf } from "../runtime/indexing.ts";
import { Raised, spend } from "../runtime/machine.ts";
import { operate } from "../runtime/operators.ts";
import { textOf } from "../runtime/text.ts";
import {
  type Callable,
  Dict,
  Matrix,
  type Named,
  Network,
  Plot,
  type Value,
  Vector,
} from "../runtime/values.ts";
import {
  fromPlain,
  inSageWords,
  plainOptions,
  takeOption,
  toCamelCase,
  toPlain,
  toSnakeCase,
} from "./convert.ts";
import { complexFunctionOf, Graphing, spanFrom, spanOf, transformed } from "./forms.ts";
import { plotNetwork } from "./network-plots.ts";
import { translateOptions } from "./options.ts";

/** What a figure costs, in steps, so that the limit on those also bounds their memory. */
const FIGURE_COST = 250;

/** The options that Sage also takes by position, after the arguments. */
const POSITIONAL: Readonly<Record<string, readonly string[]>> = {
  arc: ["r2", "angle", "sector"],
  ellipse: ["angle"],
  arrow: ["path"],
  arrow3d: ["width"],
  line3d: ["thickness"],
  point3d: ["size"],
  listPlot: ["plotjoined"],
  plotStepFunction: ["vertical_lines"],
  hyperbolicRegularPolygon: ["center"],
};

/** Sage's names for some arguments. */
const KEYWORDS: Readonly<Record<string, readonly string[]>> = {
  tail: ["tailpoint", "start"],
  head: ["headpoint", "end"],
  point: ["xy"],
  radius: ["size"],
  angles: ["angle"],
  angle: ["i_angle"],
  center: ["point"],
};

/** The options that are functions of a plot's variables. */
const FUNCTION_OPTIONS = ["fill", "region", "color_by", "exclude"];

/** A graph is drawn by its own methods. */
function constructorNames(): string[] {
  return Object.keys(KINDS).filter((name) => name !== "graphPlot");
}

function constructorNamed(name: string): AnyConstructor {
  return KINDS[name] as AnyConstructor;
}

function wordOf(parameter: string): string {
  return /\w+/.exec(parameter)?.[0] ?? parameter;
}

function matrixData(matrix: Value): unknown {
  if (!(matrix instanceof Matrix) || !matrix.isSparse) return toPlain(matrix);
  const entries = matrix.rows.flatMap((row, i) =>
    row.flatMap((entry, j) => (isTrue(entry) ? [[i, j, toPlain(entry)]] : [])),
  );
  return { rows: matrix.rows.length, columns: matrix.rows[0]?.length ?? 0, entries };
}

/** One of the forms of `fill`, `region` or `exclude`. In a list or a dictionary there is one for each curve. */
function functionOption(value: Value, graphing: Graphing): unknown {
  if (value instanceof Dict)
    return new Map(
      pairsOf(value).map(([key, item]) => [toPlain(key), functionOption(item, graphing)]),
    );
  return graphing.convert(value);
}

function drawFunctions(
  name: string,
  [f, ...rest]: readonly Value[],
  options: Map<string, Value>,
): Plot {
  const { parameters } = constructorNamed(name)[SIGNATURE];
  if (f === undefined)
    throw new Raised("TypeError", `${toSnakeCase(name)} needs a function, and its ranges.`);
  const isCurve =
    parameters.length === 2 &&
    !(name === "parametricPlot" && rest.length === 2 && rest.every(isSequence));
  const graphing = new Graphing(f, isCurve ? [spanFrom(rest, options)] : rest.map(spanOf));
  const transformation = options.get("transformation");
  if (transformation) {
    options.delete("transformation");
    const spans = graphing.spans.map(({ ends }, i) => [symbol(graphing.variables[i]), ...ends]);
    return drawFunctions(
      "parametricPlot3d",
      [transformed(f, transformation, graphing), ...spans],
      options,
    );
  }

  const own: Record<string, unknown> = {};
  for (const key of FUNCTION_OPTIONS) {
    const value = takeOption(options, key);
    if (value === undefined) continue;
    const plain = functionOption(value, graphing);
    own[toCamelCase(key)] =
      key === "exclude" && plain instanceof FormulaTree ? String(plain) : plain;
  }
  const isComplex = name === "complexPlot";
  const first = isComplex ? complexFunctionOf(f) : graphing.convert(f);
  const ranges = isComplex ? graphing.spans.map(({ ends }) => ends.map(realOf)) : graphing.ranges;
  const plot = construct(name, [first, ...ranges], { ...plainOptions(options), ...own });
  if (name === "plot" && !Array.isArray(first))
    plot.sample = () => generatePlotPoints(first as string, ranges[0] as number[]);
  return plot;
}

function construct(name: string, args: readonly unknown[], options: Record<string, unknown>): Plot {
  spend(FIGURE_COST);
  return new Plot(inSageWords(() => constructorNamed(name)(...args, options) as Graphics));
}

/** `name` is that of our constructor. */
export function draw(name: string, given: readonly Value[], byName: Named): Plot {
  const options = new Map(byName);
  const kind = constructorNamed(name)[SIGNATURE];
  const words = kind.parameters.map(wordOf);
  translateOptions(name, given[0] ?? null, options);
  if (/^(f|fx|u)$/.test(words[0])) return drawFunctions(name, given, options);

  const args = words.map((word, i) => {
    const key = [word, ...(KEYWORDS[word] ?? [])].find(
      (one) => options.has(one) && !Object.hasOwn(kind.readers, one),
    );
    const value = (i < given.length || !key ? given[i] : takeOption(options, key)) ?? null;
    if (word === "matrix") return matrixData(value);
    return word === "string" ? textOf(value) : toPlain(value);
  });
  given.slice(words.length).forEach((value, i) => {
    const key = POSITIONAL[kind.name.replace(/(Loglog|Semilog[xy])$/, "")]?.[i];
    if (!key)
      throw new Raised(
        "TypeError",
        `${toSnakeCase(name)} is given too many values. Call it as ${toSnakeCase(name)}(${words.join(", ")}), with each point in brackets.`,
      );
    options.set(key, value);
  });
  // A vector alone is the arrow to its tip.
  if (
    name.startsWith("arrow") &&
    given.length === 1 &&
    args[1] === null &&
    Array.isArray(args[0])
  ) {
    const tip: unknown[] = args[0];
    args.splice(
      0,
      2,
      tip.map(() => 0),
      tip,
    );
  }
  return construct(name, args, plainOptions(options));
}

/** Sage's `plot`, which also draws whatever has a picture of its own. */
export function plotAnything(args: readonly Value[], byName: Named): Plot {
  const options = new Map(byName);
  const [first] = args;
  if (first instanceof Plot) return withOptions(first, options);
  if (first instanceof Network) return plotNetwork(first, options);
  if (first instanceof Matrix) return draw("matrixPlot", args, options);
  if (first instanceof Vector && !first.items.some((item) => hasVariables(item))) {
    const start = vectorOfValues(
      itemsOf(takeOption(options, "start") ?? first.items.map(() => 0n)),
    );
    return draw("arrow", [start, operate("+", start, first)], options);
  }
  const [form] = ["parametric", "polar"].filter((key) => isTrue(takeOption(options, key)));
  return draw(form ? `${form}Plot` : "plot", args, options);
}

export function withOptions({ figure }: Plot, options: Named): Plot {
  spend(20);
  return new Plot(inSageWords(() => (figure as Graphics).with(plainOptions(options))));
}

/** It has `options`, whose entries a program may change for its later plots. */
function plottingFunction(name: string): Callable {
  const defaults = (): Dict =>
    fromPlain((KINDS[name] as { options: unknown }).options, true) as Dict;
  const [original, current] = [defaults(), defaults()];
  const callable = builtin(
    `${toSnakeCase(name)}(*args, **options)`,
    (args: Value[], given: Dict) => {
      const changed = pairsOf(current).filter(
        ([key, value]) => !contains(original, key) || !areEqual(value, itemOf(original, key)),
      );
      const options = namedIn(dictOf([...changed, ...pairsOf(given)]));
      return name === "plot" ? plotAnything(args, options) : draw(name, args, options);
    },
  );
  const reset = builtin("reset()", () => {
    current.entries.clear();
    for (const pair of pairsOf(original)) put(current, ...pair);
  });
  callable.members.set("options", current).set("reset", reset);
  return callable;
}

export function constructors(): Map<string, Value> {
  return new Map(constructorNames().map((name) => [toSnakeCase(name), plottingFunction(name)]));
}

export function constructorUsages(): string[] {
  return constructorNames().map((name) => {
    const words = constructorNamed(name)[SIGNATURE].parameters.map((one) => one.split(" | ")[0]);
    return toSnakeCase(`${name}(${words.join(", ")}, **options)`);
  });
}
