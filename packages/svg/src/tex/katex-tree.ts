// KaTeX declares these trees unstable. Its version is pinned, and e2e/tex.spec.ts checks our reading.
import katex, { type KatexOptions } from "katex";
import { checkParseTree, checkSource } from "./limits.ts";

/** A span, which has `children`, or a symbol, which has `text`. Lengths are in its own ems. */
export interface HtmlNode {
  readonly classes: readonly string[];
  readonly style: Readonly<Record<string, string | undefined>>;
  readonly height: number;
  readonly depth: number;
  readonly children?: readonly (HtmlNode | KatexSvg)[];
  readonly text?: string;
  readonly italic?: number;
}

export interface KatexSvg {
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly SvgShape[];
}

/** A line, which has `attributes`, or a path, whose data only its markup gives away. */
export interface SvgShape {
  readonly attributes?: Readonly<Record<string, string>>;
  toMarkup(): string;
}

interface KatexInternals {
  __parse(tex: string, options: KatexOptions): unknown;
  __renderToHTMLTree(tex: string, options: KatexOptions): HtmlNode;
}

const OPTIONS: KatexOptions = { trust: false, strict: "ignore", maxExpand: 2000, maxSize: 100 };

/** The span that holds the pieces of the formula and the line breaks between them. */
export function buildTree(tex: string): HtmlNode {
  const internals = katex as unknown as KatexInternals;
  checkSource(tex);
  try {
    checkParseTree(internals.__parse(tex, OPTIONS));
    return spansIn(internals.__renderToHTMLTree(tex, OPTIONS))[0];
  } catch (error) {
    if (!(error instanceof katex.ParseError)) throw error;
    throw Object.assign(new Error(error.rawMessage), { position: error.position });
  }
}

export function spansIn(node: HtmlNode): HtmlNode[] {
  return (node.children ?? []).filter((child) => "classes" in child);
}

export function pictureIn(node: HtmlNode): KatexSvg | undefined {
  return node.children?.find((child): child is KatexSvg => !("classes" in child));
}

/** The number in a length such as "0.25em". A length that is not set is zero. */
export function ems(length: string | undefined): number {
  return length === undefined ? 0 : Number.parseFloat(length);
}

/** The table's entry for the first of the node's classes that has one. */
export function byClass<Value>(
  node: HtmlNode,
  table: Readonly<Record<string, Value>>,
): Value | undefined {
  const name = node.classes.find((candidate) => Object.hasOwn(table, candidate));
  return name === undefined ? undefined : table[name];
}
