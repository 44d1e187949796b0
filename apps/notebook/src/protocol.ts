// What the app and the sandbox say to each other. Cells are named by numbers.
import { type CellType, isRecord } from "./format/notebook.ts";

export type Request =
  | {
      readonly type: "run";
      readonly cell: number;
      readonly language: CellType;
      readonly source: string;
    }
  | { readonly type: "clear"; readonly cell: number }
  | { readonly type: "stop" }
  | { readonly type: "theme"; readonly isDark: boolean }
  /** Each cell's output lies this many pixels below the frame's top. */
  | { readonly type: "place"; readonly tops: readonly (readonly [cell: number, top: number])[] }
  | { readonly type: "focus"; readonly cell: number; readonly isBackwards: boolean };

const REPORTS = ["ready", "height", "done", "error", "leave"] as const;

export interface Report {
  readonly type: (typeof REPORTS)[number];
  readonly cell: number;
  /** The output's height in pixels; the line of an error, or 0; or the way that the focus left, 1 or -1. */
  readonly value: number;
}

/** A cell can forge anything that the sandbox sends, so nothing but two numbers is ever taken from it. */
export function readReport(data: unknown): Report | undefined {
  if (!isRecord(data)) return undefined;
  const { cell, value } = data;
  const type = REPORTS.find((name) => name === data.type);
  if (!type || typeof cell !== "number" || typeof value !== "number") return undefined;
  return Number.isInteger(cell) && Number.isInteger(value) ? { type, cell, value } : undefined;
}
