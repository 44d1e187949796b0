// The head of a formula: a leading "y =", "f(x) =" or "f(u, v) :=".
import { findDefinition } from "../functions/table.ts";
import { GREEK_NAMES } from "./constants.ts";
import { plainText } from "./parse.ts";

const NAME = String.raw`\p{L}[\p{L}\d_₀-₉]*`;
const HEAD = new RegExp(
  String.raw`^[\s\p{Cf}]*(${NAME})\s*(?:\(\s*(${NAME}(?:\s*,\s*${NAME})*)\s*\))?\s*:?[=＝]=?`,
  "u",
);

export interface Head {
  readonly name: string;
  readonly args: readonly string[];
  /** Where the body starts. */
  readonly length: number;
}

function plainName(name: string): string {
  const normal = name.normalize("NFKC");
  return GREEK_NAMES.get(normal) ?? normal;
}

/** The name of a known function makes no head: "sin(x) = y" is an equation. */
export function headOf(source: unknown): Head | undefined {
  const match = typeof source === "string" ? HEAD.exec(plainText(source)) : null;
  if (!match || findDefinition(match[1])) return undefined;
  const args = match[2]?.split(/\s*,\s*/).map(plainName) ?? [];
  return { name: plainName(match[1]), args, length: match[0].length };
}
