// The writers that share the rasteriser, which load together.
export { writeGif } from "./gif/index.ts";
export { numberedFrames, writeApng, writePng, zipped } from "./png/index.ts";
export { writeWithFfmpeg } from "./video/ffmpeg.ts";
