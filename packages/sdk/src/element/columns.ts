// Plots of the columns of a table, which attributes name.
import { didYouMean, PlotError, quote } from "@claryplot/core";
import type { RawOptions } from "@claryplot/figure";
import type { readTable, ReadTableOptions, Table, TableColumn } from "@claryplot/plots";
import { type Graphics, graphics } from "../figure/graphics.ts";
import { type Attributes, describedFigure } from "./attributes.ts";
import { FAMILIES } from "./library.ts";
import type { Supplies } from "./supplies.ts";

const PLACES = ["x", "y", "z", "low", "high"];
/** These may name a column, or hold their usual values. */
const OPTIONS = ["xerr", "yerr", "values", "markersize"];
const READING = ["separator", "decimal", "day-first"];

export const TABLE_ATTRIBUTES = ["table", ...READING];

function tableOf(attributes: Attributes, supplies: Supplies): Table {
  const address = attributes.get("table")?.trim() ?? "";
  const texts = READING.map((name) => attributes.get(name));
  const [separator, decimal, dayFirst] = texts;
  const options = {
    separator,
    decimal,
    dayFirst: dayFirst === undefined ? undefined : dayFirst !== "false",
  };
  return supplies.get(JSON.stringify([address, texts]), async (signal) => {
    const [bytes, data] = await Promise.all([
      supplies.readFile(address, signal),
      FAMILIES.get("barChart")?.get(),
    ]);
    return (data?.readTable as typeof readTable)(bytes, options as ReadTableOptions);
  });
}

export function namesColumns(attributes: Attributes): boolean {
  return (
    attributes.has("table") &&
    attributes.get("kind") !== "handle" &&
    PLACES.some((name) => attributes.has(name) && name !== "z")
  );
}

/** `y` may name several columns. With `isAlone`, the columns name the axes. */
export function plotOfColumns(
  given: Attributes,
  supplies: Supplies,
  isAlone: boolean,
): () => Graphics {
  const table = tableOf(given, supplies);
  function column(name: string): TableColumn {
    if (Object.hasOwn(table, name)) return table[name];
    const names = Object.keys(table);
    const advice =
      didYouMean(name, names) || ` It has ${names.slice(0, 20).map(quote).join(", ")}.`;
    throw new PlotError("invalid-argument", `The table has no column ${quote(name)}.${advice}`);
  }
  const isOwn = (name: string, text: string): boolean =>
    PLACES.includes(name) || (OPTIONS.includes(name) && Object.hasOwn(table, text));
  const own = [...given].filter(([name, text]) => isOwn(name, text));
  const rest = new Map([
    ["kind", "line"],
    ...[...given].filter(([name, text]) => !isOwn(name, text) && !TABLE_ATTRIBUTES.includes(name)),
  ]);
  const [kind, x, y] = [rest.get("kind"), given.get("x"), given.get("y")];

  return () => {
    const columnsOf = (names: readonly string[]): RawOptions =>
      Object.fromEntries(
        own
          .filter(([name]) => names.includes(name) && name !== "y")
          .map(([name, text]) => [name, column(text)]),
      );
    const ys =
      y === undefined
        ? []
        : Object.hasOwn(table, y)
          ? [y]
          : y.split(",").map((name) => name.trim());
    const places = columnsOf(PLACES);
    const labels = [x ?? null, isAlone && ys.length === 1 ? ys[0] : null];
    const isTurned = rest.has("horizontal") && rest.get("horizontal") !== "false";
    const options = { ...columnsOf(OPTIONS), axesLabels: isTurned ? labels.reverse() : labels };
    const make = (data: unknown, more?: RawOptions): Graphics =>
      describedFigure(rest, { data, options: { ...options, ...more } }) as Graphics;
    if (kind === "histogram" || (x === undefined && ys.length === 1))
      return make(column(x ?? ys[0]), kind === "histogram" ? { axesLabels: [x ?? y, null] } : {});
    if (ys.length <= 1) return make(ys.length === 0 ? places : { ...places, y: column(ys[0]) });
    if (kind === "bar-chart")
      return make({ ...places, y: Object.fromEntries(ys.map((name) => [name, column(name)])) });
    return graphics(ys.map((name) => make({ ...places, y: column(name) }, { legendLabel: name })));
  };
}
