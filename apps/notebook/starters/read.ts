// A starter is written as Markdown: its heading is the title, and each js, python or csv block is a cell of JavaScript, of Sage or of a table.
import { readFileSync } from "node:fs";
import type { Cell, CellType, Notebook } from "../src/format/notebook.ts";

const TYPES: Record<string, CellType> = { js: "code", python: "sage", csv: "table" };

export function readStarter(name: string): Notebook {
  const [heading, ...lines] = readFileSync(new URL(`${name}.md`, import.meta.url), "utf8").split(
    /\r?\n/,
  );
  const pieces = lines.join("\n").split(/^```(\w*)\n([^]*?)^```$/m);
  const cells = pieces.flatMap((piece, index): Cell[] => {
    if (index % 3 === 1) return [];
    return [
      { type: index % 3 === 0 ? "markdown" : TYPES[pieces[index - 1]], source: piece.trim() },
    ];
  });
  return { title: heading.replace(/^# /, ""), cells: cells.filter(({ source }) => source !== "") };
}
