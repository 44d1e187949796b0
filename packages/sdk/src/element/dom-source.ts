// Reads an element of the page, with its children.
import { ownAttributes } from "./attributes.ts";
import { SLOT } from "./shell.ts";
import { SAGE_TYPE, type Source } from "./source.ts";

function isSource(element: Element): boolean {
  return (
    /^clary-(plot|param)$/.test(element.localName) ||
    (element.localName === "script" && SAGE_TYPE.test(element.getAttribute("type") ?? ""))
  );
}

/** Frameworks and Markdown may put other elements round the children. */
function childrenOf(element: Element, watch: (element: Element) => void): Source[] {
  watch(element);
  return Array.from(element.children).flatMap((child) => {
    if (child.slot === SLOT) return [];
    return isSource(child) ? [sourceOf(child, watch)] : childrenOf(child, watch);
  });
}

/** `watch` is given each element whose changes would change the result. */
export function sourceOf(element: Element, watch: (element: Element) => void): Source {
  const tag = element.localName;
  const all = new Map(Array.from(element.attributes, ({ name, value }) => [name, value]));
  return {
    tag,
    attributes: ownAttributes(tag, all),
    children: childrenOf(element, watch),
    text: tag === "script" ? (element.textContent ?? "") : "",
  };
}
