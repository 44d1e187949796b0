// Takes a format's bytes to a file, a download or the caller.
import { PlotError, quote } from "@claryplot/core";
import { download } from "@claryplot/svg";
import { fillFolder, hasDisk, replaceFile, throughFile, writeChunks } from "./disk.ts";
import { type Format, formatFor, pixels } from "./formats/table.ts";
import type { Source, WriteOptions } from "./source.ts";
import { Work } from "./work.ts";

function readName(value: unknown, role: string, example: string): string {
  if (typeof value === "string" && value !== "") return value;
  throw new PlotError(
    "invalid-argument",
    `${role} is ${quote(value)}. Give a string, such as "${example}".`,
  );
}

async function* bytesOf(
  chunks: AsyncIterable<Uint8Array | string>,
  work: Work,
): AsyncIterable<Uint8Array> {
  for await (const chunk of chunks)
    yield typeof chunk === "string" ? new TextEncoder().encode(chunk) : chunk;
  work.finish();
}

async function writeFile(format: Format, work: Work, file: string): Promise<void> {
  if ("chunks" in format) return writeChunks(file, bytesOf(format.chunks(work), work));
  await format.writeFile(work, file);
  work.finish();
}

async function blobOf(format: Format, work: Work): Promise<Blob> {
  const parts: Uint8Array[] = [];
  if ("chunks" in format)
    for await (const chunk of bytesOf(format.chunks(work), work)) parts.push(chunk);
  else parts.push(await throughFile((file) => writeFile(format, work, file)));
  return new Blob(parts as BlobPart[], { type: format.type });
}

export async function toBytes(
  source: Source,
  given: unknown,
  options: WriteOptions,
): Promise<Uint8Array> {
  const extension = readName(given, "The format", "png").replace(/^\./, "").toLowerCase();
  const work = new Work(source, options);
  const blob = await blobOf(formatFor(extension, "toBytes", work), work);
  return new Uint8Array(await blob.arrayBuffer());
}

/** Resolves to the file's absolute path, or to the name of a download. */
export async function save(source: Source, given: unknown, options: WriteOptions): Promise<string> {
  const name = readName(given, "The file's name", "figure.png");
  const extension = /\.([^./\\]+)$/.exec(name)?.[1].toLowerCase() ?? "";
  const work = new Work(source, options);
  const format = formatFor(extension, `The name ${quote(name)}`, work);
  if (hasDisk()) return replaceFile(name, (file) => writeFile(format, work, file));
  if (typeof document === "undefined")
    throw new PlotError("unsupported", "save() needs a page or Node. Here, use toBytes().");
  download(name, await blobOf(format, work));
  return name;
}

/** Numbered PNG files in a folder, or in a browser one ZIP file of them. */
export async function saveFrames(
  source: Source,
  given: unknown,
  options: WriteOptions,
): Promise<string> {
  const name =
    given === undefined || given === null ? undefined : readName(given, "The folder", "frames");
  if (!hasDisk()) return save(source, `${name ?? "frames"}.zip`, options);
  const { numberedFrames } = await pixels.get();
  const { folder, names } = await fillFolder(name, numberedFrames(new Work(source, options)));
  const stale =
    names.filter((file) => /^\d{8}\.png$/.test(file)).length - (source.timing?.length ?? 1);
  if (stale > 0)
    options.onWarning(
      `${folder} holds ${stale} more numbered frames, from an earlier save. Remove them.`,
    );
  return folder;
}
