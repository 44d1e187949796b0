export function loadSaving(): Promise<typeof import("./save.ts")> {
  return import("./save.ts");
}
