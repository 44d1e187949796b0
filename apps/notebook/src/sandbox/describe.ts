// Any value as text for a reader, much as it would be written in a program.

const DEEPEST = 4;
const MOST_ITEMS = 100;
/** In characters, as is the next. */
const LINE_WIDTH = 76;
const LONGEST_TEXT = 20_000;

function shortened(text: string): string {
  const excess = text.length - LONGEST_TEXT;
  return excess > 0 ? `${text.slice(0, LONGEST_TEXT)}… ${excess} more characters` : text;
}

function firstOf<Item>(items: Iterable<Item>): Item[] {
  const first: Item[] = [];
  for (const item of items) {
    if (first.push(item) === MOST_ITEMS) break;
  }
  return first;
}

function enclose(open: string, parts: readonly string[], count: number, close: string): string {
  const all = count > parts.length ? [...parts, `… ${count - parts.length} more`] : parts;
  const space = close === "}" && all.length > 0 ? " " : "";
  const flat = `${open}${space}${all.join(", ")}${space}${close}`;
  const isPlain = close === "]" && !all.some((part) => /[[{]/.test(part));
  if (flat.length <= LINE_WIDTH || isPlain) return flat;
  return shortened(`${open}\n${all.join(",\n").replace(/^/gm, "  ")}\n${close}`);
}

function describeObject(value: object, outer: readonly object[]): string {
  if (outer.includes(value)) return "[circular]";
  if (value instanceof Error || value instanceof RegExp) return String(value);
  if (value instanceof Date) return value.toJSON() ?? "Invalid Date";
  if (outer.length >= DEEPEST) return Array.isArray(value) ? "[…]" : "{…}";
  const inner = (item: unknown): string => describeWithin(item, [...outer, value]);
  const kind: string = Object.getPrototypeOf(value)?.constructor?.name ?? "Object";
  const prefix = kind === "Object" || kind === "Array" ? "" : `${kind} `;
  if (value instanceof Map) {
    const entries = firstOf(value).map(([key, item]) => `${inner(key)} → ${inner(item)}`);
    return enclose(`${prefix}{`, entries, value.size, "}");
  }
  if (value instanceof Set)
    return enclose(`${prefix}{`, firstOf(value).map(inner), value.size, "}");
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value)) {
    const list = value as unknown[];
    return enclose(`${prefix}[`, firstOf(list).map(inner), list.length, "]");
  }
  const keys = Object.keys(value);
  const fields = firstOf(keys).map((key) => {
    const field = Object.getOwnPropertyDescriptor(value, key);
    const name = /^[\p{L}\d_$]+$/u.test(key) ? key : JSON.stringify(key);
    return `${name}: ${field?.get ? "[getter]" : inner(field?.value)}`;
  });
  return enclose(`${prefix}{`, fields, keys.length, "}");
}

function describeWithin(value: unknown, outer: readonly object[]): string {
  if (typeof value === "string") return JSON.stringify(shortened(value));
  if (typeof value === "bigint") return shortened(`${value}n`);
  if (typeof value === "function") return `[function ${value.name || "with no name"}]`;
  if (typeof value === "object" && value !== null) return describeObject(value, outer);
  return Object.is(value, -0) ? "-0" : String(value);
}

/** A string by itself is shown as it is. */
export function describe(value: unknown): string {
  return typeof value === "string" ? shortened(value) : describeWithin(value, []);
}
