// Notebooks as Jupyter's files, version 4.
import {
  type Cell,
  CELL_TYPES,
  damaged,
  isRecord,
  languageOf,
  type Notebook,
  NotebookError,
  notebookOf,
  parseJson,
} from "./notebook.ts";

const KERNELS = {
  sage: { name: "sagemath", display_name: "SageMath", language: "sage" },
  code: { name: "javascript", display_name: "JavaScript", language: "javascript" },
};

function fieldOf(value: unknown, ...path: string[]): unknown {
  return path.reduce((outer, key) => (isRecord(outer) ? outer[key] : undefined), value);
}

function joined(lines: unknown): unknown {
  return Array.isArray(lines) ? lines.join("") : lines;
}

function fenced(source: string, reason: string): Cell {
  const longest = (source.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return { type: "markdown", source: `*${reason}*\n\n${fence}\n${source}\n${fence}` };
}

function withAttachments(source: string, attachments: unknown): string {
  return source.replace(/\]\(attachment:([^)\s]+)/g, (whole, name: string) => {
    const forms = fieldOf(attachments, name);
    const [form] = isRecord(forms) ? Object.entries(forms) : [];
    return form ? `](data:${form[0]};base64,${String(joined(form[1])).replace(/\s/g, "")}` : whole;
  });
}

function readCell(cell: unknown, index: number, language: string): Cell {
  const source = joined(fieldOf(cell, "source"));
  if (typeof source !== "string") throw damaged(`the source of cell ${index + 1} is not text`);
  const kind = fieldOf(cell, "cell_type");
  const own = CELL_TYPES.find((type) => type === fieldOf(cell, "metadata", "claryplot"));
  if (kind === "markdown")
    return { type: "markdown", source: withAttachments(source, fieldOf(cell, "attachments")) };
  if (kind !== "code")
    return own ? { type: own, source } : fenced(source, "A raw cell, which is not run.");
  if (/sage|python/i.test(language)) return { type: "sage", source };
  if (/javascript|typescript/i.test(language)) return { type: "code", source };
  return fenced(source, `This cell is in ${language}, which does not run here.`);
}

/** Outputs are left out, since the cells run again. */
export function readJupyter(text: string, name: string): Notebook {
  const data = parseJson(text.trim());
  const cells = fieldOf(data, "cells");
  if (!Array.isArray(cells))
    throw new NotebookError("This is no Jupyter notebook of version 4. Save it again in Jupyter.");
  const metadata = fieldOf(data, "metadata");
  const language = String(
    fieldOf(metadata, "kernelspec", "language") ??
      fieldOf(metadata, "language_info", "name") ??
      "sage",
  );
  const title = fieldOf(metadata, "title");
  return notebookOf(
    typeof title === "string" ? title : name,
    cells.map((cell, index) => readCell(cell, index, language)),
  );
}

/** Jupyter has one language for a notebook, so the other's cells and the tables are raw cells that name their type. */
export function writeJupyter({ title, cells }: Notebook): string {
  const language = languageOf(cells.filter(({ type }) => type === "sage")) ?? "code";
  const written = cells.map(({ type, source }, index) => {
    const common = { id: `cell-${index + 1}`, metadata: {}, source: source.split(/(?<=\n)/) };
    if (type === "markdown") return { cell_type: "markdown", ...common };
    if (type === language)
      return { cell_type: "code", execution_count: null, outputs: [], ...common };
    return { cell_type: "raw", ...common, metadata: { claryplot: type } };
  });
  const metadata = { title, kernelspec: KERNELS[language] };
  return `${JSON.stringify({ nbformat: 4, nbformat_minor: 5, metadata, cells: written }, null, 1)}\n`;
}
