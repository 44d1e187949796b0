// Files in and out of the browser.
import { element } from "../dom.ts";
import { readJupyter } from "../format/jupyter.ts";
import {
  checkFileSize,
  decode,
  decodeLoosely,
  type Notebook,
  NotebookError,
  readFile,
  titleOf,
} from "../format/notebook.ts";
import { readSageFile } from "../format/sage-file.ts";
import { checkTableSize } from "../format/table.ts";

/** Milliseconds for which the browser may still need a download's address. */
const ADDRESS_LIFE = 60_000;

/** One of the app's own files. */
export async function fetchText(path: string): Promise<string> {
  const response = await fetch(path).catch(() => undefined);
  if (!response?.ok) throw new Error(`${path} did not load. Check the connection and try again.`);
  return response.text();
}

export function download(notebook: Notebook, extension: string, content: string): void {
  const words = titleOf(notebook)
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? ["notebook"];
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  element("a", { href, download: `${words.join("-").slice(0, 60)}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), ADDRESS_LIFE);
}

/** A notebook, or the text of a table. */
export async function readChosenFile(
  file: File,
): Promise<Notebook | { name: string; table: string }> {
  const [, name, extension = ""] = /^(.*?)(?:\.(\w+))?$/s.exec(file.name) ?? [];
  const isTable = /^(csv|tsv|txt|dat)$/i.test(extension);
  (isTable ? checkTableSize : checkFileSize)(file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (isTable) return { name, table: decodeLoosely(bytes) };
  if (/^(sage|py)$/i.test(extension)) return readSageFile(decodeLoosely(bytes), name);
  if (/^(xlsx?|ods)$/i.test(extension))
    throw new NotebookError("A workbook cannot be read. Save its sheet as CSV.");
  return /^ipynb$/i.test(extension) ? readJupyter(decode(bytes), name) : readFile(bytes);
}
