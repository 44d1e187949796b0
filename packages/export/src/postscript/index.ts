// A Scene as PostScript of level 3, by the Document Structuring Conventions.
import type { Scene } from "@claryplot/core";
import { strToU8 } from "fflate";
import { loadFaces } from "../fonts/faces.ts";
import { fontNameOf, Subsets } from "../fonts/subsets.ts";
import {
  decimals,
  matrixOperator,
  MITER_LIMIT,
  pageMatrix,
  POINTS_PER_PIXEL,
} from "../vector/operators.ts";
import type { StillWriter, WriteContext } from "../writer.ts";
import { fontResource } from "./embed-font.ts";
import { flatten } from "./flatten.ts";
import { marksOf } from "./marks.ts";
import { PROCEDURES, stepOperators } from "./paint.ts";

/** A line may have 255 characters. */
const LONGEST_TITLE = 230;

/** On one line, with all but plain characters as their UTF-8 bytes in octal. */
function titleString(title: string): string {
  let text = "";
  for (const character of title) {
    const octal = Array.from(
      strToU8(character),
      (byte) => `\\${byte.toString(8).padStart(3, "0")}`,
    );
    const next =
      /^[ -~]$/.test(character) && !"()\\".includes(character) ? character : octal.join("");
    if (text.length + next.length > LONGEST_TITLE) break;
    text += next;
  }
  return `(${text})`;
}

async function write(
  scene: Scene,
  context: WriteContext,
  isEncapsulated: boolean,
): Promise<Uint8Array> {
  const lettering = { faces: await loadFaces(scene), subsets: new Subsets(), warn: context.warn };
  const drawing: string[] = [];
  for (const step of await flatten(marksOf(scene, lettering.faces, context.warn), context)) {
    await context.pause();
    drawing.push(stepOperators(step, lettering));
  }
  const fonts = lettering.subsets.all;
  const points = [scene.width, scene.height].map((length) => length * POINTS_PER_PIXEL);
  const size = decimals(points, 4);
  // From the rounded size, so that a rounding error adds no point.
  const wholeSize = size.split(" ").map((length) => Math.ceil(Number(length)));
  const lines = [
    isEncapsulated ? "%!PS-Adobe-3.0 EPSF-3.0" : "%!PS-Adobe-3.0",
    "%%Creator: claryplot",
    ...(scene.title ? [`%%Title: ${titleString(scene.title)}`] : []),
    `%%BoundingBox: 0 0 ${wholeSize.join(" ")}`,
    `%%HiResBoundingBox: 0 0 ${size}`,
    ...(isEncapsulated ? [] : [`%%DocumentMedia: Figure ${size} 0 () ()`]),
    "%%LanguageLevel: 3",
    "%%DocumentData: Clean7Bit",
    ...fonts.map(
      (font, i) => `${i === 0 ? "%%DocumentSuppliedResources:" : "%%+"} font ${fontNameOf(font)}`,
    ),
    "%%Pages: 1",
    "%%EndComments",
    "%%BeginProlog",
    "/claryplot 40 dict def claryplot begin",
    ...PROCEDURES,
    "end",
    "%%EndProlog",
    "%%BeginSetup",
    ...(isEncapsulated ? [] : [`<</PageSize [${size}]>> setpagedevice`]),
    "claryplot begin",
    ...fonts.flatMap(fontResource),
    "end",
    "%%EndSetup",
    "%%Page: 1 1",
    `save claryplot begin 0 0 ${size} rectclip`,
    `${matrixOperator(pageMatrix(scene.height))} ${MITER_LIMIT}`,
    ...drawing,
    "end restore showpage",
    "%%Trailer",
    "%%EOF\n",
  ];
  return strToU8(lines.join("\n"));
}

export const writeEps: StillWriter = (scene, context) => write(scene, context, true);

export const writePs: StillWriter = (scene, context) => write(scene, context, false);
