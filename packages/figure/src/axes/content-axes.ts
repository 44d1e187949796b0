// Axes of dates and of names. They load on first use, and d3-scale with them.
import { PlotError, readable } from "@claryplot/core";
import type { AxisContent, AxisName } from "../options/coordinates.ts";
import { type Axis, LINEAR_AXIS } from "./axis.ts";
import { multipliersIn } from "./ticks/automatic.ts";
import { TIME_AXIS } from "./time-axis.ts";

/** The least distance between the ticks of names, in pixels. */
const LEAST_SPACING = 6;

function categoryAxis(names: readonly string[]): Axis {
  // A name is data, in which a $ is a dollar.
  const nameAt = (value: number): string => names[Math.round(value)]?.replaceAll("$", "\\$") ?? "";
  return {
    ...LINEAR_AXIS,
    labels: (values) => values.map(nameAt),
    ticks({ min, max, length }) {
      const [first, last] = [Math.max(min, 0), Math.min(max, names.length - 1)];
      const stride = Math.ceil((LEAST_SPACING * (max - min)) / length);
      const places =
        first <= last ? multipliersIn(first, last, stride).map((k) => k * stride + 0) : [];
      return { major: places.map((value) => ({ value, label: nameAt(value) })), minor: [] };
    },
    readout: (value, precision) => nameAt(value) || readable(value, precision),
  };
}

export function axisFor(name: AxisName, content: AxisContent, plain: Axis): Axis {
  if (plain.mapping.isUniform) return content === "time" ? TIME_AXIS : categoryAxis(content);
  const problem = `The ${name} axis shows ${content === "time" ? "dates" : "names"}, and cannot be logarithmic.`;
  throw new PlotError(
    "invalid-option",
    `${problem} Take scale: "semilog${name === "x" ? "y" : "x"}" for the other axis alone.`,
  );
}
