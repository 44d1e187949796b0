// Completion, and help under the pointer, from the API's types.
import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { javascriptLanguage } from "@codemirror/lang-javascript";
import type { EditorState, Extension } from "@codemirror/state";
import { type EditorView, hoverTooltip, type Tooltip } from "@codemirror/view";
import type { Api } from "../../../../scripts/api/model.ts";
import { fetchText } from "../app/files.ts";
import { renderMarkdown } from "../app/markdown.ts";
import { element } from "../dom.ts";
import { type Topic, topicsAt } from "./topics.ts";

const DECLARATION = /^(?:const|let|var|class|(?:async )?function\*?) +([\w$]+)/gm;

/** With how Sage calls each of its functions and methods. */
export type Help = Api & { readonly sage: Record<"functions" | "methods", readonly string[]> };

let loading: Promise<Help | undefined> | undefined;

/** If it fails, there is no help this time, and the next keystroke tries again. */
export function loadApi(): Promise<Help | undefined> {
  loading ??= fetchText("api.json")
    .then(JSON.parse)
    .catch(() => (loading = undefined));
  return loading;
}

function helpOn({ signatures, doc }: Topic): HTMLElement {
  const lines = signatures.map((signature) => element("pre", {}, signature));
  const text = element("div", { innerHTML: renderMarkdown(doc) });
  return element("div", { className: "help" }, ...lines, text);
}

export function completionOf(topic: Topic): Completion {
  return { label: topic.name, boost: topic.isSecondary ? 0 : 1, info: () => helpOn(topic) };
}

async function complete(
  context: CompletionContext,
  allCode: () => string[],
): Promise<CompletionResult | null> {
  const from = context.matchBefore(/[\w$]*/)?.from ?? context.pos;
  const api = await loadApi();
  const found = api && topicsAt(api, context.state, from, context.pos);
  if (!found || (from === context.pos && !context.explicit && found.place !== "member"))
    return null;
  const options = found.topics.map(completionOf);
  if (found.place === "name") {
    const declared = allCode().flatMap((source) => [...source.matchAll(DECLARATION)]);
    options.push(...declared.map(([, label]) => ({ label, type: "variable" })));
  }
  return { from, options, validFor: /^[\w$]*$/ };
}

/** Help on the word under the pointer. `topicsOf` gives what could stand at its place. */
export function hoverHelp(
  topicsOf: (
    help: Help,
    state: EditorState,
    from: number,
    to: number,
  ) => readonly Topic[] | undefined,
): Extension {
  async function hover({ state }: EditorView, position: number): Promise<Tooltip | null> {
    const word = state.wordAt(position);
    const help = await loadApi();
    if (!word || !help) return null;
    const text = state.sliceDoc(word.from, word.to);
    const topic = topicsOf(help, state, word.from, word.to)?.find(({ name }) => name === text);
    return topic ? { pos: word.from, end: word.to, create: () => ({ dom: helpOn(topic) }) } : null;
  }
  return hoverTooltip(hover, { hideOnChange: true });
}

export function apiHelp(allCode: () => string[]): Extension {
  const autocomplete = (context: CompletionContext): Promise<CompletionResult | null> =>
    complete(context, allCode);
  return [
    javascriptLanguage.data.of({ autocomplete }),
    hoverHelp((...place) => topicsAt(...place)?.topics),
  ];
}
