// What a file declares, and which of its functions could live in another file.
import type { PluginContext } from "rolldown";
import { type ESTree, transformSync } from "rolldown/utils";
import { childrenOf, withPhrasesAsFunctions } from "./phrases.ts";

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A statement at the top of a file that declares values. */
export interface Declaration extends Span {
  readonly kind: "function" | "const" | "let" | "class" | "var";
  readonly names: readonly string[];
  readonly isExported: boolean;
}

/** A function that is in no other, so that it can see only the file's own names. */
export interface OuterFunction extends Span {
  /** A statement of its own, a method of a class or of an object, or a value in an expression. */
  readonly form: "statement" | "method" | "property" | "value";
  /** What stands before its parameters, less `async` and `*`: "get size". */
  readonly head: string;
  /** As an expression. */
  readonly text: string;
  readonly body: Span & { readonly type: string };
  /** Where its class's body opens. */
  readonly classStart?: number;
}

export interface Outline {
  /** Without its types, and with its phrases as functions. The spans are in this. */
  readonly code: string;
  readonly imports: string;
  readonly declarations: readonly Declaration[];
  readonly functions: readonly OuterFunction[];
}

function declarationOf(statement: ESTree.Node, code: string): Declaration[] {
  const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
  const common = { start: statement.start, end: statement.end, isExported: node !== statement };
  if (node?.type === "FunctionDeclaration" && node.id)
    return [{ ...common, kind: "function", names: [node.id.name] }];
  if (node?.type === "ClassDeclaration" && node.id)
    return [{ ...common, kind: "class", names: [node.id.name] }];
  if (node?.type !== "VariableDeclaration") return [];
  const names = node.declarations.flatMap(
    ({ id }) => code.slice(id.start, id.end).match(/\w+/g) ?? [],
  );
  return [{ ...common, kind: node.kind as Declaration["kind"], names }];
}

function functionsIn(node: ESTree.Node, code: string, classStart?: number): OuterFunction[] {
  const textOf = ({ start, end }: Span): string => code.slice(start, end);
  const { start, end } = node;
  // A field's function sees its object, and a constructor cannot be passed on.
  if (node.type === "PropertyDefinition") return [];
  if (node.type === "MethodDefinition" && node.kind === "constructor") return [];
  const isMethod = node.type === "MethodDefinition";
  if (isMethod || (node.type === "Property" && (node.method || node.kind !== "init"))) {
    const { value } = node;
    if (value.type !== "FunctionExpression" || !value.body) return [];
    const head = code.slice(start, value.start).replace(/^(async\s+)?\*?/, "");
    const text = `${value.async ? "async " : ""}function${value.generator ? "*" : ""}${textOf(value)}`;
    const form = isMethod || node.kind !== "init" ? "method" : "property";
    return [{ start, end, form, head, text, body: value.body, classStart }];
  }
  if (
    node.type === "FunctionDeclaration" ||
    node.type === "FunctionExpression" ||
    node.type === "ArrowFunctionExpression"
  ) {
    const form = node.type === "FunctionDeclaration" ? "statement" : "value";
    return node.body
      ? [{ start, end, form, head: node.id?.name ?? "", text: textOf(node), body: node.body }]
      : [];
  }
  return childrenOf(node).flatMap((child) =>
    functionsIn(child, code, node.type === "ClassBody" ? start + 1 : classStart),
  );
}

export function outline(context: PluginContext, source: string, id: string): Outline {
  const plain = transformSync(id, source, { target: "es2022", tsconfig: true }).code;
  const code = withPhrasesAsFunctions(plain, context.parse(plain, { preserveParens: true }));
  const { body } = context.parse(code, { preserveParens: true });
  return {
    code,
    imports: body
      .filter(({ type }) => type === "ImportDeclaration")
      .map(({ start, end }) => code.slice(start, end))
      .join("\n"),
    declarations: body.flatMap((statement) => declarationOf(statement, code)),
    functions: body.flatMap((statement) => functionsIn(statement, code)),
  };
}
