// The site draws with the built script that it offers to its readers.
import type { runSage } from "@claryplot/sage";
import type * as Claryplot from "@claryplot/sdk";
import { withBase } from "vitepress";
import type { Figure } from "../examples/run.ts";

export type Library = typeof Claryplot & { runSage: typeof runSage };

let loading: Promise<Library> | undefined;

export function scriptAddress(): string {
  return new URL(withBase("/dist/claryplot.min.js"), location.href).href;
}

export function hostingNote(): string {
  return ["localhost", "127.0.0.1", "[::1]"].includes(location.hostname)
    ? "This script's address works only on your own machine. To publish the page, copy the package's dist folder beside it, and change the address."
    : "Paste it into any page. To host the script yourself, copy the package's dist folder.";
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
