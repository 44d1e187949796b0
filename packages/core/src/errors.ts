/** What went wrong, in a form that programs can test. A code never changes its meaning. */
export type PlotErrorCode =
  | "syntax"
  | "unknown-name"
  | "unknown-option"
  | "invalid-option"
  | "invalid-argument"
  | "invalid-color"
  | "invalid-graph"
  | "invalid-layout"
  | "invalid-range"
  | "invalid-tex"
  | "limit"
  | "load-failed"
  | "missing-program"
  | "not-converged"
  | "save-failed"
  | "unsupported";

/** Thrown for all bad input. The message names the cause and the cure. */
export class PlotError extends Error {
  /** Always "PlotError". */
  override readonly name = "PlotError";
  /** The kind of fault, for programs to test. */
  readonly code: PlotErrorCode;
  /** For a fault in a formula, the index of the character at which it starts. */
  readonly position: number | undefined;
  /** For a fault in a Sage program or in a page, its line, counted from 1. */
  declare readonly line?: number;
  /** The column that goes with `line`, counted from 1. */
  declare readonly column?: number;

  constructor(
    code: PlotErrorCode,
    message: string,
    details: { position?: number; line?: number; column?: number; cause?: unknown } = {},
  ) {
    super(message, "cause" in details ? { cause: details.cause } : undefined);
    this.code = code;
    this.position = details.position;
    if (details.line !== undefined)
      Object.assign(this, { line: details.line, column: details.column });
  }

  /** Each part of the classic script has its own copy of this class, and their errors count too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== PlotError)
      return Object.prototype.isPrototypeOf.call(this.prototype, Object(value));
    return value instanceof Error && value.name === "PlotError" && "code" in value;
  }
}

const LONGEST_QUOTE = 60;

/** A user's value as it should stand in a message: short, and safe whatever it is. */
export function quote(value: unknown): string {
  const text = spell(value, 0);
  if (text.length <= LONGEST_QUOTE) return text;
  return `${text.slice(0, LONGEST_QUOTE - 2)}…${typeof value === "string" ? '"' : ""}`;
}

function spell(value: unknown, depth: number): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, LONGEST_QUOTE));
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Date) return `the Date ${value.toJSON()}`;
  if (depth > 2) return "…";
  if (Array.isArray(value)) {
    const items = value.slice(0, 12).map((item) => spell(item, depth + 1));
    return `[${items.join(", ")}]`;
  }
  if (Symbol.toStringTag in value) return `a ${String(value[Symbol.toStringTag])}`;
  const entries = Object.entries(value).slice(0, 8);
  return `{${entries.map(([key, item]) => `${key}: ${spell(item, depth + 1)}`).join(", ")}}`;
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : quote(error);
}
