export { type Faces, loadFaces } from "./faces.ts";
export { outlineText } from "./set-text.ts";
