// Video in Node: raw frames are piped to ffmpeg, one at a time.
import { messageOf, PlotError, quote } from "@claryplot/core";
import { bytesOf } from "../raster/picture.ts";
import type { Film, WriteContext } from "../writer.ts";
import { ffmpegArguments } from "./ffmpeg-arguments.ts";
import type { FfmpegFormat } from "./formats.ts";
import { videoFrames } from "./frames.ts";
import { whilePausing } from "./waiting.ts";

/** So many characters from the end of ffmpeg's complaints are passed on. */
const MESSAGE_LENGTH = 800;

export interface FfmpegOptions {
  readonly format: FfmpegFormat;
  /** More arguments for the output. They follow ours, and so overrule them. Defaults to none. */
  readonly ffmpegOptions?: readonly string[];
}

interface Running {
  /** Resolves, once the bytes have been taken, to whether it is still reading. */
  write(bytes: Uint8Array): Promise<boolean>;
  /** Ends its input. Resolves when it has gone, to the failure if there was one. */
  finish(): Promise<PlotError | undefined>;
  stop(): Promise<unknown>;
}

function missingProgram(program: string, cause: unknown): PlotError {
  return new PlotError(
    "missing-program",
    `Saving this format needs ffmpeg, and ${quote(program)} could not be run (${messageOf(cause)}). ` +
      "Install it (apt install ffmpeg, brew install ffmpeg, winget install ffmpeg, or see https://ffmpeg.org/download.html), " +
      "or set the FFMPEG environment variable to its path. GIF and APNG need no program.",
    { cause },
  );
}

function start(args: readonly string[]): Running {
  const { spawn } = process.getBuiltinModule("node:child_process");
  const program = process.env.FFMPEG || "ffmpeg";
  const child = spawn(program, args, { stdio: ["pipe", "ignore", "pipe"], windowsHide: true });
  let complaints = "";
  const ended = new Promise<PlotError | undefined>((resolve) => {
    child.on("error", (cause) => resolve(missingProgram(program, cause)));
    child.on("close", (code, signal) => {
      const message = `ffmpeg failed (${signal ?? `exit code ${code}`}). ${complaints.trim()}`;
      resolve(code === 0 ? undefined : new PlotError("save-failed", message.trim()));
    });
  });
  child.stderr.setEncoding("utf8").on("data", (text: string) => {
    complaints = (complaints + text).slice(-MESSAGE_LENGTH);
  });
  // A broken pipe says only that it has gone. Its exit code says why.
  child.stdin.on("error", () => undefined);
  return {
    write: (bytes) =>
      new Promise((resolve) => child.stdin.write(bytes, (error) => resolve(!error))),
    finish() {
      child.stdin.end();
      return ended;
    },
    stop() {
      child.stdin.destroy();
      child.stderr.destroy();
      if (child.pid !== undefined) child.kill("SIGKILL");
      return ended;
    },
  };
}

/** If it fails, ffmpeg has gone by then, and the caller removes whatever is at `path`. */
export async function writeWithFfmpeg(
  film: Film,
  context: WriteContext,
  path: string,
  { format, ffmpegOptions = [] }: FfmpegOptions,
): Promise<void> {
  // The prefix keeps a name from being read as an option or as an address.
  const ending = [...ffmpegOptions, `file:${path}`];
  let ffmpeg: Running | undefined;
  try {
    for await (const picture of videoFrames(film, context, format === "gif" ? 1 : 2)) {
      ffmpeg ??= start([...ffmpegArguments(format, film, picture), ...ending]);
      const isReading = await whilePausing(ffmpeg.write(bytesOf(picture.pixels)), context);
      if (!isReading) break;
    }
    const failure = ffmpeg && (await whilePausing(ffmpeg.finish(), context));
    if (failure) throw failure;
  } catch (error) {
    await ffmpeg?.stop();
    throw error;
  }
}
