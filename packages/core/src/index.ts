export * from "./errors.ts";
export * from "./geometry/path.ts";
export type * from "./text/typesetter.ts";
export * from "./text/measure.ts";
