export { type Drawable, drawToSvg, SHEET, STILL_HOST } from "./drawable.ts";
export type { ViewEvents } from "./view/events.ts";
export { View } from "./view/view.ts";
