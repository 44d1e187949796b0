import { formulaError } from "./syntax-error.ts";

export interface Token {
  readonly kind: "number" | "word" | "symbol" | "end";
  readonly text: string;
  /** Where it starts in the formula as the user wrote it. */
  readonly position: number;
}

/** Signs as word processors and web pages write them. */
const RESPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/[\u2010-\u2015\u2212]/, "-"],
  [/[×·⋅∙∗•✕]/, "*"],
  [/[÷∕⁄]/, "/"],
  [/[≤⩽≦]/, "<="],
  [/[≥⩾≧]/, ">="],
  [/≠/, "!="],
  [/ˆ/, "^"],
  [/[′’]/, "'"],
  [/[″”]/, "''"],
  [/∣/, "|"],
  [/∞/, " infinity "],
  [/∧/, " and "],
  [/∨/, " or "],
  [/¬/, " not "],
  [/\p{Cf}/u, " "],
];

const SUPERSCRIPT = /[⁰¹²³⁴-⁹⁺⁻⁽⁾ⁿⁱˣʸᵗ]/;
const SUBSCRIPT = /[₀-₉]/;
const VULGAR_FRACTION = /[¼-¾⅐-⅞]/;

const PATTERNS: readonly (readonly [Token["kind"], RegExp])[] = [
  ["number", /(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?/y],
  ["word", /\p{L}[\p{L}\d_]*/uy],
  ["symbol", /\*\*|<=|>=|==|!=|&&|[-+*/^%!<>=(),|[\]{}√∛∜⌊⌋⌈⌉°']/y],
];

const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ["**", "^"],
  ["&&", "and"],
]);

const ADVICE: Readonly<Record<string, string>> = {
  $: "Put $ signs round the whole formula, or leave them out.",

  "±": "Plot the two signs as a list of two formulas.",
  ";": "Separate arguments with commas, and give several formulas as a list.",
  "?": "Write a choice as piecewise(condition, value, otherwise).",
  "&": 'Join conditions with "and".',
  ".": "Write a function by its bare name, such as sin(x), and a product with *.",
};

export function tokenize(source: string): Token[] {
  const { text, origins } = toPlainSigns(source);
  const tokens: Token[] = [];
  let index = 0;
  while (index < text.length) {
    if (/\s/.test(text[index])) {
      index++;
      continue;
    }
    const position = origins[index];
    const match = matchAt(text, index);
    if (!match) {
      const character = String.fromCodePoint(source.codePointAt(position) ?? 0);
      const advice = ADVICE[character] ?? "Remove it.";
      throw formulaError(source, position, `"${character}" has no meaning here. ${advice}`);
    }
    tokens.push({ kind: match.kind, text: SYNONYMS.get(match.text) ?? match.text, position });
    index += match.text.length;
  }
  return [...tokens, { kind: "end", text: "", position: source.length }];
}

function matchAt(text: string, index: number): Omit<Token, "position"> | undefined {
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = index;
    const match = pattern.exec(text);
    if (match) return { kind, text: match[0] };
  }
  return undefined;
}

/** The formula in ASCII signs, and for each of its characters the place that it came from. */
function toPlainSigns(source: string): { text: string; origins: number[] } {
  let text = "";
  const origins: number[] = [];
  let position = 0;
  for (const character of source) {
    const spelling = character <= "~" ? character : respell(character, source, position);
    text += spelling;
    while (origins.length < text.length) origins.push(position);
    position += character.length;
  }
  return { text, origins };
}

function respell(character: string, source: string, position: number): string {
  const before = source[position - 1] ?? "";
  const after = source[position + 1] ?? "";
  const normal = character.normalize("NFKC");
  const sign = RESPELLINGS.find(([pattern]) => pattern.test(character) || pattern.test(normal));
  const plain = sign?.[1] ?? normal;
  if (SUPERSCRIPT.test(character)) {
    return (SUPERSCRIPT.test(before) ? "" : "^(") + plain + (SUPERSCRIPT.test(after) ? "" : ")");
  }
  if (SUBSCRIPT.test(character)) {
    return (SUBSCRIPT.test(before) ? "" : "_") + plain + (SUBSCRIPT.test(after) ? "" : " ");
  }
  if (VULGAR_FRACTION.test(character)) {
    if (/\d\s*$/.test(source.slice(0, position))) {
      throw formulaError(source, position, "A mixed number is ambiguous: put + or * before it.");
    }
    return `(${normal.replace("⁄", "/")})`;
  }
  return plain;
}
