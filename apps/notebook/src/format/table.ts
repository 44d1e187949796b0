// A table's cell. Its first line has its name, and any options of readTable as name=value. The rest is the file.
import type { ReadTableOptions } from "@claryplot/sdk";
import { NotebookError } from "./notebook.ts";

/** In bytes. */
const LARGEST_TABLE = 1_000_000;

export interface TableSource {
  readonly name: string;
  readonly options: ReadTableOptions;
  /** With a blank first line, so that its rows have the numbers that the editor shows. */
  readonly text: string;
}

export function checkTableSize(size: number): void {
  if (size <= LARGEST_TABLE) return;
  throw new NotebookError(
    `A table may have ${LARGEST_TABLE / 1e6} MB. Keep only the rows and columns that you plot.`,
  );
}

function readSetting(setting: string): [string, unknown] {
  const [, key, value] = /^(\w+)=(.+)$/.exec(setting) ?? [];
  if (!key)
    throw new NotebookError(
      `"${setting}" is no option. Write the table's name, and then options such as dayFirst=true.`,
    );
  if (key === "missing" || key === "names") return [key, value.split(",")];
  return [key, value === "true" || (value !== "false" && value)];
}

export function tableSourceOf(source: string): TableSource {
  checkTableSize(source.length);
  const [head] = source.split("\n", 1);
  const [name, ...settings] = head.trim().split(/\s+/);
  if (!/^[A-Za-z_]\w*$/.test(name))
    throw new NotebookError(
      "The first line must be the table's name, such as rain. Put its rows beneath that.",
    );
  return {
    name,
    options: Object.fromEntries(settings.map(readSetting)),
    text: source.slice(head.length),
  };
}
