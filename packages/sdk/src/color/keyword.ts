import { isRecord, type Reader, tidyOptions } from "@claryplot/figure";

/** A last argument that may also be written as an option: `"hsv"` or `{ space: "hsv" }`. */
export type Keyword<Name extends string, Value> = Value | { readonly [Key in Name]: Value };

/** Undefined if it was left out. */
export function readKeyword<T>(
  value: unknown,
  name: string,
  read: Reader<T>,
  owner: string,
): T | undefined {
  const options = isRecord(value) ? value : { [name]: value };
  return tidyOptions({ [name]: read }, options, owner)[name];
}
