// Parses a program with Lezer's grammar of Python, into nodes that know their text and their place.
import type { SyntaxNode } from "@lezer/common";
import { parser } from "@lezer/python";
import { PlotError, quote } from "@claryplot/core";
import { located, pastLimit } from "../runtime/machine.ts";
import type { Place } from "../runtime/values.ts";
import { preparse, type Preparsed } from "./preparse.ts";

const DEEPEST = 1000;

export class Phrase {
  /** Its name in the grammar, such as "CallExpression" or "in". */
  readonly type: string;

  constructor(
    private readonly syntax: SyntaxNode,
    private readonly program: Preparsed,
    private readonly depth = 0,
  ) {
    // Beyond some depth the parser flattens its tree.
    if (depth > DEEPEST)
      throw this.fault(
        pastLimit(`An expression may lie ${DEEPEST} deep`, "Name some of its parts."),
      );
    this.type = syntax.name;
  }

  get text(): string {
    return this.program.python.slice(this.syntax.from, this.syntax.to);
  }

  get place(): Place {
    return this.program.placeAt(this.syntax.from);
  }

  get children(): Phrase[] {
    const children: Phrase[] = [];
    for (let child = this.syntax.firstChild; child; child = child.nextSibling)
      if (child.name !== "Comment") children.push(new Phrase(child, this.program, this.depth + 1));
    return children;
  }

  /** Its children, less the brackets round them. */
  get inside(): Phrase[] {
    return this.children.slice(1, -1);
  }

  /** Whether a node of some type lies in it, other than inside a function. */
  has(types: RegExp): boolean {
    return this.children.some(
      (child) =>
        types.test(child.type) ||
        (!/^(FunctionDefinition|LambdaExpression)$/.test(child.type) && child.has(types)),
    );
  }

  fault(error: PlotError): unknown {
    return located(error, this.place);
  }
}

/** The runs between nodes of a type. An empty last one is left out. */
export function split(nodes: readonly Phrase[], type: string): Phrase[][] {
  const runs: Phrase[][] = [[]];
  for (const node of nodes) {
    if (node.type === type) runs.push([]);
    else runs[runs.length - 1].push(node);
  }
  return runs[runs.length - 1].length === 0 ? runs.slice(0, -1) : runs;
}

/** The likeliest mistake, from the line in which the parser lost its way. */
function cureFor(before: string, after: string): string {
  const line = (before + after).replace(/#.*/, "");
  if (/^\s*%/.test(line) || /\?\s*$/.test(line))
    return "Commands of the notebook, with % or ?, do not run here. Take the line out.";
  if (/[“”‘’−×]/.test(line)) return "It has a typographic sign. Use plain quotes, - and *.";
  if (/^\s*(if|elif|else|for|while|def|try|except|finally)\b[^:]*$/.test(line))
    return "End the line with a colon.";
  if (/^\s*(if|elif|while)\b.*[^=!<>]=[^=]/.test(line)) return "To compare, write ==.";
  if (/[\w)]\s*$/.test(before) && /^\s*[\p{L}\d]/u.test(after))
    return "A sign is missing: write a product with *, as in 2*x, or part two values with a comma.";
  if (before.trim() === "" || after.trim() === "")
    return "Check the indentation, and that the line is complete.";
  return "Check the signs and the commas here.";
}

/** With `place`, the source is a part of a string that stands there. */
export function parse(source: string, place?: Place): Phrase {
  const program = preparse(source, place);
  const { python } = program;
  // A strict parser stops at the first fault, where one that recovers can take very long.
  let offset: number;
  try {
    return new Phrase(parser.configure({ strict: true }).parse(python).topNode, program);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    offset = Math.min(Number(/\d+/.exec(error.message)?.[0] ?? 0), python.length - 1);
  }
  const before = python.slice(python.lastIndexOf("\n", offset - 1) + 1, offset);
  const after = python.slice(offset, python.indexOf("\n", offset));
  const what =
    after.trim() === ""
      ? "The line cannot end here"
      : `${quote(after.trim().slice(0, 20).replaceAll("**", "^"))} cannot stand here`;
  throw located(
    new PlotError("syntax", `${what}. ${cureFor(before.slice(-200), after.slice(0, 200))}`),
    program.placeAt(offset),
  );
}
