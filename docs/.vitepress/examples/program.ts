// Turns an example's code into a program that hands over its figures.
import { type AnyNode, parse, type Program, type Statement } from "acorn";
import { full } from "acorn-walk";

/** The names by which a program calls back. */
export const KEEP = "$keep";
export const TICK = "$tick";

/** Text that takes the place of a stretch of code. */
type Edit = readonly [start: number, end: number, text: string];

const LOOPS = /^(For|ForIn|ForOf|While|DoWhile)Statement$/;

export function parseExample(code: string): Program {
  return parse(code, { ecmaVersion: "latest", sourceType: "module" });
}

/** In `figure.show(…)`, the name `show`. */
function showName(node: AnyNode): AnyNode | undefined {
  if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return undefined;
  const { property } = node.callee;
  return property.type === "Identifier" && property.name === "show" ? property : undefined;
}

function statementEdits(node: Program["body"][number], code: string): Edit[] {
  if (node.type === "ImportDeclaration" && node.source.value === "claryplot") {
    return [[node.start, node.end, code.slice(node.start, node.end).replace(/.+/g, "")]];
  }
  if (node.type === "VariableDeclaration") {
    const names = node.declarations.flatMap(({ id }) => (id.type === "Identifier" ? id.name : []));
    return [[node.end, node.end, names.map((name) => `;${KEEP}(${name}, true);`).join("")]];
  }
  if (node.type !== "ExpressionStatement") return [];
  const close = code[node.end - 1] === ";" ? node.end - 1 : node.end;
  // The page chooses where a figure goes, so a call of `show` gives way to the figure itself.
  const show = showName(node.expression);
  const unshown: Edit[] = show ? [[show.start, node.expression.end, "valueOf()"]] : [];
  return [[node.start, node.start, `;${KEEP}((`], ...unshown, [close, close, "));"]];
}

/** The body of an async function, which passes each top-level value to KEEP and calls TICK in each loop. */
export function toProgram(code: string): string {
  const tree = parseExample(code);
  const edits: Edit[] = [];
  full(tree, (node) => {
    if (!LOOPS.test(node.type)) return;
    const { start, end } = (node as { body: Statement }).body;
    edits.push([start, start, `{${TICK}();`], [end, end, "}"]);
  });
  edits.push(...tree.body.flatMap((node) => statementEdits(node, code)));

  let program = "";
  let done = 0;
  for (const [start, end, text] of edits.sort((a, b) => a[0] - b[0])) {
    program += code.slice(done, start) + text;
    done = end;
  }
  return program + code.slice(done);
}

/** HTML that shows an example's figures where it is pasted. `names` are those of the library. */
export function toHtml(code: string, names: readonly string[], scriptAddress: string): string {
  const tree = parseExample(code);
  const { body } = tree;
  const declared = body.flatMap((node) => {
    if (node.type === "FunctionDeclaration") return [node.id.name];
    return node.type === "VariableDeclaration"
      ? node.declarations.map(({ id }) => code.slice(id.start, id.end))
      : [];
  });
  const used = new Set<string>();
  full(tree, (node) => void (node.type === "Identifier" && used.add(node.name)));
  const taken = names.filter((name) => used.has(name) && !declared.includes(name));

  const last = body.at(-1);
  const isStated = last?.type === "ExpressionStatement";
  const before = code
    .slice(0, isStated ? last.start : undefined)
    .replace(/^import [^]*?"claryplot";?\n*/m, "");
  const figure = isStated
    ? code
        .slice(last.start, showName(last.expression)?.start ?? last.expression.end)
        .replace(/\.$/, "")
    : `\n${declared.at(-1)}`;
  const id = `figure-${Math.random().toString(36).slice(2, 6)}`;
  const program =
    `const { ${taken.join(", ")} } = claryplot;\n\n${before}${figure}.show("#${id}");`.replace(
      /<(?=\/script|!--)/gi,
      "\\x3c",
    );
  return `<script src="${scriptAddress}"></script>\n<div id="${id}"></div>\n<script type="module">\n${program}\n</script>`;
}
