// CodeMirror, which only the examples' pages load.
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { javascriptLanguage } from "@codemirror/lang-javascript";
import { bracketMatching, HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { EditorView, keymap } from "@codemirror/view";
import { tags } from "@lezer/highlight";

const COLOURS = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--code-keyword)" },
  { tag: tags.string, color: "var(--code-string)" },
  { tag: [tags.number, tags.bool, tags.null], color: "var(--code-number)" },
  { tag: tags.function(tags.variableName), color: "var(--code-call)" },
  { tag: tags.function(tags.propertyName), color: "var(--code-call)" },
  { tag: tags.comment, color: "var(--vp-c-text-2)" },
]);

export interface CodeEditor {
  replace(code: string): void;
  destroy(): void;
}

export function createEditor(
  parent: HTMLElement,
  code: string,
  onChange: (code: string) => void,
): CodeEditor {
  const view = new EditorView({
    parent,
    doc: code,
    extensions: [
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      javascriptLanguage,
      bracketMatching(),
      syntaxHighlighting(COLOURS),
      EditorView.contentAttributes.of({ "aria-label": "The example's code" }),
      EditorView.updateListener.of((update) => {
        if (update.docChanged) onChange(update.state.doc.toString());
      }),
    ],
  });
  return {
    replace: (insert) => view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } }),
    destroy: () => view.destroy(),
  };
}
