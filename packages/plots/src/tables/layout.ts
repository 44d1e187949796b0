// Finds a table's separator, its header and its first row of data, from the start of its text.
import { dsvFormat } from "d3-dsv";
import { type CellKind, kindOfCell } from "./column.ts";
import { tableError } from "./decode.ts";

/** The likeliest first, where several would do: a comma may also be a decimal mark. */
export const SEPARATORS = ["\t", ";", "|", ","];
/** How much of the text is looked at, and how far down the header may be. */
const [SAMPLE_LENGTH, SAMPLE_ROWS, LAST_HEADER] = [200_000, 300, 60];

const BRACKETED = /^([([].*[)\]]|-?)$/;
/** Symbols of units, with their prefixes and powers, as in "km/h" and "m s^-2". */
const UNIT =
  /^(1?[/·* ]?([pnµμumcdhkMG]?([smgAKNJWVLlT]|Pa|Hz|mol|bar|eV|Wh|Ω)|min|h|d|yr|rad|deg|°[CF]?|%|ppm|dB)(\^?-?\d|[²³])?){1,4}$/;

export type Row = readonly string[];

/** Calls back for each row, whose cells are trimmed, with its number. A space stands for any run of blanks. */
export function forEachRow(
  text: string,
  separator: string,
  visit: (row: Row, number: number) => void,
): void {
  const sign = separator === "|" ? "\\|" : separator;
  let plain =
    separator === " " ? text.replace(/^[ \t]+|[ \t]+$/gm, "").replace(/[ \t]+/g, " ") : text;
  // d3-dsv knows a quoted cell only if no space stands outside its quotes.
  if (separator !== " " && /^[\t;|,]$/.test(separator) && / "|" /.test(plain))
    plain = plain.replace(
      new RegExp(`(^|${sign}) *("(?:[^"]|""){0,2000}") *(?=${sign}|$)`, "gm"),
      "$1$2",
    );
  dsvFormat(separator).parseRows(plain, (row, i) => {
    for (let k = 0; k < row.length; k++) row[k] = row[k].trim();
    visit(row, i + 1);
    return null;
  });
}

export function filledIn(row: Row): number {
  return row.reduce((count, cell) => count + Number(cell !== ""), 0);
}

/** Whether a row is empty or a comment. A header may start with # too, and a cell with #N/A. */
export function isBlank(row: Row): boolean {
  return (
    filledIn(row) === 0 || (/^#(\s|#|$)/.test(row[0]) && (row[0] !== "#" || filledIn(row) === 1))
  );
}

/** Where blanks part the cells, the comment just above the data is their header if it has a word for each column. */
export function withoutComments(text: string): string {
  const [, comment = "", row = ""] =
    /^#+(.*)\r?\n[ \t]*([-+.\d].*)/m.exec(text.slice(0, SAMPLE_LENGTH)) ?? [];
  const [names, cells] = [comment, row].map((line) => line.trim().split(/\s+/));
  let isHeader = names.length === cells.length;
  return text.replace(/^#+(.*)/gm, (_, words: string) => {
    const isKept = isHeader && words === comment;
    isHeader &&= !isKept;
    return isKept ? words : "";
  });
}

function sampleOf(text: string, separator: string): Row[] {
  const rows: Row[] = [];
  forEachRow(text.slice(0, SAMPLE_LENGTH), separator, (row) => rows.push(row));
  return rows.slice(
    0,
    Math.min(SAMPLE_ROWS, rows.length - Number(text.length > SAMPLE_LENGTH && rows.length > 1)),
  );
}

/** The commonest number of cells in a row, and the share of the rows that have it. Later rows count for more than a title. */
function widthOfRows(all: readonly Row[]): { width: number; share: number } {
  const rows = all.filter((row) => !isBlank(row));
  const weights = new Map<number, number>();
  rows.forEach(({ length }, i) =>
    weights.set(length, (weights.get(length) ?? 0) + 1 + i / rows.length),
  );
  const [width = 1, weight = 0] = [...weights].sort((a, b) => b[1] - a[1])[0] ?? [];
  return { width, share: weight / [...weights.values()].reduce((sum, one) => sum + one, 0) };
}

/** Undefined for a single column. */
export function findSeparator(text: string, isCommaDecimal: boolean): string | undefined {
  const candidates = SEPARATORS.map((separator) => {
    const rows = sampleOf(text, separator).filter((row) => !isBlank(row));
    const cells = rows.flat();
    const typed = cells.filter((cell) => kindOfCell(cell) !== "text").length / cells.length;
    const split = rows.filter(({ length }) => length > 1).length / rows.length;
    return { separator, rows, typed, split, ...widthOfRows(rows) };
  }).filter(({ width, split }) => width > 1 || split > 0.6);
  const mostShare = Math.max(...candidates.map(({ share }) => share));
  const mostTyped = Math.max(...candidates.map(({ typed }) => typed));
  // A comma within names or numbers is common, and a tab or a semicolon is not.
  const best = candidates.find(
    ({ separator, share, typed }) =>
      separator === "," || (share >= mostShare - 0.3 && (typed > 0 || mostTyped === 0)),
  );
  if (best?.separator === ",") {
    const [first, ...rest] = best.rows;
    const isNumber = (row: Row): boolean => kindOfCell(row.join(",")) !== "text";
    const isOneColumn =
      (first.length === 1 || (isCommaDecimal && isNumber(first))) && rest.every(isNumber);
    return isOneColumn ? undefined : ",";
  }
  if (best) return best.separator;
  const lines = sampleOf(text, "\0")
    .filter((row) => !isBlank(row))
    .slice(-5);
  const isSpaced = ([line]: Row): boolean =>
    kindOfCell(line) === "text" &&
    line
      .split(/\s+/)
      .slice(1)
      .some((cell) => kindOfCell(cell) === "number");
  const { width, share } = widthOfRows(sampleOf(text, " "));
  const hasNumbers = lines
    .slice(1)
    .every(([line]) => line.split(/\s+/).filter((cell) => kindOfCell(cell) !== "text").length > 1);
  return width > 1 &&
    share > 0.7 &&
    lines.length > 1 &&
    lines.slice(1).every(isSpaced) &&
    hasNumbers
    ? " "
    : undefined;
}

