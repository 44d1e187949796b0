// Video in a browser, by WebCodecs. Node's way is in ffmpeg.ts, which needs none of this.
import { messageOf, PlotError } from "@claryplot/core";
import type { Picture } from "../raster/picture.ts";
import type { PixelSize } from "../raster/size.ts";
import type { Film, WriteContext } from "../writer.ts";
import { CODECS, type Container } from "./containers.ts";
import { videoFrames } from "./frames.ts";
import { whilePausing } from "./waiting.ts";
import { COLOR_SPACE, toI420 } from "./yuv.ts";

type Format = keyof typeof CODECS;

const MICROSECONDS_PER_HUNDREDTH = 10_000;
/** For seeking, and because WebM cannot count more than 32 seconds from one. In microseconds. */
const KEY_FRAME_GAP = 5e6;
/** Generous, to keep thin lines sharp. A plot seldom uses it all. */
const BITS_PER_PIXEL = 0.5;
const MOST_WAITING_FRAMES = 2;
const OTHER_WAYS = "Save a GIF or an APNG, or save the video in Node with ffmpeg.";

class Recorder {
  private readonly encoder: VideoEncoder;
  private failure: unknown;
  private wake: (() => void) | undefined;
  private lastKeyTime = -Infinity;

  constructor(
    config: VideoEncoderConfig,
    private readonly container: Container,
    private readonly context: WriteContext,
  ) {
    const fail = (error: unknown): void => {
      this.failure ??= error;
      this.wake?.();
    };
    const output: EncodedVideoChunkOutputCallback = (chunk, metadata) => {
      try {
        container.add(chunk, metadata);
      } catch (error) {
        fail(error);
      }
    };
    this.encoder = new VideoEncoder({ output, error: fail });
    this.encoder.addEventListener("dequeue", () => this.wake?.());
    this.encoder.configure(config);
  }

  /** Times are in microseconds. */
  async add(picture: Picture, timestamp: number, end: number): Promise<void> {
    while (!this.failure && this.encoder.encodeQueueSize > MOST_WAITING_FRAMES)
      await whilePausing(new Promise<void>((resolve) => (this.wake = resolve)), this.context);
    this.check();
    const frame = new VideoFrame(toI420(picture), {
      format: "I420",
      codedWidth: picture.width,
      codedHeight: picture.height,
      colorSpace: COLOR_SPACE,
      timestamp,
      duration: end - timestamp,
    });
    const keyFrame = timestamp - this.lastKeyTime >= KEY_FRAME_GAP;
    if (keyFrame) this.lastKeyTime = timestamp;
    this.encoder.encode(frame, { keyFrame });
    frame.close();
  }

  async finish(): Promise<Uint8Array> {
    const flushed = this.encoder.flush().catch((error: unknown) => (this.failure ??= error));
    await whilePausing(flushed, this.context);
    this.check();
    return this.container.finish();
  }

  close(): void {
    if (this.encoder.state !== "closed") this.encoder.close();
  }

  private check(): void {
    if (!this.failure) return;
    const message = `The browser could not encode the video (${messageOf(this.failure)}). ${OTHER_WAYS}`;
    throw new PlotError("save-failed", message, { cause: this.failure });
  }
}

async function openRecorder(
  format: Format,
  { width, height }: PixelSize,
  film: Film,
  context: WriteContext,
): Promise<Recorder> {
  const framerate = 100 / film.delay;
  const bitrate = Math.round(
    Math.min(50e6, Math.max(5e5, BITS_PER_PIXEL * width * height * framerate)),
  );
  for (const codec of CODECS[format]) {
    const config = { codec: codec.name, width, height, framerate, bitrate };
    const { supported } = await VideoEncoder.isConfigSupported(config).catch(() => ({
      supported: false,
    }));
    if (supported) return new Recorder(config, codec.open(), context);
  }
  const message = `This browser has no codec for ${format} at ${width} × ${height} pixels. Try a smaller size or the other of webm and mp4. ${OTHER_WAYS}`;
  throw new PlotError("unsupported", message);
}

export async function* writeWebCodecs(
  film: Film,
  context: WriteContext,
  format: Format,
): AsyncIterable<Uint8Array> {
  if (typeof VideoEncoder === "undefined") {
    const message = `Saving ${format} in a page needs WebCodecs, which recent browsers give to pages on https or localhost. ${OTHER_WAYS}`;
    throw new PlotError("unsupported", message);
  }
  const timeOf = (index: number): number =>
    Math.round(index * film.delay * MICROSECONDS_PER_HUNDREDTH);
  let recorder: Recorder | undefined;
  let index = 0;
  try {
    for await (const picture of videoFrames(film, context)) {
      recorder ??= await openRecorder(format, picture, film, context);
      await recorder.add(picture, timeOf(index), timeOf(index + 1));
      index++;
      // This WebM ends as its last frame starts, so that frame comes again to mark the end.
      if (format === "webm" && index === film.length)
        await recorder.add(picture, timeOf(index), timeOf(index) + 1000);
    }
    if (recorder) yield await recorder.finish();
  } finally {
    recorder?.close();
  }
}
