import { type Bounds, type Camera, PlotError } from "@claryplot/core";
import {
  type Cache,
  isRecord,
  NO_OPTIONS,
  type OptionSet,
  overrideOptions,
  readShowOptions,
  type Sheet,
  type ShowOptions,
} from "@claryplot/figure";
import { type Drawable, drawToSvg, EXPORT, SHEET, View, type Visible } from "@claryplot/svg";
import { needsStored, saving } from "@claryplot/export";
import type { StoredFigure } from "../stored/format.ts";
import { drawForExport, readSaveOptions, type SaveOptions, warningsOnce } from "./export.ts";

/** Names the method that stores a figure as a part of another. */
export const STORED: unique symbol = Symbol();

/** Names a figure's show options, in both their forms. */
export const OPTIONS: unique symbol = Symbol();
/** Names the method that copies a figure so that its panels open at other windows. */
export const AT_WINDOWS: unique symbol = Symbol();

/** Names the method that makes one group of a figure's terms. */
export const GROUPED: unique symbol = Symbol();

/** One for each panel, or undefined for one that keeps its own. */
export type PanelWindows = readonly (Partial<Bounds & Camera> | undefined)[];

/** The outputs that every kind of figure has. */
export abstract class Figure implements Drawable {
  abstract [SHEET](overrides: OptionSet, cache?: Cache): Sheet;

  abstract [AT_WINDOWS](windows: PanelWindows): Figure;
  /** A copy with some show options set. */
  abstract with(options: ShowOptions): Figure;
  /** The figure as plain data, which `fromJSON` opens. */
  abstract toJSON(): StoredFigure;

  /** An SVG document that needs no stylesheet, font file or script. */
  async toSVG(options?: ShowOptions): Promise<string> {
    return drawToSvg(this[SHEET](readShowOptions(options, "toSVG")));
  }

  /**
   * Saves it by the name's extension: svg, png, pdf, eps, ps, pgf, html or json. In Node it resolves
   * to the file's path; a browser downloads it.
   */
  save(name: string, options?: SaveOptions): Promise<string> {
    return this[EXPORT]("save", name, options);
  }

  /** The bytes that `save` would write for this extension. */
  toBytes(format: string, options?: SaveOptions): Promise<Uint8Array> {
    return this[EXPORT]("toBytes", format, options);
  }

  [EXPORT](way: "save", name: unknown, given: unknown, visible?: Visible): Promise<string>;
  [EXPORT](way: "toBytes", name: unknown, given: unknown, visible?: Visible): Promise<Uint8Array>;
  async [EXPORT](
    way: "save" | "toBytes",
    name: unknown,
    given: unknown,
    visible?: Visible,
  ): Promise<unknown> {
    const { own, show } = readSaveOptions(given, way);
    const options = overrideOptions(visible?.options ?? NO_OPTIONS, show);
    const sheet = this[SHEET](options);
    const onWarning = warningsOnce(sheet.settings);
    const windows = sheet.panels.map((_, i) => {
      const [window, camera] = [visible?.panels?.[i]?.window, visible?.cameras?.[i]];
      return (window ?? camera) && { ...window, ...camera };
    });
    const stored = needsStored(name)
      ? this.with(options.given)[AT_WINDOWS](windows).toJSON()
      : undefined;
    const frames = drawForExport([sheet], onWarning, visible);
    return (await saving.get())[way]({ frames, stored }, name, { ...own, onWarning });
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

  /** JavaScript's + would turn two figures into meaningless text. @internal */
  [Symbol.toPrimitive](hint: string): string {
    if (hint === "string") return this.toString();
    throw new PlotError(
      "invalid-argument",
      "Figures cannot be joined with + or other operators. Write g.add(h), or graphics(g, h).",
    );
  }

  /** Only a single figure can be lifted into space, so this throws. */
  plot3d(): Figure {
    throw new PlotError(
      "unsupported",
      "Only a single figure can be lifted into space. Call plot3d() on each panel.",
    );
  }
}
