export function loadPixels(): Promise<typeof import("../pixels.ts")> {
  return import("../pixels.ts");
}

export function loadWebCodecs(): Promise<typeof import("../video/index.ts")> {
  return import("../video/index.ts");
}
