import { didYouMean } from "@claryplot/core";
import { findDefinition, FUNCTION_NAMES } from "../functions/table.ts";
import type { ParamValues } from "../readings/bind.ts";
import { CONSTANTS, GREEK_NAMES, isGreekName } from "./constants.ts";
import { formulaError } from "./syntax-error.ts";
import type { Token } from "./tokenize.ts";

/** The names that a formula may use beside the built-in ones. */
export interface Scope {
  readonly variables: readonly string[];
  readonly params: readonly string[];
  /** Their values and formulas, for what is worked out while parsing. */
  readonly values?: ParamValues;
  /** Whether a number is wanted, and not a function. */
  readonly isNumber?: boolean;
}

export interface Lexeme extends Omit<Token, "kind"> {
  readonly kind: "number" | "name" | "function" | "symbol" | "end";
}

const KEYWORDS = ["and", "or", "not"];
const FORMS: ReadonlyMap<string, string> = new Map([
  ["piecewise", "piecewise"],
  ["cases", "piecewise"],
  ["sum", "sum"],
  ["product", "product"],
  ["prod", "product"],
  ["integral", "integral"],
  ["integrate", "integral"],
  ["find_root", "find_root"],
  ["diff", "diff"],
  ["derivative", "diff"],
  ["taylor", "taylor"],
]);
const USUAL_VARIABLES = ["x", "y", "t", "theta"];
const LONGEST_RUN = 24;
/** Functions whose names are also common for parameters, which then keep them. */
const YIELDING = /^(psi|diff|derivative|integral|taylor)$/;

/** Tells functions from other names, mends their case, and splits runs such as "2pix" or "xsinx". */
export function resolveWords(source: string, tokens: readonly Token[], scope: Scope): Lexeme[] {
  const indices = tokens.filter((_, i) => isBetweenCommas(tokens, i)).map(({ text }) => text);
  const vocabulary = new Vocabulary(scope, indices);
  return tokens.flatMap((token, i): Lexeme[] => {
    const { kind, text, position } = token;
    if (kind !== "word") return [{ kind, text, position }];
    const isCalled = tokens[i + 1].text === "(" || tokens[i + 1].text === "'";
    const logBase = /^log_(\d+)$/i.exec(text);
    if (logBase) return [{ kind: "function", text: `log_${logBase[1]}`, position }];
    // A function's bare name, as in plot("gamma"), stands for its graph.
    const isAlone =
      tokens.length === 2 &&
      !scope.isNumber &&
      !vocabulary.isDeclared(text) &&
      !YIELDING.test(text);
    const whole = vocabulary.lookUp(text, isCalled || isAlone);
    if (whole) return [{ ...whole, position }];
    const pieces = isGreekName(text) ? undefined : vocabulary.split(text, position, isCalled);
    if (pieces && /^log(2|10)$/.test(pieces[0].text)) {
      throw formulaError(
        source,
        position,
        `"${text}" is ambiguous: write log(2*x), or log(x, 2) for a base.`,
      );
    }
    if (pieces) return pieces;
    if (isCalled && !looksLikeSymbol(GREEK_NAMES.get(text) ?? text)) {
      const advice =
        text === "lg"
          ? " Write log10 or log2."
          : didYouMean(text, [...FUNCTION_NAMES, ...FORMS.keys()]);
      const cure =
        advice ||
        ` Define it, as in { params: { "${text}(x)": "x^2" } }, or put * after a parameter.`;
      throw formulaError(
        source,
        position,
        `There is no function "${text}".${cure}`,
        "unknown-name",
      );
    }
    return [{ kind: "name", text: GREEK_NAMES.get(text) ?? text, position }];
  });
}

/** Whether a name is one letter, Latin or Greek, with at most a subscript. */
export function looksLikeSymbol(name: string): boolean {
  return /^\p{L}(_\w+)?$/u.test(name) || isGreekName(name);
}

