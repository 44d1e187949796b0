/** A stretch of a label: plain text, or the TeX that stood between two $ signs. */
export interface MarkupPart {
  readonly text: string;
  readonly isTex: boolean;
}

/** With an odd number of $ signs they are all plain, as in a price; so is each \$. */
export function splitMarkup(label: string): MarkupPart[] {
  const parts = label.replaceAll("$$", "$").split(/(?<!\\)\$/);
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

function spokenTex(tex: string): string {
  return tex
    .replace(/\\[dt]?frac\s*\{([^{}]*)\}\s*\{([^{}]*)\}/g, "($1)/($2)")
    .replace(/\\(left|right|displaystyle|operatorname|text|math[a-z]+)\b|\\[!,;: ]/g, "")
    .replace(/\\([a-zA-Z]+)/g, " $1 ")
    .replace(/[{}]/g, "")
    .replace(/\s+/g, " ")
    .replace(/\( | \)/g, (bracket) => bracket.trim())
    .replace(/\((\w+)\)(?=\/)|(?<=\/)\((\w+)\)/g, "$1$2")
    .trim();
}
