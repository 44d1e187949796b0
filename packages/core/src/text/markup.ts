/** A stretch of a label: plain text, or the TeX that stood between two $ signs. */
export interface MarkupPart {
  readonly text: string;
  readonly isTex: boolean;
}

/**
 * With an odd number of $ signs they are all plain, as in a price; so is each \$. A $ before a digit
 * does not close TeX that holds a space, so "from $5 to $20" is plain too.
 */
export function splitMarkup(label: string): MarkupPart[] {
  const parts = label.replaceAll("$$", "$").split(/(?<!\\)\$/);
  for (let i = 1; i < parts.length - 1;) {
    if (/\s/.test(parts[i]) && /^\d/.test(parts[i + 1]))
      parts.splice(i - 1, 2, `${parts[i - 1]}$${parts[i]}`);
    else i += 2;
  }
  const texts = parts.length % 2 === 1 ? parts : [label];
  return texts
    .map((text, i) =>
      i % 2 === 1 ? { text, isTex: true } : { text: text.replaceAll("\\$", "$"), isTex: false },
    )
    .filter(({ text }) => text !== "");
}

/** A label as it might be read aloud. */
export function spokenText(label: string): string {
  return splitMarkup(label)
    .map(({ text, isTex }) => (isTex ? spokenTex(text) : text))
    .join("");
}

const SYMBOLS: Readonly<Record<string, string>> = {
  le: "≤",
  leq: "≤",
  ge: "≥",
  geq: "≥",
  ne: "≠",
  neq: "≠",
  cdot: "·",
  times: "×",
  pm: "±",
  to: "→",
  infty: "infinity",
  int: "integral",
};
const SILENT = /\\(left|right|displaystyle|operatorname|text\w*|math[a-z]+|q?quad)\b|\\[!,;: ]/g;
/** An innermost group, with what takes it as an argument. A fraction takes two. */
const GROUP = /\\[dt]?frac\s*\{([^{}]*)\}\s*\{([^{}]*)\}|(\\sqrt|[\^_])\s*\{([^{}]*)\}/g;
const DEEPEST_GROUP = 20;

/** In brackets, unless it is one word. */
function asOne(tex: string): string {
  return /^\s*\\?[\w.]+\s*$/.test(tex) ? tex.trim() : `(${tex})`;
}

function spokenTex(tex: string): string {
  let text = tex.replace(/(\\(?:operatorname|text\w*|math[a-z]+))\{([^{}]*)\}/g, " $2 ");
  for (let depth = 0; depth < DEEPEST_GROUP && text.includes("{"); depth++) {
    text = text.replace(GROUP, (_, above?: string, below = "", lead = "", inner = "") => {
      if (above !== undefined) return `${asOne(above)}/${asOne(below)}`;
      return lead === "\\sqrt" ? `${lead}(${inner})` : lead + asOne(inner);
    });
  }
  return text
    .replace(SILENT, " ")
    .replace(
      /\\([a-zA-Z]+)/g,
      (_, name: string) => ` ${Object.hasOwn(SYMBOLS, name) ? SYMBOLS[name] : name} `,
    )
    .replace(/(?<!\\)[{}]|\\(?=\W)/g, "")
    .replace(/\s+/g, " ")
    .replace(/ ?([/^_]) ?|(?<=\w) (?=\()|(?<=\() | (?=[),])/g, "$1")
    .trim();
}
