// From the bytes of a file to its text.
import { PlotError, quote } from "@claryplot/core";

/** In bytes or characters. */
const LARGEST_FILE = 150_000_000;
/** What Windows-1252 has from 0x80 to 0x9f. Some versions of Node read these bytes as Latin-1 does. */
const WINDOWS_SIGNS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

declare const TextDecoder: new (
  encoding: string,
  options?: { fatal: boolean },
) => { decode(bytes: Uint8Array): string };

export function tableError(problem: string): PlotError {
  return new PlotError("invalid-argument", problem);
}

function checkSize(size: number): void {
  if (size > LARGEST_FILE)
    throw new PlotError("limit", `The table is larger than ${LARGEST_FILE / 1e6} MB. Split it up.`);
}

/** With no byte-order mark, UTF-16 shows by the zeros beside its digits and separators. */
function wideEncodingOf(bytes: Uint8Array): string | undefined {
  const mark = 256 * bytes[0] + bytes[1];
  if (mark === 0xfffe || mark === 0xfeff) return mark === 0xfffe ? "utf-16le" : "utf-16be";
  const start = bytes.subarray(0, 2000);
  const [even, odd] = [0, 1].map(
    (side) => start.filter((byte, i) => byte === 0 && i % 2 === side).length,
  );
  const isZip = mark === 0x504b && bytes[2] < 9;
  if (isZip || Math.abs(even - odd) < start.length / 10) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function decode(bytes: Uint8Array): string {
  checkSize(bytes.length);
  const wide = wideEncodingOf(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Bytes that are not UTF-8 are nearly always from a spreadsheet on Windows.
    const text = new TextDecoder("windows-1252").decode(bytes);
    return text.replace(/[\x80-\x9f]/g, (sign) => WINDOWS_SIGNS[sign.charCodeAt(0) - 0x80]);
  }
}

export function textOfTable(source: unknown): string {
  let text = source;
  if (source instanceof ArrayBuffer) text = decode(new Uint8Array(source));
  if (ArrayBuffer.isView(source))
    text = decode(new Uint8Array(source.buffer, source.byteOffset, source.byteLength));
  if (typeof text !== "string")
    throw tableError(
      `The table is ${quote(source)}. Give its text or its bytes, as from await file.arrayBuffer().`,
    );
  checkSize(text.length);
  const start = text.slice(0, 2000).trimStart();
  // eslint-disable-next-line no-control-regex -- Only a binary file has these.
  if (/[\0-\x08]/.test(start))
    throw tableError("The table is not text, and may be a workbook. Save its sheet as CSV.");
  if (/^(<!doctype|<html|<\?xml|[[{]\s*["{[])/i.test(start))
    throw tableError(
      `The table starts with ${quote(start.slice(0, 20))}, and is not CSV. Give rows of cells, with commas, semicolons or tabs between them.`,
    );
  if (/^[^\n\r,;\t]*\.(csv|tsv|txt)$/i.test(text))
    throw tableError(
      `The table is ${quote(text)}, which is the name of a file. Read the file, and give its text or its bytes.`,
    );
  // eslint-disable-next-line no-control-regex -- Old programs end a file with Ctrl-Z.
  return text.replace(/^\ufeff+|\x1a$/g, "");
}
