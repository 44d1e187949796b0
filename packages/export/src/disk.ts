// Files in Node. Each is written beside its place and moved there whole, so a failure changes nothing.
import { messageOf, PlotError, quote } from "@claryplot/core";
import type * as FileSystem from "node:fs/promises";
import type * as Paths from "node:path";

interface Modules {
  readonly fs: typeof FileSystem;
  readonly path: typeof Paths;
}

export function hasDisk(): boolean {
  return typeof globalThis.process?.getBuiltinModule === "function";
}

/** Asked for at run time, so that bundlers for the browser never meet them. */
function modules(): Modules {
  return {
    fs: process.getBuiltinModule("node:fs/promises"),
    path: process.getBuiltinModule("node:path"),
  };
}

function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return (
    error instanceof Error &&
    ("syscall" in error || Reflect.get(error, "code") === "ERR_INVALID_ARG_VALUE")
  );
}

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "its folder does not exist. Make the folder first",
  ENOTDIR: "a part of its path is a file. Give a path through folders",
  EISDIR: "a folder has that name. Give another name",
  EEXIST: "a file has that name. Give another name",
  EACCES: "it may not be written. Check the folder's permissions",
  ENOSPC: "the disk is full. Make room",
};

/** Lends a new folder inside another, and removes it whatever happens. */
async function withScratch<T>(
  parent: string,
  name: string,
  use: (folder: string) => Promise<T>,
): Promise<T> {
  const { fs, path } = modules();
  let folder: string | undefined;
  try {
    folder = await fs.mkdtemp(path.join(parent, ".claryplot-"));
    return await use(folder);
  } catch (cause) {
    if (!isSystemError(cause)) throw cause;
    const reason = REASONS[cause.code ?? ""] ?? `${messageOf(cause)}. Check the name and the disk`;
    throw new PlotError("save-failed", `Could not save ${quote(name)}: ${reason}.`, { cause });
  } finally {
    if (folder) await fs.rm(folder, { recursive: true, force: true });
  }
}

export async function writeChunks(file: string, chunks: AsyncIterable<Uint8Array>): Promise<void> {
  await modules().fs.writeFile(file, chunks);
}

/** Has `write` make the file under another name. Resolves to its absolute path. */
export async function replaceFile(
  name: string,
  write: (file: string) => Promise<void>,
): Promise<string> {
  const { fs, path } = modules();
  // A link stays a link, and a file keeps its permissions.
  const target = await fs.realpath(name).catch(() => path.resolve(name));
  const old = await fs.stat(target).catch(() => undefined);
  await withScratch(path.dirname(target), name, async (folder) => {
    const file = path.join(folder, "part");
    await write(file);
    if (old?.isFile()) await fs.chmod(file, old.mode);
    await fs.rename(file, target);
  });
  return path.resolve(name);
}

/** The bytes of a file that `write` makes. */
export function throughFile(write: (file: string) => Promise<void>): Promise<Uint8Array> {
  const { fs, path } = modules();
  const parent = process.getBuiltinModule("node:os").tmpdir();
  return withScratch(parent, parent, async (folder) => {
    const file = path.join(folder, "part");
    await write(file);
    return new Uint8Array(await fs.readFile(file));
  });
}

/** Puts files in a folder, which is made if need be; with no name, a new temporary one. Resolves to its path and all that it then holds. */
export async function fillFolder(
  name: string | undefined,
  files: AsyncIterable<readonly [name: string, bytes: Uint8Array]>,
): Promise<{ folder: string; names: string[] }> {
  const { fs, path } = modules();
  const fresh = path.join(
    process.getBuiltinModule("node:os").tmpdir(),
    `claryplot-${crypto.randomUUID()}`,
  );
  const target = path.resolve(name ?? fresh);
  const exists = (await fs.stat(target).catch(() => undefined)) !== undefined;
  await withScratch(exists ? target : path.dirname(target), target, async (folder) => {
    for await (const [file, bytes] of files) await fs.writeFile(path.join(folder, file), bytes);
    await fs.mkdir(target, { recursive: true });
    for (const file of await fs.readdir(folder))
      await fs.rename(path.join(folder, file), path.join(target, file));
  });
  return { folder: target, names: await fs.readdir(target) };
}
