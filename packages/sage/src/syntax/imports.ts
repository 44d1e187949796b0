// The two forms of import.
import { memberOf } from "../library/members.ts";
import { moduleNamed } from "../library/names.ts";
import { type Phrase, split } from "./parse.ts";
import { type Execute, immediate, setName } from "./steps.ts";

function dottedName(nodes: readonly Phrase[]): string {
  return nodes.map(({ text }) => text).join("");
}

/** Each name, with the one that it goes by. */
function importsIn(nodes: readonly Phrase[]): { name: string; alias: string }[] {
  const bare = nodes.filter(({ type }) => type !== "(" && type !== ")");
  return split(bare, ",").map((part) => {
    const [name, alias = name] = split(part, "as").map(dottedName);
    return { name, alias };
  });
}

export function compileImport({ children: [keyword, ...rest] }: Phrase): Execute {
  if (keyword.type !== "from") {
    const modules = importsIn(rest);
    return immediate((scope): undefined => {
      for (const { name, alias } of modules) setName(scope, alias, moduleNamed(name));
    });
  }
  const [source, wanted] = split(rest, "import");
  const members = importsIn(wanted);
  return immediate((scope): undefined => {
    const module = moduleNamed(dottedName(source));
    for (const { name, alias } of members) {
      if (name !== "*") setName(scope, alias, memberOf(module, name));
      // Sage's own names are there from the start.
      else if (module.name !== "sage")
        for (const member of module.members) setName(scope, ...member);
    }
  });
}
