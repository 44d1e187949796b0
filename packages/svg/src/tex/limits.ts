// KaTeX's own maxExpand and maxSize leave ways for a short label to take for ever. These close them.

const MOST_CHARACTERS = 5000;
const MOST_LEVELS = 100;
const MOST_NODES = 20_000;
const MOST_EMS = 5000;

/** As in KaTeX's lexer: verbatim text, a control word or a control symbol. */
const COMMAND = /\\verb\*(.).*?\1|\\verb([^*a-zA-Z]).*?\2|\\[a-zA-Z@]+|\\./g;

/**
 * A macro that repeats its argument doubles in size with each expansion, well within maxExpand.
 * The others here rearrange tokens out of sight of `checkSource`, or write to the console.
 */
const PROGRAMMING_COMMAND =
  /^\\([gex]?def|(future)?let|(new|renew|provide)command|expandafter|TextOrMath|\w*@.*|(err)?message|show)$/;

/** KaTeX makes as many columns as alignedat asks for, used or not. */
const PLAIN_ENVIRONMENT = /^\\begin\s*\{(alignedat\}\s*(\{\s*\d\d?\s*\}|\d)|(?!alignedat)\w+\*?\})/;

export function checkSource(tex: string): void {
  if (tex.length > MOST_CHARACTERS) {
    throw new RangeError(`It has more than ${MOST_CHARACTERS} characters`);
  }
  for (const { 0: command, index: position } of tex.matchAll(COMMAND)) {
    if (PROGRAMMING_COMMAND.test(command)) {
      const reason = `Labels cannot define macros or program TeX, as ${command} does`;
      throw Object.assign(new Error(reason), { position });
    }
    if (command === "\\begin" && !PLAIN_ENVIRONMENT.test(tex.slice(position))) {
      const reason = "\\begin needs a name in braces, and alignedat a column count below 100";
      throw Object.assign(new Error(reason), { position });
    }
  }
}

interface ParseNode {
  readonly type?: string;
  readonly base?: ParseNode | null;
}

export function checkParseTree(tree: unknown): void {
  if (countBuiltNodes(tree, 0) > MOST_NODES) throw new RangeError("It has too many parts");
}

function countBuiltNodes(value: unknown, level: number): number {
  if (typeof value !== "object" || value === null) return 0;
  if (level > MOST_LEVELS) throw new RangeError("It is nested too deeply");
  const { type, base } = value as ParseNode;
  const ownCount = type === undefined ? 0 : 1;
  let count = ownCount;
  for (const [key, child] of Object.entries(value)) {
    if (key !== "loc") count += countBuiltNodes(child, level + ownCount);
  }
  // KaTeX builds what is under an accent or a brace twice if scripts follow.
  const isBuiltTwice =
    type === "supsub" && (base?.type === "accent" || base?.type === "horizBrace");
  return isBuiltTwice ? 2 * count : count;
}

/** maxSize bounds neither negative lengths nor sums of lengths. */
export function checkSize(...lengths: number[]): void {
  const fits = lengths.every((length) => Math.abs(length) <= MOST_EMS);
  if (!fits) throw new RangeError(`It is more than ${MOST_EMS} em across`);
}
