// A notebook inside a link: the link's version, a dot, and the file as zlib data in base64url.
import { type Notebook, NotebookError, readFile, tooNew, toStored } from "./notebook.ts";

const VERSION = 1;
/** In characters. Browsers differ above this. */
const LONGEST_LINK = 500_000;
/** In bytes, once unpacked. */
const LARGEST_CONTENT = 2_000_000;
/** Deflate expands at most about a thousandfold, so a piece of this size unpacks to about 1 MB. */
const PIECE = 1024;

type Bytes = Uint8Array<ArrayBuffer>;

function tooLarge(): NotebookError {
  return new NotebookError("The notebook is too large for a link. Share it as a file.");
}

function broken(): NotebookError {
  return new NotebookError("The link is cut short or damaged. Copy it again, whole.");
}

/** Stops as soon as the output passes the limit, since a small link can unpack to gigabytes. */
async function transform(
  bytes: Bytes,
  through: CompressionStream | DecompressionStream,
): Promise<Bytes> {
  let offset = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull(controller) {
      if (offset >= bytes.length) controller.close();
      else controller.enqueue(bytes.subarray(offset, offset + PIECE));
      offset += PIECE;
    },
  });
  const reader = pieces.pipeThrough(through).getReader();
  const chunks: Bytes[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > LARGEST_CONTENT) {
      await reader.cancel();
      throw tooLarge();
    }
    chunks.push(next.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** What follows `#notebook=` in a link. */
export async function writeLink(notebook: Notebook): Promise<string> {
  const content = new TextEncoder().encode(JSON.stringify(toStored(notebook)));
  if (content.length > LARGEST_CONTENT) throw tooLarge();
  const packed = await transform(content, new CompressionStream("deflate"));
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(""));
  const link = `${VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
  if (link.length > LONGEST_LINK) throw tooLarge();
  return link;
}

async function unpack(base64url: string): Promise<Bytes> {
  try {
    const binary = atob(base64url.replaceAll("-", "+").replaceAll("_", "/"));
    const packed = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    return await transform(packed, new DecompressionStream("deflate"));
  } catch (error) {
    throw error instanceof NotebookError ? error : broken();
  }
}

export async function readLink(link: string): Promise<Notebook> {
  if (link.length > LONGEST_LINK) throw tooLarge();
  // Mail wraps long lines, and a link often takes in the punctuation that follows it.
  const match = /^([1-9]\d{0,5})\.([\w-]+)[.,;)>]*$/.exec(link.replace(/\s/g, ""));
  if (!match) throw broken();
  if (Number(match[1]) > VERSION) throw tooNew(Number(match[1]));
  return readFile(await unpack(match[2]));
}
