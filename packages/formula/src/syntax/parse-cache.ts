// A slider has the same formulas read again on every frame, so their trees are kept.
import { parseFormula } from "../parse-formula.ts";
import type { ParamValues } from "../readings/bind.ts";
import type { Expression } from "./expression.ts";
import type { Scope } from "./words.ts";

const MOST_KEPT = 2000;
const LONGEST_KEPT = 500;

interface Kept {
  readonly expression: Expression;
  /** Whether some parameters would answer all that the parser asked as the last ones did. */
  readonly checks: readonly ((values: ParamValues) => boolean)[];
}

const kept = new Map<string, Kept>();

function textOf(values: ParamValues, name: string): string | undefined {
  const formula = values.formulaOf?.(name);
  return formula && `${formula.args} ${formula.text}`;
}

export function parseOnce(text: string, scope: Scope, start?: number): Expression {
  const { values, variables, params, isNumber } = scope;
  if (!values || text.length > LONGEST_KEPT || params.length > LONGEST_KEPT)
    return parseFormula(text, scope, start);
  const key = `${variables} ${params} ${isNumber} ${start} ${text}`;
  const known = kept.get(key);
  if (known?.checks.every((check) => check(values))) return known.expression;

  const checks: Kept["checks"][number][] = [];
  const watched: ParamValues = {
    keys: () => values.keys(),
    get(name) {
      const value = values.get(name);
      checks.push((others) => Object.is(others.get(name), value));
      return value;
    },
    formulaOf(name) {
      const own = textOf(values, name);
      checks.push((others) => textOf(others, name) === own);
      return values.formulaOf?.(name);
    },
  };
  const expression = parseFormula(text, { ...scope, values: watched }, start);
  if (kept.size >= MOST_KEPT) kept.clear();
  if (checks.length <= LONGEST_KEPT) kept.set(key, { expression, checks });
  return expression;
}
