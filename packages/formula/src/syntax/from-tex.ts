// Rewrites a formula that was pasted as TeX in plain signs.
import type { PlotError, PlotErrorCode } from "@claryplot/core";
import { findDefinition } from "../functions/table.ts";
import { isGreekName } from "./constants.ts";
import { formulaError } from "./syntax-error.ts";

const TOKEN = /\\(?:begin|end)\s*\{\w+\}|\\[a-zA-Z]+|\\.|./gs;
/** In a JavaScript string, "\frac" with one backslash starts with a form feed. */
const SWALLOWED = /\f(?=rac)|\t(?=imes|heta|an|ext)|\r(?=ight)|[\b](?=eta|inom|egin)/;

/** Commands, without their backslashes, by the signs that they stand for. */
const SIGNS: Readonly<Record<string, string>> = {
  "\n": "\\",
  " ": "left right big Big bigl bigr Bigl Bigr bigg Bigg displaystyle quad qquad limits , ; : !",
  "*": "cdot times",
  "/": "div",
  "%": "bmod",
  "<": "lt",
  ">": "gt",
  "<=": "le leq leqslant",
  ">=": "ge geq geqslant",
  "!=": "ne neq",
  "|": "vert lvert rvert",
  "(": "{",
  ")": "}",
  "⌊": "lfloor",
  "⌋": "rfloor",
  "⌈": "lceil",
  "⌉": "rceil",
  "∞": "infty",
  "∧": "land wedge",
  "∨": "lor vee",
};

/** What may follow the term of a sum, outside any brackets. */
const TERM_ENDS = /^([-+=<>,&)\]}]|\\([lg]eq?|neq?|\\|end.*))$/;
const DEEPEST = 100;

class TexReader {
  private readonly tokens: string[];
  private index = 0;
  private depth = 0;

  constructor(private readonly source: string) {
    this.tokens = source.match(TOKEN) ?? [];
  }

  /** Up to a token that `isEnd` picks out, which is left to read. Brackets are read whole. */
  until(isEnd: (token: string) => boolean): string {
    let text = "";
    let open = 0;
    while (this.index < this.tokens.length && !(open === 0 && isEnd(this.peek()))) {
      open += Number("([".includes(this.peek())) - Number(")]".includes(this.peek()));
      text += this.next(text);
    }
    return text;
  }

  private peek(): string {
    return this.tokens[this.index] ?? "";
  }

  private accept(token: string): boolean {
    while (/^(\s|\\limits)$/.test(this.peek())) this.index++;
    if (this.peek() !== token) return false;
    this.index++;
    return true;
  }

  private fault(problem: string, code?: PlotErrorCode): PlotError {
    return formulaError(
      this.source,
      this.tokens.slice(0, this.index).join("").length,
      problem,
      code,
    );
  }

  /** A group without its braces, or one token. */
  private argument(): string {
    if (++this.depth > DEEPEST)
      throw this.fault(`A formula may nest ${DEEPEST} levels deep. Flatten it.`, "limit");
    const isGroup = this.accept("{");
    const text = isGroup ? this.until((token) => token === "}") : this.next("");
    if (text === "" || (isGroup && !this.accept("}")))
      throw this.fault("The TeX lacks an argument or a closing brace here. Add it.");
    this.depth--;
    return text;
  }

  private next(before: string): string {
    const token = this.tokens[this.index++] ?? "";
    if (token === "{") {
      this.index--;
      return `(${this.argument()})`;
    }
    if (token === "^") return this.accept("\\circ") ? "°" : `^(${this.argument()})`;
    if (token === "_") return `_${this.argument().trim()} `;
    if (/^(\\?\s|~)$/.test(token)) return " ";
    return token.startsWith("\\") ? this.command(token.slice(1), before) : token;
  }

  private command(name: string, before: string): string {
    if (/^[dtc]?frac$/.test(name)) {
      const [top, bottom] = [this.argument(), this.argument()];
      if (/\d\s*$/.test(before) && /^\d+$/.test(top + bottom))
        throw this.fault("A mixed number is ambiguous: put + or * before its fraction.");
      return `((${top})/(${bottom}))`;
    }
    if (name === "sqrt" && this.accept("[")) {
      const order = this.until((token) => token === "]");
      this.accept("]");
      return ` real_nth_root(${this.argument()}, ${order})`;
    }
    if (name === "sqrt") return ` sqrt(${this.argument()})`;
    if (name === "binom") return ` binomial(${this.argument()}, ${this.argument()})`;
    if (name === "log") return this.accept("_") ? this.logarithm(this.argument()) : " log ";
    if (name === "sum" || name === "prod") return this.series(name);
    if (/^begin\s*\{cases\}$/.test(name)) return this.cases();
    if (/^(operatorname|mathrm|text)$/.test(name)) return ` ${this.argument()} `;
    const sign = Object.keys(SIGNS).find((key) => SIGNS[key].split(" ").includes(name));
    const word = name.replace(/^var/, "");
    if (sign ?? (findDefinition(word) || isGreekName(word)))
      return sign ?? ` ${word}${this.peek() === "_" ? "" : " "}`;
    throw this.fault(`The TeX command \\${name} has no meaning in a formula. Write it without.`);
  }

  private logarithm(base: string): string {
    if (/^\d+$/.test(base)) return ` log_${base} `;
    this.accept("\\left");
    if (!this.accept("(")) return ` log(${this.argument()}, ${base})`;
    return ` log(${this.until((token) => token === ")")}, ${base}`;
  }

  private series(name: string): string {
    const [index, from] = this.accept("_") ? this.argument().split("=") : [];
    if (!from || !this.accept("^"))
      throw this.fault(`Give \\${name} its ends, as in \\${name}_{k=1}^{10}.`);
    const to = this.argument();
    const sign = this.accept("-") ? "-" : "";
    return ` ${name}(${sign}${this.until((token) => TERM_ENDS.test(token))}, ${index}, ${from}, ${to})`;
  }

  private cases(): string {
    const body = this.until((token) => token.startsWith("\\end"));
    this.index++;
    const rows = body.split("\n").filter((row) => row.trim() !== "");
    const pieces = rows.map((row) => {
      const [value, condition = ""] = row
        .split("&")
        .map((cell) => cell.replace(/\b(if|for|otherwise|else)\b|[,.;]\s*$/g, ""));
      return `${condition.trim() || "True"}, ${value}`;
    });
    return ` piecewise(${pieces.join(", ")})`;
  }
}

/** A formula that holds no TeX stays as it is. */
export function fromTex(source: string): string {
  const swallowed = source.search(SWALLOWED);
  if (swallowed >= 0)
    throw formulaError(
      source,
      swallowed,
      "A backslash has been lost. In a JavaScript string, double each one, or use String.raw.",
    );
  const bare = source.replace(/^\s*(?:\$\$?|\\[([])(.*?)(?:\$\$?|\\[)\]])\s*$/s, "$1");
  return bare === source && !/\\|_\{/.test(source) ? source : readTex(bare);
}

function readTex(tex: string): string {
  return new TexReader(tex).until(() => false);
}
