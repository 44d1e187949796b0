// The list of notebooks, and what can be done with a whole one.
import { ArchiveRestore, Download, FileCode, FolderOpen, Plus } from "lucide";
import { element } from "../dom.ts";
import { writeJupyter } from "../format/jupyter.ts";
import { titleOf } from "../format/notebook.ts";
import { BLANKS, STARTERS } from "./address.ts";
import { binButton, iconButton, textButton } from "./buttons.ts";
import { exportPage } from "./export-page.ts";
import { download } from "./files.ts";
import { notify, reportProblem, withdrawNotices } from "./notices.ts";
import type { Session } from "./session.ts";
import {
  deleteNotebook,
  type Entry,
  listDeleted,
  listNotebooks,
  putInBin,
  restoreNotebook,
} from "./store.ts";

const FILE_TYPES = ".json,.ipynb,.sage,.py,.csv,.tsv,.txt,.dat";
const CAUTION =
  "They are only in this browser, and Safari clears them after a week without a visit. Save a file of any that matters.";

function link(hash: string, text: string): HTMLElement {
  const ariaCurrent = location.hash === hash ? "page" : null;
  return element("a", { href: hash, ariaCurrent }, text);
}

export class Sidebar {
  readonly element: HTMLElement;
  readonly #session: Session;
  readonly #own = element("ul", { className: "own", ariaLabel: "Your notebooks" });
  readonly #starters = element("ul", { ariaLabel: "Starters" });
  readonly #deleted = element("ul", { ariaLabel: "Deleted notebooks" });
  readonly #bin = element(
    "details",
    { className: "bin" },
    element("summary", { onclick: (event) => event.stopPropagation() }, "Deleted"),
    this.#deleted,
  );
  #shown = "";

  constructor(session: Session, ...footer: HTMLElement[]) {
    this.#session = session;
    const chooser = element("input", { type: "file", accept: FILE_TYPES, hidden: true });
    chooser.onchange = () => {
      const file = chooser.files?.[0];
      chooser.value = "";
      if (file) session.takeFile(file).catch(reportProblem);
    };
    this.element = element(
      "nav",
      { className: "sidebar", ariaLabel: "Notebooks" },
      textButton(Plus, "New in Sage", () => session.openAsNew(BLANKS.sage)),
      textButton(Plus, "New in JavaScript", () => session.openAsNew(BLANKS.code)),
      textButton(FolderOpen, "Open a file or a table", () => chooser.click()),
      textButton(Download, "Save as a file", () => session.saveFile()),
      textButton(Download, "Save for Jupyter", () =>
        download(session.notebook, "ipynb", writeJupyter(session.notebook)),
      ),
      textButton(FileCode, "Export as a page", () => void this.#export().catch(reportProblem)),
      chooser,
      element("h2", {}, "Your notebooks"),
      this.#own,
      element("p", { className: "caution" }, CAUTION),
      this.#bin,
      element("h2", {}, "Starters"),
      this.#starters,
      element("div", { className: "footer" }, ...footer),
    );
  }

  update(): void {
    const entries = listNotebooks();
    const deleted = listDeleted();
    const shown = JSON.stringify([location.hash, entries, deleted], ["id", "title"]);
    if (shown === this.#shown) return;
    this.#shown = shown;
    const row = (entry: Entry): HTMLElement => {
      const remove = binButton(`Delete ${titleOf(entry)}`, () => this.#delete(entry));
      return element("li", {}, link(`#id=${entry.id}`, titleOf(entry)), remove);
    };
    this.#own.replaceChildren(...entries.map(row));
    this.#bin.hidden = deleted.length === 0;
    this.#deleted.replaceChildren(
      ...deleted.map((entry) =>
        element(
          "li",
          {},
          element("span", {}, titleOf(entry)),
          iconButton(ArchiveRestore, `Restore ${titleOf(entry)}`, () => this.#restore(entry)),
          binButton(`Erase ${titleOf(entry)}`, () => this.#erase(entry)),
        ),
      ),
    );
    this.#starters.replaceChildren(
      ...Object.entries(STARTERS).map(([name, title]) =>
        element("li", {}, link(`#starter=${name}`, title)),
      ),
    );
  }

  async #export(): Promise<void> {
    const { notebook } = this.#session;
    download(notebook, "html", await exportPage(notebook));
  }

  #delete(entry: Entry): void {
    const { keeper } = this.#session;
    deleteNotebook(entry.id);
    if (keeper.id === entry.id) location.hash = "";

    this.update();
    notify(`“${titleOf(entry)}” is now under Deleted.`, {
      action: ["Undo", () => this.#restore(entry)],
      cause: "bin",
    });
  }

  #restore(entry: Entry): void {
    withdrawNotices("bin");
    try {
      location.hash = `#id=${restoreNotebook(entry.id)}`;
    } catch (error) {
      reportProblem(error);
    }
    this.update();
  }

  #erase(entry: Entry): void {
    if (!confirm(`Erase “${titleOf(entry)}” for good?`)) return;
    withdrawNotices("bin");
    putInBin(entry.id, null);
    if (this.#session.keeper.hasUnsavedEdits) this.#session.save();
    this.update();
  }
}
