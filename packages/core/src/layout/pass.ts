import type { TypesetNow } from "../text/label.ts";
import type { Typesetter } from "../text/typesetter.ts";

/** What a drawing needs from the place where it runs. */
export interface Host {
  readonly typesetter: Typesetter;
  readonly isPageDark?: boolean;
}

/**
 * One attempt at a drawing. It never waits: what is still loading is left out and noted in `pending`,
 * and the caller draws again when that settles.
 */
export class Pass {
  readonly warnings = new Set<string>();
  readonly pending = new Set<Promise<void>>();
  readonly host: Host;

  constructor(host: Host) {
    this.host = host;
  }

  readonly warn = (message: string): void => {
    this.warnings.add(message);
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
