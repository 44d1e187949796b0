// A label's TeX may come from a stranger, and KaTeX takes much that LaTeX rejects or would obey. So
// it is parsed, and written out again only if every token is known to be harmless and well placed.
import { escapeText } from "./plain-text.ts";
import {
  ALPHABETS,
  DELIMITERS,
  MATH_CHARACTERS,
  ONE_ARGUMENT,
  OPERATORS,
  PACKAGE_COMMANDS,
  PACKAGE_SYMBOLS,
  SIZERS,
  SYMBOLS,
  TEXTS,
  TWO_ARGUMENTS,
  WORDS,
} from "./symbols.ts";

export interface SafeTex {
  readonly tex: string;
  /** The commands in it that the document may lack. */
  readonly needs: readonly string[];
}

const TOKEN = /\\[a-zA-Z]+\s*|\\[^]|\s+|[^]/gu;
const PLAIN_CHARACTER = /^[a-zA-Z0-9+\-*/=<>()[\]|.,;:!?]$/;
/** LaTeX sets some arguments four times over, so its work grows fast with depth. */
const DEEPEST = 8;

class Refusal extends Error {}

class Rewriter {
  readonly needs = new Set<string>();
  private readonly tokens: string[];
  private depth = 0;

  constructor(source: string) {
    const tokens = source.match(TOKEN) ?? [];
    this.tokens = tokens
      .map((token) => (token === "\\ " ? token : token.trimEnd() || " "))
      .reverse();
  }

  /** Up to and without `end`, or all that is left. */
  list(end?: string): string {
    let tex = "";
    while (this.peek() !== end) {
      const token = this.next();
      if (token === "^" || token === "_") tex += token + this.argument();
      else tex += token === "'" ? token : this.atom(token);
    }
    this.tokens.pop();
    return tex;
  }

  private peek(): string | undefined {
    while (this.tokens.at(-1) === " ") this.tokens.pop();
    return this.tokens.at(-1);
  }

  private next(): string {
    const token = this.peek();
    if (token === undefined) throw new Refusal();
    this.tokens.pop();
    return token;
  }

  private nested(read: () => string): string {
    if (++this.depth > DEEPEST) throw new Refusal();
    const tex = read();
    this.depth--;
    return tex;
  }

  /** Always in braces, without which LaTeX and KaTeX can read it differently. */
  private argument(): string {
    const token = this.next();
    return token === "{" ? this.atom(token) : `{${this.nested(() => this.atom(token))}}`;
  }

  private command(token: string): string {
    if (PACKAGE_COMMANDS.has(token.slice(1))) this.needs.add(token);
    return /^\\[a-zA-Z]/.test(token) ? `${token} ` : token;
  }

  private delimiter(): string {
    const token = this.next();
    if (!DELIMITERS.has(token)) throw new Refusal();
    return this.command(token);
  }

  private text(): string {
    if (this.next() !== "{") throw new Refusal();
    let words = "";
    for (let token = this.tokens.pop(); token !== "}"; token = this.tokens.pop()) {
      if (token === undefined || /^(\\[^ %#&_]|[{$%~])/.test(token)) throw new Refusal();
      words += token.replace("\\", "");
    }
    const tex = escapeText(words);
    if (tex === undefined) throw new Refusal();
    return `{${tex}}`;
  }

  private atom(token: string): string {
    if (token === "{") return `{${this.nested(() => this.list("}"))}}`;
    if (PLAIN_CHARACTER.test(token) || token === "~" || token === "\\ ") return token;
    if (DELIMITERS.has(token)) return this.command(token);
    const spelled = MATH_CHARACTERS.get(token);
    // One that is a script could clash with another that follows.
    if (spelled) return spelled.startsWith("{}") ? `{${spelled}}` : spelled;
    if (!token.startsWith("\\")) throw new Refusal();
    return this.construction(token.slice(1));
  }

  private construction(name: string): string {
    // Unlike amsmath's \text, \textrm needs no package.
    if (TEXTS.has(name)) return `\\${name === "text" ? "textrm" : name}${this.text()}`;
    const head = this.command(`\\${name}`);
    if (OPERATORS.has(name))
      return this.peek() === "\\limits" ? head + this.command(this.next()) : head;
    if (SYMBOLS.has(name) || WORDS.has(name) || PACKAGE_SYMBOLS.has(name)) return head;
    if (SIZERS.has(name)) return head + this.delimiter();
    if (name === "left") {
      return `${head}${this.delimiter()}${this.nested(() => this.list("\\right"))}\\right${this.delimiter()}`;
    }
    if (name === "sqrt" && this.peek() === "[") {
      return `${head}${this.next()}{${this.nested(() => this.list("]"))}}]${this.argument()}`;
    }
    if (name === "operatorname" && this.peek() === "*") throw new Refusal();
    if (ONE_ARGUMENT.has(name)) return head + this.argument();
    if (TWO_ARGUMENTS.has(name)) return head + this.argument() + this.argument();
    const capitals = ALPHABETS.has(name) ? this.argument() : "";
    if (!/^\{[A-Z]+\}$/.test(capitals)) throw new Refusal();
    return head + capitals;
  }
}

/** Undefined if it has anything that is not known to be safe. */
export function safeTex(source: string): SafeTex | undefined {
  const rewriter = new Rewriter(source);
  try {
    const tex = rewriter.list().replace(/(\\[a-zA-Z]+) (?![a-zA-Z])/g, "$1");
    return { tex, needs: [...rewriter.needs] };
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
