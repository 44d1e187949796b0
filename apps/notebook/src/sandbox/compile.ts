// Turns a cell into the text of an async function. No line moves, so a stack's lines are the cell's.
import { type AnyNode, type ImportDeclaration, parse, type Pattern, type Program } from "acorn";
import { fullAncestor } from "acorn-walk";
import MagicString from "magic-string";
import { explainSyntax } from "./explain.ts";

/** A fault found before the cell runs. */
export class CellSyntaxError extends SyntaxError {
  readonly line: number;
  /** From 1. */
  readonly column: number | undefined;

  constructor(message: string, line: number, column?: number) {
    super(message);
    this.line = line;
    this.column = column;
  }
}

export interface Compiled {
  /** A function of the `Context` in runner.ts. It resolves to the cell's last value. */
  readonly code: string;
  /** The line of the last statement. */
  readonly lastLine: number;
}

const LOOP = /^(For|ForIn|ForOf|While|DoWhile)Statement$/;
const SCOPE = /Function|StaticBlock/;
const ENTER_ASYNC = "const $epoch = $guard.epoch;";
const SYNC_CHECK = "$guard.tick();";
const ASYNC_CHECK = "if ($guard.isDue($epoch)) await $guard.pause($epoch);";

function lineOf(node: AnyNode | undefined): number {
  return node?.loc?.start.line ?? 1;
}

function parseCell(source: string): Program {
  try {
    return parse(source, {
      ecmaVersion: "latest",
      sourceType: "module",
      locations: true,
      preserveParens: true,
      allowHashBang: false,
    });
  } catch (error) {
    const {
      message,
      loc,
      pos = 0,
    } = error as SyntaxError & { loc?: { line: number; column: number }; pos?: number };
    throw new CellSyntaxError(
      explainSyntax(message.replace(/ \(\d+:\d+\)$/, ""), source, pos),
      loc?.line ?? 1,
      loc && loc.column + 1,
    );
  }
}

/** A cell that is one object, as in a console, is read as that and not as a block. */
function withObjectAsValue(source: string): string {
  if (!/^\s*\{/.test(source)) return source;
  const wrapped = `(${source}\n)`;
  try {
    parseCell(wrapped);
    return wrapped;
  } catch {
    return source;
  }
}

function namesIn(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "ArrayPattern":
      return pattern.elements.flatMap(namesIn);
    case "ObjectPattern":
      return pattern.properties.flatMap((part) =>
        namesIn(part.type === "Property" ? part.value : part),
      );
    case "AssignmentPattern":
      return namesIn(pattern.left);
    case "RestElement":
      return namesIn(pattern.argument);
    default:
      return [];
  }
}

function declaredBy(node: AnyNode, isTop: boolean, isInFunction: boolean): string[] {
  if (node.type === "VariableDeclaration" && (isTop || (node.kind === "var" && !isInFunction))) {
    return node.declarations.flatMap(({ id }) => namesIn(id));
  }
  if (!isTop) return [];
  if (node.type === "ImportDeclaration") return node.specifiers.map(({ local }) => local.name);
  const isNamed = node.type === "FunctionDeclaration" || node.type === "ClassDeclaration";
  return isNamed ? namesIn(node.id) : [];
}

function importAsConstants(node: ImportDeclaration, exported: readonly string[]): string {
  if (node.source.value !== "claryplot" && node.source.value !== "claryplot/element") {
    const problem = `A cell can import only from "claryplot", not from ${node.source.raw}.`;
    throw new CellSyntaxError(problem, lineOf(node));
  }
  const constants = node.specifiers.map((specifier) => {
    const { name } = specifier.local;
    if (specifier.type === "ImportNamespaceSpecifier") return `const ${name} = $library;`;
    const imported = specifier.type === "ImportSpecifier" ? specifier.imported : undefined;
    const key = imported?.type === "Identifier" ? imported.name : (imported?.value ?? "default");
    if (typeof key === "string" && exported.includes(key))
      return `const ${name} = $library.${key};`;
    throw new CellSyntaxError(`claryplot has no export named "${key}".`, lineOf(specifier));
  });
  return constants.join("");
}

/** Children are visited first, so what is put round a node here lies outside what they were given. */
function addGuard(text: MagicString, node: AnyNode, isAsync: boolean): void {
  const wrap = (inner: AnyNode, before: string, after: string): void => {
    text.prependRight(inner.start, before).appendLeft(inner.end, after);
  };
  if (node.type === "AwaitExpression") {
    wrap(node, "$guard.resume($epoch, ", ")");
  } else if (LOOP.test(node.type) && "body" in node) {
    wrap(node.body as AnyNode, `{${isAsync ? ASYNC_CHECK : SYNC_CHECK}`, "}");
  } else if ("params" in node) {
    const entry = SYNC_CHECK + (node.async ? ENTER_ASYNC : "");
    if (node.body.type === "BlockStatement") text.appendLeft(node.body.start + 1, entry);
    else wrap(node.body, `{${entry}return `, "}");
  }
}

/** `exported` lists the library's names. */
export function compile(cell: string, exported: readonly string[]): Compiled {
  const source = withObjectAsValue(cell);
  const program = parseCell(source);
  const text = new MagicString(source);
  const names = new Set<string>();
  fullAncestor(program, (node, _, ancestors) => {
    const outer = ancestors.slice(0, -1);
    const scope = outer.findLast(({ type }) => SCOPE.test(type));
    const isTop = /^(Program|ExportNamedDeclaration)$/.test(outer.at(-1)?.type ?? "");
    for (const name of declaredBy(node, isTop, scope !== undefined)) names.add(name);
    addGuard(text, node, !scope || ("async" in scope && scope.async));
  });

  let imports = "";
  const blank = (start: number, end: number): void => {
    text.update(start, end, `;${source.slice(start, end).replace(/[^\n]/g, "")}`);
  };
  for (const node of program.body) {
    if (node.type === "ImportDeclaration") {
      imports += importAsConstants(node, exported);
      blank(node.start, node.end);
    } else if (node.type === "ExportNamedDeclaration" && node.declaration) {
      blank(node.start, node.declaration.start);
    } else if (node.type.startsWith("Export")) {
      throw new CellSyntaxError("Remove this export: later cells see every name.", lineOf(node));
    }
  }
  const last = program.body.findLast(({ type }) => type !== "EmptyStatement");
  for (const node of program.body) {
    if (node.type !== "ExpressionStatement") continue;
    // WebKit leaves a tail call out of the stack, and with it the line.
    if (node === last)
      text.prependRight(node.start, "return [(").appendLeft(node.expression.end, ")][0]");
    else if (node.expression.type === "CallExpression")
      text.prependRight(node.start, ";$offer(").appendLeft(node.expression.end, ");");
  }
  const [named] = last?.type === "VariableDeclaration" ? last.declarations.slice(-1) : [];
  if (named?.id.type === "Identifier") text.append(`\n;$offer(${named.id.name})`);

  // The declarations stay as written, and other cells reach them through accessors.
  const accessors = [...names].map(
    (name) => `get ${name}() { return ${name}; }, set ${name}($value) { ${name} = $value; }`,
  );
  const start = `"use strict";${ENTER_ASYNC}${imports}$share({${accessors.join(",")}});`;
  return {
    code: `({ $guard, $share, $library, $offer }) => (async function () {${start}${text.toString()}\n})()`,
    lastLine: lineOf(last),
  };
}
