// Finds out from all its cells what a column holds, and then reads them.
import { type PlotError, quote } from "@claryplot/core";
import type { Categorical } from "@claryplot/figure";
import { hasOpenOrder, timeIn } from "./dates.ts";
import { tableError } from "./decode.ts";
import { numberIn } from "./numbers.ts";

const MISSING =
  /^(|-+|–|—|\?|\.{1,3}|…|n\/?a|n\.a\.?|n\.?d\.?|k\.a\.|nan|nat|null|nil|none|missing|<na>|\\n|#(n\/?a|nv|null!|div\/0!|value!|num!|ref!))$/i;
/** Among names, "None" and "NA" may well be meant. */
const MISSING_NAME = /^(|-+|–|—|#?n\/a|null|nan)$/i;
/** A column in which a smaller share of the cells are numbers or dates holds names. */
const MOSTLY = 0.5;

export type CellKind = "missing" | "number" | "date" | "text";

export function kindOfCell(text: string): CellKind {
  if (MISSING.test(text)) return "missing";
  if ((numberIn(text, ".") ?? numberIn(text, ",")) !== undefined) return "number";
  return (timeIn(text, true) ?? timeIn(text, false)) === undefined ? "text" : "date";
}

interface Cell {
  readonly text: string;
  /** Counted from 1, as in a spreadsheet. */
  readonly row: number;
}

/** For two ways to read a column: the first cell that only the first suits, only the second, and both but with other values. */
type Evidence = [first?: Cell, second?: Cell, open?: Cell];

/** Numbers, dates or names. */
export type TableColumn = number[] | (Date | null)[] | Categorical;

/** The first of the two ways is true: a decimal point, or the day first. */
export type Ways = Partial<Record<"number" | "date", boolean>>;

const CURES = {
  number: [
    "has a decimal point",
    "has a decimal comma",
    "may have a decimal mark or a separator of thousands",
    'decimal: "." or decimal: ","',
  ],
  date: [
    "has its day first",
    "has its month first",
    "may have its day or its month first",
    "dayFirst: true or dayFirst: false",
  ],
};

export class Column {
  private readonly counts = { number: 0, date: 0, text: 0 };
  private readonly firsts: Partial<Record<CellKind, Cell>> = {};
  private readonly evidence: Record<keyof Ways, Evidence> = { number: [], date: [] };

  constructor(
    readonly name: string,
    private readonly missing: ReadonlySet<string>,
    private readonly isNames: boolean,
  ) {}

  get isEmpty(): boolean {
    return !(this.firsts.number ?? this.firsts.date ?? this.firsts.text);
  }

  get kind(): Exclude<CellKind, "missing"> {
    const { number, date, text } = this.counts;
    if (this.isNames || Math.max(number, date) < MOSTLY * (number + date + text)) return "text";
    return date > number ? "date" : "number";
  }

  see(text: string, row: number): void {
    if (MISSING.test(text) || this.missing.has(text)) return;
    let kind: keyof typeof this.counts = "text";
    if (this.weigh("number", numberIn(text, "."), numberIn(text, ","), text, row)) kind = "number";
    else if (/\d/.test(text)) {
      const first = timeIn(text, true);
      if (this.weigh("date", first, hasOpenOrder(text) ? timeIn(text, false) : first, text, row))
        kind = "date";
    }
    this.counts[kind]++;
    this.firsts[kind] ??= { text, row };
  }

  /** The way that its own cells show, if they show just one. */
  wayShown(kind: keyof Ways): boolean | undefined {
    const [first, second] = this.evidence[kind];
    return this.kind === kind && !first !== !second ? Boolean(first) : undefined;
  }

  /** Returns what reads a cell. `given` ways are the user's, and `likely` ones those of the rest of the file. */
  reader(given: Ways, likely: Ways): (text: string) => number | Date | string | null {
    const { kind, missing } = this;
    if (kind === "text")
      return (text) => (MISSING_NAME.test(text) || missing.has(text) ? null : text);
    const stranger = this.firsts.text ?? this.firsts[kind === "date" ? "number" : "date"];
    if (stranger) {
      const cure = `Correct it, give missing: [${quote(stranger.text)}], or read the column as names with names: [${quote(this.name)}].`;
      throw this.fault(stranger, `is not a ${kind}, as the rest of the column is. ${cure}`);
    }
    const way = this.settle(kind, given[kind], likely[kind]);
    if (kind === "number")
      return (text) => (missing.has(text) ? NaN : (numberIn(text, way ? "." : ",") ?? NaN));
    return (text) => {
      const time = missing.has(text) ? undefined : timeIn(text, way);
      return time === undefined ? null : new Date(time);
    };
  }

  private weigh(
    kind: keyof Ways,
    first: number | undefined,
    second: number | undefined,
    text: string,
    row: number,
  ): boolean {
    if (first === second) return first !== undefined;
    this.evidence[kind][second === undefined ? 0 : first === undefined ? 1 : 2] ??= { text, row };
    return true;
  }

  private settle(
    kind: keyof Ways,
    given: boolean | undefined,
    likely: boolean | undefined,
  ): boolean {
    const [first, second, open] = this.evidence[kind];
    const [firstWords, secondWords, openWords, options] = CURES[kind];
    if (first && second)
      throw this.fault(
        second,
        `${secondWords}, but ${quote(first.text)} in row ${first.row} ${firstWords}. Spell them all in one way.`,
      );
    const contrary = given === undefined ? undefined : given ? second : first;
    if (contrary)
      throw this.fault(
        contrary,
        `${given ? secondWords : firstWords}. Change the option ${options.split(":")[0]}, or leave it out.`,
      );
    // Dates with dots are written day first everywhere.
    const isDotted = kind === "date" && /^\d+\./.test(open?.text ?? "");
    const way = given ?? this.wayShown(kind) ?? likely ?? (isDotted || undefined);
    if (way === undefined && open)
      throw this.fault(open, `${openWords}, and no other cell shows which. Give ${options}.`);
    return way ?? true;
  }

  private fault({ text, row }: Cell, problem: string): PlotError {
    return tableError(`In row ${row}, column ${quote(this.name)}, ${quote(text)} ${problem}`);
  }
}
