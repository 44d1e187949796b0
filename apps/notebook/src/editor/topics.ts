// Which parts of the API could stand at a place in a cell.
import { ensureSyntaxTree, syntaxTree } from "@codemirror/language";
import type { EditorState } from "@codemirror/state";
import type { Api, ApiItem, ApiOption } from "../../../../scripts/api/model.ts";

type SyntaxNode = ReturnType<typeof syntaxTree>["topNode"];

export interface Topic {
  readonly name: string;
  readonly signatures: readonly string[];
  /** In Markdown. */
  readonly doc: string;
  /** Whether it ranks below the others, as a show option does below a plot's own. */
  readonly isSecondary?: boolean;
}

const NOTEBOOK_TOPICS: readonly Topic[] = [
  {
    name: "display",
    signatures: ["display(...values: unknown[]): void"],
    doc: "Shows each value under the cell, as its last value is shown.",
  },
  {
    name: "setTimeLimit",
    signatures: ["setTimeLimit(seconds: number): void"],
    doc: "How long a function may run without a pause before it is stopped. Defaults to 5 seconds.",
  },
];
/** The receiver's type is not known, so a name that several have means that of the first. */
const RECEIVERS = ["Graphics", "MultiGraphics", "Animation", "View", "Player", "Color"];
const NOT_CODE = /String$|Comment$|^RegExp$|^Number$|^VariableDefinition$/;
/** In milliseconds. */
const PARSE_TIME = 100;

function membersOf(api: Api, receiver: string): readonly ApiItem[] {
  const namespace = api.exports.find(({ name, kind }) => name === receiver && kind === "namespace");
  if (namespace) return namespace.members;
  if (receiver === "claryplot") return valuesOf(api);
  if (receiver in globalThis) return [];
  const all = RECEIVERS.flatMap(
    (type) => api.exports.find(({ name }) => name === type)?.members ?? [],
  );
  return all.filter((member) => all.find(({ name }) => name === member.name) === member);
}

function valuesOf(api: Api): ApiItem[] {
  return api.exports.filter(({ kind }) => kind !== "type" && kind !== "interface");
}

function textOf(state: EditorState, node: SyntaxNode | null | undefined): string {
  return node ? state.sliceDoc(node.from, node.to) : "";
}

function optionsOf(api: Api, state: EditorState, object: SyntaxNode): Topic[] {
  const callee = object.parent?.name === "ArgList" ? object.parent.prevSibling : null;
  const isMember = callee?.name === "MemberExpression";
  const items = isMember ? membersOf(api, textOf(state, callee.firstChild)) : valuesOf(api);
  const called = textOf(state, isMember ? callee.lastChild : callee);
  const item = items.find(({ name }) => name === called);
  if (!item) return [];
  return optionTopics(api, item);
}

export function optionTopics(api: Api, item: ApiItem): Topic[] {
  const topicOf = ({ name, type, doc }: ApiOption, isSecondary: boolean): Topic => {
    return { name, signatures: [`${name}: ${type}`], doc, isSecondary };
  };
  const shared = (item.takesShowOptions ? api.showOptions : []).filter(
    (option) => !item.options.some(({ name }) => name === option.name),
  );
  return [
    ...item.options.map((option) => topicOf(option, false)),
    ...shared.map((option) => topicOf(option, true)),
  ];
}

export interface Topics {
  readonly place: "option" | "member" | "name";
  readonly topics: readonly Topic[];
}

/** `from` and `to` bound the word there, which may be empty. */
export function topicsAt(
  api: Api,
  state: EditorState,
  from: number,
  to: number,
): Topics | undefined {
  const tree = ensureSyntaxTree(state, to, PARSE_TIME) ?? syntaxTree(state);
  const node = tree.resolveInner(to, -1);
  if (NOT_CODE.test(node.name)) return undefined;
  const before = state.sliceDoc(Math.max(0, from - 200), from);
  if (/(^|[^.])\.$/.test(before)) {
    const receiver = /([\w$]*)\??\.$/.exec(before)?.[1] ?? "";
    return { place: "member", topics: membersOf(api, receiver) };
  }
  const holder = [node, node.parent, node.parent?.parent].find(
    (outer) => outer && /^(ObjectExpression|ArrayExpression|ArgList)$/.test(outer.name),
  );
  if (holder?.name === "ObjectExpression" && /[{,]\s*$/.test(before)) {
    return { place: "option", topics: optionsOf(api, state, holder) };
  }
  return { place: "name", topics: [...valuesOf(api), ...NOTEBOOK_TOPICS] };
}
