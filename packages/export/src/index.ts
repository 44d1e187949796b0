export type { Film } from "./writer.ts";
