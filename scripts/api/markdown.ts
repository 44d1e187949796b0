// The parts of the reference's pages.
import type { ApiItem, ApiOption } from "./model.ts";

/** The address of each name that has a place in the reference. */
export type Links = ReadonlyMap<string, string>;

const LONGEST_SIGNATURE = 84;

/** Neither Markdown nor Vue reads anything into an entity. */
function escaped(text: string): string {
  return text.replace(/[&<>{}|*_`$[\]\\~]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** Code in which the names of types are links. */
function linkedCode(code: string, links: Links, self?: string): string {
  const parts = code.split(/("[^"]*"|\b[A-Z]\w+)/).map((part) => {
    const address = /^[A-Z]/.test(part) && part !== self ? links.get(part) : undefined;
    return address ? `[${part}](${address})` : escaped(part);
  });
  return `<code>${parts.join("")}</code>`;
}

/** A doc comment, in which only the code between backticks is Markdown. */
export function prose(doc: string): string {
  const parts = doc.split(/`([^`]+)`/);
  return parts.map((part, i) => (i % 2 ? `<code>${escaped(part)}</code>` : escaped(part))).join("");
}

export function heading(level: number, text: string, anchor: string): string {
  return `${"#".repeat(level)} ${text} {#${anchor}}`;
}

export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const lines = [head, head.map(() => "---"), ...rows];
  return lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** A long signature gets a line for each parameter. */
function wrapped(signature: string): string {
  if (signature.length <= LONGEST_SIGNATURE) return signature;
  const open = signature.search(/(?<=[\w>])\((?=\w+\??: |\.\.\.)/);
  if (open < 0) return signature;
  const parameters = [""];
  let depth = 0;
  for (let i = open + 1; i < signature.length; i++) {
    const sign = signature[i];
    if ("([{<".includes(sign)) depth++;
    else if (")]}>".includes(sign) && signature[i - 1] !== "=") depth--;
    if (depth < 0) {
      const lines = parameters.map((parameter) => `  ${parameter.trim()},\n`).join("");
      return `${signature.slice(0, open)}(\n${lines}${signature.slice(i)}`;
    }
    if (sign === "," && depth === 0) parameters.push("");
    else parameters[parameters.length - 1] += sign;
  }
  return signature;
}

/** Signatures as a block of code, and links to the types that they name. */
export function signatureBlock({ name, signatures }: ApiItem, links: Links): string[] {
  if (signatures.length === 0) return [];
  const names = new Set(signatures.join(" ").match(/\b[A-Z]\w+/g));
  const types = [...names].filter((type) => type !== name && links.has(type));
  const line = types.map((type) => linkedCode(type, links)).join(" ");
  return [`\`\`\`ts\n${signatures.map(wrapped).join("\n")}\n\`\`\``, line && `Types: ${line}`];
}

export function typeLine({ name, signatures }: ApiItem, links: Links): string {
  return linkedCode(signatures[0], links, name);
}

/** An item of a list, which fits a phone as a table's row would not. Its anchor is `owner-name`. */
function entry(owner: string, name: string, type: string, doc: string): string {
  return `- <span id="${owner}-${name}"></span>**\`${name}\`** <small>${type}</small><br>${prose(doc)}`;
}

export function optionList(options: readonly ApiOption[], owner: string, links: Links): string {
  const entries = options.map(({ name, type, doc }) =>
    entry(owner, name, linkedCode(type, links), doc),
  );
  return entries.join("\n");
}

export function memberList({ name: owner, members }: ApiItem, links: Links): string {
  const entries = members.map(({ name, signatures, doc }) => {
    const types = signatures.map((text) => linkedCode(text.replace(/^\w+\??: /, ""), links));
    return entry(owner, name, types.join(" "), doc);
  });
  return entries.join("\n");
}
