export { download } from "./download.ts";
export {
  type Drawable,
  drawToSvg,
  EXPORT,
  newHost,
  PRINT,
  SHEET,
  type Visible,
} from "./drawable.ts";
export { typesetTex } from "./tex/typesetter.ts";
export type { PointerInfo, ViewEvents } from "./view/events.ts";
export { Player, type Reel } from "./view/player.ts";
export { type UpdateOptions, View, type ViewSaveOptions } from "./view/view.ts";
export { sceneToNodes, SVG_NAMESPACE, type SvgNode } from "./write/nodes.ts";
export { idOf } from "./write/repeats.ts";
export { escapeMarkup, sceneToSvg, serialize, startTag } from "./write/to-string.ts";
