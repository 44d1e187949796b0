export { writeApng } from "./animated.ts";
export { numberedFrames, zipped } from "./numbered.ts";
export { writePng } from "./still.ts";
