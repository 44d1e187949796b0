// What only an element with repeats or panels needs.
export { graphicsArray } from "../figure/arrays.ts";
export { repeat } from "../figure/repeat.ts";
