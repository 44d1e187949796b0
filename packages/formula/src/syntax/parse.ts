import { PlotError } from "@claryplot/core";
import { findDefinition } from "../functions/table.ts";
import type { ParamValues } from "../readings/bind.ts";
import { Cursor } from "./cursor.ts";
import { call, COMPARISONS, type Expression, literal, named } from "./expression.ts";
import { fromTex } from "./from-tex.ts";
import { bindsVariable, parseBinder, parseCall, parseName } from "./parse-calculus.ts";
import { type Evaluate, type FormParser, parsePiecewise } from "./parse-pieces.ts";
import { cycleError, DECIMAL_COMMA_ADVICE } from "./syntax-error.ts";
import { tokenize } from "./tokenize.ts";
import { type Lexeme, resolveWords, type Scope } from "./words.ts";

const MOST_LEXEMES = 3000;
const MOST_CHARACTERS = 20_000;
const DEEPEST_NESTING = 100;
const [MOST_CALLS, DEEPEST_CALL] = [2000, 30];

/** The parameters whose formulas are being read, the outermost first, and how many have been. */
interface Calls {
  readonly open: string[];
  count: number;
  readonly evaluate: Evaluate;
}

/** Each opening bracket, with its partner and the function that the pair stands for. */
const BRACKETS: ReadonlyMap<string, readonly [closer: string, name?: string]> = new Map([
  ["(", [")"]],
  ["[", ["]"]],
  ["{", ["}"]],
  ["|", ["|", "abs"]],
  ["⌊", ["⌋", "floor"]],
  ["⌈", ["⌉", "ceil"]],
]);
const ROOT_SIGNS = ["√", "∛", "∜"];

/** A formula in plain signs. One that is too long is left for the parser to refuse. */
export function plainText(source: string): string {
  return source.length > MOST_CHARACTERS ? source : fromTex(source);
}

/** `evaluate` works out the degrees and orders that a formula gives. */
export function parseSyntax(
  given: string,
  scope: Scope,
  start: number,
  evaluate: Evaluate,
): Expression {
  return parseWithin({ open: [], count: 0, evaluate }, given, scope, start);
}

function parseWithin(calls: Calls, given: string, scope: Scope, start: number): Expression {
  const source = plainText(given);
  const body = " ".repeat(start) + source.slice(start);
  if (body.trim() === "") {
    throw new PlotError("syntax", 'The formula is empty. Write one, such as "sin(x)/x".', {
      position: start,
    });
  }
  const lexemes =
    source.length > MOST_CHARACTERS ? [] : resolveWords(source, tokenize(body), scope);
  if (source.length > MOST_CHARACTERS || lexemes.length > MOST_LEXEMES) {
    const limit = `${MOST_CHARACTERS} characters and ${MOST_LEXEMES} numbers, names and signs`;
    throw new PlotError("limit", `A formula may have ${limit}. Shorten it, perhaps with sum().`);
  }
  return new Parser(new Cursor(source, lexemes), scope, calls).whole();
}

/** Recursive descent, with a method for each level of precedence, the loosest first. */
class Parser implements FormParser {
  private depth = 0;
  /** Whether the innermost open bracket is a bar, so that the next bar after a value closes it. */
  private isInBars = false;

  constructor(
    readonly cursor: Cursor,
    public scope: Scope,
    private readonly calls: Calls,
  ) {}

  whole(): Expression {
    const expression = this.expression();
    if (this.cursor.peek().kind === "end") return expression;
    if (this.cursor.isAt(")", "]", "}")) {
      throw this.cursor.error(`This "${this.cursor.peek().text}" closes nothing: remove it.`);
    }
    throw this.cursor.unexpected("an operator");
  }

  expression(isInBars = false): Expression {
    const outer = this.isInBars;
    this.isInBars = isInBars;
    const result = this.chain(["or"], () => this.chain(["and"], () => this.negation()));
    this.isInBars = outer;
    return result;
  }

  private chain(operators: string[], operand: () => Expression): Expression {
    let left = operand();
    while (this.cursor.isAt(...operators)) left = call(this.cursor.next().text, left, operand());
    return left;
  }

  private nested(parse: () => Expression): Expression {
    if (++this.depth > DEEPEST_NESTING) {
      const problem = `A formula may nest ${DEEPEST_NESTING} levels deep. Flatten it.`;
      throw this.cursor.error(problem, undefined, "limit");
    }
    const result = parse();
    this.depth--;
    return result;
  }

