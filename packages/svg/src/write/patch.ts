import { SVG_NAMESPACE, type SvgNode } from "./nodes.ts";
import { shieldOf } from "./shield.ts";

/** More siblings than this are a cloud of markers, whose styles would double the time to draw it. */
const MOST_SHIELDED = 1000;

const written = new WeakMap<SVGElement, SvgNode["attributes"]>();
const shields = new WeakMap<SVGElement, string | undefined>();

/** Makes an element match a node, keeping the elements that it can. */
export function patch(element: SVGElement, node: SvgNode, isShielded = true): void {
  const { attributes, children } = node;
  const shield = isShielded ? shieldOf(node) : undefined;
  if (shield !== shields.get(element)) {
    shields.set(element, shield);
    element.style.cssText = shield ?? "";
  }
  // What was last written is remembered, since reading it back from the page is slow.
  const old = written.get(element) ?? {};
  written.set(element, attributes);
  for (const name in old) {
    if (attributes[name] === undefined && old[name] !== undefined) element.removeAttribute(name);
  }
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== old[name]) element.setAttribute(name, value);
  }
  let existing = element.firstChild;
  for (const child of children) {
    const updated = patchedChild(
      element.ownerDocument,
      existing,
      child,
      children.length <= MOST_SHIELDED,
    );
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
  isShielded: boolean,
): ChildNode {
  if (typeof child === "string") {
    return existing?.nodeName === "#text" && existing.nodeValue === child
      ? existing
      : document.createTextNode(child);
  }
  const element =
    existing?.nodeName === child.tag
      ? (existing as SVGElement)
      : document.createElementNS(SVG_NAMESPACE, child.tag);
  patch(element, child, isShielded);
  return element;
}
