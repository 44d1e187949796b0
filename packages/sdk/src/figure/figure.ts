import {
  checkShowOptions,
  isRecord,
  PlotError,
  type RawOptions,
  type Sheet,
  type ShowOptions,
  snapshotOptions,
} from "@claryplot/core";
import { type Drawable, drawToSvg, SHEET, View } from "@claryplot/svg";

/** Names the method that stores a figure as a part of another. */
export const STORED: unique symbol = Symbol();

export function readShowOptions(options: unknown, owner: string): RawOptions {
  return checkShowOptions(snapshotOptions(options, `The argument of ${owner}`), owner);
}

export function unsupported3d(what: string): PlotError {
  return new PlotError("unsupported", `${what}, but 3D is not supported. Plot in two coordinates.`);
}

/** The outputs that every kind of figure has. */
export abstract class Figure implements Drawable {
  abstract [SHEET](overrides: RawOptions): Sheet;

  /** An SVG document that needs no stylesheet, font file or script. */
  async toSVG(options?: ShowOptions): Promise<string> {
    return drawToSvg(this[SHEET](readShowOptions(options, "toSVG")));
  }

  /** Mounts a live figure in an element or a selector. With no target, place `view.element` yourself. */
  show(target?: Element | string | null, options?: ShowOptions): View;
  show(options: ShowOptions): View;
  show(target?: Element | string | null | ShowOptions, options?: ShowOptions): View {
    if (isRecord(target) && options === undefined) return this.show(null, target);
    return new View(
      this,
      target as Element | string | null | undefined,
      readShowOptions(options, "show"),
    );
  }

  /** Always throws, since 3D is not supported. */
  plot3d(): never {
    throw unsupported3d("plot3d() asks for a 3D figure");
  }
}
