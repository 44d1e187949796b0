import { BLACK, type ColorLike, type Paint } from "@claryplot/core";
import { defineKind, readBoolean, type ReadersFor, type Styling } from "@claryplot/figure";
import { copyPoints } from "../shared/copy-points.ts";
import { legendEntries, ownColor } from "../shared/style-options.ts";
import { briefPoint } from "../shared/wording.ts";
import { bezierGeometry } from "./bezier-curves.ts";
import {
  NO_LEGEND,
  OUTLINE_DEFAULTS,
  OUTLINE_READERS,
  outlineItems,
  type OutlineOptions,
  outlinePaint,
} from "./outline.ts";
import { readBezierCurves } from "./read.ts";
import { plainSample } from "./samples.ts";

/** The options of `bezierPath`. */
export interface BezierPathOptions extends OutlineOptions {
  /** Its colour. Defaults to black. */
  readonly color?: ColorLike;
  /** Whether the inside is painted, up to the line between its ends. Defaults to false. */
  readonly fill?: boolean;
}

const READERS = { ...OUTLINE_READERS, fill: readBoolean } satisfies ReadersFor<BezierPathOptions>;

export const bezierPathKind = /* @__PURE__ */ defineKind({
  name: "bezierPath",
  parameters: ["path"],
  copy: copyPoints,
  readers: READERS,
  defaults: { ...OUTLINE_DEFAULTS, fill: false, zorder: 2 },
  implied: { rgbcolor: [0, 0, 0], ...NO_LEGEND },
  build({ args, options }) {
    const { segments, start, end, data } = bezierGeometry(readBezierCurves(args[0], "path"));
    const outline = { segments, isClosed: start.x === end.x && start.y === end.y };
    const { zorder } = options;
    const look = (styling: Styling): Paint =>
      outlinePaint(options, ownColor(options) ?? styling.ink(BLACK));
    return [
      {
        ...data,
        describe: () => `Bezier path from ${briefPoint(start)} to ${briefPoint(end)}`,
        legend: (styling) => legendEntries(options, plainSample(look(styling), outline.isClosed)),
        draw: (viewport) => [{ zorder, items: outlineItems(outline, look(viewport), viewport) }],
      },
    ];
  },
});
