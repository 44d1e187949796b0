// Making a function, and calling one.
import { bindArguments, callValue, type Parameter } from "../runtime/calls.ts";
import { itemsOf, pairsOf } from "../runtime/containers.ts";
import { LIMITS, machine, pastLimit, Scope, spend } from "../runtime/machine.ts";
import { stringOf } from "../runtime/text.ts";
import { Callable, type Place, Tuple, type Value } from "../runtime/values.ts";
import { compileGenerator, compileItems } from "./collections.ts";
import { type Phrase, split } from "./parse.ts";
import { type Compile, type Evaluate, reach } from "./steps.ts";

function isNamed([first, second]: readonly Phrase[]): boolean {
  return first.type === "**" || second?.type === "AssignOp";
}

/** That of the function's own name, which in a.b() is b. */
function placeOfCall(callee: Phrase): Place {
  const { type, children } = callee;
  return (type === "MemberExpression" ? children[children.length - 1] : callee).place;
}

export function compileCall({ children: [first, list] }: Phrase, compile: Compile): Evaluate {
  const callee = compile(first);
  const place = placeOfCall(first);
  const { inside } = list;
  const generator = inside.some(({ type }) => type === "for")
    ? compileGenerator(inside, compile)
    : undefined;
  const parts = generator ? [] : split(inside, ",");
  const args = parts.filter((part) => !isNamed(part)).map((part) => compileItems(part, compile));
  const options = parts
    .filter(isNamed)
    .map((part) => ({ name: part[0].text, evaluate: compile(part[part.length - 1]) }));
  return function* (scope) {
    const target = yield* callee(scope);
    let values: Value[] = generator ? [generator(scope)] : [];
    for (const arg of args) values = values.concat(yield* arg(scope));
    const byName = new Map<string, Value>();
    for (const { name, evaluate } of options) {
      const value = yield* evaluate(scope);
      for (const [key, own] of name === "**" ? pairsOf(value) : [[name, value]])
        byName.set(stringOf(key), own);
    }
    reach(place);
    if (machine().isDue()) yield undefined;
    const result = yield* callValue(target, values, byName);
    machine().place = place;
    return result;
  };
}

function parametersIn(
  list: Phrase | undefined,
  compile: Compile,
): (Parameter & { readonly usual?: Evaluate })[] {
  const nodes = list?.children.filter(({ type }) => !/^(\(|\)|TypeDef)$/.test(type)) ?? [];
  return split(nodes, ",")
    .filter(([{ text }]) => text !== "/")
    .map(([first, second, third]) => {
      const star = first.text === "*" || first.text === "**" ? first.text : "";
      const usual = second?.type === "AssignOp" ? compile(third) : undefined;
      return {
        name: (star ? second : first)?.text ?? "",
        star,
        isOptional: usual !== undefined,
        usual,
      };
    });
}

/** Makes a function in a scope. `body` is run in a scope that holds its arguments. */
export function compileFunction(
  name: string,
  list: Phrase | undefined,
  body: Evaluate,
  compile: Compile,
): Evaluate {
  const parameters = parametersIn(list, compile);
  return function* (scope) {
    const defaults: (Value | undefined)[] = [];
    for (const { usual } of parameters) defaults.push(usual && (yield* usual(scope)));
    spend(20);
    const callable = new Callable(name, function* (args, byName) {
      const inner = new Scope(scope);
      spend(8);
      bindArguments(name, parameters, args, byName).forEach((given, i) => {
        const value = given === undefined ? (defaults[i] ?? null) : given;
        const isRest = parameters[i].star === "*" && value !== null;
        inner.names.set(parameters[i].name, isRest ? new Tuple(itemsOf(value)) : value);
      });
      const running = machine();
      try {
        if (++running.depth > LIMITS.depth)
          throw pastLimit(
            `Calls may lie ${LIMITS.depth} deep`,
            `Check that ${name} stops calling itself.`,
          );
        return yield* body(inner);
      } finally {
        running.depth--;
      }
    });
    callable.serial = ++machine().world.functionCount;
    callable.parameters = new Map(
      parameters.flatMap(({ name: key, star }, i) => (star ? [] : [[key, defaults[i]]])),
    );
    return callable;
  };
}
