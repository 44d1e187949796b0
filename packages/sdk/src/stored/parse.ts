// From the bytes or the text of a file to JSON data.
import { messageOf, PlotError, quote } from "@claryplot/core";
import { checkValueCount, CONTAINER_WEIGHT, keyWeight } from "./limits.ts";

/** In bytes, or in characters of text. It has room for the most values, each with all its digits. */
const LARGEST_FILE = 200_000_000;

export function notAFigure(problem: string): PlotError {
  const cure = "Give what a figure's toJSON() returned, as an object, as JSON text or as bytes.";
  return new PlotError("invalid-argument", `This is not a stored figure: ${problem}. ${cure}`);
}

export function damaged(problem: string, cause?: unknown): PlotError {
  const message = `The stored figure is damaged: ${problem}. Save it again from its source.`;
  return new PlotError("invalid-argument", message, { cause });
}

export function checkFileSize(size: number): void {
  if (size <= LARGEST_FILE) return;
  const problem = `The stored figure is larger than ${LARGEST_FILE / 1e6} MB.`;
  throw new PlotError("limit", `${problem} Store less data in one figure.`);
}

/** JSON.parse cannot be stopped, and a short text can fill the memory, so its values are counted first. */
function checkValuesIn(json: string): void {
  let count = 0;
  let isInString = false;
  let [lastQuote, stringLength] = [0, 0];
  for (let i = 0; i < json.length; i++) {
    const character = json[i];
    if (character === '"') {
      isInString = !isInString;
      stringLength = i - lastQuote - 1;
      lastQuote = i;
    } else if (isInString) {
      if (character === "\\") i++;
    } else if (character === ",") count++;
    else if (character === ":") count += keyWeight(stringLength);
    else if (character === "[" || character === "{") count += 1 + CONTAINER_WEIGHT;
    checkValueCount(count);
  }
}

/** JSON starts with an ASCII character, so a zero byte gives UTF-16 away even with no byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) return "utf-16le";
  return first === 0xfe || first === 0 ? "utf-16be" : "utf-8";
}

function decode(bytes: Uint8Array): string {
  checkFileSize(bytes.length);
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    const problem = `The file is not valid ${encoding.toUpperCase()} text.`;
    const cure = "If it is a stored figure, save it again, whole and as UTF-8.";
    throw new PlotError("invalid-argument", `${problem} ${cure}`, { cause });
  }
}

function parseText(text: string): unknown {
  checkFileSize(text.length);
  // This takes off a byte-order mark too.
  const json = text.trim();
  if (json === "") throw notAFigure("it is empty");
  if (json[0] !== "{") throw notAFigure(`it starts with ${quote(json.slice(0, 30))}, not with {`);
  checkValuesIn(json);
  try {
    return JSON.parse(json);
  } catch (cause) {
    throw damaged(`it is cut short, or is not valid JSON (${messageOf(cause)})`, cause);
  }
}

/** Anything but text and bytes is taken to be parsed already. */
export function parseStored(value: unknown): unknown {
  if (typeof value === "string") return parseText(value);
  if (value instanceof ArrayBuffer) return parseText(decode(new Uint8Array(value)));
  if (!ArrayBuffer.isView(value)) return value;
  return parseText(decode(new Uint8Array(value.buffer, value.byteOffset, value.byteLength)));
}
