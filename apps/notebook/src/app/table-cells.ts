// The cells that a dropped table becomes: itself, and a first plot of it.
import { readTable, type TableColumn } from "@claryplot/sdk";
import type { Cell, Language } from "../format/notebook.ts";
import { tableSourceOf } from "../format/table.ts";

/** The suffix keeps it clear of keywords and of the library's names. */
function nameFor(fileName: string, others: readonly Cell[]): string {
  const words = fileName
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[a-z][a-z\d]*/g) ?? ["my"];
  const stem = `${words.slice(0, 3).join("_")}_table`;
  const taken = others
    .filter(({ type }) => type === "table")
    .map(({ source }) => /\w*/.exec(source)?.[0]);
  let name = stem;
  for (let n = 2; taken.includes(name); n++) name = `${stem}${n}`;
  return name;
}

function holds(column: TableColumn, type: string): boolean {
  return column.some((value) => typeof value === type);
}

function firstPlot(source: string, language: Language): string {
  const { name, text } = tableSourceOf(source);
  const table = readTable(text);
  const [x, ...others] = Object.keys(table);
  const y = others.find((column) => holds(table[column], "number"));
  const [xs, ys] = [x, y].map((column) => `${name}[${JSON.stringify(column)}]`);
  if (y === undefined) return holds(table[x], "number") ? `histogram(${xs})` : name;
  const labels = `[${JSON.stringify(x)}, ${JSON.stringify(y)}]`;
  const isNamed = holds(table[x], "string");
  if (language === "code")
    return `${isNamed ? "barChart" : "listPlot"}({ x: ${xs}, y: ${ys} }, { ${isNamed ? "" : "size: 30, "}axesLabels: ${labels} })`;
  return `${isNamed ? `bar_chart({"x": ${xs}, "y": ${ys}}` : `list_plot(zip(${xs}, ${ys}), size=30`}, axes_labels=${labels})`;
}

export function tableCells(
  fileName: string,
  text: string,
  others: readonly Cell[],
  language: Language,
): Cell[] {
  const source = `${nameFor(fileName, others)}\n${text.replace(/\r\n?/g, "\n").trimEnd()}`;
  try {
    return [
      { type: "table", source },
      { type: language, source: firstPlot(source, language) },
    ];
  } catch {
    // The table's own cell says what is wrong.
    return [{ type: "table", source }];
  }
}
