// The one cache: primitives, bounds, layers and jobs are all found here by their inputs.
import { isObject } from "../options/readers.ts";

interface Entry {
  readonly key: unknown;
  readonly value: unknown;
  /** The entries that making it asked for, which live as long as it does. */
  readonly parts: readonly Entry[];
  readonly release?: () => void;
  isWanted: boolean;
}

interface Policy<Value> {
  /** Whether a new value may be kept. By default all are. */
  isFinal?(value: Value): boolean;
  /** Called when a value is dropped. */
  release?(value: Value): void;
}

/** Arrays, Maps and other objects are compared by content; typed arrays and functions by identity. */
export function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b) || ArrayBuffer.isView(a) || a.constructor !== b.constructor)
    return false;
  if (a instanceof Map) return isSame([...a], [...(b as typeof a)]);
  if (Array.isArray(a))
    return (
      a.length === (b as unknown[]).length && a.every((item, i) => isSame(item, Reflect.get(b, i)))
    );
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([key, value]) => isSame(value, Reflect.get(b, key)))
  );
}

function want(entry: Entry): void {
  if (entry.isWanted) return;
  entry.isWanted = true;
  entry.parts.forEach(want);
}

/** Keeps what one drawing used for the next. A value is found by its inputs, so none is ever stale. */
export class Cache {
  private readonly entries = new Map<unknown, Entry[]>();
  /** The parts of the entry that is being made. */
  private parts: Entry[] | undefined;

  get size(): number {
    return this.entries.size;
  }

  /** `owner` is compared by identity, and `key`, which holds every other input, by content. */
  get<Value>(owner: unknown, key: unknown, make: () => Value, policy: Policy<Value> = {}): Value {
    let entry = this.entries.get(owner)?.find((known) => isSame(known.key, key));
    if (!entry) {
      const [value, parts] = this.collectingParts(make);
      if (policy.isFinal?.(value) === false) return value;
      entry = { key, value, parts, isWanted: true, release: () => policy.release?.(value) };
      this.entries.set(owner, [...(this.entries.get(owner) ?? []), entry]);
    }
    want(entry);
    this.parts?.push(entry);
    return entry.value as Value;
  }

  /** Drops what has not been asked for since the last sweep. */
  sweep(): void {
    for (const [owner, entries] of this.entries) {
      const wanted = entries.filter(({ isWanted }) => isWanted);
      for (const entry of entries) {
        if (!entry.isWanted) entry.release?.();
        entry.isWanted = false;
      }
      if (wanted.length > 0) this.entries.set(owner, wanted);
      else this.entries.delete(owner);
    }
  }

  clear(): void {
    for (const entry of [...this.entries.values()].flat()) entry.release?.();
    this.entries.clear();
  }

  private collectingParts<Value>(make: () => Value): [Value, Entry[]] {
    const outer = this.parts;
    const parts: Entry[] = [];
    this.parts = parts;
    try {
      return [make(), parts];
    } finally {
      this.parts = outer;
    }
  }
}
