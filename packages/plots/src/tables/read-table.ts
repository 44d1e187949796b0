import { PlotError, quote } from "@claryplot/core";
import {
  invalid,
  listOf,
  oneOf,
  readBoolean,
  type ReadersFor,
  readRawText,
  snapshotOptions,
  tidyOptions,
} from "@claryplot/figure";
import { categorical } from "../shared/names.ts";
import { counted } from "../shared/wording.ts";
import { Column, kindOfCell, type TableColumn, type Ways } from "./column.ts";
import { tableError, textOfTable } from "./decode.ts";
import {
  filledIn,
  findLayout,
  findSeparator,
  forEachRow,
  isBlank,
  type Row,
  type TableLayout,
  withoutComments,
} from "./layout.ts";

/** The options of `readTable`, which settle what it cannot know. */
export interface ReadTableOptions {
  /** What stands between cells; a space stands for any run of blanks. By default it is found. */
  readonly separator?: string | null;
  /** The decimal mark. By default it is found. */
  readonly decimal?: "." | "," | null;
  /** Whether 01/02/2024 is in February. By default it is found from the whole column. */
  readonly dayFirst?: boolean | null;
  /** Whether a row of names heads the columns. By default it is found. */
  readonly header?: boolean | null;
  /** More spellings of a missing value, such as "-999". Defaults to none. */
  readonly missing?: readonly (string | number)[] | null;
  /** The columns to read as names, whatever they hold. Defaults to none. */
  readonly names?: readonly string[] | null;
}

/** A column of numbers, of dates or of names, by its heading. Which it is depends on the file. */
export type Table = Record<string, TableColumn>;

