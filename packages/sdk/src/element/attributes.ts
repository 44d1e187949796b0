// From an element's attributes to its figure.
import { closestSpelling, PlotError, quote } from "@claryplot/core";
import type { RawOptions } from "@claryplot/figure";
import { type AnyConstructor, SIGNATURE } from "../figure/constructor.ts";
import type { Graphics } from "../figure/graphics.ts";
import { type Argument, argumentFor } from "./arguments.ts";
import { FAMILIES, need } from "./library.ts";
import { readOptions } from "./options.ts";
import { toCamelCase, toKebabCase } from "./spellings.ts";

export type Attributes = ReadonlyMap<string, string>;

/** The attributes that say what the figure is. */
export const SOURCES = ["src", "kind", "formula", "formulas"];

// prettier-ignore
const ORDINARY = new Set([
  "accesskey", "autocapitalize", "autocorrect", "autofocus", "class", "classname", "contenteditable",
  "dir", "draggable", "elementtiming", "enterkeyhint", "exportparts", "hidden", "id", "inert",
  "inputmode", "is", "key", "lang", "markdown", "name", "nonce", "part", "popover", "ref", "role",
  "slot", "spellcheck", "style", "tabindex", "translate", "writingsuggestions", "xmlns",
]);
/** Those of HTML that come in families, and those that frameworks add. */
const FOREIGN = [
  /^(data|aria|ng|v|hx|phx|up|s|sc|astro|svelte|defer)-/,
  /^(on|js|item)[a-z]+$/,
  /^x-(data|init|show|bind|ref|cloak|effect|transition|ignore|id|intersect)$/,
  /^[^a-z]|[:.]/,
];

export function isPlotAttribute(name: string): boolean {
  return !ORDINARY.has(name) && !FOREIGN.some((pattern) => pattern.test(name));
}

/** Less those of HTML and of frameworks. A parameter's name is its own. */
export function ownAttributes(tag: string, all: Attributes): Attributes {
  return new Map(
    [...all].filter(
      ([name]) => isPlotAttribute(name) || (name === "name" && tag === "clary-param"),
    ),
  );
}

export function constructorFor(attributes: Attributes): AnyConstructor {
  const kind = attributes.get("kind")?.trim() ?? "plot";
  const part = FAMILIES.get(toCamelCase(kind));
  if (part) return need(part)[toCamelCase(kind)] as AnyConstructor;
  const kinds = [...FAMILIES.keys(), "array", "repeat", "twin"].map(toKebabCase).sort();
  const meant = closestSpelling(kind, kinds) ?? closestSpelling(`${kind}-plot`, kinds);
  const cure = meant ? `Did you mean "${meant}"?` : `Give one of ${kinds.join(", ")}.`;
  throw new PlotError(
    "invalid-option",
    `kind is ${quote(kind)}, which is no kind of plot. ${cure}`,
  );
}

function readArgument(argument: Argument, attributes: Attributes, owner: string): unknown {
  const given = [...attributes].filter(([name]) => argument.attributes.includes(name));
  if (given.length > 1) {
    const problem = `${owner} has both ${given[0][0]} and ${given[1][0]}, which mean the same.`;
    throw new PlotError("invalid-argument", `${problem} Leave one out.`);
  }
  if (given.length === 1) return argument.read(given[0][1], given[0][0]);
  // An arrow along a path has no ends of its own.
  if (argument.isOptional || attributes.has("path")) return undefined;
  throw new PlotError(
    "invalid-argument",
    `${owner} needs the attribute ${argument.attributes[0]}.`,
  );
}

export function argumentAttributes(construct: AnyConstructor): string[] {
  return construct[SIGNATURE].parameters.flatMap((parameter) => argumentFor(parameter).attributes);
}

/** What columns of a table give: the first argument, and some options. */
export interface Columns {
  readonly data: unknown;
  readonly options: RawOptions;
}

/** Null if there are only options, as there are on an element that waits for its `graphics`. */
export function describedFigure(attributes: Attributes, columns?: Columns): Graphics | null {
  const construct = constructorFor(attributes);
  const { parameters, readers } = construct[SIGNATURE];
  const name = `<clary-plot kind="${toKebabCase(construct.name)}">`;
  const others = ["kind", "src", ...argumentAttributes(construct)];
  const rest = [...attributes].filter(([attribute]) => !others.includes(attribute));
  const options = readOptions(rest, { name, readers, others });
  if (rest.length === attributes.size && !columns) return null;
  const args = parameters.map((parameter, i) =>
    columns && i === 0 ? columns.data : readArgument(argumentFor(parameter), attributes, name),
  );
  return construct(...args, { ...columns?.options, ...options });
}

/** The show options of an element that has no plot of its own. `others` are the attributes that it has instead. */
export function showOptionsOf(
  attributes: Attributes,
  name: string,
  others: readonly string[] = [],
): RawOptions {
  const rest = [...attributes].filter(([attribute]) => !others.includes(attribute));
  return readOptions(rest, { name, readers: {}, others });
}

/** The options to lay over a figure from `src`. */
export function optionsOverStored(attributes: Attributes): RawOptions {
  const rest = [...attributes].filter(([name]) => name !== "src");
  const rival = rest.find(([name]) => SOURCES.includes(name));
  if (rival)
    throw new PlotError(
      "invalid-option",
      `<clary-plot> has both src and ${rival[0]}. Leave one out.`,
    );
  return showOptionsOf(new Map(rest), "<clary-plot> with src");
}

/** The options to lay over the property `graphics`, less those of the plot whose place it takes. */
export function optionsOverGiven(attributes: Attributes): RawOptions {
  const construct = constructorFor(attributes);
  const hasPlot = SOURCES.some((name) => name !== "src" && attributes.has(name));
  const ofPlot = hasPlot
    ? [
        ...argumentAttributes(construct),
        ...Object.keys(construct[SIGNATURE].readers).map(toKebabCase),
      ]
    : [];
  const rest = [...attributes].filter(([name]) => ![...SOURCES, ...ofPlot].includes(name));
  return readOptions(rest, { name: "<clary-plot> with graphics", readers: {}, others: [] });
}
