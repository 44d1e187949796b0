// A notebook as data, and its file. Every later release must open what this one writes.

/** "code" is JavaScript. */
export const CELL_TYPES = ["code", "markdown", "sage", "table"] as const;
export type CellType = (typeof CELL_TYPES)[number];
export type Language = "code" | "sage";

export interface Cell {
  readonly type: CellType;
  readonly source: string;
}

export interface Notebook {
  readonly title: string;
  readonly cells: readonly Cell[];
}

const FORMAT = "claryplot-notebook";
const VERSION = 2;
/** In bytes. It is more than a browser's storage holds, so whatever was kept can be opened again. */
const LARGEST_FILE = 16_000_000;
export const MOST_CELLS = 1000;

/** Its message is for the reader, and names the cause and the cure. */
export class NotebookError extends Error {
  override name = "NotebookError";
}

export function damaged(problem: string): NotebookError {
  return new NotebookError(`The notebook is damaged: ${problem}. Save it again from its source.`);
}

function foreign(problem: string): NotebookError {
  return new NotebookError(`This is not a notebook: ${problem}. Open one that was saved here.`);
}

export function tooNew(version: number): NotebookError {
  const problem = `The notebook has version ${version}, and this release reads up to ${VERSION}.`;
  return new NotebookError(`${problem} Open it in a newer release.`);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function readCell(cell: unknown, index: number): Cell {
  if (!isRecord(cell)) throw damaged(`cell ${index + 1} is not an object`);
  const { source } = cell;
  const type = CELL_TYPES.find((known) => known === cell.type);
  if (!type) throw damaged(`the type of cell ${index + 1} is none of ${CELL_TYPES.join(", ")}`);
  if (typeof source !== "string") throw damaged(`the source of cell ${index + 1} is not text`);
  return { type, source: source.replace(/\r\n?/g, "\n") };
}

export function parseJson(text: string): unknown {
  if (text === "") throw foreign("it is empty");
  if (!text.startsWith("{")) throw foreign("it is not a JSON object");
  try {
    return JSON.parse(text);
  } catch {
    throw damaged("it is cut short, or is not valid JSON");
  }
}

export function parseNotebook(text: string): Notebook {
  // trim takes off a byte-order mark too.
  const data = parseJson(text.trim());
  if (!isRecord(data) || data.format !== FORMAT) throw foreign(`its format is not "${FORMAT}"`);
  const { version, title, cells } = data;
  if (typeof version !== "number" || !Number.isInteger(version) || version < 1) {
    throw damaged("its version is not a whole number from 1");
  }
  if (version > VERSION) throw tooNew(version);
  if (typeof title !== "string") throw damaged("its title is not text");
  if (!Array.isArray(cells)) throw damaged("its cells are not a list");
  return notebookOf(title, cells);
}

export function notebookOf(title: string, cells: readonly unknown[]): Notebook {
  if (cells.length > MOST_CELLS) {
    throw new NotebookError(`The notebook has more than ${MOST_CELLS} cells. Split it in two.`);
  }
  return { title, cells: cells.map(readCell) };
}

export function checkFileSize(size: number): void {
  if (size <= LARGEST_FILE) return;
  throw new NotebookError(
    `The file is larger than ${LARGEST_FILE / 1e6} MB. Keep less data in it.`,
  );
}

/** JSON starts with an ASCII character, so a zero byte gives UTF-16 away even with no byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) return "utf-16le";
  return first === 0xfe || first === 0 ? "utf-16be" : "utf-8";
}

export function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const problem = `The file is not valid ${encoding.toUpperCase()} text.`;
    throw new NotebookError(`${problem} If it is a notebook, save it again, whole and as UTF-8.`);
  }
}

/** For programs and tables, which Windows may have saved in its code page. */
export function decodeLoosely(bytes: Uint8Array): string {
  try {
    return decode(bytes);
  } catch (error) {
    if (bytes.includes(0)) throw error;
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

export function readFile(bytes: Uint8Array): Notebook {
  checkFileSize(bytes.length);
  return parseNotebook(decode(bytes));
}

/** The stored form, as JSON data. It has the lowest version that holds it, so older releases open all that they can. */
export function toStored({ title, cells }: Notebook): object {
  const plain = cells.map(({ type, source }) => ({ type, source }));
  const version = plain.some(({ type }) => type === "sage" || type === "table") ? VERSION : 1;
  return { format: FORMAT, version, title, cells: plain };
}

export function writeFile(notebook: Notebook): string {
  return `${JSON.stringify(toStored(notebook), null, 2)}\n`;
}

export function titleOf({ title }: Pick<Notebook, "title">): string {
  return title.trim() || "Untitled";
}

/** The language of the last program among some cells. */
export function languageOf(cells: readonly Cell[]): Language | undefined {
  return cells.map(({ type }) => type).findLast((type) => type === "code" || type === "sage");
}
