// One cell in the page: its editor, its buttons, and the gap through which its output shows.
import type { EditorView } from "@codemirror/view";
import { ArrowDown, ArrowUp, Check, Code, Pencil, Play, Plus, Square, Trash2, Type } from "lucide";
import { element } from "../dom.ts";
import { createEditor, markErrorLine } from "../editor/editor.ts";
import type { Cell, CellType } from "../format/notebook.ts";
import { renderMarkdown } from "./markdown.ts";
import { iconButton, textButton } from "./widgets.ts";

/** In pixels. */
const TALLEST_OUTPUT = 20_000;

export interface CellActions {
  edited(): void;
  run(cell: CellView, advance: boolean): void;
  stop(): void;
  addAfter(cell: CellView, type: CellType): void;
  move(cell: CellView, step: number): void;
  convert(cell: CellView): void;
  remove(cell: CellView): void;
  enterOutput(cell: CellView, isBackwards: boolean): void;
  /** The code of every cell, for completion. */
  allCode(): string[];
}

let cellsMade = 0;

export function addButtons(add: (type: CellType) => void): HTMLElement {
  const buttons = (["code", "markdown"] as const).map((type) => {
    const name = type === "code" ? "Code" : "Text";
    const button = textButton(Plus, name, () => add(type));
    button.ariaLabel = `Add ${name.toLowerCase()}`;
    return button;
  });
  return element("div", { className: "add" }, ...buttons);
}

export class CellView implements Cell {
  readonly id = ++cellsMade;
  readonly type: CellType;
  readonly element: HTMLElement;
  readonly gap = element("div", { className: "gap" });
  readonly #editor: EditorView;
  readonly #prose = element("div", { className: "prose", tabIndex: 0 });
  readonly #adders: HTMLElement;

  constructor({ type, source }: Cell, actions: CellActions) {
    this.type = type;
    const isCode = type === "code";
    this.#editor = createEditor(type, source, {
      onChange: () => {
        this.element.classList.add("is-edited");
        actions.edited();
      },
      onRun: (advance) => actions.run(this, advance),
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
      iconButton(ArrowUp, "Move up", () => actions.move(this, -1)),
      iconButton(ArrowDown, "Move down", () => actions.move(this, 1)),
      iconButton(isCode ? Type : Code, isCode ? "Turn into text" : "Turn into code", () =>
        actions.convert(this),
      ),
      iconButton(Trash2, "Delete cell", () => actions.remove(this)),
    );
    this.#adders = addButtons((added) => actions.addAfter(this, added));
    this.element = element(
      "section",
      { className: `cell ${type}` },
      gutter,
      tools,
      this.#editor.dom,
      isCode ? this.gap : this.#prose,
      this.#adders,
    );
    this.gap.onfocus = ({ relatedTarget }) =>
      actions.enterOutput(this, this.#adders.contains(relatedTarget as Node | null));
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

  edit(): void {
    this.element.classList.toggle("is-open", this.type === "markdown");
    this.#editor.focus();
  }

  focus(): void {
    if (this.type === "code" || this.element.classList.contains("is-open")) this.#editor.focus();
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
