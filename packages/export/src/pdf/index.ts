// A Scene as a PDF file of one page, at its true size.
import { loadFaces } from "../fonts/faces.ts";
import {
  decimals,
  matrixOperator,
  MITER_LIMIT,
  pageMatrix,
  POINTS_PER_PIXEL,
} from "../vector/operators.ts";
import type { StillWriter } from "../writer.ts";
import { Content } from "./content.ts";
import { PdfFile, textString } from "./file.ts";

export const writePdf: StillWriter = async (scene, context) => {
  const file = new PdfFile();
  const content = new Content(file, await loadFaces(scene), context);
  const drawing = await content.write(scene.items);
  const stream = file.stream(
    "",
    `${matrixOperator(pageMatrix(scene.height))} ${MITER_LIMIT}\n${drawing}`,
  );
  const size = decimals(
    [scene.width, scene.height].map((length) => length * POINTS_PER_PIXEL),
    4,
  );
  const pages = file.reserve();
  const page = file.dictionary(
    `/Type/Page/Parent ${pages}/MediaBox[0 0 ${size}]/Contents ${stream}/Resources ${content.finish()}`,
  );
  file.fill(pages, `/Type/Pages/Kids[${page}]/Count 1`);
  const title = scene.title ? `/Title${textString(scene.title)}` : "";
  const info = file.dictionary(
    `${title}/Subject${textString(scene.description)}/Producer(claryplot)`,
  );
  return file.toBytes(file.dictionary(`/Type/Catalog/Pages ${pages}`), info);
};
