import type { TypesetNow } from "../text/label.ts";
import type { Typesetter } from "../text/typesetter.ts";
import type { JobBoard, Task } from "./jobs.ts";

/** What a drawing needs from the place where it runs. */
export interface Host {
  readonly typesetter: Typesetter;
  readonly jobs: JobBoard;
  /** When to compute a coarse picture to show until the fine one is ready. By default, never. */
  readonly coarseTiming?: "now" | "soon";
  readonly isPageDark?: boolean;
}

/**
 * The result of a task. In a page it is computed in the background, and the figure is drawn again when
 * it is ready. Until then this gives the result for `coarse`, which must take only a few milliseconds,
 * or nothing. An input equal to the last drawing's costs nothing.
 */
export type Compute = <Input, Output>(
  task: Task<Input, Output>,
  input: Input,
  coarse?: Input,
) => Output | undefined;

/** Milliseconds of coarse pictures that one drawing may spend. */
const COARSE_BUDGET = 16;

/**
 * One attempt at a drawing. It never waits: what is still loading is left out and noted in `pending`,
 * and the caller draws again when that settles.
 */
export class Pass {
  readonly warnings = new Set<string>();
  readonly pending = new Set<Promise<unknown>>();
  /** Coarse pictures that are on their way. */
  readonly previews = new Set<Promise<void>>();
  readonly host: Host;
  private coarseTime = 0;

  constructor(host: Host) {
    this.host = host;
  }

  readonly warn = (message: string): void => {
    this.warnings.add(message);
  };

  readonly compute: Compute = (task, input, coarse) => {
    const { jobs, coarseTiming } = this.host;
    const fine = jobs.request(task, input, "background");
    if (!(fine instanceof Promise)) return fine.value;
    this.pending.add(fine);
    if (!coarseTiming || coarse === undefined || this.coarseTime > COARSE_BUDGET) return undefined;
    const started = Date.now();
    const rough = jobs.request(task, coarse, coarseTiming);
    this.coarseTime += Date.now() - started;
    if (!(rough instanceof Promise)) return rough.value;
    this.previews.add(rough);
    return undefined;
  };

  readonly typeset: TypesetNow = (tex) => {
    const result = this.host.typesetter(tex);
    if (!(result instanceof Promise)) return result;
    // If this pass then fails, nobody waits for the load, and its failure must not go unhandled.
    result.catch(() => undefined);
    this.pending.add(result);
    return undefined;
  };
}
