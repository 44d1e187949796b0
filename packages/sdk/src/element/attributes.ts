// From an element's attributes to its figure.
import { closestSpelling, PlotError, quote } from "@claryplot/core";
import type { RawOptions } from "@claryplot/figure";
import { type AnyConstructor, SIGNATURE } from "../figure/constructor.ts";
import type { Graphics } from "../figure/graphics.ts";
import { constructorNamed, KINDS } from "../stored/kinds.ts";
import { type Argument, argumentFor } from "./arguments.ts";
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

export function attributesOf(element: Element): Attributes {
  const own = Array.from(element.attributes).filter(({ name }) => isPlotAttribute(name));
  return new Map(own.map(({ name, value }) => [name, value]));
}

function constructorFor(attributes: Attributes): AnyConstructor {
  const kind = attributes.get("kind")?.trim() ?? "plot";
  const construct = constructorNamed(toCamelCase(kind));
  if (construct) return construct;
  const kinds = Object.keys(KINDS).map(toKebabCase);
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

function argumentAttributes(construct: AnyConstructor): string[] {
  return construct[SIGNATURE].parameters.flatMap((parameter) => argumentFor(parameter).attributes);
}

/** Null if there are only options, as there are on an element that waits for its `graphics`. */
export function describedFigure(attributes: Attributes): Graphics | null {
  const construct = constructorFor(attributes);
  const { parameters, readers } = construct[SIGNATURE];
  const name = `<clary-plot kind="${toKebabCase(construct.name)}">`;
  const others = ["kind", "src", ...argumentAttributes(construct)];
  const rest = [...attributes].filter(([attribute]) => !others.includes(attribute));
  const options = readOptions(rest, { name, readers, others });
  if (rest.length === attributes.size) return null;
  const args = parameters.map((parameter) =>
    readArgument(argumentFor(parameter), attributes, name),
  );
  return construct(...args, options);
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
  return readOptions(rest, { name: "<clary-plot> with src", readers: {}, others: [] });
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
