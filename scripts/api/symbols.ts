// Questions about one of the compiler's symbols.
import ts from "typescript";

const HIDDEN = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;

export function resolved(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

function oneLine(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}

export function docOf(checker: ts.TypeChecker, symbol: ts.Symbol): string {
  return oneLine(ts.displayPartsToString(symbol.getDocumentationComment(checker)));
}

/** Whether this repository declares it, and not the language or a library. */
export function isOurs(node: ts.Node): boolean {
  return !node.getSourceFile().fileName.includes("/node_modules/");
}

export function isInternal(node: ts.Declaration): boolean {
  const isMarked = ts.getJSDocTags(node).some((tag) => tag.tagName.text === "internal");
  return isMarked || (ts.getCombinedModifierFlags(node) & HIDDEN) !== 0;
}

export function isPublic(member: ts.Symbol): boolean {
  const node = member.declarations?.[0];
  // The compiler spells a symbol's key as "__@name".
  return node !== undefined && isOurs(node) && !isInternal(node) && !/^(__@|#)/.test(member.name);
}

/** A type as the source spells it, on one line and without its comments. */
export function spell(node: ts.Node): string {
  const printer = ts.createPrinter({ removeComments: true });
  const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
  return oneLine(text).replace(/([[(]) | ([\])])/g, "$1$2");
}

/** A type as the compiler works it out, with each member of a union written in full. */
export function spellUnion(checker: ts.TypeChecker, type: ts.Type): string {
  const format = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias;
  return checker.typeToString(type, undefined, format);
}

/** The comment on the `export * as` statement that makes a namespace. */
export function statementDoc(checker: ts.TypeChecker, symbol: ts.Symbol): string {
  const node = symbol.declarations?.[0];
  const source = node && ts.isExportSpecifier(node) && checker.getImmediateAliasedSymbol(symbol);
  if (source) return statementDoc(checker, source);
  if (!node || !ts.isNamespaceExport(node)) return "";
  const comment = ts.getJSDocCommentsAndTags(node.parent)[0]?.comment;
  return oneLine(ts.getTextOfJSDocComment(comment) ?? "");
}

/** Leaves out the helpers with which options are spelt, since they tell a reader nothing. */
export function tidy(signature: string): string {
  return signature
    .replace(
      /(?<!type ShowOptions = )Nullable<FigureOptions & PrefixedLegendOptions>/g,
      "ShowOptions",
    )
    .replace(/WithShow<(\w+)>/g, "$1 & ShowOptions")
    .replace(/Nullable<([\w &]+)>/g, "$1")
    .replace(/; }/g, " }")
    .replace(/ \| undefined(?=\): |, options)/g, "");
}
