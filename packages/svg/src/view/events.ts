import { type Bounds, invalid, oneOf } from "@claryplot/core";

/** What each event passes to its listeners. */
export interface ViewEvents {
  /** The window has changed. In an array of figures, `panel` says whose. */
  range: [range: Bounds, panel: number];
  params: [params: Record<string, number>];
  error: [error: Error];
}

export type Listener<Name extends keyof ViewEvents> = (...args: ViewEvents[Name]) => void;

export class Emitter {
  private readonly listeners: { [Name in keyof ViewEvents]: Set<Listener<Name>> } = {
    range: new Set(),
    params: new Set(),
    error: new Set(),
  };

  on<Name extends keyof ViewEvents>(name: Name, listener: Listener<Name>): () => void {
    oneOf(...Object.keys(this.listeners))(name, "The event");
    if (typeof listener !== "function") throw invalid("The listener", listener, "a function");
    this.listeners[name].add(listener);
    return () => {
      this.listeners[name].delete(listener);
    };
  }

  emit<Name extends keyof ViewEvents>(name: Name, ...args: ViewEvents[Name]): void {
    for (const listener of [...this.listeners[name]]) {
      try {
        listener(...args);
      } catch (error) {
        // As with DOM events, one listener's fault stops neither the others nor the figure.
        reportError(error);
      }
    }
  }

  clear(): void {
    for (const listeners of Object.values(this.listeners)) listeners.clear();
  }
}