export interface TableLayout {
  /** Some may be empty. */
  readonly header: Row;
  /** The number of the first row that may hold data. */
  readonly start: number;
}

/** Years across the top, beside a name for the first column. */
function isRowOfYears(row: Row): boolean {
  const years = row.filter((cell) => kindOfCell(cell) === "number").map(Number);
  return (
    years.length > 1 &&
    kindOfCell(row[0]) !== "number" &&
    years.every(
      (year, i) =>
        Number.isInteger(year) && year >= 1500 && year <= 2200 && !(year <= years[i - 1]),
    )
  );
}

export function findLayout(
  text: string,
  separator: string,
  hasHeader: boolean | undefined,
): TableLayout {
  const rows = sampleOf(text, separator);
  const kinds = rows.map((row) => row.map(kindOfCell));
  const used = [...rows.keys()].filter((i) => !isBlank(rows[i]));
  if (used.length === 0)
    throw tableError("The table is empty. Give a row of names, and rows of values beneath it.");
  const isTyped = (kind: CellKind | undefined): boolean => kind === "number" || kind === "date";
  const later = used.slice(used.length >> 1);
  const columns = Array.from(
    { length: later.reduce((most, i) => Math.max(most, rows[i].length), 0) },
    (_, k) => k,
  ).filter((k) => later.some((i) => rows[i][k]));
  const typed = columns.filter(
    (k) =>
      later.some((i) => isTyped(kinds[i][k])) &&
      later.filter((i) => kinds[i][k] === "text").length <= later.length / 2,
  );

  // A title or a note fills fewer cells than a header does.
  const isFull = (i: number): boolean =>
    filledIn(rows[i]) >= Math.min(columns.length, Math.max(2, columns.length / 2)) ||
    (rows[i][0] === "" && rows[i].length === columns.length);
  // One bad cell must not turn the first row of data into the header.
  const isBelowNames = (i: number): boolean =>
    i > 0 && isFull(i - 1) && !kinds[i - 1].some(isTyped) && !isRowOfYears(rows[i]);
  const isData = (i: number): boolean =>
    typed.some((k) => isTyped(kinds[i]?.[k])) &&
    (typed.every((k) => kinds[i][k] !== "text") || isBelowNames(i)) &&
    !(i === used.find(isFull) && isRowOfYears(rows[i]));
  const isUnits = (i: number): boolean =>
    rows[i].every(
      (cell, k) =>
        BRACKETED.test(cell) || (isBelowNames(i) && kinds[i][k] === "text" && UNIT.test(cell)),
    );
  const isHeader = (i: number): boolean => isFull(i) && !isData(i) && !isUnits(i);
  const after = (i: number): number[] => used.filter((other) => other > i);

  const early = used.filter((i) => i < LAST_HEADER);
  const heads = early.filter((i) => {
    const [next, second] = after(i).filter((other) =>
      kinds[other].some((kind) => kind !== "missing"),
    );
    return (
      isHeader(i) &&
      next !== undefined &&
      (isData(next) ||
        (isUnits(next) && second !== undefined && isData(second)) ||
        typed.every((k) => kinds[next][k] === "missing" && isFull(next) === false))
    );
  });
  // Notes such as "Year, 2024" may pass for a table, but an empty row parts them from the real one.
  const parted = heads.find(
    (i) =>
      i > 0 &&
      filledIn(rows[i - 1]) === 0 &&
      used.indexOf(i) <= 12 &&
      kinds[i].every((kind) => kind !== "number"),
  );
  const firstData = used.find((i) => isData(i) && isFull(i));
  const found =
    typed.length === 0
      ? early.find(isFull)
      : (parted ??
        heads.find(
          (i) =>
            firstData === undefined ||
            used.indexOf(i) <= used.indexOf(firstData) + Number(firstData === used[0]) * 3,
        ));
  const fallback =
    hasHeader || firstData === undefined ? (used.find(isFull) ?? used[0]) : undefined;
  const at = hasHeader === false ? undefined : (found ?? fallback);
  if (at === undefined) return { header: [], start: 1 + (firstData ?? used[0]) };
  const [next] = after(at);
  const units =
    next !== undefined && filledIn(rows[next]) > 0 && isUnits(next) ? rows[next] : undefined;
  return {
    header: rows[at].map((name, k) =>
      (/^[([]/.test(units?.[k] ?? "") ? `${name} ${units?.[k]}` : name).replace(/\s+/g, " "),
    ),
    start: 2 + (units ? next : at),
  };
}
