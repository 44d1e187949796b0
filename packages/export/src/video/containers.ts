// The files that hold a browser's encoded frames, and the codecs that each can hold.
import * as mp4 from "mp4-muxer";
import * as webm from "webm-muxer";
import type { PixelSize } from "../raster/size.ts";

export interface Container {
  add(chunk: EncodedVideoChunk, metadata?: EncodedVideoChunkMetadata): void;
  finish(): Uint8Array;
}

export interface Codec {
  /** As WebCodecs names it. */
  readonly name: string;
  open(size: PixelSize): Container;
}

interface Muxer {
  readonly target: { readonly buffer: ArrayBuffer };
  addVideoChunk: Container["add"];
  finalize(): void;
}

/** The encoded frames stay in memory, since a file's length and index are written at its start. */
function containerOf(muxer: Muxer): Container {
  return {
    add: (chunk, metadata) => muxer.addVideoChunk(chunk, metadata),
    finish() {
      muxer.finalize();
      return new Uint8Array(muxer.target.buffer);
    },
  };
}

function inWebm(name: string, codec: string): Codec {
  const open = ({ width, height }: PixelSize): Container =>
    containerOf(
      new webm.Muxer({ target: new webm.ArrayBufferTarget(), video: { codec, width, height } }),
    );
  return { name, open };
}

function inMp4(name: string, codec: "avc" | "vp9" | "av1"): Codec {
  const open = ({ width, height }: PixelSize): Container =>
    containerOf(
      new mp4.Muxer({
        target: new mp4.ArrayBufferTarget(),
        video: { codec, width, height },
        fastStart: "in-memory",
      }),
    );
  return { name, open };
}

/** The most widely playable first. H.264's Baseline profile keeps frames in order; its levels bound the size. */
export const CODECS: Readonly<Record<"webm" | "mp4", readonly Codec[]>> = {
  webm: [
    inWebm("vp09.00.41.08", "V_VP9"),
    inWebm("vp8", "V_VP8"),
    inWebm("av01.0.08M.08", "V_AV1"),
  ],
  mp4: [
    inMp4("avc1.42e028", "avc"),
    inMp4("avc1.42e034", "avc"),
    inMp4("vp09.00.41.08", "vp9"),
    inMp4("av01.0.08M.08", "av1"),
  ],
};