  private negation(): Expression {
    if (!this.cursor.accept("not")) return this.comparison();
    return this.nested(() => call("not", this.negation()));
  }

  private comparison(): Expression {
    const sum = (): Expression => this.chain(["+", "-"], () => this.product());
    let left = sum();
    let result: Expression | undefined;
    while (this.cursor.isAt(...COMPARISONS, "=")) {
      const { text } = this.cursor.next();
      const right = sum();
      const link = call(text === "=" ? "==" : text, left, right);
      result = result ? call("and", result, link) : link;
      left = right;
    }
    return result ?? left;
  }

  private product(): Expression {
    let left = this.signed();
    let operator = "*";
    for (;;) {
      if (this.cursor.isAt("*", "/", "%")) {
        operator = this.cursor.next().text;
        left = call(operator, left, this.signed());
      } else if (this.startsImpliedFactor()) {
        if (operator !== "*") {
          const forms = `a${operator}(b*c) or (a${operator}b)*c`;
          throw this.cursor.error(
            `A product with no * after "${operator}" is ambiguous: write ${forms}.`,
          );
        }
        left = call("*", left, this.signed());
      } else {
        return left;
      }
    }
  }

  private startsImpliedFactor(): boolean {
    const { kind, text } = this.cursor.peek();
    if (kind === "number" && this.cursor.peek(-1).kind !== "symbol") {
      throw this.cursor.error(
        "An operator is missing before this number: add one, such as * or ^.",
      );
    }
    if (kind !== "symbol") return kind !== "end";
    return text === "|" ? !this.isInBars : BRACKETS.has(text) || ROOT_SIGNS.includes(text);
  }

  private signed(): Expression {
    return this.nested(() => {
      if (this.cursor.accept("-")) return call("neg", this.signed());
      return this.cursor.accept("+") ? this.signed() : this.power();
    });
  }

  private power(): Expression {
    const base = this.postfix();
    if (!this.cursor.accept("^")) return base;
    const exponent = this.signed();
    const last = this.cursor.peek(-1);
    const next = this.cursor.peek();
    const isRunOn = last.kind === "number" && next.position === last.position + last.text.length;
    const isConstantBase = base.type === "number" || (base.type === "name" && base.name === "e");
    if (isConstantBase && isRunOn && next.kind === "name") {
      throw this.cursor.error(
        "The exponent is ambiguous: write e^(2*x) or e^2*x, with brackets or a *.",
      );
    }
    return call("^", base, exponent);
  }

  private postfix(): Expression {
    const operand = this.primary();
    if (this.cursor.accept("°")) return call("/", call("*", operand, named("pi")), literal(180));
    if (!this.cursor.accept("!")) return operand;
    if (this.cursor.isAt("!"))
      throw this.cursor.error('"!!" is ambiguous: write (x!)! to repeat it.');
    return call("factorial", operand);
  }

  private primary(): Expression {
    const lexeme = this.cursor.peek();
    if (lexeme.kind === "number") return this.number();
    if (lexeme.kind === "name") return parseName(this, this.cursor.next());
    if (lexeme.kind === "function") return this.application(this.cursor.next());
    if (this.cursor.isAt(...ROOT_SIGNS)) return this.root(this.cursor.next());
    const bracket = BRACKETS.get(lexeme.text);
    if (!bracket) throw this.cursor.unexpected("a number, a name or a bracket");
    const [closer, name] = bracket;
    this.cursor.next();
    const inner = this.expression(closer === "|");
    this.cursor.close(lexeme, closer);
    return name ? call(name, inner) : inner;
  }

  private number(): Expression {
    const value = Number(this.cursor.peek().text);
    if (value === Infinity) throw this.cursor.error("This number is too large: stay below 1e308.");
    this.cursor.next();
    return literal(value);
  }

  private root(sign: Lexeme): Expression {
    const radicand = this.signed();
    if (sign.text === "√") return call("sqrt", radicand);
    return call("real_nth_root", radicand, literal(2 + ROOT_SIGNS.indexOf(sign.text)));
  }

