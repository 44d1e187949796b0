// One cell in the page: its editor, its buttons, and the gap through which its output shows.
import type { EditorView } from "@codemirror/view";
import { ArrowDown, ArrowUp, Check, Pencil, Play, Plus, Square } from "lucide";
import { element } from "../dom.ts";
import { createEditor, markErrorLine } from "../editor/editor.ts";
import type { Cell, CellType } from "../format/notebook.ts";
import { renderMarkdown } from "./markdown.ts";
import { binButton, iconButton, textButton } from "./buttons.ts";

/** In pixels. */
const TALLEST_OUTPUT = 20_000;

export interface CellActions {
  edited(): void;
  run(cell: CellView, advance: boolean): void;
  stop(): void;
  addAfter(cell: CellView, isText: boolean): void;
  move(cell: CellView, step: number): void;
  convert(cell: CellView, type: CellType): void;
  remove(cell: CellView): void;
  enterOutput(cell: CellView, isBackwards: boolean): void;
  /** The code of every cell, for completion. */
  allCode(): string[];
}

const TYPE_NAMES = { sage: "Sage", code: "JavaScript", markdown: "Text", table: "Table" };

let cellsMade = 0;

function typeMenu(type: CellType, choose: (type: CellType) => void): HTMLElement {
  const options = Object.entries(TYPE_NAMES).map(([value, name]) =>
    element("option", { value, selected: value === type }, name),
  );
  const menu = element("select", { ariaLabel: "Kind of cell" }, ...options);
  menu.onchange = () => {
    const chosen = menu.value as CellType;
    // Undo may bring this cell back.
    menu.value = type;
    choose(chosen);
  };
  return menu;
}

export function addButtons(add: (isText: boolean) => void): HTMLElement {
  const buttons = ["Code", "Text"].map((name) => {
    const button = textButton(Plus, name, () => add(name === "Text"));
    button.ariaLabel = `Add ${name.toLowerCase()}`;
    return button;
  });
  return element("div", { className: "add" }, ...buttons);
}

export class CellView implements Cell {
  readonly id = ++cellsMade;
  readonly type: CellType;
  /** Shared by a cell and those that it has been turned into. */
  readonly lineage: number;
  readonly element: HTMLElement;
  readonly gap = element("div", { className: "gap" });
  readonly #editor: EditorView;
  readonly #prose = element("div", { className: "prose", tabIndex: 0 });
  readonly #adders: HTMLElement;

  constructor({ type, source }: Cell, actions: CellActions, lineage?: number) {
    this.type = type;
    this.lineage = lineage ?? this.id;
    const isCode = type !== "markdown";
    this.#editor = createEditor(type, source, {
      onChange: () => {
        this.element.classList.add("is-edited");
        actions.edited();
      },
      onRun: (advance) => actions.run(this, advance),
      onLeave: () => this.select(),
      allCode: actions.allCode,
    });
    const run = (): void => actions.run(this, false);
    const [start, other] = isCode
      ? [iconButton(Play, "Run cell", run), iconButton(Square, "Stop cell", actions.stop)]
      : [iconButton(Pencil, "Edit text", () => this.edit()), iconButton(Check, "Show text", run)];
    const gutter = element("div", { className: "gutter" }, start, other);
    const tools = element(
      "div",
      { className: "tools" },
      typeMenu(type, (chosen) => actions.convert(this, chosen)),
      iconButton(ArrowUp, "Move up", () => actions.move(this, -1)),
      iconButton(ArrowDown, "Move down", () => actions.move(this, 1)),
      binButton("Delete cell", () => actions.remove(this)),
    );
    this.#adders = addButtons((added) => actions.addAfter(this, added));
    const unfold = element(
      "button",
      { className: "unfold", ariaExpanded: "false" },
      type === "table" ? "Table" : "Code",
    );
    unfold.onclick = () =>
      (unfold.ariaExpanded = String(this.element.classList.toggle("is-unfolded")));
    this.element = element(
      "section",
      { className: isCode ? `cell code is-${type}` : "cell markdown", tabIndex: -1 },
      ...(isCode ? [unfold] : []),
      gutter,
      tools,
      this.#editor.dom,
      isCode ? this.gap : this.#prose,
      this.#adders,
    );
    this.gap.onfocus = ({ relatedTarget }) =>
      actions.enterOutput(this, this.#adders.contains(relatedTarget as Node | null));
    this.element.onkeydown = (event) => {
      if (event.key !== "Enter" || event.target !== this.element) return;
      event.preventDefault();
      if (event.shiftKey) actions.run(this, true);
      else this.edit();
    };
    this.#prose.ondblclick = () => this.edit();
    this.#prose.onkeydown = (event) => {
      if (event.key !== "Enter" || event.target !== this.#prose) return;
      event.preventDefault();
      if (event.shiftKey) actions.run(this, true);
      else this.edit();
    };
    if (!isCode) this.showProse();
  }

  get source(): string {
    return this.#editor.state.doc.toString();
  }

  setSource(insert: string): void {
    if (insert !== this.source)
      this.#editor.dispatch({ changes: { from: 0, to: this.#editor.state.doc.length, insert } });
    if (this.type === "markdown") this.showProse();
  }

  /** Gives the focus to the cell as a whole, where Ctrl-Z undoes changes to the cells and not typing. */
  select(): void {
    if (this.type === "markdown") this.showProse();
    this.element.focus();
  }

  edit(): void {
    if (document.body.classList.contains("is-reading")) return;
    this.element.classList.toggle("is-open", this.type === "markdown");
    this.#editor.focus();
  }

  focus(): void {
    if (this.type !== "markdown" || this.element.classList.contains("is-open"))
      this.#editor.focus();
    else this.#prose.focus({ preventScroll: true });
    this.element.scrollIntoView({ block: "nearest" });
  }

  /** Takes the focus back from the output, on the side that it left by. */
  focusBesideOutput(way: number): void {
    if (way < 0) this.#editor.focus();
    else this.#adders.querySelector("button")?.focus();
  }

  showProse(): void {
    const hadFocus = this.element.contains(document.activeElement);
    this.#prose.innerHTML = renderMarkdown(this.source);
    this.element.classList.remove("is-open");
    if (hadFocus) this.#prose.focus();
  }

  setBusy(isBusy: boolean): void {
    this.element.ariaBusy = isBusy ? "true" : null;
  }

  /** Marks its output as that of its present source. */
  begin(): void {
    this.element.classList.remove("is-edited", "has-error");
    markErrorLine(this.#editor, 0);
  }

  showError(line: number): void {
    this.element.classList.add("has-error");
    // After an edit the line's number may no longer be true.
    if (!this.element.classList.contains("is-edited")) markErrorLine(this.#editor, line);
  }

  setOutputHeight(height: number): void {
    // The gap does not close while the cell runs again, or the page would jump.
    if (this.element.ariaBusy && height < this.gap.offsetHeight) return;
    this.gap.style.height = `${Math.min(Math.max(height, 0), TALLEST_OUTPUT)}px`;
    if (height > 0) this.gap.tabIndex = 0;
    else this.gap.removeAttribute("tabindex");
  }

  destroy(): void {
    this.#editor.destroy();
    this.element.remove();
  }
}
