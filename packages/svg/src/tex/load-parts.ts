export function loadEngine(): Promise<typeof import("./engine.ts")> {
  return import("./engine.ts");
}

export function loadRareFonts(): Promise<typeof import("./rare-fonts.ts")> {
  return import("./rare-fonts.ts");
}
