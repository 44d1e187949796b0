// Notebooks in the browser's storage, one to a key. localStorage is written at once, so an edit is
// kept even if the tab dies straight after it.
import { type Notebook, parseNotebook, toStored } from "../format/notebook.ts";

const PREFIX = "claryplot-notebook:";
const UNFINISHED = "claryplot-running:";

export interface Entry {
  readonly id: string;
  readonly title: string;
  /** In milliseconds since 1970. */
  readonly edited: number;
}

export type SaveResult = "saved" | "forked" | "full" | "blocked";

type Area = "localStorage" | "sessionStorage";

/** Where storage is forbidden, even naming it throws. */
export function recall(key: string, area: Area = "localStorage"): string | null {
  try {
    return window[area].getItem(key);
  } catch {
    return null;
  }
}

/** For what is only a convenience. `null` removes it. */
export function remember(key: string, value: string | null, area: Area = "localStorage"): void {
  try {
    if (value === null) window[area].removeItem(key);
    else window[area].setItem(key, value);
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
  remember(UNFINISHED + id, null);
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
  readonly #link: string | undefined;

  /** `link` is the address of a notebook that has no id yet, by which a reload finds it again. */
  constructor({ id, link }: { id?: string; link?: string } = {}) {
    this.id = id;
    this.#link = link;
  }

  get isStale(): boolean {
    const stored = this.id === undefined ? null : recall(PREFIX + this.id);
    return stored !== null && stored !== this.#known;
  }

  get isKept(): boolean {
    return this.id !== undefined && recall(PREFIX + this.id) !== null;
  }

  /** Whether it was last left with a cell running or stopped, which may never end. */
  get wasUnfinished(): boolean {
    if (this.id !== undefined) return recall(UNFINISHED + this.id) !== null;
    return this.#link !== undefined && recall(UNFINISHED + this.#link, "sessionStorage") !== null;
  }

  setUnfinished(isUnfinished: boolean): void {
    const mark = isUnfinished ? "1" : null;
    if (this.id !== undefined) remember(UNFINISHED + this.id, mark);
    else if (this.#link !== undefined) remember(UNFINISHED + this.#link, mark, "sessionStorage");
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
    // The mark belongs with the id that the edits now have.
    if (id !== this.id) this.setUnfinished(false);
    this.id = id;
    this.#known = text;
    this.hasUnsavedEdits = false;
    return isFork ? "forked" : "saved";
  }
}
