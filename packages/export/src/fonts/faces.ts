// Chooses and loads the faces for a scene's text.
import { type Font, LazyPart, type Scene, type SceneItem, type TextItem } from "@claryplot/core";
import { Face } from "./face.ts";
import { FACE_LOADERS, type FaceName } from "./load-parts.ts";

export interface Faces {
  readonly loaded: ReadonlyMap<FaceName, Face>;
  /** The warnings that have been given, so that each is given once. */
  readonly warnings: Set<string>;
}

/** Browsers round a weight to hundreds, and take the bold face from 600. */
const LEAST_BOLD_WEIGHT = 550;
const parts = new Map<FaceName, LazyPart<Face>>();

export function faceNameOf({ family, weight, style }: Font): FaceName {
  const stem = family === "serif" ? "serif" : family === "monospace" ? "mono" : "sans";
  const isUpright = style === "normal";
  if (weight >= LEAST_BOLD_WEIGHT) return isUpright ? `${stem}-bold` : `${stem}-bold-italic`;
  return isUpright ? `${stem}-regular` : `${stem}-italic`;
}

/** With accents joined to their letters, and without the characters that have no look. */
export function visibleText(text: string): string {
  return text.normalize("NFC").replace(/[\p{Cc}\p{Default_Ignorable_Code_Point}]/gu, "");
}

function loadFace(name: FaceName): Promise<Face> {
  const load = async (): Promise<Face> => new Face(name, (await FACE_LOADERS[name]()).PACKED);
  const part = parts.get(name) ?? new LazyPart(`the font ${name}`, load);
  parts.set(name, part);
  return part.get();
}

function textsIn(items: readonly SceneItem[]): TextItem[] {
  return items.flatMap((item) => {
    if (item.type === "group") return textsIn(item.items);
    return item.type === "text" ? [item] : [];
  });
}

/** Loads only the faces that the scene's text uses. */
export async function loadFaces(scene: Scene): Promise<Faces> {
  const loaded = new Map<FaceName, Face>();
  for (const { text, superscript = "", font } of textsIn(scene.items)) {
    const name = faceNameOf(font);
    const face = loaded.get(name) ?? (await loadFace(name));
    loaded.set(name, face);
    const written = visibleText(text) + visibleText(superscript);
    const shown = font.variant === "small-caps" ? written.toUpperCase() : written;
    if (!loaded.has("signs") && ![...shown].every((character) => face.has(character))) {
      loaded.set("signs", await loadFace("signs"));
    }
  }
  return { loaded, warnings: new Set() };
}
