import type { PlotError, PlotErrorCode } from "@claryplot/core";
import { DECIMAL_COMMA_ADVICE, formulaError } from "./syntax-error.ts";
import type { Lexeme } from "./words.ts";

/** Steps through a formula's lexemes, and words the errors of being at the wrong one. */
export class Cursor {
  index = 0;

  constructor(
    readonly source: string,
    private readonly lexemes: readonly Lexeme[],
  ) {}

  peek(offset = 0): Lexeme {
    const index = Math.max(0, Math.min(this.index + offset, this.lexemes.length - 1));
    return this.lexemes[index];
  }

  next(): Lexeme {
    const lexeme = this.peek();
    this.index++;
    return lexeme;
  }

  isAt(...symbols: string[]): boolean {
    return this.peek().kind === "symbol" && symbols.includes(this.peek().text);
  }

  /** Steps over the symbol if it comes next. */
  accept(symbol: string): boolean {
    if (!this.isAt(symbol)) return false;
    this.index++;
    return true;
  }

  close(opener: Lexeme, closer: string): void {
    if (this.accept(closer)) return;
    if (this.peek().kind !== "end") throw this.unexpected(`"${closer}"`);
    throw this.error(`This "${opener.text}" is never closed: add "${closer}".`, opener);
  }

  error(problem: string, at: Lexeme = this.peek(), code?: PlotErrorCode): PlotError {
    return formulaError(this.source, at.position, problem, code);
  }

  unexpected(wanted: string): PlotError {
    const { kind, text } = this.peek();
    if (kind === "end") return this.error(`The formula ends too soon: ${wanted} should follow.`);
    if (this.isAt(",")) {
      const isBetweenDigits = this.peek(-1).kind === "number" && this.peek(1).kind === "number";
      const cure = isBetweenDigits ? DECIMAL_COMMA_ADVICE : "Give several formulas as a list.";
      return this.error(`A comma only separates a function's arguments. ${cure}`);
    }
    return this.error(`Found "${text}" where ${wanted} should be.`);
  }
}
