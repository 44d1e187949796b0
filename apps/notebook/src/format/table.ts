// A table's cell. Its first line has its name, and any options of readTable as in dayFirst=true. The rest is the file.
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

/** As JavaScript or Sage would write it, or bare. */
const SETTING = /(\w+)\s*[:=]\s*(\[.*?\]|".*?"|'.*?'|\S+?),?(?:\s+|$)|\S+/g;

function readSetting([whole, key, text]: RegExpExecArray): [string, unknown] {
  if (!key)
    throw new NotebookError(
      `"${whole}" is no option. Write the table's name, and then options such as dayFirst=true.`,
    );
  const option = key.replace("day_first", "dayFirst");
  const items = Array.from(
    text.matchAll(/"(.*?)"|'(.*?)'|[^\s,[\]]+/g),
    ([bare, a, b]) => a ?? b ?? bare,
  );
  if (option === "missing" || option === "names") return [option, items];
  return [option, /^(true|false)$/i.test(text) ? /^t/i.test(text) : (items[0] ?? text)];
}

export function tableSourceOf(source: string): TableSource {
  checkTableSize(source.length);
  const [head] = source.split("\n", 1);
  const [name] = head.trim().split(/\s/);
  const settings = [...head.trim().slice(name.length).matchAll(SETTING)];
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
