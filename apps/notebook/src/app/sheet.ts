// The list of cells: running them, and changing their order with undo.
import { element } from "../dom.ts";
import { type Cell, type CellType, MOST_CELLS } from "../format/notebook.ts";
import type { Report } from "../protocol.ts";
import { addButtons, type CellActions, CellView } from "./cell-view.ts";
import { Sandbox } from "./sandbox.ts";
import { notify } from "./widgets.ts";

export interface SheetListener {
  onEdit(): void;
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
    addAfter: (cell, type) => this.#add(this.#cells.indexOf(cell) + 1, type),
    move: (cell, step) => this.#move(cell, step),
    convert: (cell) => this.#convert(cell),
    remove: (cell) => this.#remove(cell),
    enterOutput: (cell, isBackwards) => this.sandbox.focus(cell.id, isBackwards),
    allCode: () => this.#cells.filter(({ type }) => type === "code").map(({ source }) => source),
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
        notify("The cells were stopped by force. Your edits are kept; the outputs are cleared.");
      },
    });
    this.element.append(
      addButtons((type) => this.#add(0, type)),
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
      if (cell.type === "code" && cell.source.trim() !== "") this.#halted.add(cell);
    }
    this.#listener.onState();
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
    to.push(this.#cells);
    this.#show(cells);
    this.#listener.onEdit();
    restored[0]?.focus();
  }

  #change(cells: readonly CellView[]): void {
    this.#past.push(this.#cells);
    this.#future = [];
    this.#show(cells);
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
    for (const cell of cells) {
      this.#halted.delete(cell);
      if (cell.type === "code") cell.begin();
      else cell.showProse();
    }
    const code = cells.filter(({ type }) => type === "code");
    this.sandbox.run(code.map(({ id, source }) => ({ cell: id, source })));
  }

  #runAndAdvance(cell: CellView, advance: boolean): void {
    this.#run([cell]);
    if (!advance) return;
    const next = this.#cells.indexOf(cell) + 1;
    if (next < this.#cells.length) this.#cells[next].focus();
    else if (cell.source.trim() !== "") this.#add(next, "code");
  }

  #add(index: number, type: CellType): void {
    if (this.#cells.length >= MOST_CELLS) {
      notify(`A notebook holds up to ${MOST_CELLS} cells. Go on in a new one.`);
      return;
    }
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

  #convert(cell: CellView): void {
    const type = cell.type === "code" ? "markdown" : "code";
    const converted = new CellView({ type, source: cell.source }, this.#actions);
    this.#change(this.#cells.with(this.#cells.indexOf(cell), converted));
    converted.edit();
  }

  #remove(cell: CellView): void {
    const remaining = this.#cells.filter((other) => other !== cell);
    this.#change(remaining);
    const undo = (): void => {
      if (this.#cells === remaining) this.undo();
      else notify("The cells have changed since. Use the Undo button at the top.");
    };
    notify("The cell is deleted.", { action: ["Undo", undo] });
  }
}
