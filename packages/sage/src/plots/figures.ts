// Showing and composing figures.
import { animate, graphics, type Graphics, graphicsArray, multiGraphics } from "@claryplot/sdk";
import { namedIn, type Table } from "../runtime/calls.ts";
import { isSequence, itemsOf } from "../runtime/containers.ts";
import { emit, spend } from "../runtime/machine.ts";
import { joined, stringOf, texOf, textOf } from "../runtime/text.ts";
import { type Dict, isPicture, Plot, type Value } from "../runtime/values.ts";
import { plotAnything } from "./constructors.ts";
import { inSageWords, plainOptions, toPlain } from "./convert.ts";

export function plotFrom(make: () => Plot["figure"]): Plot {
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
  if (!values.some(isPicture))
    return emit({ type: "typeset", text: joined(values.map(typesetText), " ") });
  // The format of a film is chosen when it is saved.
  options.delete("format");
  for (const value of values) {
    if (isPicture(value)) emit({ type: "figure", figure: plotAnything([value], options).figure });
    else show([value], given);
  }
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
  "graphics_array(array, nrows?, ncols?)": (
    array: Value,
    nrows: Value = null,
    ncols: Value = null,
  ) => {
    const shape = new Map(Object.entries({ nrows, ncols }));
    return plotFrom(() => graphicsArray(toPlain(array) as Graphics[], plainOptions(shape)));
  },
  "multi_graphics(items)": (items: Value) =>
    plotFrom(() => multiGraphics(toPlain(items) as Graphics[])),
  "animate(frames, **options)": (frames: Value, given: Dict) => {
    const ends = new Map([...namedIn(given)].filter(([name]) => /^xm(in|ax)$/.test(name)));
    const figures = itemsOf(frames).map(
      (frame) => (frame instanceof Plot ? frame : plotAnything([frame], ends)).figure,
    );
    return plotFrom(() => animate(figures as Graphics[], plainOptions(namedIn(given))));
  },
};
