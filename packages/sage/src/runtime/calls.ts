// Calling, and the functions that are written here and not in Python.
import { didYouMean } from "@claryplot/core";
import { isLinear } from "../math/linear.ts";
import { isNumeric } from "../math/numbers.ts";
import { hasVariables, realOf } from "../math/scalars.ts";
import { called } from "../math/symbolic.ts";
import { dictOf, drain, exactly } from "./containers.ts";
import { finish, Raised } from "./machine.ts";
import { stringOf } from "./text.ts";
import {
  Callable,
  type Dict,
  type Named,
  Paint,
  type Run,
  Stream,
  Symbolic,
  Tuple,
  typeOf,
  type Value,
} from "./values.ts";

export const NO_NAMES: Named = /* @__PURE__ */ new Map();

export function* callValue(callee: Value, args: readonly Value[], byName = NO_NAMES): Run<Value> {
  if (callee instanceof Callable) return yield* callee.run(args, byName);
  if (callee instanceof Symbolic || isLinear(callee)) return called(callee, args, byName);
  // The derivative of a line is a number here, and in Sage an expression that can be called.
  if (isNumeric(callee) && (byName.size > 0 || args.every((arg) => !hasVariables(arg))))
    return callee;
  if (callee instanceof Paint && "at" in callee.paint) {
    const [share] = exactly(1, [...args]);
    // An integer is an index into the map's table.
    const place =
      typeof share === "bigint" ? (Number(share) + 0.5) / callee.paint.size : realOf(share);
    return new Tuple(callee.paint.at(place));
  }
  const cure = isNumeric(callee)
    ? "If this is a product, write * before the bracket."
    : "Check whether its name has been given another value.";
  throw new Raised("TypeError", `This calls ${typeOf(callee)}, which is no function. ${cure}`);
}

export function callNow(callee: Value, ...args: Value[]): Value {
  return finish(callValue(callee, args));
}

export interface Parameter {
  readonly name: string;
  /** "*" takes the other arguments, and "**" the other named ones. */
  readonly star: "" | "*" | "**";
  readonly isOptional: boolean;
}

/** A value for each parameter, or undefined for one that was left out. */
export function bindArguments(
  owner: string,
  parameters: readonly Parameter[],
  args: readonly Value[],
  byName: Named,
): (Value | undefined)[] {
  const rest = new Map(byName);
  let next = 0;
  let isPositional = true;
  const values = parameters.map(({ name, star, isOptional }) => {
    if (star === "**") {
      const others = dictOf(rest);
      rest.clear();
      return others;
    }
    if (star === "*") {
      isPositional = false;
      // A bare star only ends the positional arguments.
      if (!name) return null;
      const others = args.slice(next);
      next = args.length;
      return others;
    }
    const value = isPositional && next < args.length ? args[next++] : undefined;
    if (value !== undefined && rest.has(name))
      throw new Raised("TypeError", `${owner} is given ${name} twice. Leave one out.`);
    const found = value === undefined ? rest.get(name) : value;
    rest.delete(name);
    if (found === undefined && !isOptional)
      throw new Raised(
        "TypeError",
        `${owner} needs a value for ${name}. Call it as ${usageOf(owner, parameters)}.`,
      );
    return found;
  });
  const [stray] = rest.keys();
  if (stray) {
    const names = parameters.map(({ name }) => name);
    const advice = didYouMean(stray, names) || ` Call it as ${usageOf(owner, parameters)}.`;
    throw new Raised("TypeError", `${owner} has no argument ${stray}.${advice}`);
  }
  if (next < args.length)
    throw new Raised(
      "TypeError",
      `${owner} is given ${args.length} values, which is too many. Call it as ${usageOf(owner, parameters)}.`,
    );
  return values;
}

function usageOf(owner: string, parameters: readonly Parameter[]): string {
  const words = parameters.map(
    ({ name, star, isOptional }) => star + name + (isOptional && !star ? "?" : ""),
  );
  return `${owner}(${words.join(", ")})`;
}

/** An optional argument that was left out is undefined, and so as a rule is None. One for * is a list, and one for ** a Dict. */
export type Body = ((...args: never[]) => Value) | ((...args: never[]) => void);

/** Functions by their signatures, such as "log|ln(x, base?)". */
export type Table = Readonly<Record<string, Body>>;

/** These take a generator as it is. For all others it is first run to its end, with pauses. */
const LAZY = ["next", "iter"];

/** The optional parameters for which None is a value like any other, by their functions. */
const KEEPS_NONE = new Map([
  ["next", "default"],
  ["pop", "default"],
  ["min", "default"],
  ["max", "default"],
  ["reduce", "initial"],
  ["str", "value"],
]);

export function builtin(signature: string, body: Body, ...fixed: Value[]): Callable {
  const [, name, list] = /^(.*?)\((.*)\)$/.exec(signature) ?? [];
  const parameters = (list ? list.split(", ") : []).map((text): Parameter => {
    const [, star, own, mark] = /^(\**)(\w*)(\??)$/.exec(text) ?? [];
    return { name: own, star: star as Parameter["star"], isOptional: mark !== "" };
  });
  return new Callable(name, function* (given, byName) {
    const args = [...given];
    for (const [i, arg] of given.entries())
      if (arg instanceof Stream && !LAZY.includes(name)) args[i] = yield* drain(arg);
    const values = bindArguments(name, parameters, args, byName).map((value, i) => {
      const { name: own, isOptional } = parameters[i];
      return value === null && isOptional && KEEPS_NONE.get(name) !== own ? undefined : value;
    });
    return body(...([...fixed, ...values] as never[])) ?? null;
  });
}

/** Each name of a table, with its own signature. */
export type Entries = Map<string, readonly [signature: string, body: Body]>;

export function entriesIn(table: Table): Entries {
  return new Map(
    Object.entries(table).flatMap(([key, body]) => {
      const at = key.indexOf("(");
      return key
        .slice(0, at)
        .split("|")
        .map((name) => [name, [name + key.slice(at), body]] as const);
    }),
  );
}

export function functionsIn(table: Table): Map<string, Value> {
  return new Map(Array.from(entriesIn(table), ([name, entry]) => [name, builtin(...entry)]));
}

/** The options that ** has gathered. */
export function namedIn(options: Dict): Map<string, Value> {
  return new Map(Array.from(options.entries.values(), ([key, value]) => [stringOf(key), value]));
}
