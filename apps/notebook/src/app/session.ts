// The open notebook: it ties the title and the cells to the address and to storage.
import { element } from "../dom.ts";
import { languageOf, type Notebook, titleOf, writeFile } from "../format/notebook.ts";
import { BLANKS, openAddress, type Opened } from "./address.ts";
import { download, readChosenFile } from "./files.ts";
import { notify, reportProblem, withdrawNotices } from "./notices.ts";
import { Sheet } from "./sheet.ts";
import { Keeper, newId, putInBin } from "./store.ts";
import { tableCells } from "./table-cells.ts";

const STORAGE_PROBLEMS = {
  full: "This browser's storage is full, so your latest edits are not kept. Save a file, or delete and erase other notebooks.",
  blocked: "This browser forbids storage here, so your edits are not kept. Save a file.",
};

export class Session {
  readonly sheet: Sheet;
  readonly title = element("input", {
    className: "title",
    placeholder: "Untitled",
    ariaLabel: "Title",
    maxLength: 200,
  });
  keeper = new Keeper();
  /** Whether the code is folded away. */
  isReading = false;
  /** Under this, the bin holds the cells that have been deleted since the notebook was opened. */
  #binId = newId();
  readonly #onState: () => void;
  #storageNotice: HTMLElement | undefined;
  #address = location.hash;
  #openings = 0;

  /** `onState` hears of every change that the bars show. */
  constructor(onState: () => void) {
    this.#onState = onState;
    this.sheet = new Sheet({
      onEdit: () => this.save(),
      onDelete: (cells) =>
        putInBin(
          this.#binId,
          cells.length > 0 ? { title: `Cells of ${titleOf(this.notebook)}`, cells } : null,
        ),
      onState: () => {
        this.#noteProgress();
        onState();
      },
    });
    this.title.oninput = () => this.save();
    addEventListener("hashchange", () => void this.followAddress());
    addEventListener("storage", () => this.#followStorage());
    addEventListener("beforeunload", (event) => {
      if (this.keeper.hasUnsavedEdits) event.preventDefault();
    });
  }

  get notebook(): Notebook {
    return { title: this.title.value, cells: this.sheet.cells };
  }

  async followAddress(): Promise<void> {
    const opening = ++this.#openings;
    if (!this.#mayLeave()) return this.#setAddress(this.#address);
    try {
      const opened = await openAddress(location.hash);
      if (opening === this.#openings) this.#open(opened);
    } catch (error) {
      if (this.sheet.cells.length > 0) this.#setAddress(this.#address);
      else this.#open({ notebook: BLANKS.code, keeper: new Keeper() });
      reportProblem(error);
    }
  }

  /** Keeps it as a new notebook, whatever its title. */
  openAsNew(notebook: Notebook): void {
    if (!this.#mayLeave()) return;
    history.pushState(null, "", "#new");
    this.#open({ notebook, keeper: new Keeper() });
    this.save();
  }

  /** A table joins the open notebook. Anything else is a new one. */
  async takeFile(file: File): Promise<void> {
    const read = await readChosenFile(file);
    if (!("table" in read)) return this.openAsNew(read);
    const { cells } = this.sheet;
    this.isReading = false;
    this.sheet.append(tableCells(read.name, read.table, cells, languageOf(cells) ?? "code"));
  }

  saveFile(): void {
    download(this.notebook, "notebook.json", writeFile(this.notebook));
  }

  save(): void {
    const result = this.keeper.save(this.notebook);
    if (result === "full" || result === "blocked") {
      const action = ["Save a file", () => this.saveFile()] as const;
      if (!this.#storageNotice?.isConnected) {
        this.#storageNotice = notify(STORAGE_PROBLEMS[result], { isProblem: true, action });
      }
    } else {
      this.#storageNotice?.remove();
      this.#noteProgress();
      this.#setAddress(`#id=${this.keeper.id}`);
    }
    if (result === "forked") {
      this.title.value = `${titleOf(this.notebook)} (copy)`;
      notify("Another tab changed this notebook too. Both are kept: this one is now a copy.");
      this.save();
    }
    this.#onState();
  }

  #noteProgress(): void {
    this.keeper.setUnfinished(this.sheet.sandbox.isBusy || this.sheet.hasHalted);
  }

  #mayLeave(): boolean {
    return !this.keeper.hasUnsavedEdits || confirm("Your latest edits are not kept. Leave them?");
  }

  #setAddress(hash: string): void {
    this.#address = hash;
    if (location.hash !== hash) history.replaceState(null, "", hash || location.pathname);
  }

  #open({ notebook, keeper, isForReading = false }: Opened): void {
    const { wasUnfinished } = keeper;
    // A cell that is merely running has not hung the page, since the reader could leave.
    this.keeper.setUnfinished(this.sheet.hasHalted);
    this.keeper = keeper;
    this.isReading = isForReading;
    this.#binId = newId();
    withdrawNotices("notebook", "run");
    this.#setAddress(keeper.id === undefined ? location.hash : `#id=${keeper.id}`);
    this.title.value = notebook.title;
    this.sheet.open(notebook.cells);
    scrollTo(0, 0);
    if (Object.values(BLANKS).includes(notebook)) this.sheet.cells[0].focus();
    else if (!wasUnfinished) this.sheet.runAll();
    else {
      this.sheet.halt();
      const action = ["Run all", () => this.sheet.runAll()] as const;
      notify("A cell had not finished when this was last open, so none has been run.", {
        action,
        cause: "run",
      });
    }
  }

  #followStorage(): void {
    try {
      const isBehind = this.keeper.isStale && !this.keeper.hasUnsavedEdits;
      const notebook = isBehind ? this.keeper.load() : undefined;
      if (notebook) {
        this.title.value = notebook.title;
        this.sheet.adopt(notebook.cells);
      }
    } catch (error) {
      reportProblem(error);
    }
    this.#onState();
  }
}
