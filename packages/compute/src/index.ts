export type { Kernel } from "./kernel.ts";
export { taskOf } from "./pool/pool.ts";
