// Notebooks in the browser's storage, one to a key. localStorage is written at once, so an edit is
// kept even if the tab dies straight after it.
import { type Notebook, parseNotebook, toStored } from "../format/notebook.ts";

const PREFIX = "claryplot-notebook:";
/** No longer than PREFIX, so that a notebook fits the bin even when storage is full. */
const BIN = "claryplot-deleted:";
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

export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (n) => n.toString(36)).join("");
}

function entryOf(key: string): Entry {
  const id = key.slice(key.indexOf(":") + 1);
  try {
    const { title, edited } = JSON.parse(recall(key) ?? "");
    return { id, title: String(title), edited: Number(edited) || 0 };
  } catch {
    return { id, title: "A damaged notebook", edited: 0 };
  }
}

/** The latest first. */
function entriesUnder(prefix: string): Entry[] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(prefix));
    return keys.map(entryOf).sort((a, b) => b.edited - a.edited);
  } catch {
    return [];
  }
}

export function listNotebooks(): Entry[] {
  return entriesUnder(PREFIX);
}

export function listDeleted(): Entry[] {
  return entriesUnder(BIN);
}

/** If there is no room, it throws and leaves all as it was. */
function move(from: string, to: string): void {
  const text = recall(from);
  if (text === null) return;
  localStorage.removeItem(from);
  try {
    localStorage.setItem(to, text);
  } catch {
    localStorage.setItem(from, text);
    throw new Error("This browser's storage is full. Erase a deleted notebook, then try again.");
  }
}

export function deleteNotebook(id: string): void {
  move(PREFIX + id, BIN + (recall(BIN + id) === null ? id : newId()));
}

/** Returns its id, which is new if another tab has saved under the old one since. */
export function restoreNotebook(id: string): string {
  const home = recall(PREFIX + id) === null ? id : newId();
  move(BIN + id, PREFIX + home);
  return home;
}

/** Null erases what the bin has under this id. */
export function putInBin(id: string, notebook: Notebook | null): void {
  remember(BIN + id, notebook && JSON.stringify({ ...toStored(notebook), edited: Date.now() }));
  remember(UNFINISHED + id, null);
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