  private application(head: Lexeme): Expression {
    if (head.text === "piecewise") return parsePiecewise(this, head);
    if (bindsVariable(head.text)) return parseBinder(this, head);
    if (this.cursor.isAt("'")) {
      this.checkArity(head.text, 1, head);
      return parseCall(this, head, ["x"], () => call(head.text, named("x")));
    }
    const exponent = this.cursor.accept("^") ? this.functionExponent() : undefined;
    // Mathematica's Log[b, x] has the base first.
    const isBaseFirst =
      this.cursor.isAt("[") && this.cursor.source.startsWith("Log", head.position);
    const args = this.cursor.isAt("(", "[", "{") ? this.argumentList() : [this.bareArgument(head)];
    if (isBaseFirst) args.reverse();
    const [, base] = /^log_(\d+)$/.exec(head.text) ?? [];
    const name = base ? "log" : head.text;
    if (base) args.push(literal(Number(base)));
    this.checkArity(name, args.length, head);
    if (!exponent) return call(name, ...args);
    if (exponent.type !== "call" || exponent.name !== "neg")
      return call("^", call(name, ...args), exponent);
    const [magnitude] = exponent.args;
    const inverse = findDefinition(`arc${name}`);
    if (inverse && magnitude.type === "number" && magnitude.value === 1) {
      return call(inverse.names[0], ...args);
    }
    throw this.cursor.error(
      `A negative power of ${name} is ambiguous: put it after the bracket.`,
      head,
    );
  }

  /** The 2 of sin^2(x), or the -1 of sin^-1(x). */
  private functionExponent(): Expression {
    return this.nested(() =>
      this.cursor.accept("-") ? call("neg", this.primary()) : this.primary(),
    );
  }

  numberFor(expression: Expression, values: ParamValues = this.scope.values ?? new Map()): number {
    return this.calls.evaluate(expression, values);
  }

  parseAnother(
    text: string,
    variables: readonly string[],
    name?: string,
    values = this.scope.values,
  ): Expression {
    if (name === undefined)
      return parseSyntax(text, { variables, params: [] }, 0, this.calls.evaluate);
    const { calls, scope } = this;
    if (calls.open.includes(name)) throw cycleError([...calls.open, name]);
    if (++calls.count > MOST_CALLS || calls.open.length >= DEEPEST_CALL) {
      const problem = `A formula may call on others ${MOST_CALLS} times, ${DEEPEST_CALL} deep. Nest fewer.`;
      throw this.cursor.error(problem, undefined, "limit");
    }
    calls.open.push(name);
    const inner = { ...scope, values, variables: [...variables, ...scope.variables] };
    const body = parseWithin(calls, text, inner, 0);
    calls.open.pop();
    return body;
  }

  argumentsBinding(variable: string): Expression[] {
    const { scope } = this;
    this.scope = { ...scope, variables: [variable, ...scope.variables] };
    return this.argumentList(scope);
  }

  argumentList(afterFirst = this.scope): Expression[] {
    const opener = this.cursor.next();
    const args = [this.expression()];
    this.scope = afterFirst;
    while (this.cursor.accept(",")) args.push(this.expression());
    this.cursor.close(opener, BRACKETS.get(opener.text)?.[0] ?? ")");
    return args;
  }

  /** The 2x of "sin 2x cos x": factors up to the next function or operator. */
  private bareArgument(head: Lexeme): Expression {
    const isWholeFormula = this.cursor.index === 1 && this.cursor.peek().kind === "end";
    if (isWholeFormula) return named(this.scope.variables[0] ?? "x");
    if (this.cursor.peek().kind === "end" || this.cursor.isAt("*", "/", ")", ",", "+")) {
      throw this.cursor.error(`${head.text} needs an argument, as in ${head.text}(x).`, head);
    }
    let argument = this.signed();
    while (this.cursor.peek().kind === "name") argument = call("*", argument, this.signed());
    return argument;
  }

  private checkArity(name: string, count: number, head: Lexeme): void {
    const [least, most] = findDefinition(name)?.arity ?? [1, 1];
    if (count >= least && count <= most) return;
    const range = most === Infinity ? `${least} or more` : `${least} or ${most}`;
    const wanted = `${least === most ? least : range} argument${most === 1 ? "" : "s"}`;
    const text = this.cursor.source.slice(head.position, this.cursor.peek().position);
    const advice = count > most && /\d,\d/.test(text) ? ` ${DECIMAL_COMMA_ADVICE}` : "";
    throw this.cursor.error(`${name} takes ${wanted}, not ${count}.${advice}`, head);
  }
}
