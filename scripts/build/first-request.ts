// Keeps the small element's first request small. A bundler splits code by whole files, and half of what is in a plain
// curve's files never runs for it. So each such function is moved to a second request, and a call of it is passed on.
import { resolve } from "node:path";
import MagicString from "magic-string";
import { build, type Plugin, type PluginContext } from "rolldown";

/** The files that run in Node as they do in a page, so that the trial there says what a page needs. */
const MOVABLE =
  /packages\/(core|formula|figure|plots|compute|sdk\/src\/(figure|stored))\/[^?]*\.ts$|\/(element\/columns|write\/(bands|repeats))\.ts$/;
const REST = "claryplot:rest";
const SUFFIX = "?rest.ts";
const MOVED = JSON.stringify(resolve("scripts/build/moved.ts"));

/** A statement at the top of a file that declares values. */
interface Declaration {
  readonly kind: "function" | "const" | "let" | "class" | "var";
  readonly names: readonly string[];
  readonly isExported: boolean;
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** Where a function's body opens. */
  readonly body?: number;
}

function outline(
  context: PluginContext,
  code: string,
): { imports: string; declarations: Declaration[] } {
  const { body } = context.parse(code, { lang: "ts" });
  const imports = body
    .filter(({ type }) => type === "ImportDeclaration")
    .map(({ start, end }) => code.slice(start, end));
  const declarations = body.flatMap((statement): Declaration[] => {
    const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    const { start, end } = statement;
    const common = { start, end, isExported: node !== statement, text: code.slice(start, end) };
    if (node?.type === "FunctionDeclaration" && node.id)
      return [{ ...common, kind: "function", names: [node.id.name], body: node.body?.start }];
    if (node?.type === "ClassDeclaration" && node.id)
      return [{ ...common, kind: "class", names: [node.id.name] }];
    if (node?.type !== "VariableDeclaration" || node.declare) return [];
    const names = node.declarations.flatMap(({ id }) =>
      id.type === "Identifier" ? [id.name] : (code.slice(id.start, id.end).match(/\w+/g) ?? []),
    );
    const [{ init }] = node.declarations;
    if (
      node.kind === "const" &&
      names.length === 1 &&
      init?.type === "ArrowFunctionExpression" &&
      init.body.type === "BlockStatement"
    )
      return [{ ...common, kind: "function", names, body: init.body.start }];
    return [{ ...common, kind: node.kind as Declaration["kind"], names }];
  });
  return { imports: imports.join("\n"), declarations };
}

function mentions(text: string, { names }: Declaration): boolean {
  return names.some((name) => new RegExp(`\\b${name}\\b`).test(text));
}

/** Draws the plain curves. Gives the files that they load, in order, and the functions that they call. */
async function trial(): Promise<{ files: string[]; called: Set<string> }> {
  const counter: Plugin = {
    name: "count-calls",
    transform(code, id) {
      const text = new MagicString(code);
      text.replace(
        /(?<==> |return )import\(".*?"\)/g,
        'Promise.reject(new Error("A plain curve may load no part."))',
      );
      for (const { names, body } of MOVABLE.test(id) ? outline(this, code).declarations : [])
        if (body) text.appendLeft(body + 1, `called.add(${JSON.stringify(`${id} ${names[0]}`)});`);
      return text.toString();
    },
  };
  const { output } = await build({
    input: "scripts/build/plain-curves.ts",
    plugins: [counter],
    write: false,
    output: { intro: "export const called = new Set();" },
  });
  const [{ code, moduleIds }] = output;
  const { called } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  return { files: moduleIds.filter((id) => MOVABLE.test(id)), called };
}

/** The idle functions, and whatever only they use. One that assigns to a variable of its file cannot leave it. */
function movedOf(
  code: string,
  all: readonly Declaration[],
  isIdle: (name: string) => boolean,
): Declaration[] {
  const variables = all.filter(({ kind }) => kind === "let");
  const leaving = all.filter(
    ({ kind, names, text }) =>
      kind === "function" && isIdle(names[0]) && !variables.some((one) => mentions(text, one)),
  );
  for (const one of all.toReversed()) {
    const isPrivate = !one.isExported && (one.kind === "const" || one.kind === "class");
    if (
      isPrivate &&
      !variables.some((variable) => mentions(one.text, variable)) &&
      !mentions(without(code, [...leaving, one]), one)
    )
      leaving.push(one);
  }
  return all.filter((one) => leaving.includes(one));
}

function without(code: string, declarations: readonly Declaration[]): string {
  const text = new MagicString(code);
  for (const { start, end } of declarations) text.remove(start, end);
  return text.toString();
}

export async function firstRequest(): Promise<Plugin> {
  const { files, called } = await trial();
  const rests = new Map<string, string>();
  let count = 0;

  /** What stays of a file. What leaves it goes into `rests`. */
  function split(context: PluginContext, code: string, id: string): string {
    const { imports, declarations } = outline(context, code);
    const leaving = movedOf(code, declarations, (name) => !called.has(`${id} ${name}`));
    const staying = without(code, leaving);
    const texts = leaving.map(({ text }) => text).join("\n");
    const lent = declarations
      .filter((one) => !leaving.includes(one) && mentions(texts, one))
      .flatMap(({ names }) => names);
    const passed = leaving
      .filter((one) => one.body && (one.isExported || mentions(staying, one)))
      .map(({ names: [name], isExported }) => {
        return { name, number: count++, isExported };
      });
    rests.set(
      id,
      [
        imports,
        `import { ${lent.map((name) => `$${name} as ${name}`)} } from ${JSON.stringify(id)};`,
        `import { moved as $moved } from ${MOVED};`,
        texts,
        ...passed.map(({ name, number }) => `$moved[${number}] = ${name};`),
      ].join("\n"),
    );
    return [
      `import { passOn as $passOn } from ${MOVED};`,
      ...passed.map(
        ({ name, number, isExported }) =>
          `${isExported ? "export " : ""}const ${name} = /* @__PURE__ */ $passOn(${number});`,
      ),
      staying,
      `export { ${lent.map((name) => `${name} as $${name}`)} };`,
    ].join("\n");
  }

  return {
    name: "first-request",
    resolveId: (id) =>
      id === REST || id.endsWith(SUFFIX) ? { id, moduleSideEffects: true } : null,
    async load(id) {
      if (id === REST)
        return files.map((file) => `import ${JSON.stringify(file + SUFFIX)};`).join("\n");
      if (!id.endsWith(SUFFIX)) return null;
      const file = id.slice(0, -SUFFIX.length);
      await this.load({ id: file });
      return rests.get(file);
    },
    transform(code, id) {
      return files.includes(id) ? split(this, code, id) : null;
    },
    // Any other part may call what was moved, even as it starts.
    renderChunk(code, chunk, _, { chunks }) {
      const rest = Object.values(chunks).find(({ facadeModuleId }) => facadeModuleId === REST);
      const needed = new Set([rest?.fileName]);
      for (const name of needed) chunks[name ?? ""].imports.forEach((other) => needed.add(other));
      return chunk.isEntry || needed.has(chunk.fileName)
        ? null
        : `import "./${rest?.fileName}";${code}`;
    },
  };
}
