import { arithmetic } from "./arithmetic.ts";
import { conditions } from "./conditions.ts";
import type { Definition } from "./definition.ts";
import { exponentials } from "./exponentials.ts";
import { hyperbolics } from "./hyperbolics.ts";
import { parts } from "./parts.ts";
import { specialFunctions } from "./special.ts";
import { steps } from "./steps.ts";
import { trigonometry } from "./trigonometry.ts";

export const DEFINITIONS: readonly Definition[] = [
  ...arithmetic,
  ...conditions,
  ...exponentials,
  ...trigonometry,
  ...hyperbolics,
  ...steps,
  ...parts,
  ...specialFunctions,
];

const BY_LOWER_CASE_NAME: ReadonlyMap<string, Definition> = new Map(
  DEFINITIONS.flatMap((definition) =>
    definition.names.map((name) => [name.toLowerCase(), definition]),
  ),
);

export const FUNCTION_NAMES: readonly string[] = DEFINITIONS.flatMap(({ names }) => names).filter(
  (name) => /^\w/.test(name),
);

export function findDefinition(name: string): Definition | undefined {
  return BY_LOWER_CASE_NAME.get(name.toLowerCase());
}

/** The definition behind a call in a parsed formula. */
export function definitionOf(name: string): Definition {
  const definition = findDefinition(name);
  if (!definition) throw new Error(`The parser let the function "${name}" through.`);
  return definition;
}
