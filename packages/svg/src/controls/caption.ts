// Words beside a control, which may hold TeX.
import { BLACK, Label, plainFont, splitMarkup, spokenText, type TypesetNow } from "@claryplot/core";
import { typesetTex } from "../tex/typesetter.ts";
import { resetStyle, setStyle } from "../view/styles.ts";
import { join } from "../write/join.ts";
import { itemsToNode, SVG_NAMESPACE } from "../write/nodes.ts";
import { FONT_SIZE, TEXT } from "./widgets.ts";

const captions = new WeakMap<HTMLElement, string>();

/** Replaces an element's text with the typeset label, in the page's colour. */
async function typesetInto(element: HTMLElement, text: string): Promise<void> {
  const loads: Promise<unknown>[] = [];
  const typeset: TypesetNow = (tex) => {
    const result = typesetTex(tex);
    return result instanceof Promise ? void loads.push(result) : result;
  };
  const label = new Label(text, { font: plainFont(FONT_SIZE), color: BLACK }, typeset);
  if (captions.get(element) !== text) return;
  if (loads.length > 0) return Promise.all(loads).then(() => typesetInto(element, text));
  const svg = element.ownerDocument.createElementNS(SVG_NAMESPACE, "svg");
  const content = itemsToNode("label", label.place({ x: 0, y: 0 }, { x: 0, y: 0 }).items);
  join(svg, { tag: "svg", attributes: { "aria-hidden": "true" }, children: [content] });
  resetStyle(svg, {
    ...TEXT,
    width: `${label.width}px`,
    height: `${label.height}px`,
    overflow: "visible",
  });
  for (const part of svg.querySelectorAll<SVGElement>('[fill="#000000"]'))
    setStyle(part, { fill: "currentColor" });
  element.replaceChildren(svg);
}

export function setCaption(element: HTMLElement, text: string): void {
  if (captions.get(element) === text) return;
  captions.set(element, text);
  element.textContent = spokenText(text);
  // If the TeX fails, its words stay.
  if (splitMarkup(text).some(({ isTex }) => isTex))
    typesetInto(element, text).catch(() => undefined);
}
