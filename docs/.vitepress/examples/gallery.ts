// Reads the gallery. An example is a Markdown file in its section's folder: a title, a paragraph and a block of code.
import { readdirSync, readFileSync } from "node:fs";

export interface Example {
  /** Its page, from the site's root, with no extension. */
  readonly path: string;
  readonly title: string;
  readonly sentence: string;
  readonly code: string;
}

export interface Section {
  readonly folder: string;
  readonly title: string;
  readonly examples: readonly Example[];
}

const GALLERY = new URL("../../gallery/", import.meta.url);
const SECTIONS = {
  curves: "Curves",
  complex: "Complex functions",
  levels: "Level sets and regions",
  dynamics: "Differential equations and dynamics",
  textbook: "For a textbook",
  tables: "From tables",
  space: "In space",
  live: "Sliders and handles",
  geometry: "Geometry",
  data: "Numbers, chance and matrices",
  graphs: "Graphs",
  panels: "Arrays and insets",
  animations: "Animations",
};
const FORM = /^# (.+)\n\n([^`]+)\n\n```js\n([^]+)\n```\n$/;

function readExample(file: string): Example {
  const parts = FORM.exec(readFileSync(new URL(file, GALLERY), "utf8").replaceAll("\r\n", "\n"));
  if (!parts) throw new Error(`gallery/${file} must be a title, a paragraph and a js block.`);
  const [, title, sentence, code] = parts;
  return { path: `/gallery/${file.replace(/\.md$/, "")}`, title, sentence, code };
}

export function readGallery(): Section[] {
  return Object.entries(SECTIONS).map(([folder, title]) => {
    const files = readdirSync(new URL(folder, GALLERY)).sort();
    return { folder, title, examples: files.map((file) => readExample(`${folder}/${file}`)) };
  });
}
