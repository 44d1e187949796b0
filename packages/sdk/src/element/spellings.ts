// How lists and numbers are written in attributes.
import { messageOf, PlotError, quote } from "@claryplot/core";

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const WORDS: ReadonlyMap<string, unknown> = new Map<string, unknown>([
  ["true", true],
  ["false", false],
  ["null", null],
  ["NaN", NaN],
  ["Infinity", Infinity],
  ["-Infinity", -Infinity],
]);
const DEEPEST_LIST = 8;

export function toCamelCase(name: string): string {
  return name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
}

/** Also serves for a sentence with names in it. */
export function toKebabCase(text: string): string {
  return text.replace(/(?<=[a-z\d])[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** Splits at a separator that is outside brackets and TeX. Undefined if a bracket closes too soon. */
function split(text: string, separator: string): string[] | undefined {
  const parts: string[] = [];
  let [start, depth, isTex] = [0, 0, false];
  for (let i = 0; i < text.length; i++) {
    if (text[i] === "$") isTex = !isTex;
    if (isTex) continue;
    if ("([{".includes(text[i])) depth++;
    if (")]}".includes(text[i]) && --depth < 0) return undefined;
    if (text[i] !== separator || depth > 0) continue;
    parts.push(text.slice(start, i));
    start = i + 1;
  }
  return [...parts, text.slice(start)].map((part) => part.trim());
}

/** The items of "a; b", "a, b", "(a, b)" or "[a]", or undefined if the text is one item. */
export function itemsIn(text: string): string[] | undefined {
  const separated = (list: string): string[] | undefined =>
    [split(list, ";"), split(list, ",")].find((parts) => parts && parts.length > 1);
  const items = separated(text);
  if (items) return items.at(-1) === "" ? items.slice(0, -1) : items;
  const inner = text.slice(1, -1);
  if (text.startsWith("(") && text.endsWith(")")) return separated(inner);
  if (text.startsWith("[") && text.endsWith("]")) return separated(inner) ?? split(inner, ",");
  return undefined;
}

/** As "1 2 3", or as SVG writes points: "0,0 1,1". */
function spacedNumbers(text: string): string[] | undefined {
  const words = text.split(/\s+/);
  const areNumbers = words.every((word) => word.split(",").every((part) => NUMBER.test(part)));
  return words.length > 1 && areNumbers ? words : undefined;
}

/** Numbers, words and formulas, alone or in lists. */
export function looseValue(text: string, depth = 0): unknown {
  const items = depth < DEEPEST_LIST && (spacedNumbers(text) ?? itemsIn(text));
  if (items) return items.map((item) => looseValue(item, depth + 1));
  if (WORDS.has(text)) return WORDS.get(text);
  return NUMBER.test(text) ? Number(text) : text;
}

/** The list or object that the text spells in JSON, if it does. */
export function jsonIn(text: string): unknown {
  try {
    return /^[[{]/.test(text) ? JSON.parse(text) : undefined;
  } catch {
    // The caller has other readings to try.
    return undefined;
  }
}

/** Throws for text that can only have been meant as JSON, and is not. */
export function checkJson(text: string, attribute: string): void {
  const isUnclosed = text.split("[").length !== text.split("]").length;
  if (!/^(\{|\[.*["'{])/s.test(text) && !(text.startsWith("[") && isUnclosed)) return;
  try {
    JSON.parse(text);
  } catch (cause) {
    const problem = `${attribute} is ${quote(text)}, which is not valid JSON (${messageOf(cause)}).`;
    const cure = "Close each bracket, and put keys and text in double quotes.";
    throw new PlotError("syntax", `${problem} ${cure}`, { cause });
  }
}

/** JSON, or else a loose value. */
export function readData(text: string, attribute: string): unknown {
  const json = jsonIn(text.trim());
  if (json !== undefined) return json;
  checkJson(text.trim(), attribute);
  return looseValue(text.trim());
}
