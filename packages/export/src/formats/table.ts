// The table from extensions to writers.
import { didYouMean, LazyPart, PlotError, quote } from "@claryplot/core";
import { sceneToSvg } from "@claryplot/svg";
import { writeAnimatedSvg } from "../animated-svg.ts";
import { hasDisk } from "../disk.ts";
import { writePage } from "../html/page.ts";
import { FFMPEG_FORMATS, type FfmpegFormat } from "../video/formats.ts";
import type { Work } from "../work.ts";
import type { StillWriter } from "../writer.ts";
import { loadPdf, loadPgf, loadPixels, loadPostScript, loadWebCodecs } from "./load-parts.ts";

/** A format gives its bytes in order, or has ffmpeg write a file. */
export type Format = { readonly type: string } & (
  | { chunks(work: Work): AsyncIterable<Uint8Array | string> }
  | { writeFile(work: Work, file: string): Promise<void> }
);

const pdf = new LazyPart("the PDF writer", loadPdf);
const postScript = new LazyPart("the PostScript writer", loadPostScript);
const pgf = new LazyPart("the PGF writer", loadPgf);
const webCodecs = new LazyPart("the video writer", loadWebCodecs);
export const pixels = new LazyPart("the rasteriser", loadPixels);

function whole(type: string, write: (work: Work) => Promise<Uint8Array | string>): Format {
  return {
    type,
    async *chunks(work) {
      yield await write(work);
    },
  };
}

function still(type: string, load: () => Promise<StillWriter>): Format {
  const medium = type === "image/png" ? "pixels" : "vectors";
  return whole(type, async (work) => (await load())(await work.scene(medium), work));
}

function inPixels(
  type: string,
  write: (part: Awaited<ReturnType<typeof loadPixels>>, work: Work) => AsyncIterable<Uint8Array>,
): Format {
  return {
    type,
    async *chunks(work) {
      yield* write(await pixels.get(), work);
    },
  };
}

function byFfmpeg(format: FfmpegFormat): Format {
  if (!hasDisk()) {
    const cure = "In a browser, save it as .webm or .mp4; in Node, ffmpeg writes the rest.";
    throw new PlotError("unsupported", `This .${format} file needs ffmpeg. ${cure}`);
  }
  return {
    type: `video/${format}`,
    async writeFile(work, file) {
      const { writeWithFfmpeg } = await pixels.get();
      const { ffmpegOptions } = work.options;
      await writeWithFfmpeg(work.film("pixels"), work, file, { format, ffmpegOptions });
    },
  };
}

function byWebCodecs(format: "webm" | "mp4"): Format {
  return {
    type: `video/${format}`,
    async *chunks(work) {
      yield* (await webCodecs.get()).writeWebCodecs(work.film("pixels"), work, format);
    },
  };
}

const SHARED: Readonly<Record<string, Format>> = {
  html: whole("text/html", async (work) => {
    const { stored = {} } = work.source;
    const scene = await work.scene("vectors");
    return writePage(scene.title, { stored, svg: sceneToSvg(scene) });
  }),
  json: whole("application/json", async ({ source }) => JSON.stringify(source.stored)),
};

const FIGURE_FORMATS: Readonly<Record<string, Format>> = {
  svg: whole("image/svg+xml", async (work) => sceneToSvg(await work.scene("vectors"))),
  png: still("image/png", async () => (await pixels.get()).writePng),
  pdf: still("application/pdf", async () => (await pdf.get()).writePdf),
  eps: still("application/postscript", async () => (await postScript.get()).writeEps),
  ps: still("application/postscript", async () => (await postScript.get()).writePs),
  pgf: still("application/x-tex", async () => (await pgf.get()).writePgf),
  ...SHARED,
};

const APNG = inPixels("image/png", ({ writeApng }, work) => writeApng(work.film("pixels"), work));

const FILM_FORMATS: Readonly<Record<string, Format>> = {
  gif: inPixels("image/gif", ({ writeGif }, work) => writeGif(work.film("pixels"), work)),
  png: APNG,
  apng: { ...APNG, type: "image/apng" },
  svg: { type: "image/svg+xml", chunks: (work) => writeAnimatedSvg(work.film("vectors")) },
  zip: inPixels("application/zip", ({ numberedFrames, zipped }, work) =>
    zipped(numberedFrames(work)),
  ),
  ...SHARED,
};

/** `subject` is what asked for it, in words. */
export function formatFor(extension: string, subject: string, { source, options }: Work): Format {
  const table = source.timing ? FILM_FORMATS : FIGURE_FORMATS;
  const videos = source.timing ? FFMPEG_FORMATS : [];
  const wantsFfmpeg = options.useFfmpeg === true || options.ffmpegOptions !== undefined;
  const isOwn = Object.hasOwn(table, extension);
  const video = videos.find((format) => format === extension);
  if (video && (wantsFfmpeg || !isOwn)) {
    const isForBrowser = (video === "webm" || video === "mp4") && !hasDisk() && !wantsFfmpeg;
    return isForBrowser ? byWebCodecs(video) : byFfmpeg(video);
  }
  if (isOwn && !wantsFfmpeg) return table[extension];
  const known = wantsFfmpeg ? videos : [...new Set([...Object.keys(table), ...videos])];
  const writer = wantsFfmpeg
    ? "ffmpeg writes"
    : `${source.timing ? "an animation" : "a figure"} is saved as`;
  const problem = extension
    ? `asks for ${quote(extension)}, which is no format that ${writer}`
    : "has no extension";
  const advice =
    extension === "sobj" ? ' A stored figure is "json".' : didYouMean(extension, known);
  throw new PlotError(
    "unsupported",
    `${subject} ${problem}.${advice} Give one of ${known.join(", ")}.`,
  );
}
