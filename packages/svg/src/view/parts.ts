import type { Emitter } from "./events.ts";
import type { Painter } from "./painter.ts";
import type { Parameters } from "./parameters.ts";
import type { Surface } from "./surface.ts";
import type { Windows } from "./windows.ts";

/** The parts of a view that its controls act on. */
export interface ViewParts {
  readonly surface: Surface;
  readonly painter: Painter;
  readonly windows: Windows;
  readonly parameters: Parameters;

  readonly events: Emitter;
  /** Aborted when the view is destroyed. */
  readonly signal: AbortSignal;
}

/** A control listens from the moment that it is made. */
export interface ViewControl {
  /** Called after each drawing. */
  refresh(): void;
}
