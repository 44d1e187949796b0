// The list of cells: running them, and changing their order with undo.
import { element } from "../dom.ts";
import { type Cell, type CellType, languageOf, MOST_CELLS } from "../format/notebook.ts";
import type { Report } from "../protocol.ts";
import { addButtons, type CellActions, CellView } from "./cell-view.ts";
import { notify, withdrawNotices } from "./notices.ts";
import { Sandbox } from "./sandbox.ts";

export interface SheetListener {
  onEdit(): void;
  /** With all the cells that only Undo can now bring back. */
  onDelete(cells: readonly Cell[]): void;
  /** What is running, or what can be undone, has changed. */
  onState(): void;
}

export class Sheet {
  readonly element = element("div", { className: "sheet" });
  readonly sandbox: Sandbox;
  readonly #list = element("div", { className: "cells" });
  readonly #listener: SheetListener;
  readonly #resizes = new ResizeObserver(() => this.#placeOutputs());
  /** The cells that were stopped or held back, and have not been run since. */
  readonly #halted = new WeakSet<CellView>();
  #cells: readonly CellView[] = [];
  /** Earlier and later lists of the same cells, so undo leaves what was typed since as it is. */
  #past: (readonly CellView[])[] = [];
  #future: (readonly CellView[])[] = [];

