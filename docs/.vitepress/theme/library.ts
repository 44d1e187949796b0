// The site draws with the built script that it offers to its readers.
import type * as Claryplot from "@claryplot/sdk";
import { withBase } from "vitepress";
import type { Figure } from "../examples/run.ts";

export type Library = typeof Claryplot;

let loading: Promise<Library> | undefined;

export function scriptAddress(): string {
  return new URL(withBase("/dist/claryplot.min.js"), location.href).href;
}

export function loadLibrary(): Promise<Library> {
  loading ??= new Promise((resolve, reject) => {
    const script = document.createElement("script");
    script.src = scriptAddress();
    script.onload = () => resolve(Reflect.get(window, "claryplot"));
    script.onerror = () => {
      loading = undefined;
      reject(new Error("claryplot did not load. Check the connection, and try again."));
    };
    document.head.append(script);
  });
  return loading;
}

export async function figuresOf(code: string): Promise<Figure[]> {
  const [library, { runExample }] = await Promise.all([
    loadLibrary(),
    import("../examples/run.ts"),
  ]);
  return runExample(code, library);
}

/** Options that make a figure follow the site's theme, unless it has a look of its own. */
export function themed(figure: Figure): object {
  return figure.options?.stylesheet ? {} : { stylesheet: "auto" };
}

export function notebookLink(code: string, title: string): string {
  const hash = `code=${encodeURIComponent(code)}&title=${encodeURIComponent(title)}`;
  return `${withBase("/notebook/")}#${hash}`;
}

export function messageOf(problem: unknown): string {
  return problem instanceof Error ? problem.message : String(problem);
}
