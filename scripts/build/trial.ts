// Finds out which functions a plain curve calls, by drawing some.
import MagicString from "magic-string";
import { build, type Plugin } from "rolldown";
import { type OuterFunction, outline } from "./outline.ts";

/** The files that run in Node as they do in a page, so that the trial there says what a page needs. */
const TRIED = [
  /packages\/(core|formula|figure|plots|compute|sdk\/src\/(figure|stored))\/[^?]*\.ts$/,
  /\/element\/(arguments|attributes|columns|compose|faults|options|param|spellings)\.ts$/,
  /\/(tex\/typesetter|write\/(bands|nodes|repeats|stroke-outline|strokes|to-string))\.ts$/,
];

/** One fetches the rest, and the other is called only on a slow machine. */
const KEPT_WHOLE = /core\/src\/(lazy-part|next-task)\.ts$/;

/** Files that the trial cannot judge, with their idle functions. Most need a page, where only controls and users call those. */
const IN_A_PAGE: Readonly<Record<string, RegExp>> = {
  "core/src/errors.ts": /^(quote|spell)$/,
  "element/supplies.ts": /^(failed|bytesOf)$/,
  "figure/figure.ts": /^(?!show$)/,
  "view/parameters.ts": /^(?!follow$)/,
  "view/styles.ts": /^(fade|showFocus)$/,
  "view/surface.ts": /^(pointOf|mark|announce|select|movedPhrase\d+)$/,
  "view/view.ts": /^(?!(\[PRINT\]|settled|on|destroy|refreshControls)$)/,
  "view/windows.ts": /^(?!get layouts$)/,
  "write/join.ts": /^lift$/,
};

export interface Trial {
  /** In the order in which they load. */
  readonly files: readonly string[];
  /** `index` is its place among the functions of its file. */
  isIdle(file: string, one: OuterFunction, index: number): boolean;
}

const counter: Plugin = {
  name: "count-calls",
  transform(source, id) {
    const refusal = 'Promise.reject(new Error("A plain curve may load no part."))';
    const { code, functions = [] } = isTried(id) ? outline(this, source, id) : { code: source };
    const text = new MagicString(code);
    text.replace(/(?<==> |return )import\(".*?"\)/g, refusal);
    for (const [index, { body }] of functions.entries()) {
      const note = `called.add(${JSON.stringify(`${id} ${index}`)})`;
      if (body.type === "BlockStatement") text.appendLeft(body.start + 1, `${note};`);
      else text.appendLeft(body.start, `(${note},`).appendRight(body.end, ")");
    }
    return text.toString();
  },
};

function isTried(file: string): boolean {
  return TRIED.some((pattern) => pattern.test(file)) && !KEPT_WHOLE.test(file);
}

function idleInPage(file: string): RegExp | undefined {
  return Object.entries(IN_A_PAGE).find(([end]) => file.endsWith(end))?.[1];
}

export async function drawPlainCurves(): Promise<Trial> {
  const { output } = await build({
    input: "scripts/build/plain-curves.ts",
    plugins: [counter],
    write: false,
    output: { intro: "export const called = new Set();" },
  });
  const [{ code, moduleIds }] = output;
  const named = `${code}\n//# sourceURL=plain-curves.js`;
  const { called } = await import(`data:text/javascript,${encodeURIComponent(named)}`);
  return {
    files: moduleIds.filter((id) => isTried(id) || idleInPage(id)),
    isIdle: (file, { head }, index) =>
      idleInPage(file)?.test(head) ?? !called.has(`${file} ${index}`),
  };
}
