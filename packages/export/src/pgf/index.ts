// A Scene as one file for LaTeX to \input, with its labels left for LaTeX to set.
import { PlotError } from "@claryplot/core";
import { strToU8 } from "fflate";
import { loadFaces } from "../fonts/faces.ts";
import { decimal, pageMatrix, POINTS_PER_PIXEL } from "../vector/operators.ts";
import type { StillWriter } from "../writer.ts";
import { MACROS } from "./macros.ts";
import { FARTHEST, pgfPoint, Picture } from "./picture.ts";

export const writePgf: StillWriter = async (scene, context) => {
  const [width, height] = [scene.width, scene.height].map((length) => length * POINTS_PER_PIXEL);
  if (Math.max(width, height) > FARTHEST) {
    const most = Math.floor(FARTHEST / 72);
    throw new PlotError(
      "limit",
      `TeX cannot place a figure over ${most} inches across. Give a smaller figsize.`,
    );
  }
  const picture = new Picture(await loadFaces(scene), context);
  const drawing = await picture.write(scene.items, pageMatrix(scene.height));
  picture.warnOfOutlines();
  const lines = [
    "% Made by claryplot. Put \\usepackage{pgf} in the preamble, and \\input this file.",
    "\\begingroup\\makeatletter",
    `\\def\\cp@width{${decimal(width, 3)}bp}\\def\\cp@height{${decimal(height, 3)}bp}%`,
    MACROS,
    "\\begin{pgfpicture}%",
    `\\pgfpathrectangle{\\pgfpointorigin}{${pgfPoint(width, height)}}%`,
    "\\pgfusepath{use as bounding box,clip}%",
    drawing,
    "\\end{pgfpicture}%",
    "\\endgroup%\n",
  ];
  return strToU8(lines.join("\n"));
};
