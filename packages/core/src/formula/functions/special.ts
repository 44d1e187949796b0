import { complexGamma, gamma, gammaInterval } from "../../special/gamma.ts";
import type { Definition } from "./definition.ts";

export const specialFunctions: readonly Definition[] = [
  { names: ["gamma"], real: gamma, interval: gammaInterval, complex: complexGamma, tex: "\\Gamma" },
];
