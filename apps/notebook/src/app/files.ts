// Files in and out of the browser.
import { element } from "../dom.ts";
import { checkFileSize, type Notebook, readFile, titleOf } from "../format/notebook.ts";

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

export async function readChosenFile(file: File): Promise<Notebook> {
  checkFileSize(file.size);
  return readFile(new Uint8Array(await file.arrayBuffer()));
}
