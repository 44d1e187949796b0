// A starter is written as Markdown: its heading is the title, and each js block is a code cell.
import { readFileSync } from "node:fs";
import type { Cell, Notebook } from "../src/format/notebook.ts";

export function readStarter(name: string): Notebook {
  const [heading, ...lines] = readFileSync(new URL(`${name}.md`, import.meta.url), "utf8").split(
    /\r?\n/,
  );
  const pieces = lines.join("\n").split(/^```(?:js)?$/m);
  const cells = pieces.map((piece, index): Cell => {
    return { type: index % 2 === 0 ? "markdown" : "code", source: piece.trim() };
  });
  return { title: heading.replace(/^# /, ""), cells: cells.filter(({ source }) => source !== "") };
}
