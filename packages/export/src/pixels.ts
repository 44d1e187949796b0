// The writers that share the rasteriser, which load together.
export { writeGif } from "./gif/index.ts";
export { numberedFrames, zipped } from "./png/numbered.ts";
export { writeApng } from "./png/animated.ts";
export { writePng } from "./png/still.ts";
export { writeWithFfmpeg } from "./video/ffmpeg.ts";
