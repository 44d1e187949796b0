import { SVG_NAMESPACE, type SvgNode } from "./nodes.ts";

/** Makes an element match a node, keeping the elements that it can. */
export function patch(element: Element, { attributes, children }: SvgNode): void {
  for (const name of element.getAttributeNames()) {
    if (attributes[name] === undefined && name !== "style") element.removeAttribute(name);
  }
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && element.getAttribute(name) !== value)
      element.setAttribute(name, value);
  }
  let existing = element.firstChild;
  for (const child of children) {
    const updated = patchedChild(element.ownerDocument, existing, child);
    const next = existing?.nextSibling ?? null;
    if (!existing) element.append(updated);
    else if (updated !== existing) existing.replaceWith(updated);
    existing = next;
  }
  while (existing) {
    const next = existing.nextSibling;
    existing.remove();
    existing = next;
  }
}

function patchedChild(
  document: Document,
  existing: ChildNode | null,
  child: SvgNode | string,
): ChildNode {
  if (typeof child === "string") {
    return existing?.nodeName === "#text" && existing.nodeValue === child
      ? existing
      : document.createTextNode(child);
  }
  const element =
    existing?.nodeName === child.tag
      ? (existing as Element)
      : document.createElementNS(SVG_NAMESPACE, child.tag);
  patch(element, child);
  return element;
}
