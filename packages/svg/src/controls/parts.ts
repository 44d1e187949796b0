import type { ViewParts } from "../view/parts.ts";
import type { Mover } from "./mover.ts";
import type { Pointing } from "./pointing.ts";

/** What the controls that answer the pointer and the keys act on. */
export interface PointerParts extends ViewParts {
  readonly pointing: Pointing;
  readonly mover: Mover;
}
