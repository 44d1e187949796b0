// A minified entry that lends hundreds of names to its chunks gives each a second name. Under their own names, and in order,
// they take a third of the room.
import type { Plugin } from "rolldown";

const EXPORTS = /export\{([^}]*)\};?/;

export const shortLinks: Plugin = {
  name: "short-links",
  generateBundle(_, files) {
    const chunks = Object.values(files).filter((file) => file.type === "chunk");
    const [entry] = chunks.filter(({ isEntry }) => isEntry);
    const pairsIn = (list: string): string[][] => list.split(",").map((pair) => pair.split(" as "));
    const own = new Map(
      pairsIn(EXPORTS.exec(entry.code)?.[1] ?? "").map(([local, name = local]) => [name, local]),
    );
    // The API keeps its name.
    const hasApi = own.has("api");
    const list = [...new Set(own.values())].sort().concat(hasApi ? `${own.get("api")} as api` : []);
    entry.code = entry.code.replace(EXPORTS, () => `export{${list}};`);
    const imports = new RegExp(`import\\{([^}]*)\\}(?=from"\\./${entry.fileName}")`, "g");
    for (const chunk of chunks) {
      chunk.code = chunk.code.replace(imports, (_, names: string) => {
        return `import{${pairsIn(names).map(([name, local = name]) => `${own.get(name)} as ${local}`)}}`;
      });
    }
  },
};
