// CodeMirror, set up for one cell.
import {
  acceptCompletion,
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
  closeCompletion,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { markdown } from "@codemirror/lang-markdown";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { type Extension, StateEffect, StateField } from "@codemirror/state";
import {
  type Command,
  Decoration,
  EditorView,
  keymap,
  lineNumbers,
  placeholder,
  tooltips,
} from "@codemirror/view";
import { tagHighlighter, tags } from "@lezer/highlight";
import type { CellType } from "../format/notebook.ts";
import { apiHelp } from "./help.ts";

export interface EditorListener {
  onChange(): void;
  onRun(advance: boolean): void;
  allCode(): string[];
}

/** By classes, so that the stylesheet colours both themes and exported pages. */
export const highlighter = tagHighlighter([
  { tag: [tags.keyword, tags.heading], class: "token-keyword" },
  { tag: [tags.string, tags.regexp, tags.monospace], class: "token-string" },
  { tag: [tags.number, tags.bool, tags.null], class: "token-number" },
  { tag: [tags.comment, tags.processingInstruction], class: "token-comment" },
  {
    tag: [tags.function(tags.variableName), tags.function(tags.propertyName)],
    class: "token-call",
  },
]);

const setErrorLine = StateEffect.define<number>();

const errorLine = StateField.define({
  create: () => Decoration.none,
  update(marks, { effects, docChanged, newDoc }) {
    const line = effects.find((effect) => effect.is(setErrorLine))?.value;
    if (line === undefined) return docChanged ? Decoration.none : marks;
    if (line < 1 || line > newDoc.lines) return Decoration.none;
    return Decoration.set(Decoration.line({ class: "error-line" }).range(newDoc.line(line).from));
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** Line 0 takes the mark away. */
export function markErrorLine(editor: EditorView, line: number): void {
  editor.dispatch({ effects: setErrorLine.of(line) });
}

function languageFor(type: CellType, listener: EditorListener): Extension {
  if (type === "markdown") {
    return [
      markdown({ completeHTMLTags: false }),
      placeholder("Markdown, with TeX between $ signs"),
      EditorView.contentAttributes.of({ "aria-label": "Text", spellcheck: "true" }),
    ];
  }
  return [
    javascript(),
    apiHelp(listener.allCode),
    autocompletion({ icons: false }),
    closeBrackets(),
    bracketMatching(),
    indentOnInput(),
    lineNumbers(),
    placeholder('plot("sin(x)/x", [-10, 10]), then Shift-Enter'),
    EditorView.contentAttributes.of({ "aria-label": "Code" }),
  ];
}

export function createEditor(type: CellType, doc: string, listener: EditorListener): EditorView {
  const runCommand = (advance: boolean): Command => {
    return (editor) => {
      closeCompletion(editor);
      listener.onRun(advance);
      return true;
    };
  };
  return new EditorView({
    doc,
    extensions: [
      keymap.of([
        { key: "Shift-Enter", run: runCommand(true) },
        { key: "Mod-Enter", run: runCommand(false) },
        { key: "Tab", run: acceptCompletion },
        ...closeBracketsKeymap,
        ...defaultKeymap,
        ...historyKeymap,
      ]),
      languageFor(type, listener),
      history(),
      errorLine,
      tooltips({ position: "fixed" }),
      syntaxHighlighting(highlighter),
      EditorView.lineWrapping,
      EditorView.updateListener.of(({ docChanged }) => docChanged && listener.onChange()),
    ],
  });
}
