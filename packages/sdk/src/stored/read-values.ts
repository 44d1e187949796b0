// Undoes write.ts, for data that may come from anyone.
import { PlotError, quote, readColor } from "@claryplot/core";
import { DEEPEST_VALUE, isObject, isRecord, readColormap } from "@claryplot/figure";
import { categorical } from "@claryplot/plots";
import { Color } from "../color/color.ts";
import { checkValueCount, CONTAINER_WEIGHT, keyWeight } from "./limits.ts";
import { damaged } from "./parse.ts";

/** A tag and its list of entries add levels to what was written. */
const DEEPEST_STORED = 3 * DEEPEST_VALUE;
const SPECIAL_NUMBERS: readonly unknown[] = ["NaN", "Infinity", "-Infinity", "-0"];

/** `place` says where the value is in the stored figure. */
export type ValueReader = (value: unknown, place: string) => unknown;

function isEntries(value: unknown): value is [PropertyKey, unknown][] {
  return (
    Array.isArray(value) &&
    Array.from(value).every((entry) => Array.isArray(entry) && entry.length === 2)
  );
}

function readTagged(tag: string, content: unknown, place: string): unknown {
  if (tag === "$number" && SPECIAL_NUMBERS.includes(content)) return Number(content);
  if (tag === "$bigint" && typeof content === "string" && /^-?\d{1,1000}$/.test(content))
    return BigInt(content);
  if (
    tag === "$date" &&
    (content === null || (typeof content === "string" && new Date(content).toJSON() === content))
  )
    return new Date(content ?? NaN);
  if (tag === "$names" && Array.isArray(content)) return categorical(content);
  if (tag === "$map" && isEntries(content)) return new Map(content);
  if (tag === "$object" && isEntries(content) && content.every(([key]) => typeof key === "string"))
    return Object.fromEntries(content);
  if (tag === "$colormap") return readColormap(content, `A colour map in ${place}`);
  if (tag === "$color") {
    const { r, g, b, a } = readColor(content, `A colour in ${place}`);
    return a === 1 ? new Color(r, g, b) : { rgb: () => [r, g, b, a] };
  }
  throw damaged(`${place} holds ${quote({ [tag]: content })}, which stands for no value`);
}

/** A reader for the values of one figure, which share its limit. */
export function valueReader(): ValueReader {
  let count = 0;

  function read(value: unknown, place: string, depth: number): unknown {
    if (typeof value === "function" || typeof value === "symbol")
      throw damaged(`${place} holds ${quote(value)}, which is not JSON`);
    if (!isObject(value)) return value;
    if (depth > DEEPEST_STORED) {
      const problem = `In the stored figure, ${place} is nested more than ${DEEPEST_STORED} deep.`;
      throw new PlotError("limit", `${problem} Save it again from its source.`);
    }
    if (Array.isArray(value)) {
      count += CONTAINER_WEIGHT + value.length;
      checkValueCount(count);
      return value.map((item) => read(item, place, depth + 1));
    }
    if (!isRecord(value)) throw damaged(`${place} holds ${quote(value)}, which is not JSON`);
    const keys = Object.keys(value);
    for (const key of keys) count += 1 + keyWeight(key.length);
    count += CONTAINER_WEIGHT;
    checkValueCount(count);
    const entries = keys.map((key) => [key, read(value[key], place, depth + 1)] as const);
    const tagged = entries.find(([key]) => key.startsWith("$"));
    if (!tagged) return Object.fromEntries(entries);
    if (entries.length > 1) throw damaged(`${place} has other keys beside ${quote(tagged[0])}`);
    return readTagged(...tagged, place);
  }

  return (value, place) => read(value, place, 0);
}
