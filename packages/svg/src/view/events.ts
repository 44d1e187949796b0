import type { Bounds, Camera } from "@claryplot/core";
import { invalid, oneOf } from "@claryplot/figure";

/** Where the pointer is, in data coordinates. */
export interface PointerInfo {
  /** The pointer's x, in data coordinates. */
  readonly x: number;
  /** The pointer's y, in data coordinates. */
  readonly y: number;
  /** In an array of figures, whose coordinates these are. */
  readonly panel: number;
  /** The marked place on a curve, a point or a grid, if there is one in reach. */
  readonly nearest?: {
    readonly x: number;
    readonly y: number;
    /** Only in space. */
    readonly z?: number;
    /** The index of its plot in the figure's `primitives`. */
    readonly plot: number;
    /** Its legend label, formula or name. */
    readonly label?: string;
    /** Of a function of the plane, a matrix or a stacked bar. */
    readonly value?: number | { readonly re: number; readonly im: number };
    /** Among its plot's points, bars, cells or vertices. */
    readonly index?: number;
  };
}

/** What each event passes to its listeners. */
export interface ViewEvents {
  /** The window has changed. In an array of figures, `panel` says whose. */
  range: [range: Bounds, panel: number];
  /** A figure in space has been turned or zoomed. */
  camera: [camera: Camera, panel: number];
  /** A parameter has changed. It is given the values of all that are numbers, and all that have been set, formulas too. */
  params: [params: Record<string, number>, chosen: Record<string, number | string>];
  /** The pointer has moved over the data. */
  hover: [pointer: PointerInfo];
  /** The pointer has left the data. */
  leave: [];
  /** The data has been clicked, or Enter pressed while tracing. */
  click: [pointer: PointerInfo];
  /** A player has gone to another frame. */
  frame: [index: number];
  /** The figure could not be drawn. */
  error: [error: Error];
}

/** A function that is given the arguments of an event. */
export type Listener<Name extends keyof ViewEvents> = (...args: ViewEvents[Name]) => void;

export class Emitter {
  private readonly listeners: { [Name in keyof ViewEvents]: Set<Listener<Name>> } = {
    range: new Set(),
    camera: new Set(),
    params: new Set(),
    hover: new Set(),
    leave: new Set(),
    click: new Set(),
    frame: new Set(),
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
