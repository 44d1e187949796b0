// What vector fields, slope fields and streamlines share.
import { PlotError, quote } from "@claryplot/core";
import type { FieldSource } from "@claryplot/formula";
import { type ReadersFor, readPointSize, type Viewport } from "@claryplot/figure";
import {
  EXTEND_READERS,
  type ExtendOptions,
  type Plane,
  type PlaneFunction,
} from "../shared/plane.ts";
import { STYLE_READERS, type StyleOptions } from "../shared/style-options.ts";

export interface FieldOptions extends StyleOptions, ExtendOptions {
  /** The width of the strokes, in points. By default 1.5 for streamlines, and in step with the grid for fields. */
  readonly thickness?: number;
}

export const FIELD_READERS = {
  ...STYLE_READERS,
  ...EXTEND_READERS,
  thickness: readPointSize,
} satisfies ReadersFor<FieldOptions>;

export interface VectorField {
  readonly phrase: string;
  sources(): [u: FieldSource, v: FieldSource];
  /** Says that nothing could be drawn, and why if that is known. */
  warnOfBlank(viewport: Viewport): void;
}

function fieldOf(phrase: string, [u, v]: readonly PlaneFunction[]): VectorField {
  return {
    phrase,
    sources: () => [u.source(), v.source()],
    warnOfBlank({ warn }) {
      const reason = u.fault() ?? v.fault() ?? "It is zero or has no real value there.";
      warn(`The field ${phrase} has no direction where it was to be drawn. ${reason}`);
    },
  };
}

export function readVectorField(value: unknown, plane: Plane): VectorField {
  if (Array.isArray(value) && value.length === 3)
    throw new PlotError(
      "unsupported",
      "The field has three components. Draw it with plotVectorField3d.",
    );
  if (!Array.isArray(value) || value.length !== 2) {
    throw new PlotError(
      "invalid-argument",
      `The field is ${quote(value)}. Give its two components, as in ["-y", "x"].`,
    );
  }
  const parts = [0, 1].map((i) => plane.readFunction(value[i], `Component ${i} of the field`));
  return fieldOf(`(${parts[0].phrase}, ${parts[1].phrase})`, parts);
}

/** The field (1, f). */
export function readSlopeField(value: unknown, plane: Plane): VectorField {
  const slope = plane.readFunction(value, "The slope");
  return fieldOf(`with slope ${slope.phrase}`, [plane.readFunction(1, "The run"), slope]);
}
