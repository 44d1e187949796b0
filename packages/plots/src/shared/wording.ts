// Numbers and counts as they read in descriptions and warnings.

/** As in "1 point" and "3 points". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** A number for a description, to six digits. */
export function brief(value: number): string {
  return String(Number(value.toPrecision(6)));
}

export function briefPoint({ x, y }: { readonly x: number; readonly y: number }): string {
  return `(${brief(x)}, ${brief(y)})`;
}
