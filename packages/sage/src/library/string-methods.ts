// The methods of strings.
import { countOf } from "../math/scalars.ts";
import { type Body, namedIn, type Table } from "../runtime/calls.ts";
import { contains } from "../runtime/comparisons.ts";
import { itemsOf } from "../runtime/containers.ts";
import { formatField, formatWithBraces } from "../runtime/format.ts";
import { allotText } from "../runtime/machine.ts";
import { joined, stringOf } from "../runtime/text.ts";
import type { Dict, Value } from "../runtime/values.ts";

/** Each pays for the length of its string. */
function onText(method: (text: string, ...args: never[]) => Value): Body {
  return (text: string, ...args: never[]) => {
    allotText(text.length);
    return method(text, ...args);
  };
}

function stripped(text: string, signs: Value = " \t\n\r", sides = "both"): string {
  const isStripped = (at: number): boolean => contains(stringOf(signs), text[at]);
  let [start, end] = [0, text.length];
  while (sides !== "end" && start < end && isStripped(start)) start++;
  while (sides !== "start" && start < end && isStripped(end - 1)) end--;
  return text.slice(start, end);
}

export const STRING_METHODS: Table = {
  "format(*values, **named)": (text: string, values: Value[], named: Dict) =>
    formatWithBraces(text, values, namedIn(named)),
  "join(items)": (text: string, items: Value) => joined(itemsOf(items).map(stringOf), text),
  "split(sep?)": onText((text, sep?: Value) =>
    itemsOf(sep === undefined ? (text.match(/\S+/g) ?? []) : text.split(stringOf(sep))),
  ),
  "splitlines()": onText((text) =>
    text === "" ? [] : itemsOf(text.replace(/\n$/, "").split("\n")),
  ),
  "replace(old, new)": onText((text, old: Value, fresh: Value) =>
    joined(text.split(stringOf(old)), stringOf(fresh)),
  ),
  "strip(signs?)": onText(stripped),
  "lstrip(signs?)": onText((text, signs?: Value) => stripped(text, signs, "start")),
  "rstrip(signs?)": onText((text, signs?: Value) => stripped(text, signs, "end")),
  "upper()": onText((text) => text.toUpperCase()),
  "lower()": onText((text) => text.toLowerCase()),
  "capitalize()": onText((text) => text.slice(0, 1).toUpperCase() + text.slice(1).toLowerCase()),
  "title()": onText((text) =>
    text.toLowerCase().replace(/(?<!\p{L})\p{L}/gu, (letter) => letter.toUpperCase()),
  ),
  "startswith(start)": onText((text, start: Value) => text.startsWith(stringOf(start))),
  "endswith(end)": onText((text, end: Value) => text.endsWith(stringOf(end))),
  "find(part)": onText((text, part: Value) => BigInt(text.indexOf(stringOf(part)))),
  "count(part)": onText((text, part: Value) => BigInt(text.split(stringOf(part)).length - 1)),
  "isdigit()": onText((text) => /^\d+$/.test(text)),
  "ljust(width)": (text: string, width: Value) => formatField(text, `<${countOf(width)}`),
  "rjust(width)": (text: string, width: Value) => formatField(text, `>${countOf(width)}`),
  "center(width)": (text: string, width: Value) => formatField(text, `^${countOf(width)}`),
  "zfill(width)": (text: string, width: Value) => {
    const sign = /^[-+]/.test(text) ? text[0] : "";
    return (
      sign + formatField(text.slice(sign.length), `0>${Math.max(0, countOf(width) - sign.length)}`)
    );
  },
};
