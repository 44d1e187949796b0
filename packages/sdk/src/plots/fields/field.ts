// What vector fields, slope fields and streamlines share.
import {
  type Canvas,
  type FieldSource,
  type ParamValues,
  PlotError,
  quote,
  type ReadersFor,
  readPoints,
} from "@claryplot/core";
import { unsupported3d } from "../../figure/figure.ts";
import {
  COLOR_READERS,
  type ColorOptions,
  LAYER_READERS,
  type LayerOptions,
  LEGEND_LABEL_READERS,
  type LegendLabelOptions,
} from "../../input/style-options.ts";
import {
  EXTEND_READERS,
  type ExtendOptions,
  type Plane,
  type PlaneFunction,
} from "../../plane/plane.ts";

export interface FieldOptions
  extends ColorOptions, LayerOptions, LegendLabelOptions, ExtendOptions {
  /** The width of the strokes, in points. By default 1.5 for streamlines, and in step with the grid for fields. */
  readonly thickness?: number;
}

export const FIELD_READERS = {
  ...COLOR_READERS,
  ...LAYER_READERS,
  ...LEGEND_LABEL_READERS,
  ...EXTEND_READERS,
  thickness: readPoints,
} satisfies ReadersFor<FieldOptions>;

export interface VectorField {
  readonly phrase: string;
  sources(params: ParamValues): [u: FieldSource, v: FieldSource];
  /** Says that nothing could be drawn, and why if that is known. */
  warnOfBlank(canvas: Canvas): void;
}

function fieldOf(phrase: string, [u, v]: readonly PlaneFunction[]): VectorField {
  return {
    phrase,
    sources: (params) => [u.source(params), v.source(params)],
    warnOfBlank({ warn }) {
      const reason = u.fault() ?? v.fault() ?? "It is zero or has no real value there.";
      warn(`The field ${phrase} has no direction where it was to be drawn. ${reason}`);
    },
  };
}

export function readVectorField(value: unknown, plane: Plane): VectorField {
  if (Array.isArray(value) && value.length === 3)
    throw unsupported3d("The field has three components");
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
