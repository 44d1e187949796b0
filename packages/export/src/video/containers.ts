// The files that hold a browser's encoded frames, and the codecs that each can hold.
import {
  BufferTarget,
  EncodedPacket,
  EncodedVideoPacketSource,
  Mp4OutputFormat,
  Output,
  type OutputFormat,
  type VideoCodec,
  WebMOutputFormat,
} from "mediabunny";

export interface Container {
  add(chunk: EncodedVideoChunk, metadata?: EncodedVideoChunkMetadata): void;
  finish(): Promise<Uint8Array>;
}

export interface Codec {
  /** As WebCodecs names it. */
  readonly name: string;
  open(): Container;
}

/** The encoded frames stay in memory, since a file's length and index are written at its start. */
function containerOf(format: OutputFormat, codec: VideoCodec): Container {
  const output = new Output({ format, target: new BufferTarget() });
  const track = new EncodedVideoPacketSource(codec);
  output.addVideoTrack(track);
  let writing = output.start();
  return {
    add(chunk, metadata) {
      writing = writing.then(() => track.add(EncodedPacket.fromEncodedChunk(chunk), metadata));
      // `finish` reports a failure.
      writing.catch(() => undefined);
    },
    async finish() {
      await writing;
      await output.finalize();
      return new Uint8Array(output.target.buffer ?? new ArrayBuffer(0));
    },
  };
}

function inWebm(name: string, codec: VideoCodec): Codec {
  return { name, open: () => containerOf(new WebMOutputFormat(), codec) };
}

function inMp4(name: string, codec: VideoCodec): Codec {
  return { name, open: () => containerOf(new Mp4OutputFormat({ fastStart: "in-memory" }), codec) };
}

/** The most widely playable first. H.264's Baseline profile keeps frames in order; its levels bound the size. */
export const CODECS: Readonly<Record<"webm" | "mp4", readonly Codec[]>> = {
  webm: [inWebm("vp09.00.41.08", "vp9"), inWebm("vp8", "vp8"), inWebm("av01.0.08M.08", "av1")],
  mp4: [
    inMp4("avc1.42e028", "avc"),
    inMp4("avc1.42e034", "avc"),
    inMp4("vp09.00.41.08", "vp9"),
    inMp4("av01.0.08M.08", "av1"),
  ],
};
