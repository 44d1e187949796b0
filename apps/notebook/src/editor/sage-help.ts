// Completion, and help under the pointer, for Sage. A name has the help of its counterpart in the library.
import type { CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { pythonLanguage } from "@codemirror/lang-python";
import { syntaxTree } from "@codemirror/language";
import type { EditorState, Extension } from "@codemirror/state";

import { completionOf, type Help, hoverHelp, loadApi } from "./help.ts";
import { optionTopics, type Topic } from "./topics.ts";

const DEFINITION = /^(?:def +(\w+)|(\w+)(?:\([\w, ]*\))? *=)/gm;

function inSageWords(text: string): string {
  return text
    .replace(/\b[a-z]+(?:[A-Z][a-z]+\d?d?)+\b/g, (name) =>
      name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`),
    )
    .replace(/\b(true|false)\b/g, (word) => word[0].toUpperCase() + word.slice(1))
    .replace(/\bnull\b/g, "None");
}

/** The function in whose brackets a place lies. */
function calleeAt(state: EditorState, position: number): string {
  let node: ReturnType<typeof syntaxTree>["topNode"] | null = syntaxTree(state).resolveInner(
    position,
    -1,
  );
  while (node && node.name !== "ArgList") node = node.parent;
  const callee = node?.prevSibling;
  return callee ? state.sliceDoc(callee.from, callee.to) : "";
}

function topicsAt(help: Help, state: EditorState, from: number): Topic[] {
  if (/String|Comment|Number/.test(syntaxTree(state).resolveInner(from, 1).name)) return [];
  const before = state.sliceDoc(Math.max(0, from - 200), from);
  const items = new Map(help.exports.map((item) => [inSageWords(item.name), item]));
  const isMember = before.endsWith(".");
  const names = (isMember ? help.sage.methods : help.sage.functions).map((usage) => {
    const [name] = usage.split("(");
    return {
      name,
      signatures: [usage],
      doc: inSageWords((!isMember && items.get(name)?.doc) || ""),
    };
  });
  const called = /,\s*$/.test(before) && items.get(calleeAt(state, from));
  const options = (called ? optionTopics(help, called) : []).map(({ name, doc }) => {
    const keyword = inSageWords(name);
    return { name: keyword, signatures: [`${keyword}=`], doc: inSageWords(doc) };
  });
  return [...options, ...names.map((topic) => ({ ...topic, isSecondary: true }))];
}

export function sageHelp(allCode: () => string[]): Extension {
  async function autocomplete(context: CompletionContext): Promise<CompletionResult | null> {
    const from = context.matchBefore(/\w*/)?.from ?? context.pos;
    const help = await loadApi();
    if (!help || (from === context.pos && !context.explicit)) return null;
    const topics = topicsAt(help, context.state, from);
    if (topics.length === 0) return null;
    const defined = allCode().flatMap((source) => [...source.matchAll(DEFINITION)]);
    const options = [
      ...topics.map(completionOf),
      ...defined.map(([, function_, name]) => ({ label: function_ ?? name })),
    ];
    return { from, options, validFor: /^\w*$/ };
  }
  return [pythonLanguage.data.of({ autocomplete }), hoverHelp(topicsAt)];
}
