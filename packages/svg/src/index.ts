export { type Drawable, drawToSvg, SHEET, newHost } from "./drawable.ts";
export type { ViewEvents } from "./view/events.ts";
export { View } from "./view/view.ts";