/** The index of a sum is declared after its use: sum(sin(kx), k, 1, 5). */
function isBetweenCommas(tokens: readonly Token[], i: number): boolean {
  const isShortWord = tokens[i].kind === "word" && tokens[i].text.length === 1;
  return isShortWord && tokens[i - 1]?.text === "," && tokens[i + 1].text === ",";
}

type Meaning = Omit<Lexeme, "position">;

class Vocabulary {
  private readonly variables: readonly string[];
  private readonly declared: ReadonlySet<string>;

  private readonly values: ParamValues | undefined;

  constructor({ variables, params, values }: Scope, indices: readonly string[]) {
    this.values = values;
    this.variables = variables.length > 0 ? variables : USUAL_VARIABLES;
    this.declared = new Set([...this.variables, ...params, ...indices]);
  }

  isDeclared(word: string): boolean {
    return this.declared.has(word);
  }

  lookUp(word: string, isCalled: boolean): Meaning | undefined {
    const spelt = this.declared.has(word) ? word : (GREEK_NAMES.get(word) ?? word);
    const lower = spelt.toLowerCase();
    const functionName = FORMS.get(lower) ?? findDefinition(lower)?.names[0];
    if (KEYWORDS.includes(lower)) return { kind: "symbol", text: lower };
    const isBuiltIn =
      isCalled && functionName && !YIELDING.test(spelt) && !this.values?.formulaOf?.(spelt)?.args;
    if (this.declared.has(spelt) && !isBuiltIn) return { kind: "name", text: spelt };
    // Beta, gamma and zeta are also letters, whose values may be given later.
    const mayBeName = isGreekName(spelt) || YIELDING.test(spelt);
    if (functionName && (isCalled || !mayBeName)) {
      return { kind: "function", text: functionName };
    }
    if (CONSTANTS.has(spelt)) return { kind: "name", text: spelt };
    const known = [...this.variables, ...CONSTANTS.keys()];
    const text = known.find((name) => name.toLowerCase() === lower);
    return text === undefined ? undefined : { kind: "name", text };
  }

  /** The word as a run of known words, the longest first. */
  split(word: string, position: number, isCalled: boolean): Lexeme[] | undefined {
    if (word.length > LONGEST_RUN) return undefined;
    const pieces: Lexeme[] = [];
    for (let start = 0; start < word.length;) {
      const previous = pieces.at(-1);
      const found = this.longestAt(word, start, previous?.kind === "function");
      if (!found) return undefined;
      pieces.push({ ...found.meaning, position: position + start });
      start += found.length;
    }
    // "sine(x)" and "expt(x)" are slips, not the sine of e·x.
    const hasInnerFunction = pieces.slice(0, -1).some(({ kind }) => kind === "function");
    const endsInFunction = pieces[pieces.length - 1].kind === "function";
    if (isCalled && hasInnerFunction && !endsInFunction) return undefined;
    // So are "sine", "pie" and "pii".
    const isStrayLetter = ({ text }: Lexeme): boolean =>
      /^[iI]$/.test(text) && !this.declared.has(text);
    const endsInE = pieces[pieces.length - 1].text === "e";
    const before = pieces[pieces.length - 2];
    if (endsInE && !this.declared.has(before?.text)) return undefined;
    return pieces.slice(1).some(isStrayLetter) ? undefined : pieces;
  }

  private longestAt(
    word: string,
    start: number,
    allowsDigits: boolean,
  ): { meaning: Meaning; length: number } | undefined {
    const digits = allowsDigits ? /^\d+/.exec(word.slice(start)) : null;
    if (digits) return { meaning: { kind: "number", text: digits[0] }, length: digits[0].length };
    for (let end = word.length; end > start; end--) {
      const piece = word.slice(start, end);
      const meaning = this.lookUp(piece, false) ?? loneGreekLetter(piece);
      if (meaning && meaning.kind !== "symbol") return { meaning, length: end - start };
    }
    return undefined;
  }
}

function loneGreekLetter(piece: string): Meaning | undefined {
  const text = GREEK_NAMES.get(piece);
  return text === undefined ? undefined : { kind: "name", text };
}
