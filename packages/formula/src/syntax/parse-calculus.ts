// Parses the forms that name a variable of their own, and calls of the figure's functions.
// Derivatives, Taylor polynomials and those calls are written out here, so nothing later meets them.
import { derivative } from "../algebra/derivative.ts";
import { checkSize, substitute } from "../algebra/substitute.ts";
import { taylorPolynomial } from "../algebra/taylor.ts";
import type { ParamValues } from "../readings/bind.ts";
import { CONSTANTS } from "./constants.ts";
import { type Expression, named, namesIn, type Series } from "./expression.ts";
import { commaAhead, type FormParser } from "./parse-pieces.ts";
import type { Lexeme } from "./words.ts";

const HIGHEST_DEGREE = 100;

const USAGE: Readonly<Record<string, readonly [least: number, most: number, example: string]>> = {
  sum: [4, 4, "a term, an index and two ends, as in sum(x^k/k, k, 1, 10)"],
  product: [4, 4, "a term, an index and two ends, as in product(x - k, k, 1, 10)"],
  integral: [4, 4, "a formula, its variable and two ends, as in integral(t^2, t, 0, x)"],
  find_root: [4, 4, "a formula, its variable and two ends, as in find_root(t^2 - 2, t, 0, 2)"],
  diff: [2, 3, "a formula, its variable and perhaps an order, as in diff(sin(x), x, 2)"],
  taylor: [4, 4, "a formula, its variable, a centre and a degree, as in taylor(sin(x), x, 0, 5)"],
};

export function bindsVariable(name: string): boolean {
  return Object.hasOwn(USAGE, name);
}

function readDegree(parser: FormParser, expression: Expression, head: Lexeme): number {
  const degree = parser.numberFor(expression);
  if (Number.isInteger(degree) && degree >= 0 && degree <= HIGHEST_DEGREE) return degree;
  const problem = `${head.text} is given the order ${degree}. Give a whole number from 0 to ${HIGHEST_DEGREE}.`;
  throw parser.cursor.error(problem, head, degree > HIGHEST_DEGREE ? "limit" : "invalid-argument");
}

const rules = new Map<string, Expression>();

function derive(
  parser: FormParser,
  expression: Expression,
  variable: string,
  order = 1,
): Expression {
  function readRule(text: string): Expression {
    const rule = rules.get(text) ?? parser.parseAnother(text, ["a", "b", "d"]);
    rules.set(text, rule);
    return rule;
  }
  let result = expression;
  for (let i = 0; i < order; i++) result = derivative(result, variable, readRule);
  return result;
}

export function parseBinder(parser: FormParser, head: Lexeme): Expression {
  const { cursor, scope } = parser;
  const [least, most, example] = USAGE[head.text];
  const comma = commaAhead(parser, 0);
  const args = comma ? parser.argumentsBinding(cursor.peek(comma + 1).text) : [];
  const [term, index, third, fourth] = args;
  if (args.length < least || args.length > most || index.type !== "name")
    throw cursor.error(`${head.text} takes ${example}.`, head);
  const variable = index.name;
  if (head.text === "diff")
    return derive(parser, term, variable, third ? readDegree(parser, third, head) : 1);
  if (head.text !== "taylor")
    return { type: head.text as Series["type"], term, index: variable, from: third, to: fourth };

  const others = [...namesIn(term)].filter((name) => name !== variable).concat(...namesIn(third));
  const isNumber = (name: string): boolean =>
    !scope.variables.includes(name) &&
    (scope.params.includes(name) || Number.isFinite(CONSTANTS.get(name)?.value));
  return taylorPolynomial(term, {
    variable,
    center: third,
    degree: readDegree(parser, fourth, head),
    derive: (part) => derive(parser, part, variable),
    valueOf: others.every(isNumber) ? (part) => parser.numberFor(part) : undefined,
  });
}

/** The primes and arguments that follow a function's name. */
export function parseCall(
  parser: FormParser,
  head: Lexeme,
  names: readonly string[],
  bodyFor: (args: ReadonlyMap<string, Expression>) => Expression,
): Expression {
  const { cursor } = parser;
  let order = 0;
  while (cursor.accept("'")) order++;
  // A function's bare name stands for its value at its own variables.
  const args = cursor.isAt("(") ? parser.argumentList() : names.map(named);
  const usage = `${head.text}(${names.join(", ")})`;
  if (args.length !== names.length)
    throw cursor.error(
      `${usage} takes ${names.length} arguments, not ${args.length}.`.replace(
        " 1 arguments",
        " 1 argument",
      ),
      head,
    );
  if (order > 0 && names.length > 1)
    throw cursor.error(
      `A prime is for a function of one variable. Write diff(${usage}, ${names[0]}).`,
      head,
    );
  const values = new Map(names.map((name, i) => [name, args[i]]));
  return checkSize(substitute(derive(parser, bodyFor(values), names[0], order), values));
}

/** Lets an argument serve as a count, such as the degree of a Taylor polynomial. */
function withArguments(parser: FormParser, args: ReadonlyMap<string, Expression>): ParamValues {
  const { values = new Map<string, number>() as ParamValues } = parser.scope;
  return {
    keys: () => values.keys(),
    formulaOf: (name) => values.formulaOf?.(name),
    get(name) {
      const argument = args.get(name);
      if (!argument) return values.get(name);
      const isFixed = [...namesIn(argument)].every(
        (one) => values.get(one) !== undefined || CONSTANTS.has(one),
      );
      return isFixed ? parser.numberFor(argument, values) : undefined;
    },
  };
}

/** A name, which may be one of the figure's functions or stand for a formula. */
export function parseName(parser: FormParser, head: Lexeme): Expression {
  const { cursor, scope } = parser;
  const { text: name } = head;
  const isVariable = scope.variables.includes(name);
  const own = isVariable ? undefined : scope.values?.formulaOf?.(name);
  if (own?.args) {
    const { text, args: names } = own;
    return parseCall(parser, head, names, (args) =>
      parser.parseAnother(text, names, name, withArguments(parser, args)),
    );
  }

  // A parameter that is a variable here makes those that follow it vary too.
  const mayVary = own && scope.variables.some((variable) => scope.params.includes(variable));
  if (own && (mayVary || scope.values?.get(name) === undefined)) {
    const body = parser.parseAnother(own.text, [], name);
    const free = [...namesIn(body)].filter(
      (one) => !scope.params.includes(one) && !CONSTANTS.has(one),
    );
    return free.length === 1 && cursor.isAt("(", "'")
      ? parseCall(parser, head, free, () => body)
      : body;
  }
  const isKnown = isVariable || scope.params.includes(name);
  if (cursor.isAt("'") || (!isKnown && cursor.isAt("(") && commaAhead(parser, 0))) {
    const cure = `Define it, as in { params: { "${name}(x)": "x^2" } }.`;
    throw cursor.error(`There is no function "${name}". ${cure}`, head, "unknown-name");
  }
  return named(name);
}
