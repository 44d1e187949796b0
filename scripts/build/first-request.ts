// Keeps the small element's first request small. A bundler splits code by whole files, and half of what is in a plain
// curve's files never runs for it. So each such function is moved to a second request, and a call of it is passed on.
import { resolve } from "node:path";
import MagicString from "magic-string";
import type { Plugin } from "rolldown";
import {
  type Declaration,
  type OuterFunction,
  type Outline,
  outline,
  type Span,
} from "./outline.ts";
import { drawPlainCurves } from "./trial.ts";

const REST = "claryplot/rest";
const SUFFIX = "?rest.js";
const MOVED_FILE = resolve("scripts/build/moved.ts");
const MOVED = JSON.stringify(MOVED_FILE);
/** A shorter function costs more to pass on than to keep, in characters. */
const LEAST_MOVED = 80;
const PRIVATE = /(?<=\.)#(\w+)/g;

function mentions(text: string, { names }: Declaration): boolean {
  return names.some((name) => new RegExp(`\\b${name}\\b`).test(text));
}

function without(code: string, spans: readonly Span[]): string {
  const text = new MagicString(code);
  for (const { start, end } of spans) text.remove(start, end);
  return text.toString();
}

/** The idle functions, and the values that only they use. What uses a variable that stays, or `super`, cannot leave it. */
function leavingOf(
  { code, declarations, functions }: Outline,
  isIdle: (one: OuterFunction, index: number) => boolean,
): { idle: OuterFunction[]; values: Declaration[] } {
  const used = without(
    code,
    functions.filter((one, index) => one.form === "statement" && isIdle(one, index)),
  );
  // A variable that only idle statements use leaves with them.
  const variables = declarations.filter(
    (one) =>
      one.kind === "let" &&
      (one.isExported || mentions(used.replace(code.slice(one.start, one.end), ""), one)),
  );
  const isFree = (text: string): boolean => !variables.some((one) => mentions(text, one));
  const idle = functions.filter(
    (one, index) =>
      isIdle(one, index) &&
      isFree(one.text) &&
      !/\bsuper\b/.test(one.text) &&
      (one.form === "statement" || one.text.length >= LEAST_MOVED),
  );
  const values: Declaration[] = [];
  for (const one of declarations.toReversed()) {
    const isPrivate = !one.isExported && one.kind !== "function";
    if (
      isPrivate &&
      isFree(code.slice(one.start, one.end)) &&
      !mentions(without(code, [...idle, ...values, one]), one)
    )
      values.unshift(one);
  }
  const isInValue = ({ start }: Span): boolean =>
    values.some((one) => one.start <= start && start < one.end);
  return { idle: idle.filter((one) => !isInValue(one)), values };
}

function standIn({ form, head }: OuterFunction, number: number): string {
  const passing = `/* @__PURE__ */ $passOn(${number})`;
  if (form === "value") return passing;
  if (form === "property") return `${head}: ${passing}`;
  const [parameters, args] = head.startsWith("get ")
    ? ["", "[]"]
    : head.startsWith("set ")
      ? ["a", "[a]"]
      : ["...a", "a"];
  return `${head}(${parameters}) { return $call(${number}, this, ${args}); }`;
}

/** A method that has left its class reaches a private member `#x` as `$x`. */
function doorsFor({ text }: OuterFunction): string[] {
  return [...text.matchAll(PRIVATE)].flatMap(([, name]) => [
    `get $${name}() { return this.#${name}; }`,
    ...(new RegExp(`#${name}(\\+\\+| \\S*= )|\\+\\+this\\.#${name}`).test(text)
      ? [`set $${name}(a) { this.#${name} = a; }`]
      : []),
  ]);
}

/** What stays of a file, and what leaves it. `nextNumber` numbers the functions that are passed on. */
function split(
  file: Outline,
  id: string,
  isIdle: (one: OuterFunction, index: number) => boolean,
  nextNumber: () => number,
): { staying: string; leaving: string } {
  const { code, declarations, imports } = file;
  const { idle, values } = leavingOf(file, isIdle);
  const statements = declarations.filter(
    ({ kind, names }) =>
      kind === "function" &&
      idle.some(({ form, head }) => form === "statement" && head === names[0]),
  );
  const gone = declarations.filter((one) => statements.includes(one) || values.includes(one));
  const staying = new MagicString(code);
  const leaving = gone.map(({ start, end }) => code.slice(start, end));
  for (const { start, end } of gone) staying.remove(start, end);

  const doors = new Set<string>();
  for (const one of idle.filter(({ form }) => form !== "statement")) {
    const number = nextNumber();
    staying.update(one.start, one.end, standIn(one, number));
    leaving.push(`$moved[${number}] = ${one.text.replace(PRIVATE, "$$$1")};`);
    for (const door of doorsFor(one)) {
      if (!doors.has(one.classStart + door)) staying.appendLeft(one.classStart ?? 0, door);
      doors.add(one.classStart + door);
    }
  }
  const kept = staying.toString();
  for (const one of statements.filter((one) => one.isExported || mentions(kept, one))) {
    const [number, name] = [nextNumber(), one.names[0]];
    staying.prepend(
      `${one.isExported ? "export " : ""}const ${name} = /* @__PURE__ */ $passOn(${number});\n`,
    );
    leaving.push(`$moved[${number}] = ${name};`);
  }

  const lent = declarations
    .filter((one) => !gone.includes(one) && mentions(leaving.join("\n"), one))
    .flatMap(({ names }) => names);
  return {
    staying: [
      `import { call as $call, passOn as $passOn } from ${MOVED};`,
      staying,
      `export { ${lent.map((name) => `${name} as $${name}`)} };`,
    ].join("\n"),
    leaving: [
      imports,
      `import { ${lent.map((name) => `$${name} as ${name}`)} } from ${JSON.stringify(id)};`,
      `import { moved as $moved } from ${MOVED};`,
      ...leaving,
    ].join("\n"),
  };
}

/** Every other part needs the rest, so the two are asked for together. */
function withRest(source: string): string {
  const code = source.replace(/(?<==> |return )import\(".*?"\)/g, "($$fetchRest(), $&)");
  return code === source ? source : `${code}\nimport { fetchRest as $fetchRest } from ${MOVED};`;
}

export async function firstRequest(): Promise<Plugin> {
  const { files, isIdle } = await drawPlainCurves();
  const rests = new Map<string, string>();
  let count = 0;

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
    transform(source, id) {
      const code = id.endsWith(SUFFIX) || id === MOVED_FILE ? source : withRest(source);
      if (!files.includes(id)) return code;
      const { staying, leaving } = split(
        outline(this, code, id),
        id,
        (one, index) => isIdle(id, one, index),
        () => count++,
      );
      rests.set(id, leaving);
      return staying;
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