const READERS = {
  separator(value, name) {
    if (typeof value === "string" && /^[^"\n\r]$/.test(value)) return value;
    throw invalid(name, value, 'one character, such as ";"');
  },
  decimal: oneOf(".", ","),
  dayFirst: readBoolean,
  header: readBoolean,
  missing: listOf(readRawText),
  names: listOf(readRawText),
} satisfies ReadersFor<ReadTableOptions>;

const LIMITS = { rows: 2_000_000, columns: 10_000, cells: 12_000_000 };
/** No text holds this, so each line is one cell. */
const NO_SEPARATOR = "\0";
const QUOTED_THOUSANDS = /(^|,) *"[^",\n]{0,6}\d,\d{3}/m;

/** So many rows at the end may be a total or a note. */
const LONGEST_FOOTER = 12;

function checkTable(count: number, what: keyof typeof LIMITS): void {
  if (count > LIMITS[what])
    throw new PlotError("limit", `The table has more than ${LIMITS[what]} ${what}. Split it up.`);
}

/** Calls back for each row of data, leaving out blank rows, repeated headers and the footer. */
function forEachDataRow(
  text: string,
  separator: string,
  { header, start }: TableLayout,
  visit: (row: Row, number: number) => void,
): void {
  let held: [Row, number][] = [];
  let first: Row | undefined;
  let lastUsed = 0;
  let isAfterGap = false;
  forEachRow(text, separator, (row, number) => {
    if (number < start || isBlank(row)) return;
    if (
      header.length > 0 &&
      header.every((name, k) => name === row[k]) &&
      first &&
      kindOfCell(first[first.length - 1]) !== "text"
    )
      return;
    first ??= row;
    isAfterGap = (held.length > 0 && isAfterGap) || number > lastUsed + 1;
    lastUsed = number;
    const startsWithText = /^[^-+\d.]/.test(row[0]) && kindOfCell(row[0]) === "text";
    const isOutOfPlace = startsWithText && kindOfCell(first[0]) !== "text";
    const isNote =
      startsWithText &&
      filledIn(row) === 1 &&
      filledIn(first) > 1 &&
      (isOutOfPlace || isAfterGap || row.length < first.length);
    if (
      held.length < LONGEST_FOOTER &&
      (isNote || (isOutOfPlace && /^(total|sum|mean|average|gesamt)/i.test(row[0])))
    )
      return void held.push([row, number]);
    for (const earlier of held) visit(...earlier);
    held = [];
    visit(row, number);
  });
}

/** The way that every column which shows one agrees on. */
function agreedWay(columns: readonly Column[], kind: keyof Ways): boolean | undefined {
  const ways = new Set(columns.flatMap((column) => column.wayShown(kind) ?? []));
  return ways.size === 1 ? [...ways][0] : undefined;
}

/**
 * Reads CSV, or the like, from its text or its bytes. A column is numbers (NaN where missing), Dates
 * (null) or `categorical` names. What is ambiguous is an error that names the option which settles it.
 */
export function readTable(
  source: string | ArrayBuffer | ArrayBufferView,
  options?: ReadTableOptions,
): Table {
  const given = tidyOptions(
    READERS,
    snapshotOptions(options, "The options of readTable"),
    "readTable",
  );
  const whole = textOfTable(source);
  // Excel names the separator in a line of its own. An empty line in its place keeps the rows' numbers.
  const [declaration = "", declared] = /^"?sep=(.)"?.*/i.exec(whole) ?? [];
  const body = whole.slice(declaration.length);
  const bare = withoutComments(body);
  const isSpaced =
    bare !== body &&
    (given.separator ?? declared ?? findSeparator(bare, given.decimal === ",")) === " ";
  const text = isSpaced ? bare : body;
  const separator =
    given.separator ?? declared ?? findSeparator(text, given.decimal === ",") ?? NO_SEPARATOR;
  const layout = findLayout(text, separator, given.header);
  const { header } = layout;

  const columns: Column[] = [];
  const taken = new Set<string>();
  const missing = new Set(given.missing);
  function addColumn(): void {
    const wanted = header[columns.length] || `Column ${columns.length + 1}`;
    let name = wanted;
    for (let copy = 2; taken.has(name); copy++) name = `${wanted} (${copy})`;
    taken.add(name);
    checkTable(
      columns.push(new Column(name, missing, given.names?.includes(name) ?? false)),
      "columns",
    );
  }
  header.forEach(addColumn);

  let rows = 0;
  forEachDataRow(text, separator, layout, (row, number) => {
    const width = row.findLastIndex(Boolean) + 1;
    if (rows > 0 || header.length > 0) checkWidth(row, number, width, columns.length, separator);
    while (columns.length < (header.length > 0 || rows > 0 ? width : row.length)) addColumn();
    for (let k = 0; k < width; k++) columns[k].see(row[k], number);
    checkTable(++rows, "rows");
    checkTable(rows * columns.length, "cells");
  });
  const stranger = given.names?.find((name) => !taken.has(name));
  if (stranger)
    throw invalid("names", stranger, `some of the columns: ${[...taken].map(quote).join(", ")}`);

  const ways = { number: given.decimal && given.decimal === ".", date: given.dayFirst };
  // Where commas part the cells, or nothing does, a point is a decimal point.
  const hasPoints =
    [",", " ", NO_SEPARATOR].includes(separator) &&
    !(separator === "," ? QUOTED_THOUSANDS : /\d,\d/).test(text);
  const likely = {
    number: agreedWay(columns, "number") ?? (hasPoints || undefined),
    date: agreedWay(columns, "date"),
  };
  const readers = columns.map((column) => column.reader(ways, likely));
  const values = columns.map(() => new Array<unknown>());
  forEachDataRow(text, separator, layout, (row) => {
    for (let k = 0; k < readers.length; k++) values[k].push(readers[k](row[k] ?? ""));
  });
  return Object.fromEntries(
    columns.flatMap(({ name, kind, isEmpty }, k) =>
      isEmpty && !header[k]
        ? []
        : [
            [
              name,
              kind === "text" ? categorical(values[k] as string[]) : (values[k] as TableColumn),
            ],
          ],
    ),
  );
}

function checkWidth(
  row: Row,
  number: number,
  width: number,
  columns: number,
  separator: string,
): void {
  const runOn = row.findIndex(
    (cell) =>
      cell.length > 3 &&
      cell.includes("\n") &&
      cell
        .split("\n")
        .slice(1)
        .filter((line) => line.split(separator).length >= columns).length > 0 &&
      columns > 1,
  );
  if (runOn >= 0 && runOn === row.length - 1)
    throw tableError(
      `In row ${number}, column ${runOn + 1}, a quotation mark is never closed. Close it, or double it inside a quoted cell.`,
    );
  if (width <= columns) return;
  const cure =
    separator === ","
      ? "Put quotation marks round any cell that holds a comma, or give the right separator."
      : separator === " "
        ? "A blank parts cells here, so write a date and its time with a T between them, or correct the row."
        : "Give the right separator, or correct the row.";
  throw tableError(
    `Row ${number} has ${width} cells, but the table has ${counted(columns, "column")}. ${cure}`,
  );
}
