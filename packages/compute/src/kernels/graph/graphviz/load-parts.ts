export function loadGraphviz(): Promise<typeof import("./engine.ts")> {
  return import("./engine.ts");
}
