// The attributes that stand for a constructor's arguments.
import { checkJson, itemsIn, jsonIn, readData, toKebabCase } from "./spellings.ts";

export interface Argument {
  /** The attributes that may give it. Errors name the first. */
  readonly attributes: readonly string[];
  readonly isOptional: boolean;
  read(text: string, attribute: string): unknown;
}

type Spelling = Omit<Argument, "isOptional">;

function readList(text: string, attribute: string): unknown {
  const data = readData(text, attribute);
  if (data === "") return [];
  return typeof data === "object" ? data : [data];
}

function readFormulas(text: string, attribute: string): unknown {
  if (attribute === "data") return readData(text, attribute);
  const formulas = text.trim();
  checkJson(formulas, attribute);
  return jsonIn(formulas) ?? itemsIn(formulas) ?? formulas;
}

/** A graph6 string may hold brackets, but never a comma or a quote. */
function readGraph(text: string, attribute: string): unknown {
  return /[,"]/.test(text) ? readData(text, attribute) : (jsonIn(text.trim()) ?? text.trim());
}

const FORMULAS: Spelling = { attributes: ["formula", "formulas"], read: readFormulas };

/** By the first word of the parameter. Any other is an attribute of its own name. */
const SPELLINGS: Readonly<Record<string, Spelling>> = {
  f: { ...FORMULAS, attributes: ["formula", "formulas", "data"] },
  fx: FORMULAS,
  u: FORMULAS,
  range: { attributes: ["range", "xrange", "trange"], read: readData },
  points: { attributes: ["points", "data"], read: readList },
  data: { attributes: ["data", "points"], read: readList },
  matrix: { attributes: ["matrix", "data"], read: readList },
  graph: { attributes: ["graph"], read: readGraph },
  string: { attributes: ["text"], read: (text) => text },
  point: { attributes: ["point", "position"], read: readData },
  r1: { attributes: ["r1", "radius"], read: readData },
};

/** `parameter` is as a constructor's usage has it, such as "range?" or "[fx, fy]". */
export function argumentFor(parameter: string): Argument {
  const word = /\w+/.exec(parameter)?.[0] ?? parameter;
  const spelling = SPELLINGS[word] ?? { attributes: [toKebabCase(word)], read: readData };
  return { ...spelling, isOptional: parameter.endsWith("?") };
}
