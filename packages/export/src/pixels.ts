// The writers that share the rasteriser, which load together.
export { numberedFrames, zipped } from "./frames.ts";
export { writeGif } from "./gif/index.ts";
export { writeApng, writePng } from "./png/index.ts";
export { writeWithFfmpeg } from "./video/ffmpeg.ts";
