// CodeMirror, set up for one cell.
import {
  acceptCompletion,
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
  closeCompletion,
  selectedCompletion,
  selectedCompletionIndex,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { python } from "@codemirror/lang-python";
import { markdown } from "@codemirror/lang-markdown";
import {
  bracketMatching,
  indentOnInput,
  indentUnit,
  syntaxHighlighting,
} from "@codemirror/language";
import { type Extension, Prec, StateEffect, StateField } from "@codemirror/state";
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
import { sageHelp } from "./sage-help.ts";

export interface EditorListener {
  onChange(): void;
  onRun(advance: boolean): void;
  onLeave(): void;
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

/** After a name that is whole already, as in `x => 2*x`, Enter starts a line. Tab still completes. */
function dropUnmeantCompletion(editor: EditorView): boolean {
  const { state } = editor;
  const word = state.wordAt(state.selection.main.head);
  const label = selectedCompletion(state)?.label;
  if (!word || !label || selectedCompletionIndex(state) !== 0) return false;
  const typed = state.sliceDoc(word.from, word.to);
  const uses = state.doc
    .toString()
    .split(/[^\w$]+/)
    .filter((one) => one === typed).length;
  if (typed.length < 3 || uses > 1 || label === typed || !label.startsWith(typed))
    closeCompletion(editor);
  return false;
}

function languageFor(type: CellType, listener: EditorListener): Extension {
  if (type === "markdown") {
    return [
      markdown({ completeHTMLTags: false }),
      placeholder("Markdown, with TeX between $ signs"),
      EditorView.contentAttributes.of({ "aria-label": "Text", spellcheck: "true" }),
    ];
  }
  if (type === "table")
    return [lineNumbers(), EditorView.contentAttributes.of({ "aria-label": "Table" })];
  const own =
    type === "sage"
      ? [
          python(),
          indentUnit.of("    "),
          sageHelp(listener.allCode),
          placeholder("plot(sin(x)/x, (x, -10, 10)), then Shift-Enter"),
        ]
      : [
          javascript(),
          apiHelp(listener.allCode),
          placeholder('plot("sin(x)/x", [-10, 10]), then Shift-Enter'),
        ];
  return [
    own,
    Prec.highest(keymap.of([{ key: "Enter", run: dropUnmeantCompletion }])),
    autocompletion({ icons: false }),
    closeBrackets(),
    bracketMatching(),
    indentOnInput(),
    lineNumbers(),
    EditorView.contentAttributes.of({ "aria-label": type === "sage" ? "Sage" : "Code" }),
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
        {
          key: "Escape",
          run: () => {
            listener.onLeave();
            return true;
          },
        },
        ...closeBracketsKeymap,
        ...defaultKeymap,
        ...historyKeymap,
      ]),
      languageFor(type, listener),
      history(),
      errorLine,
      tooltips({ position: "fixed" }),
      syntaxHighlighting(highlighter),
      type === "table" ? [] : EditorView.lineWrapping,
      EditorView.updateListener.of(({ docChanged }) => docChanged && listener.onChange()),
    ],
  });
}
