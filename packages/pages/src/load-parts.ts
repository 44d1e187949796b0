export function loadSage(): Promise<typeof import("@claryplot/sage")> {
  return import("@claryplot/sage");
}
