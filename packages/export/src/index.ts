export { needsStored, saving } from "./saving.ts";
export type { ExportFrame, ExportOptions } from "./source.ts";

export { replaceFile } from "./disk.ts";
