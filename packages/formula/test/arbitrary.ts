import fc from "fast-check";
import { specialFunctions } from "../src/functions/special.ts";
import { DEFINITIONS } from "../src/functions/table.ts";
import { call, literal, named } from "../src/syntax/expression.ts";

const number = fc
  .oneof(fc.integer({ min: 0, max: 5 }), fc.constantFrom(0.5, 2.5, 1e-7, 1e21, 1 / 3))
  .map(literal);
const leaf = fc.oneof(number, fc.constantFrom("x", "x", "x", "pi", "e").map(named));

/** Random formulas in x. The special functions have enclosure tests of their own, and are slow. */
export function formulas({ withSpecial }) {
  const definitions = DEFINITIONS.filter(
    (definition) => withSpecial || !specialFunctions.includes(definition),
  );
  const operators = definitions.filter(({ names }) => "+-*/^".includes(names[0]));
  return fc.letrec((tie) => {
    const callOf = (choices) =>
      fc.constantFrom(...choices).chain(({ names, arity = [1, 1] }) => {
        const args = fc.array(tie("formula"), {
          minLength: arity[0],
          maxLength: Math.min(arity[1], 3),
        });
        return args.map((values) => call(names[0], ...values));
      });
    const piecewise = fc
      .tuple(leaf, leaf, tie("formula"), tie("formula"), fc.boolean())
      .map(([a, b, yes, no, isTotal]) => ({
        type: "piecewise",
        cases: [[call("<", a, b), yes], ...(isTotal ? [[named("True"), no]] : [])],
      }));
    const sum = tie("formula").map((term) => ({
      type: "sum",
      term: call("*", named("k"), term),
      index: "k",
      from: literal(1),
      to: literal(3),
    }));
    const choices = [
      callOf(operators),
      callOf(operators),
      callOf(definitions),
      callOf(definitions),
      callOf(definitions),
    ];
    return {
      formula: fc.oneof({ maxDepth: 4, depthSize: "large" }, leaf, ...choices, piecewise, sum),
    };
  }).formula;
}
