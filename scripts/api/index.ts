// Reads the public API from the TypeScript types.
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import type { Api, ApiItem, ApiOption } from "./model.ts";
import {
  docOf,
  isInternal,
  isOurs,
  isPublic,
  resolved,
  spell,
  spellUnion,
  statementDoc,
  tidy,
} from "./symbols.ts";

export type { Api, ApiItem, ApiOption } from "./model.ts";

const ROOT = fileURLToPath(new URL("../../", import.meta.url));
const ENTRY = `${ROOT}packages/sdk/src/index.ts`;
const FORMAT =
  ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

type Call = Pick<ApiItem, "signatures" | "options" | "takesShowOptions">;

class Reader {
  readonly #checker: ts.TypeChecker;
  readonly #show: ReadonlySet<ts.Declaration | undefined>;
  readonly showOptions: readonly ApiOption[];
  /** Our types that have been named so far. */
  readonly mentioned = new Map<string, ts.Symbol>();

  constructor(checker: ts.TypeChecker, showOptions: ts.Symbol, legendOptions: ts.Symbol) {
    const [show, legend] = [showOptions, legendOptions].map((symbol) =>
      checker.getDeclaredTypeOfSymbol(symbol).getProperties().filter(isPublic),
    );
    this.#checker = checker;
    this.#show = new Set(show.map((property) => property.declarations?.[0]));
    // A mapped type renames these, so that they have no declarations of their own.
    const prefixed = legend.map((property) => ({
      ...this.#option(property),
      name: `legend${property.name[0].toUpperCase()}${property.name.slice(1)}`,
    }));
    this.showOptions = [...show.map((property) => this.#option(property)), ...prefixed];
  }

  item(name: string, symbol: ts.Symbol): ApiItem {
    const node = symbol.valueDeclaration ?? (symbol.declarations as ts.Declaration[])[0];
    const plain: ApiItem = {
      name,
      kind: "constant",
      signatures: [],
      doc: docOf(this.#checker, symbol),
      options: [],
      takesShowOptions: false,
      members: [],
      file: relative(ROOT, node.getSourceFile().fileName).replaceAll("\\", "/"),
    };
    const item = { ...plain, ...this.#particulars(name, symbol, node) };
    this.#noteTypes(item.signatures.join(" "), node);
    return item;
  }

  #noteTypes(text: string, scope: ts.Node): void {
    for (const name of text.replace(/"[^"]*"/g, "").match(/\b[A-Z]\w+/g) ?? []) {
      const local = this.#checker.resolveName(name, scope, ts.SymbolFlags.Type, true);
      const symbol = local && resolved(this.#checker, local);
      const node = symbol?.declarations?.[0];
      if (
        symbol &&
        node &&
        isOurs(node) &&
        !isInternal(node) &&
        !ts.isTypeParameterDeclaration(node)
      )
        this.mentioned.set(name, symbol);
    }
  }

  #particulars(name: string, symbol: ts.Symbol, node: ts.Declaration): Partial<ApiItem> {
    const checker = this.#checker;
    if (ts.isTypeAliasDeclaration(node)) {
      const written = spell(node).replace(/^export |;$/g, "");
      // The keys of a table are worth more to a reader than its name.
      const signature = written.includes("typeof ")
        ? `type ${name} = ${spellUnion(checker, checker.getDeclaredTypeOfSymbol(symbol))}`
        : written;
      return { kind: "type", signatures: [tidy(signature)] };
    }
    if (ts.isInterfaceDeclaration(node))
      return { kind: "interface", members: this.#members(checker.getDeclaredTypeOfSymbol(symbol)) };

    const type = checker.getTypeOfSymbol(symbol);
    if (ts.isSourceFile(node)) return { kind: "namespace", members: this.#members(type) };
    if (ts.isClassDeclaration(node)) {
      const constructors = type
        .getConstructSignatures()
        .filter(({ declaration }) => declaration && !isInternal(declaration));
      const members = this.#members(checker.getDeclaredTypeOfSymbol(symbol));
      return { kind: "class", ...this.#call(`new ${name}`, constructors), members };
    }

    const isMember = ts.isClassElement(node) || ts.isTypeElement(node);
    const calls = type.getCallSignatures();
    if (calls.length > 0)
      return { kind: isMember ? "method" : "function", ...this.#call(name, calls) };
    const mark = symbol.flags & ts.SymbolFlags.Optional ? "?" : "";
    const signatures = [`${name}${mark}: ${this.#typeOf(symbol)}`];
    return { kind: isMember ? "property" : "constant", signatures };
  }

  #members(type: ts.Type): ApiItem[] {
    const members = type.getProperties().filter(isPublic);
    return members.map((member) => this.item(member.name, resolved(this.#checker, member)));
  }

  #call(name: string, calls: readonly ts.Signature[]): Call {
    const signatures = calls.map((call) =>
      tidy(name + this.#checker.signatureToString(call, undefined, FORMAT)),
    );
    const all = calls
      .flatMap((call) => this.#optionsOf(call))
      .filter((option, i, list) => list.findIndex(({ name }) => name === option.name) === i);
    const own = all.filter((option) => !this.#show.has(option.declarations?.[0]));
    const options = own.map((option) => this.#option(option));
    return { signatures, options, takesShowOptions: own.length < all.length };
  }

  #optionsOf(call: ts.Signature): ts.Symbol[] {
    const last = call.parameters.at(-1);
    if (!last) return [];
    const checker = this.#checker;
    let type: ts.Type | undefined = checker.getTypeOfSymbol(last);
    // A constructor's arguments are one tuple, which ends with the options.
    if (checker.isTupleType(type)) type = checker.getTypeArguments(type as ts.TypeReference).at(-1);
    else if (last.name !== "options") return [];
    return type?.getNonNullableType().getProperties().filter(isPublic) ?? [];
  }

  #option(symbol: ts.Symbol): ApiOption {
    const { parent } = (symbol.declarations as ts.Declaration[])[0];
    const type = this.#typeOf(symbol);
    this.#noteTypes(type, parent);
    const doc = docOf(this.#checker, symbol);
    const stated = /Defaults to (.*?)\.(?: |$)/.exec(doc)?.[1];
    return {
      name: symbol.name,
      type,
      doc,
      ...(stated && { default: stated }),
      group: ts.isInterfaceDeclaration(parent) ? parent.name.text : "",
    };
  }

  #typeOf(symbol: ts.Symbol): string {
    const { type } = symbol.declarations?.[0] as { type?: ts.TypeNode };
    if (type && !/typeof |\w\["/.test(spell(type))) return tidy(spell(type));
    return spellUnion(this.#checker, this.#checker.getTypeOfSymbol(symbol).getNonNullableType());
  }
}

function createProgram(): ts.Program {
  const path = `${ROOT}tsconfig.json`;
  const { config } = ts.readConfigFile(path, ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  return ts.createProgram([ENTRY], { ...options, types: [] });
}

function supportingTypes(reader: Reader, exported: ReadonlySet<string>): ApiItem[] {
  const items: ApiItem[] = [];
  // A map's iterator also visits the entries that reading these adds to it.
  for (const [name, symbol] of reader.mentioned)
    if (!exported.has(name)) items.push(reader.item(name, symbol));
  return items;
}

function byName(a: ApiItem, b: ApiItem): number {
  return a.name.localeCompare(b.name, "en");
}

/** Every export, with its signatures, doc comment, members and options. It takes a few seconds. */
export function readApi(): Api {
  const program = createProgram();
  const checker = program.getTypeChecker();
  const entry = checker.getSymbolAtLocation(program.getSourceFile(ENTRY) as ts.SourceFile);
  const symbols = new Map(
    checker
      .getExportsOfModule(entry as ts.Symbol)
      .map((symbol) => [symbol.name, { symbol, target: resolved(checker, symbol) }]),
  );
  const named = (name: string): ts.Symbol => symbols.get(name)?.target as ts.Symbol;
  const reader = new Reader(checker, named("ShowOptions"), named("LegendOptions"));
  const exports = [...symbols].map(([name, { symbol, target }]): ApiItem => {
    const item = reader.item(name, target);
    const isAlias = target.name !== name && symbols.has(target.name);
    const doc = item.doc || statementDoc(checker, symbol);
    return { ...item, doc, ...(isAlias && { aliasOf: target.name }) };
  });
  return {
    exports: exports.toSorted(byName),
    showOptions: reader.showOptions,
    supportingTypes: supportingTypes(reader, new Set(symbols.keys())).toSorted(byName),
  };
}
