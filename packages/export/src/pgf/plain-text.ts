// Plain text as LaTeX that sets it, in any font encoding and with no package.
import { visibleText } from "../fonts/faces.ts";
import { MATH_CHARACTERS } from "./symbols.ts";

const ESCAPES: Readonly<Partial<Record<string, string>>> = {
  " ": "\\ ",
  "\u00a0": "\\ ",
  "\u2009": "\\,",
  "\u202f": "\\,",
  "#": "\\#",
  "%": "\\%",
  "&": "\\&",
  "{": "\\{",
  "}": "\\}",
  // LaTeX's own commands for these draw a rule or an accent, or take a bitmap font.
  $: "{\\upshape\\char36}",
  _: "{\\ttfamily\\char95}",
  "^": "{\\ttfamily\\char94}",
  "~": "{\\ttfamily\\char126}",
  '"': "{\\ttfamily\\char34}",
  "\\": "\\textbackslash{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  // Braces keep these from joining into dashes, quotation marks and Spanish signs.
  "-": "-{}",
  "`": "{}`{}",
  "'": "'{}",
  ",": ",{}",
  "–": "\\textendash{}",
  "—": "\\textemdash{}",
  "‘": "{}`{}",
  "’": "'{}",
  "“": "\\textquotedblleft{}",
  "”": "\\textquotedblright{}",
  "¡": "\\textexclamdown{}",
  "¿": "\\textquestiondown{}",
  ß: "\\ss{}",
  æ: "\\ae{}",
  Æ: "\\AE{}",
  œ: "\\oe{}",
  Œ: "\\OE{}",
  ø: "\\o{}",
  Ø: "\\O{}",
  ł: "\\l{}",
  Ł: "\\L{}",
  ı: "\\i{}",
};

/** By combining mark. */
const ACCENTS: Readonly<Partial<Record<string, string>>> = {
  "\u0300": "`",
  "\u0301": "'",
  "\u0302": "^",
  "\u0303": "~",
  "\u0304": "=",
  "\u0306": "u",
  "\u0307": ".",
  "\u0308": '"',
  "\u030a": "r",
  "\u030b": "H",
  "\u030c": "v",
  "\u0327": "c",
};

function escapeCharacter(character: string): string | undefined {
  const escape = ESCAPES[character];
  if (escape) return escape;
  if (/^[!-~]$/.test(character)) return character;
  const math = MATH_CHARACTERS.get(character);
  if (math) return `\\ensuremath{${math}}`;
  const [letter, mark, ...more] = character.normalize("NFD");
  const accent = /^[a-zA-Z]$/.test(letter) && more.length === 0 ? ACCENTS[mark] : undefined;
  return accent && `\\${accent}{${letter === "i" ? "\\i" : letter}}`;
}

/** Undefined if pdflatex would need a package for one of its characters. */
export function escapeText(text: string): string | undefined {
  const pieces = [...visibleText(text)].map(escapeCharacter);
  return pieces.includes(undefined) ? undefined : pieces.join("");
}
