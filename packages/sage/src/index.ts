// claryplot/sage: runs Sage's plotting code, and gives ordinary figures.
export type { SageOutput } from "./runtime/machine.ts";
export { signatures as sageSignatures } from "./library/names.ts";
export {
  runSage,
  type SageOptions,
  type SageResult,
  type SageSession,
  sageSession,
} from "./session.ts";
