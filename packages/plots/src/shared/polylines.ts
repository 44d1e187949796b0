// The lines that kernels trace, as paths.
import type { Polylines } from "@claryplot/compute";
import { type Path, PathBuilder } from "@claryplot/core";

/** Each line as x, y, x, y, … */
export function unpack({ coords, ends }: Polylines): number[][] {
  return Array.from(ends, (end, i) => {
    const start = ends[i - 1] ?? 0;
    const line = new Array<number>(end - start);
    for (let k = start; k < end; k++) line[k - start] = coords[k];
    return line;
  });
}

/** A line that ends where it began is closed, so that its ends are joined. */
export function pathOfLines(lines: readonly (readonly number[])[]): Path {
  const builder = new PathBuilder();
  for (const line of lines) {
    const isClosed = line.length > 6 && line[0] === line.at(-2) && line[1] === line.at(-1);
    if (isClosed) builder.polyline(line.slice(0, -2)).close();
    else builder.polyline(line);
  }
  return builder.build();
}
