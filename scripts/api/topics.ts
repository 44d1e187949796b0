// The pages of the reference, and which of them an export goes on.
import type { ApiItem } from "./model.ts";

export interface Topic {
  /** The page's name, with no extension. */
  readonly page: string;
  readonly title: string;
  /** The page of the guide that has examples. */
  readonly guide: string;
  /** Matches the files that declare its values. */
  readonly files: RegExp;
}

function topic(page: string, title: string, guide: string, files: RegExp): Topic {
  return { page, title, guide, files };
}

export const TOPICS: readonly Topic[] = [
  topic("curves", "Curves", "curves", /\/curves\/|plots\/(plot|parametric-plot|polar-plot)\.ts/),
  topic("shapes", "Shapes and text", "shapes", /plots\/(shapes\/|(line|point|polygon|text)\.ts)/),
  topic("data", "Data", "data", /plots\/data\//),
  topic("contours", "Contours", "contours", /plots\/contour\//),
  topic("implicit", "Implicit curves and regions", "implicit", /plots\/implicit\//),
  topic("images", "Images", "images", /plots\/raster\//),
  topic("fields", "Fields and streamlines", "fields", /plots\/fields\//),
  topic("graphs", "Graphs", "graphs", /plots\/graph\//),
  topic("colours", "Colours", "colours", /\/color\//),
  topic("figures", "Figures", "figures", /\/(figure|stored)\//),
  topic("animation", "Animation", "animation", /\/animation\/|\/player\.ts/),
  topic("live", "Live figures", "live", /\/(live|view)\//),
  topic("utilities", "Utilities and errors", "sage", /./),
];

export function topicOf(item: ApiItem): Topic {
  return TOPICS.find(({ files }) => files.test(item.file)) as Topic;
}

export function isType({ kind }: ApiItem): boolean {
  return kind === "type" || kind === "interface";
}
