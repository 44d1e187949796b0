// What a plain figure does without. It loads on first use, so that the plain one comes sooner.
export { drawGrid } from "../axes/grid.ts";
export { chooseLegendPosition, drawLegend } from "../legends/panel-legend.ts";

export { drawPolarGrid } from "../axes/polar-grid.ts";
export { drawMapped } from "./mapped.ts";
export { placeLabels } from "./mark-labels.ts";

export { drawTwinAxis, openTwin, twinEnds } from "./twin.ts";

export { captionOf } from "./caption.ts";

export { brightenedItem } from "./brighten.ts";
