// A subset font in a PDF file, with the map by which readers copy its text.
import { joinBytes } from "@claryplot/core";
import { UNITS_PER_EM } from "../fonts/face.ts";
import { fontNameOf, type Subset } from "../fonts/subsets.ts";
import { FONT_ASCENT, FONT_BOX, FONT_DESCENT, trueTypePieces } from "../fonts/true-type.ts";
import { decimals } from "../vector/operators.ts";
import { type PdfFile, utf16 } from "./file.ts";

const SYMBOLIC = 4;
const MOST_ENTRIES_IN_BLOCK = 100;

export function codeString(codes: readonly number[]): string {
  return `<${codes.map((code) => code.toString(16).padStart(4, "0")).join("")}>`;
}

function thousandths(...lengths: number[]): string {
  return decimals(lengths.map((length) => (1000 * length) / UNITS_PER_EM));
}

function unicodeMap({ glyphs }: Subset): string {
  const entries = glyphs.map(({ character }, i) => `${codeString([i + 1])} <${utf16(character)}>`);
  const blocks: string[] = [];
  for (let i = 0; i < entries.length; i += MOST_ENTRIES_IN_BLOCK) {
    const block = entries.slice(i, i + MOST_ENTRIES_IN_BLOCK);
    blocks.push(`${block.length} beginbfchar`, ...block, "endbfchar");
  }
  return [
    "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
    "/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def",
    "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
    "1 begincodespacerange <0000> <ffff> endcodespacerange",
    ...blocks,
    "endcmap CMapName currentdict /CMap defineresource pop end end",
  ].join("\n");
}

export function embedFont(file: PdfFile, subset: Subset): string {
  const name = fontNameOf(subset);
  const program = joinBytes(trueTypePieces(subset.glyphs));
  const descriptor = file.dictionary(
    `/Type/FontDescriptor/FontName/${name}/Flags ${SYMBOLIC}/FontBBox[${thousandths(...FONT_BOX)}]` +
      `/ItalicAngle ${subset.face.name.endsWith("italic") ? -12 : 0}/CapHeight 700/StemV 80` +
      `/Ascent ${thousandths(FONT_ASCENT)}/Descent ${thousandths(FONT_DESCENT)}` +
      `/FontFile2 ${file.stream(`/Length1 ${program.length}`, program)}`,
  );
  const glyphs = file.dictionary(
    `/Type/Font/Subtype/CIDFontType2/BaseFont/${name}/FontDescriptor ${descriptor}` +
      "/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>/CIDToGIDMap/Identity" +
      `/W[1[${thousandths(...subset.glyphs.map(({ advance }) => advance))}]]`,
  );
  return file.dictionary(
    `/Type/Font/Subtype/Type0/BaseFont/${name}/Encoding/Identity-H/DescendantFonts[${glyphs}]` +
      `/ToUnicode ${file.stream("", unicodeMap(subset))}`,
  );
}
