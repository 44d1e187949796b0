// The inherited properties that katex.css sets by class.
import type { Color } from "./ink.ts";
import { byClass, type HtmlNode } from "./katex-tree.ts";

interface Face {
  readonly family: string;
  readonly isBold: boolean;
  readonly isItalic: boolean;
}

export interface TextStyle extends Face {
  /** The local em, in ems of the whole formula. */
  readonly size: number;
  readonly color: Color;
  /** The share of spare width that goes on the left: 0, 0.5 or 1. */
  readonly alignment: number;
  /** Whether glyphs are drawn twice, which is how \pmb makes them bold. */
  readonly isOverprinted: boolean;
}

export const ROOT_STYLE: TextStyle = {
  family: "Main",
  isBold: false,
  isItalic: false,
  size: 1,
  color: undefined,
  alignment: 0,
  isOverprinted: false,
};

/** From \tiny to \Huge. */
const SIZES = [0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.2, 1.44, 1.728, 2.074, 2.488];

const FACES: Readonly<Record<string, Partial<Face> | undefined>> = {
  textbf: { isBold: true },
  textit: { isItalic: true },
  textrm: { family: "Main" },
  textsf: { family: "SansSerif" },
  texttt: { family: "Typewriter" },
  mathnormal: { family: "Math", isItalic: true },
  mathit: { family: "Main", isItalic: true },
  mathrm: { isItalic: false },
  mathbf: { family: "Main", isBold: true },
  boldsymbol: { family: "Math", isBold: true, isItalic: true },
  amsrm: { family: "AMS" },
  mathbb: { family: "AMS" },
  textbb: { family: "AMS" },
  mathcal: { family: "Caligraphic" },
  mathfrak: { family: "Fraktur" },
  textfrak: { family: "Fraktur" },
  mathboldfrak: { family: "Fraktur", isBold: true },
  textboldfrak: { family: "Fraktur", isBold: true },
  mathtt: { family: "Typewriter" },
  mathscr: { family: "Script" },
  textscr: { family: "Script" },
  mathsf: { family: "SansSerif" },
  mathboldsf: { family: "SansSerif", isBold: true },
  textboldsf: { family: "SansSerif", isBold: true },
  mathsfit: { family: "SansSerif", isItalic: true },
  mathitsf: { family: "SansSerif", isItalic: true },
  textitsf: { family: "SansSerif", isItalic: true },
  mainrm: { family: "Main", isItalic: false },
  "delim-size1": { family: "Size1" },
  "delim-size4": { family: "Size4" },
  "small-op": { family: "Size1" },
  "large-op": { family: "Size2" },
};

const ALIGNMENTS = {
  msupsub: 0,
  "svg-align": 0,
  "col-align-l": 0,
  mfrac: 0.5,
  "op-limits": 0.5,
  "katex-accent": 0.5,
  "x-arrow": 0.5,
  mover: 0.5,
  munder: 0.5,
  "col-align-c": 0.5,
  "col-align-r": 1,
};

export function styleOf(node: HtmlNode, parent: TextStyle): TextStyle {
  return {
    ...parent,
    ...faceOf(node),
    size: parent.size * scaleOf(node),
    color: node.style.color ?? parent.color,
    alignment: byClass(node, ALIGNMENTS) ?? parent.alignment,
    isOverprinted: parent.isOverprinted || node.style.textShadow !== undefined,
  };
}

/** The nearest font there is. Unlike a browser, we never fake a bold or an italic. */
export function fontNameOf({ family, isBold, isItalic }: Face): string {
  const hasBold = ["Main", "Math", "SansSerif", "Fraktur"].includes(family);
  const weight = isBold && hasBold ? "Bold" : "";
  const hasItalic = family === "Main" || (family === "SansSerif" && !isBold);
  const slant = family === "Math" || (isItalic && hasItalic) ? "Italic" : "";
  return `${family}-${weight + slant || "Regular"}`;
}

function faceOf(node: HtmlNode): Partial<Face> {
  const delimiterSize = node.classes.includes("delimsizing") && numberAfter("size", node);
  if (delimiterSize) return { family: `Size${delimiterSize}` };
  const face: Partial<Face> = {};
  for (const name of node.classes) Object.assign(face, FACES[name]);
  return face;
}

function scaleOf(node: HtmlNode): number {
  const from = numberAfter("reset-size", node);
  const to = numberAfter("size", node);
  return from && to ? SIZES[to - 1] / SIZES[from - 1] : 1;
}

function numberAfter(prefix: string, node: HtmlNode): number | undefined {
  // KaTeX leaves gaps in some lists of classes.
  const name = node.classes.find((candidate) => candidate && candidate.startsWith(prefix));
  return name === undefined ? undefined : Number(name.slice(prefix.length));
}
