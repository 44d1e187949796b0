// An ESLint rule against files that import each other in a circle. It counts imports of types too,
// which the published rules pass over.
import { readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";

/** @type {Map<string, string[]>} */
const known = new Map();

/** @param {string} file */
function importsOf(file) {
  let imports = known.get(file);
  if (!imports) {
    // A generated file imports nothing, and may not have been written yet.
    const text = file.endsWith(".generated.ts") ? "" : readFileSync(file, "utf8");
    const matches = text.matchAll(/\bfrom "(\.[^"]+\.ts)";$/gm);
    imports = Array.from(matches, ([, source]) => resolve(dirname(file), source));
    known.set(file, imports);
  }
  return imports;
}

/**
 * @param {string} from
 * @param {string} to
 * @param {Set<string>} seen
 * @returns {string[] | undefined} The files on a chain of imports from one to the other.
 */
function chainOf(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of importsOf(from)) {
    const rest = chainOf(next, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

/** @type {import("eslint").Rule.RuleModule} */
export const noCircles = {
  meta: { type: "problem" },
  create({ filename, report }) {
    const folder = dirname(filename);
    /** @param {import("eslint").Rule.Node & { source?: { value?: unknown } | null }} node */
    function check(node) {
      const source = String(node.source?.value);
      if (!/^\..*\.ts$/.test(source)) return;
      const chain = chainOf(resolve(folder, source), filename, new Set());
      const names = chain?.map((file) => relative(folder, file)).join(" → ");
      if (names) report({ node, message: `This import closes a circle: ${names}.` });
    }
    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check };
  },
};
