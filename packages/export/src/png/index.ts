export { writeApng } from "./animated.ts";
export { writePng } from "./still.ts";
