export { type Drawable, drawToSvg, SHEET, newHost } from "./drawable.ts";
export type { PointerInfo, ViewEvents } from "./view/events.ts";
export { View } from "./view/view.ts";
