// Helpers that take figures.
import { type Bounds, PlotError, quote } from "@claryplot/core";
import { integerFrom, isList, itemsOf } from "@claryplot/figure";
import { OPTIONS } from "../figure/figure.ts";
import { Graphics } from "../figure/graphics.ts";

const readCount = integerFrom(1, 1024);

function readGraphics(value: unknown, name: string): Graphics {
  if (value instanceof Graphics) return value;
  const cure = 'Give a single figure, such as plot("sin(x)").';
  throw new PlotError("invalid-argument", `${name} is ${quote(value)}. ${cure}`);
}

/** A figure's window before padding: the ends that its options set, and else those of its data. */
export function getAxesRange(figure: Graphics): Bounds {
  const data = readGraphics(figure, "The argument of getAxesRange").bounds();
  const { xmin, xmax, ymin, ymax } = figure[OPTIONS].settings;
  return {
    xmin: xmin ?? data.xmin,
    xmax: xmax ?? data.xmax,
    ymin: ymin ?? data.ymin,
    ymax: ymax ?? data.ymax,
  };
}

/** Figures, or rows of them, as `nrows` rows of `ncols`. Empty figures fill the places left over. */
export function reshape(
  items: Iterable<Graphics | Iterable<Graphics>>,
  nrows: number,
  ncols: number,
): Graphics[][] {
  const figures = itemsOf(isList(items) ? items : [items], "The figures")
    .flatMap((item) => (isList(item) ? itemsOf(item, "A row") : [item]))
    .map((item, i) => readGraphics(item, `Figure ${i}`));
  const [rows, columns] = [readCount(nrows, "nrows"), readCount(ncols, "ncols")];
  if (figures.length > rows * columns) {
    const problem = `${figures.length} figures do not fit in ${rows} rows of ${columns}.`;
    throw new PlotError("invalid-argument", `${problem} Give more rows or columns.`);
  }
  const blank = new Graphics();
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => figures[row * columns + column] ?? blank),
  );
}
