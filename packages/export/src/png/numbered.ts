// An animation as numbered PNG files.
import { Zip, ZipPassThrough } from "fflate";
import type { Work } from "../work.ts";
import { writePng } from "./still.ts";

const DIGITS = 8;
/** The earliest that a ZIP file can name. A fixed date keeps the bytes the same. */
const NO_DATE = "1980-01-02T00:00:00";

export async function* numberedFrames(
  work: Work,
): AsyncIterable<[name: string, bytes: Uint8Array]> {
  let frame = 0;
  for await (const scene of work.film("pixels").frames)
    yield [`${String(frame++).padStart(DIGITS, "0")}.png`, await writePng(scene, work)];
  work.finish();
}

export async function* zipped(
  files: AsyncIterable<[string, Uint8Array]>,
): AsyncIterable<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(chunk);
  });
  for await (const [name, bytes] of files) {
    const entry = Object.assign(new ZipPassThrough(name), { mtime: NO_DATE });
    zip.add(entry);
    entry.push(bytes, true);
    yield* ready.splice(0);
  }
  zip.end();
  yield* ready;
}
