// The words of an error under a cell: its message, and the lines that it came from.
import type { CellType } from "../format/notebook.ts";
import { describe } from "./describe.ts";
import { adviceOnName } from "./explain.ts";
import { library } from "./library.ts";

const LONGEST_QUOTE = 160;

function adviceOn(error: Error, type: CellType, knownNames: Iterable<string>): string {
  if (error instanceof ReferenceError) return adviceOnName(error.message, knownNames);
  const isOfTable = type === "table" && error instanceof library.PlotError;
  return isOfTable ? " An option goes after the table's name, in its first line." : "";
}

/** `type` is that of the cell. Only in JavaScript does the class of an error mean something to its writer. */
export function errorText(error: unknown, type: CellType, knownNames: Iterable<string>): string {
  if (!(error instanceof Error)) return describe(`Thrown: ${describe(error)}`);
  const message = type === "code" ? String(error) : error.message;
  return describe(message + adviceOn(error, type, knownNames));
}

/** Lines and columns count from 1. */
export function quoteLine(source: string, line: number, column?: number): string {
  const text = source.split("\n")[line - 1] ?? "";
  // A sign within the line stays in its place when the line wraps.
  const marked = column
    ? `${text.slice(0, column - 1).slice(-LONGEST_QUOTE / 2)}▸${text.slice(column - 1)}`
    : text;
  return marked.trim().slice(0, LONGEST_QUOTE);
}
