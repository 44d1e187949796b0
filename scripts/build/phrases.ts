// Messages are a twentieth of a plain curve's code, and it says none of them. As functions, they leave with the other idle ones.
import MagicString from "magic-string";
import type { ESTree } from "rolldown/utils";

/** A shorter phrase costs more to pass on than to keep. */
const PHRASE = /(\S+ ){4}.{10}/;

export function childrenOf(node: ESTree.Node): ESTree.Node[] {
  return Object.values(node)
    .flat()
    .filter((child) => child?.type);
}

/** Those outside every function are always evaluated, and a tag must see its own template. */
function phrasesIn(node: ESTree.Node, isInFunction: boolean): ESTree.Node[] {
  if (node.type === "TaggedTemplateExpression") return [];
  const words =
    node.type === "TemplateLiteral"
      ? node.quasis.map(({ value }) => value.raw).join("_")
      : node.type === "Literal" && node.value;
  if (isInFunction && typeof words === "string" && PHRASE.test(words)) return [node];
  return childrenOf(node).flatMap((child) =>
    phrasesIn(child, isInFunction || node.type.includes("Function")),
  );
}

/** Each long string becomes a call of a function of its own, which is given the values to put in it. */
export function withPhrasesAsFunctions(code: string, program: ESTree.Program): string {
  const changed = new MagicString(code);
  for (const [index, phrase] of phrasesIn(program, false).entries()) {
    const values = phrase.type === "TemplateLiteral" ? phrase.expressions : [];
    const names = values.map((_, i) => `value${i}`);
    const template = new MagicString(code);
    values.forEach(({ start, end }, i) => template.update(start, end, names[i]));
    const args = values.map(({ start, end }) => code.slice(start, end));
    const name = `movedPhrase${index}`;
    changed.update(phrase.start, phrase.end, `${name}(${args})`);
    changed.append(
      `\nfunction ${name}(${names}) { return ${template.slice(phrase.start, phrase.end)}; }`,
    );
  }
  return changed.toString();
}