  readonly #actions: CellActions = {
    edited: () => this.#listener.onEdit(),
    run: (cell, advance) => this.#runAndAdvance(cell, advance),
    stop: () => this.stop(),
    addAfter: (cell, isText) => this.#add(this.#cells.indexOf(cell) + 1, isText),
    move: (cell, step) => this.#move(cell, step),
    convert: (cell, type) => this.#convert(cell, type),
    remove: (cell) => this.#remove(cell),
    enterOutput: (cell, isBackwards) => this.sandbox.focus(cell.id, isBackwards),
    allCode: () =>
      this.#cells
        .filter(({ type }) => type === "code" || type === "sage")
        .map(({ source }) => source),
  };

  constructor(listener: SheetListener) {
    this.#listener = listener;
    this.sandbox = new Sandbox(this.element, {
      onReport: (report) => this.#receive(report),
      onProgress: () => {
        for (const cell of this.#cells) cell.setBusy(this.sandbox.has(cell.id));
        listener.onState();
      },
      onLost: () => {
        for (const cell of this.#cells) cell.setOutputHeight(0);
        notify("The cells were stopped by force. Your edits are kept; the outputs are cleared.", {
          cause: "run",
        });
      },
      onUnstarted: () =>
        notify(
          "The cells could not be started. Check the connection, and that nothing blocks this site's frames.",
          { isProblem: true, action: ["Try again", () => this.runAll()], cause: "run" },
        ),
    });
    this.element.append(
      addButtons((isText) => this.#add(0, isText)),
      this.#list,
    );
  }

  get cells(): readonly CellView[] {
    return this.#cells;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  get hasHalted(): boolean {
    return this.#cells.some((cell) => this.#halted.has(cell));
  }

  open(cells: readonly Cell[]): void {
    this.sandbox.reset();
    this.#replace(cells.map((cell) => new CellView(cell, this.#actions)));
  }

  /** Takes in another tab's edits. The cells that it did not touch keep their outputs. */
  adopt(cells: readonly Cell[]): void {
    const unused = [...this.#cells];
    const views = cells.map((cell) => {
      const at = unused.findIndex((old) => old.type === cell.type && old.source === cell.source);
      return at < 0 ? new CellView(cell, this.#actions) : unused.splice(at, 1)[0];
    });
    this.#replace(views);
  }

  /** From a clean start, so that no name lingers from a cell that has since changed. */
  runAll(): void {
    this.sandbox.reset();
    this.#run(this.#cells);
  }

  stop(): void {
    const running = this.#cells.find(({ id }) => id === this.sandbox.running);
    if (running) this.#halted.add(running);
    this.sandbox.stop();
  }

  /** For a notebook that is opened unrun, in which any cell may be the endless one. */
  halt(): void {
    for (const cell of this.#cells) {
      if (cell.type !== "markdown" && cell.source.trim() !== "") this.#halted.add(cell);
    }
    this.#listener.onState();
  }

  /** They are run at once. A last cell that is empty gives way to them. */
  append(cells: readonly Cell[]): void {
    if (!this.#hasRoomFor(cells.length)) return;
    const added = cells.map((cell) => new CellView(cell, this.#actions));
    this.#change([
      ...(this.#cells.at(-1)?.source === "" ? this.#cells.slice(0, -1) : this.#cells),
      ...added,
    ]);
    this.#run(added);
    added[0].select();
  }

  undo(): void {
    this.#travel(this.#past, this.#future);
  }

  redo(): void {
    this.#travel(this.#future, this.#past);
  }

  #replace(cells: readonly CellView[]): void {
    const old = new Set([this.#cells, ...this.#past, ...this.#future].flat());
    this.#past = [];
    this.#future = [];
    this.#show(cells);
    for (const cell of old) if (!cells.includes(cell)) cell.destroy();
  }

  #travel(from: (readonly CellView[])[], to: (readonly CellView[])[]): void {
    const cells = from.pop();
    if (!cells) return;
    const restored = cells.filter((cell) => !this.#cells.includes(cell));
    // A cell that is turned back keeps what has been typed since.
    for (const cell of restored)
      cell.setSource((this.#cells.find(({ lineage }) => lineage === cell.lineage) ?? cell).source);
    const changed = cells.find((cell, i) => cell !== this.#cells[i]) ?? cells.at(-1);
    to.push(this.#cells);
    this.#show(cells);
    this.#noteChange();
    changed?.select();
  }

  #change(cells: readonly CellView[]): void {
    this.#past.push(this.#cells);
    this.#future = [];
    this.#show(cells);
    this.#noteChange();
  }

  #noteChange(): void {
    const present = new Set(this.#cells.map(({ lineage }) => lineage));
    const latest = new Map(this.#past.flat().map((cell) => [cell.lineage, cell]));
    this.#listener.onDelete(
      [...latest.values()].filter(
        ({ lineage, source }) => !present.has(lineage) && source.trim() !== "",
      ),
    );
    this.#listener.onEdit();
  }

  #show(cells: readonly CellView[]): void {
    for (const cell of this.#cells.filter((old) => !cells.includes(old))) {
      this.sandbox.clear(cell.id);
      cell.setBusy(false);
      cell.setOutputHeight(0);
      cell.element.remove();
      this.#resizes.unobserve(cell.element);
    }
    this.#cells = cells;
    cells.forEach((cell, index) => {
      const present = this.#list.children[index] ?? null;
      if (present !== cell.element) this.#list.insertBefore(cell.element, present);
      cell.element.ariaLabel = `Cell ${index + 1}`;
      this.#resizes.observe(cell.element);
    });
    this.#placeOutputs();
    this.#listener.onState();
  }

  #placeOutputs(): void {
    const origin = this.element.getBoundingClientRect().top;
    const tops = this.#cells.map(
      ({ id, gap }) => [id, Math.round(gap.getBoundingClientRect().top - origin)] as const,
    );
    this.sandbox.set({ type: "place", tops });
  }

  #receive({ type, cell: id, value }: Report): void {
    const cell = this.#cells.find((candidate) => candidate.id === id);
    if (type === "height" || type === "done") cell?.setOutputHeight(value);
    else if (type === "error") cell?.showError(value);
    else if (type === "leave" && this.sandbox.hasFocus) cell?.focusBesideOutput(value);
  }

  #run(cells: readonly CellView[]): void {
    withdrawNotices("run");
    for (const cell of cells) {
      this.#halted.delete(cell);
      if (cell.type !== "markdown") cell.begin();
      else cell.showProse();
    }
    const code = cells.filter(({ type }) => type !== "markdown");
    this.sandbox.run(code.map(({ id, type, source }) => ({ cell: id, language: type, source })));
  }

  #runAndAdvance(cell: CellView, advance: boolean): void {
    this.#run([cell]);
    if (!advance) return;
    const next = this.#cells.indexOf(cell) + 1;
    if (next < this.#cells.length) this.#cells[next].focus();
    else if (cell.source.trim() !== "") this.#add(next, false);
  }

  #hasRoomFor(count: number): boolean {
    const hasRoom = this.#cells.length + count <= MOST_CELLS;
    if (!hasRoom) notify(`A notebook holds up to ${MOST_CELLS} cells. Go on in a new one.`);
    return hasRoom;
  }

  /** Code is in the language of the code before it. */
  #add(index: number, isText: boolean): void {
    if (!this.#hasRoomFor(1)) return;
    const language = languageOf(this.#cells.slice(0, index)) ?? languageOf(this.#cells) ?? "code";
    const type = isText ? "markdown" : language;
    const cell = new CellView({ type, source: "" }, this.#actions);
    this.#change(this.#cells.toSpliced(index, 0, cell));
    cell.edit();
    cell.focus();
  }

  #move(cell: CellView, step: number): void {
    const index = this.#cells.indexOf(cell);
    const other = this.#cells[index + step];
    if (!other) return;
    const focused = document.activeElement;
    this.#change(this.#cells.with(index, other).with(index + step, cell));
    if (focused instanceof HTMLElement) focused.focus();
  }

  #convert(cell: CellView, type: CellType): void {
    const converted = new CellView({ type, source: cell.source }, this.#actions, cell.lineage);
    this.#change(this.#cells.with(this.#cells.indexOf(cell), converted));
    converted.edit();
  }

  #remove(cell: CellView): void {
    const remaining = this.#cells.filter((other) => other !== cell);
    const neighbour = remaining[this.#cells.indexOf(cell)] ?? remaining.at(-1);
    this.#change(remaining);
    if (neighbour) neighbour.select();
    else this.element.querySelector("button")?.focus();
    const undo = (): void => {
      if (this.#cells === remaining) this.undo();
      else notify("The cells have changed since. Use the Undo button at the top.");
    };
    notify("The cell is deleted.", { action: ["Undo", undo] });
  }
}
