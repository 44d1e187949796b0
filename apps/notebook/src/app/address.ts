// What the part of the address after # asks for.
import { readLink } from "../format/link.ts";
import { type Language, type Notebook, NotebookError, parseNotebook } from "../format/notebook.ts";
import { fetchText } from "./files.ts";
import { Keeper, listNotebooks } from "./store.ts";

export const STARTERS: Readonly<Record<string, string>> = {
  welcome: "Welcome",
  "sage-lesson": "A lesson in Sage",
  calculus: "Calculus",
  "differential-equations": "Differential equations",
  "complex-functions": "Complex functions",
  graphs: "Graphs",
};

export interface Opened {
  readonly notebook: Notebook;
  readonly keeper: Keeper;
  readonly isForReading?: boolean;
}

export const BLANKS: Readonly<Record<Language, Notebook>> = {
  code: { title: "", cells: [{ type: "code", source: "" }] },
  sage: { title: "", cells: [{ type: "sage", source: "" }] },
};

function openKept(id: string): Opened {
  const keeper = new Keeper({ id });
  const notebook = keeper.load();
  if (notebook) return { notebook, keeper };
  const cure = "To pass a notebook on, use Share: this address works only where it was made.";
  throw new NotebookError(`This browser has no such notebook. ${cure}`);
}

async function readStarter(name: string): Promise<Notebook> {
  if (!Object.hasOwn(STARTERS, name)) throw new NotebookError("There is no such starter notebook.");
  return parseNotebook(await fetchText(`starters/${name}.json`));
}

/** Only `id` names one of the reader's own notebooks. All else gets a new keeper, and so replaces none. */
export async function openAddress(hash: string): Promise<Opened> {
  // A plus is a plus here, since this is code and not a form.
  const fields = new URLSearchParams(hash.slice(1).replaceAll("+", "%2B"));
  const [link, code, starter, id] = ["notebook", "code", "starter", "id"].map((name) =>
    fields.get(name),
  );
  const language = fields.has("sage") ? "sage" : "code";
  const asNew = (notebook: Notebook): Opened => ({ notebook, keeper: new Keeper() });
  const asLinked = (notebook: Notebook): Opened => ({
    notebook,
    keeper: new Keeper({ link: hash }),
    isForReading: fields.has("read"),
  });
  if (link !== null) return asLinked(await readLink(link));
  if (code !== null) {
    return asLinked({
      title: fields.get("title") ?? "",
      cells: [{ type: language, source: code }],
    });
  }
  if (starter !== null) return asNew(await readStarter(starter));
  if (fields.has("new")) return asNew(BLANKS[language]);
  const own = id ?? listNotebooks()[0]?.id;
  return own === undefined ? asNew(await readStarter("welcome")) : openKept(own);
}
