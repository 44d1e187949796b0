// Hands the gallery to the browser. VitePress puts what `load` returns in `data`.
import { readGallery, type Section } from "./gallery.ts";

export declare const data: Section[];

export default { load: readGallery };
