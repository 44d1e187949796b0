// The list of notebooks, and what can be done with a whole one.
import { Download, FileCode, FolderOpen, Plus, Trash2 } from "lucide";
import { element } from "../dom.ts";
import { titleOf } from "../format/notebook.ts";
import { BLANK, STARTERS } from "./address.ts";
import { exportPage } from "./export-page.ts";
import { download, readChosenFile } from "./files.ts";
import type { Session } from "./session.ts";
import { deleteNotebook, type Entry, listNotebooks } from "./store.ts";
import { iconButton, notify, reportProblem, textButton } from "./widgets.ts";

function link(hash: string, text: string): HTMLElement {
  const ariaCurrent = location.hash === hash ? "page" : null;
  return element("a", { href: hash, ariaCurrent }, text);
}

export class Sidebar {
  readonly element: HTMLElement;
  readonly #session: Session;
  readonly #own = element("ul", { className: "own", ariaLabel: "Your notebooks" });
  readonly #starters = element("ul", { ariaLabel: "Starters" });
  #shown = "";

  constructor(session: Session, ...footer: HTMLElement[]) {
    this.#session = session;
    const chooser = element("input", { type: "file", accept: ".json", hidden: true });
    chooser.onchange = () => {
      const file = chooser.files?.[0];
      chooser.value = "";
      if (!file) return;
      readChosenFile(file).then((notebook) => session.openAsNew(notebook), reportProblem);
    };
    this.element = element(
      "nav",
      { className: "sidebar", ariaLabel: "Notebooks" },
      textButton(Plus, "New notebook", () => session.openAsNew(BLANK)),
      textButton(FolderOpen, "Open a file", () => chooser.click()),
      textButton(Download, "Save as a file", () => session.saveFile()),
      textButton(FileCode, "Export as a page", () => void this.#export().catch(reportProblem)),
      chooser,
      element("h2", {}, "Your notebooks"),
      this.#own,
      element("h2", {}, "Starters"),
      this.#starters,
      element("div", { className: "footer" }, ...footer),
    );
  }

  update(): void {
    const entries = listNotebooks();
    const shown = JSON.stringify([location.hash, entries.map(({ id, title }) => [id, title])]);
    if (shown === this.#shown) return;
    this.#shown = shown;
    const row = (entry: Entry): HTMLElement => {
      const remove = iconButton(Trash2, `Delete ${titleOf(entry)}`, () => this.#delete(entry));
      return element("li", {}, link(`#id=${entry.id}`, titleOf(entry)), remove);
    };
    this.#own.replaceChildren(...entries.map(row));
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
    const restore = deleteNotebook(entry.id);
    if (keeper.id === entry.id) location.hash = "";
    else if (keeper.hasUnsavedEdits) this.#session.save();
    this.update();
    const undo = (): void => {
      try {
        restore();
        location.hash = `#id=${entry.id}`;
        this.update();
      } catch {
        const problem = "There is no room to put it back. Delete another, then try again.";
        notify(problem, { isProblem: true, action: ["Try again", undo] });
      }
    };
    notify(`“${titleOf(entry)}” is deleted.`, { action: ["Undo", undo] });
  }
}
