import type { Complex } from "@claryplot/core";
import type { Definition } from "../../src/functions/definition.ts";
import { specialFunctions } from "../../src/functions/special.ts";

export function definitionOf(name: string): Definition {
  const definition = specialFunctions.find(({ names }) => names.includes(name));
  if (!definition) throw new Error(`There is no special function called ${name}.`);
  return definition;
}

export function real(name: string, ...args: number[]): number {
  return definitionOf(name).real(...args);
}

export function complexValue(name: string, ...args: Complex[]): Complex {
  const { complex } = definitionOf(name);
  if (!complex) throw new Error(`${name} has no complex reading.`);
  return complex(...args);
}
