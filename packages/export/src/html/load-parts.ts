// The classic script and its parts as text, which the build writes.

export function loadScripts(): Promise<typeof import("./scripts.generated.ts")> {
  return import("./scripts.generated.ts");
}

export function loadGraphvizScript(): Promise<typeof import("./graphviz-script.generated.ts")> {
  return import("./graphviz-script.generated.ts");
}
