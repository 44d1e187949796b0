import { PlotError, quote } from "@claryplot/core";
import { invalid, isList, itemsOf, type RawOptions, snapshotOptions } from "@claryplot/figure";
import type { FunctionLike, RangeLike } from "@claryplot/plots";
import { plot } from "../constructors/curves.ts";
import { Graphics, MultiGraphics } from "../figure/graphics.ts";
import { Animation, MOST_FRAMES } from "./animation.ts";
import { type AnimationOptions, checkAnimationOptions } from "./options.ts";
import type { Frame } from "./reel.ts";

function frameOf(item: unknown, index: number, { xmin, xmax }: RawOptions): Frame {
  if (item instanceof Graphics || item instanceof MultiGraphics) return item;
  if (!["string", "function", "number"].includes(typeof item)) {
    const cure = "Give a figure or a formula, or a makeImage function that makes a figure of it.";
    throw new PlotError("invalid-argument", `Frame ${index} is ${quote(item)}. ${cure}`);
  }
  const hasRange = [xmin, xmax].every((end) => end !== undefined && end !== null);
  return plot(item as FunctionLike, hasRange ? ([xmin, xmax] as RangeLike) : null);
}

/** An animation of some figures. A formula or a function is plotted, from `xmin` to `xmax` if both are given. */
export function animate(
  frames: Iterable<Frame | FunctionLike>,
  options?: AnimationOptions,
): Animation;
/** An animation of the figures that `makeImage` makes of some items. */
export function animate<Item>(
  frames: Iterable<Item>,
  options: AnimationOptions & {
    /** Makes the figure of each item. By default the items are figures or formulas. */
    readonly makeImage: (item: Item, index: number) => Frame;
  },
): Animation;
export function animate(frames: unknown, given?: unknown): Animation {
  const { makeImage, ...rest } = snapshotOptions(given, "The options of animate");
  const options = checkAnimationOptions(rest, "animate");
  if (makeImage && typeof makeImage !== "function")
    throw invalid("makeImage", makeImage, "a function");
  if (!isList(frames)) {
    const cure = "Give a list of figures, as in [1, 2, 3].map((k) => plot(`sin(${k}*x)`)).";
    throw new PlotError("invalid-argument", `The frames are ${quote(frames)}. ${cure}`);
  }
  const figures = Array.from(itemsOf(frames, "The animation", MOST_FRAMES), (item, i) =>
    frameOf(typeof makeImage === "function" ? makeImage(item, i) : item, i, options),
  );
  return new Animation(figures, options);
}
