// Parses piecewise definitions.
import type { ParamValues } from "../readings/bind.ts";
import type { Cursor } from "./cursor.ts";
import {
  call,
  type Expression,
  isCondition,
  literal,
  named,
  type Piecewise,
} from "./expression.ts";
import type { Lexeme, Scope } from "./words.ts";

/** What these forms need of the parser. */
export interface FormParser {
  readonly cursor: Cursor;
  readonly scope: Scope;
  expression(): Expression;
  argumentList(): Expression[];
  /** The number that a part with no variables stands for. */
  numberFor(expression: Expression, values?: ParamValues): number;
  /** The same, where the first argument has one more variable. */
  argumentsBinding(variable: string): Expression[];
  /** Reads another formula: a parameter's, by its name, or a rule. */
  parseAnother(
    text: string,
    variables: readonly string[],
    name?: string,
    values?: ParamValues,
  ): Expression;
}

export type Evaluate = (expression: Expression, values: ParamValues) => number;

type Case = Piecewise["cases"][number];

const PIECEWISE_USAGE =
  "Write piecewise(x < 0, -x, x^2), or a list of pairs: piecewise([(x < 0, -x), ([0, 2], x^2)]).";

export function parsePiecewise(parser: FormParser, head: Lexeme): Expression {
  const { cursor } = parser;
  if (!cursor.isAt("(")) throw cursor.error(PIECEWISE_USAGE, head);
  const cases = readCases(parser);
  if (cases.length === 0 || !cases.every(([condition]) => isCondition(condition))) {
    throw cursor.error(`Each piece needs a condition and a value. ${PIECEWISE_USAGE}`, head);
  }
  return { type: "piecewise", cases };
}

function readCases(parser: FormParser): Case[] {
  const { cursor } = parser;
  const isListed = cursor.peek(1).text === "[";
  // SymPy writes its pairs with no list round them.
  if (!isListed && !commaAhead(parser, 1)) return flatCases(parser.argumentList());
  const bracket = cursor.next();
  const list = isListed ? cursor.next() : undefined;
  const cases = [pair(parser)];
  while (cursor.accept(",")) cases.push(pair(parser));
  if (list) cursor.close(list, "]");
  cursor.close(bracket, ")");
  return cases;
}

function flatCases(args: readonly Expression[]): Case[] {
  const cases: Case[] = [];
  for (let i = 0; i + 1 < args.length; i += 2) cases.push([args[i], args[i + 1]]);
  if (cases.length > 0 && args.length % 2 === 1) cases.push([named("True"), args[args.length - 1]]);
  return cases;
}

function pair(parser: FormParser): Case {
  const { cursor } = parser;
  if (!cursor.isAt("(", "[")) throw cursor.error(`A pair should start here. ${PIECEWISE_USAGE}`);
  const opener = cursor.next();
  const first = commaAhead(parser, 0) ? intervalCondition(parser) : parser.expression();
  if (!cursor.accept(",")) throw cursor.unexpected("a comma and the piece's value");
  const second = parser.expression();
  cursor.close(opener, opener.text === "(" ? ")" : "]");
  return isCondition(second) && !isCondition(first) ? [second, first] : [first, second];
}

/** How far ahead the first comma of its own lies, if a bracket opens so far ahead that has one. */
export function commaAhead({ cursor }: FormParser, ahead: number): number | undefined {
  if (!["(", "["].includes(cursor.peek(ahead).text)) return undefined;
  let depth = 1;
  for (let offset = ahead + 1; depth > 0 && cursor.peek(offset).kind !== "end"; offset++) {
    const { text } = cursor.peek(offset);
    if (text === "," && depth === 1) return offset;
    if (text === "(" || text === "[") depth++;
    if (text === ")" || text === "]") depth--;
  }
  return undefined;
}

/** An interval of the variable; a square bracket includes its end. */
function intervalCondition(parser: FormParser): Expression {
  const { cursor, scope } = parser;
  // Before the variable is known, it must not be mistaken for one of the formula's names.
  const variable = scope.variables.length > 0 ? named(scope.variables[0]) : literal(0);
  const lowerSign = cursor.next().text === "[" ? "<=" : "<";
  const lower = parser.expression();
  if (!cursor.accept(",")) throw cursor.unexpected("a comma");
  const upper = parser.expression();
  if (!cursor.isAt(")", "]")) throw cursor.unexpected("the interval's closing bracket");
  const upperSign = cursor.next().text === "]" ? "<=" : "<";
  return call("and", call(lowerSign, lower, variable), call(upperSign, variable, upper));
}
