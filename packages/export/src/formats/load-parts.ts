export function loadPdf(): Promise<typeof import("../pdf/index.ts")> {
  return import("../pdf/index.ts");
}

export function loadPostScript(): Promise<typeof import("../postscript/index.ts")> {
  return import("../postscript/index.ts");
}

export function loadPgf(): Promise<typeof import("../pgf/index.ts")> {
  return import("../pgf/index.ts");
}

export function loadPixels(): Promise<typeof import("../pixels.ts")> {
  return import("../pixels.ts");
}

export function loadWebCodecs(): Promise<typeof import("../video/index.ts")> {
  return import("../video/index.ts");
}
