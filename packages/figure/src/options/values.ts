// Works parameters out from each other. This is the one place where that is done.
import { PlotError } from "@claryplot/core";
import { cycleError, evaluateConstant, type ParamValues } from "@claryplot/formula";
import type { Contents } from "./coordinates.ts";
import { isUnknownName } from "./following.ts";
import { isVerbatim, keyOfParameter, NO_PARAMS, type ParameterTable } from "./params.ts";

export interface Values extends Required<ParamValues> {
  /** The same for two sets of parameters that have the same names. */
  readonly signature: string;
  /** Tells the turns of a repeat apart. */
  readonly turn: string;
  isHidden(name: string): boolean;
  /** What the plots so far have put on each axis. A sum adds to it as it goes. */
  readonly contents?: Contents;
}

const LONGEST_CHAIN = 100;
const known = new WeakMap<ParameterTable, Values>();

function resolve(all: ParameterTable): Values {
  const table = new Map([...all].filter(([, parameter]) => !isVerbatim(parameter)));
  const found = new Map<string, number | undefined>();
  const open: string[] = [];

  /** Undefined for a formula that has a variable, which is then put in wherever its name is used. */
  function workOut(name: string, formula: string): number | undefined {
    if (open.includes(name)) throw cycleError([...open, name]);
    if (open.length >= LONGEST_CHAIN)
      throw new PlotError(
        "limit",
        `A parameter may follow others ${LONGEST_CHAIN} deep. Shorten the chain that leads to ${name}.`,
      );
    open.push(name);
    try {
      return evaluateConstant(formula, values);
    } catch (error) {
      if (isUnknownName(error)) return undefined;
      throw error;
    } finally {
      open.pop();
    }
  }

  const values: Values = {
    signature: Array.from(table, ([name, { isHidden }]) => (isHidden ? `(${name})` : name)).join(),
    turn: "",
    keys: () => table.keys(),
    isHidden: (name) => table.get(name)?.isHidden ?? false,
    get(name) {
      const { value, args } = table.get(name) ?? {};
      if (args || typeof value !== "string")
        return args ? undefined : (value as number | undefined);
      if (!found.has(name)) found.set(name, workOut(name, value));
      return found.get(name);
    },
    formulaOf(name) {
      const { value, args } = table.get(name) ?? {};
      // A reader may type the head too.
      if (args)
        return { args, text: String(value).replace(/^\s*(y|\p{L}+\([^()]*\))\s*=(?!=)/u, "") };
      return typeof value === "string" ? { text: value } : undefined;
    },
  };
  // Faults show even in what no plot uses.
  for (const [name, parameter] of table) {
    if (parameter.args) workOut("", keyOfParameter(name, parameter));
    else values.get(name);
  }
  return values;
}

export function valuesOf(table: ParameterTable = NO_PARAMS): Values {
  const values = known.get(table) ?? resolve(table);
  known.set(table, values);
  return values;
}

/** The values in one turn of a repeat. */
export function withIndex(values: Values, index: string, value: number): Values {
  return {
    contents: values.contents,
    signature: `${values.signature},${index}`,
    turn: `${values.turn} ${value}`,
    keys: () => new Set([...values.keys(), index]),
    isHidden: (name) => name !== index && values.isHidden(name),
    get: (name) => (name === index ? value : values.get(name)),
    formulaOf: (name) => (name === index ? undefined : values.formulaOf(name)),
  };
}
