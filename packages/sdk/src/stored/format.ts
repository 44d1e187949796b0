// The stored form of a figure, as docs/stored.md describes it.

/** Raised when an older release would misread what is written. Every earlier version must still open. */
export const VERSION = 2;
export const FORMAT = "claryplot";

export type StoredValue = null | boolean | number | string | StoredValue[] | StoredRecord;

export interface StoredRecord {
  [key: string]: StoredValue;
}

/** A figure as plain JSON data, which `fromJSON` opens. */
export interface StoredFigure extends StoredRecord {
  /** Always "claryplot". */
  format: typeof FORMAT;
  /** The version of the format, a whole number. */
  version: number;
  /** The kind of figure, which decides its other fields. */
  type: string;
}
