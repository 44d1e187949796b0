// Notebooks in the browser's storage, one to a key. localStorage is written at once, so an edit is
// kept even if the tab dies straight after it.
import { type Notebook, parseNotebook, toStored } from "../format/notebook.ts";

const PREFIX = "claryplot-notebook:";
const RUNNING = "claryplot-running:";

export interface Entry {
  readonly id: string;
  readonly title: string;
  /** In milliseconds since 1970. */
  readonly edited: number;
}

export type SaveResult = "saved" | "forked" | "full" | "blocked";

/** Where storage is forbidden, even naming it throws. */
export function recall(key: string): string | null {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

/** For what is only a convenience. `null` removes it. */
export function remember(key: string, value: string | null): void {
  try {
    if (value === null) localStorage.removeItem(key);
    else localStorage.setItem(key, value);
  } catch {
    // The next save of a notebook reports the same trouble.
  }
}

function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (n) => n.toString(36)).join("");
}

function entryOf(key: string): Entry {
  const id = key.slice(PREFIX.length);
  try {
    const { title, edited } = JSON.parse(recall(key) ?? "");
    return { id, title: String(title), edited: Number(edited) || 0 };
  } catch {
    return { id, title: "A damaged notebook", edited: 0 };
  }
}

/** The latest first. */
export function listNotebooks(): Entry[] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return keys.map(entryOf).sort((a, b) => b.edited - a.edited);
  } catch {
    return [];
  }
}

/** Returns a function that puts it back, and throws if there is no longer room. */
export function deleteNotebook(id: string): () => void {
  const text = recall(PREFIX + id);
  remember(PREFIX + id, null);
  remember(RUNNING + id, null);
  return () => {
    if (text !== null && recall(PREFIX + id) === null) localStorage.setItem(PREFIX + id, text);
  };
}

/** One tab's hold on one notebook. With no id, it gets a new one when it is first saved. */
export class Keeper {
  id: string | undefined;
  hasUnsavedEdits = false;
  /** What this tab last read or wrote. Anything else under the key is another tab's work. */
  #known: string | null = null;

  constructor(id?: string) {
    this.id = id;
  }

  get isStale(): boolean {
    const stored = this.id === undefined ? null : recall(PREFIX + this.id);
    return stored !== null && stored !== this.#known;
  }

  get isKept(): boolean {
    return this.id !== undefined && recall(PREFIX + this.id) !== null;
  }

  /** Whether its cells were running when it was last left, and so may have hung the page. */
  get wasRunning(): boolean {
    return recall(RUNNING + this.id) !== null;
  }

  setRunning(isRunning: boolean): void {
    if (this.id !== undefined) remember(RUNNING + this.id, isRunning ? "1" : null);
  }

  load(): Notebook | undefined {
    const text = recall(PREFIX + this.id);
    if (text === null) return undefined;
    const notebook = parseNotebook(text);
    this.#known = text;
    return notebook;
  }

  save(notebook: Notebook): SaveResult {
    const isFork = this.isStale;
    const id = isFork || this.id === undefined ? newId() : this.id;
    const text = JSON.stringify({ ...toStored(notebook), edited: Date.now() });
    try {
      localStorage.setItem(PREFIX + id, text);
    } catch (error) {
      this.hasUnsavedEdits = true;
      return error instanceof Error && error.name === "QuotaExceededError" ? "full" : "blocked";
    }
    this.id = id;
    this.#known = text;
    this.hasUnsavedEdits = false;
    return isFork ? "forked" : "saved";
  }
}
