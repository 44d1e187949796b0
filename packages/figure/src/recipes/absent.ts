// Primitives that draw nothing: hidden ones, and those that still lack a value.
import { NO_BOUNDS } from "@claryplot/core";
import { isUnknownName, NoValue } from "../options/following.ts";
import type { Primitive } from "./primitive.ts";

/** It keeps its turn in the palette, so that later plots keep their colours. */
export function hidden(
  {
    kind,
    options,
    paletteColors,
    isMark,
    subject,
    contents,
  }: Omit<Primitive, "describe" | "bounds" | "draw">,
  warning = "",
): Primitive {
  return {
    kind,
    options,
    paletteColors,
    isMark,
    subject,
    contents,
    isHidden: true,
    warnings: warning ? [warning] : undefined,
    describe: () => "A hidden plot",
    bounds: () => NO_BOUNDS,
    draw: () => [],
  };
}

/** A name with no value is an error only for the drawing, since the figure may be given it later. */
export function builtOrAbsent(
  info: Parameters<typeof hidden>[0],
  build: () => readonly Primitive[],
): readonly Primitive[] {
  try {
    return build();
  } catch (error) {
    if (error instanceof NoValue) return [hidden(info, error.message)];
    if (!isUnknownName(error)) throw error;
    const fail = (): never => {
      throw error;
    };
    return [
      {
        ...info,
        isWaiting: true,
        describe: () => `A ${info.kind} that waits for a value`,
        bounds: fail,
        draw: fail,
      },
    ];
  }
}
