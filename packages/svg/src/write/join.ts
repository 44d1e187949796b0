// Joins a tree of nodes to the page's elements by key. What has not changed is not touched.
import { select } from "d3-selection";
import { SVG_NAMESPACE, type SvgNode } from "./nodes.ts";
import { shieldOf } from "./shield.ts";

interface Child {
  readonly key: string;
  readonly node: SvgNode | string;
}

/** More siblings than this are a cloud of markers, whose styles would double the time to draw it. */
const MOST_SHIELDED = 1000;
/** What each element was last given, since reading it back from the page is slow. */
const written = new WeakMap<SVGElement, { readonly node: SvgNode; readonly shield?: string }>();

/** A child with no key of its own is known by its part, and by its turn among those like it. */
function childrenOf({ children, keys }: SvgNode): Child[] {
  const turns = new Map<string, number>();
  return children.map((node, i) => {
    const name =
      typeof node === "string" ? "" : `${node.tag} ${keys?.[i] ?? node.attributes["data-part"]}`;
    const turn = turns.get(name) ?? 0;
    turns.set(name, turn + 1);
    return { key: `${name} ${turn}`, node };
  });
}

/** Makes an element match a node. */
export function join(element: SVGElement, node: SvgNode, isShielded = true): void {
  const old = written.get(element);
  if (old?.node === node) return;
  const shield = isShielded ? shieldOf(node) : undefined;
  written.set(element, { node, shield });
  if (shield !== old?.shield) element.style.cssText = shield ?? "";
  const selection = select(element);
  for (const name in { ...old?.node.attributes, ...node.attributes }) {
    const value = node.attributes[name];
    if (value !== old?.node.attributes[name]) selection.attr(name, value ?? null);
  }
  if (node.children.length > 0 || element.firstChild) joinChildren(element, node);
}

function joinChildren(element: SVGElement, parent: SvgNode): void {
  const { ownerDocument: owner } = element;
  const create = ({ node }: Child): Node =>
    typeof node === "string"
      ? owner.createTextNode(node)
      : owner.createElementNS(SVG_NAMESPACE, node.tag);
  const kept = select(element)
    .selectAll<SVGElement, Child | undefined>(() => element.childNodes as NodeListOf<SVGElement>)
    .data(childrenOf(parent), (child) => child?.key ?? "");
  kept.exit().remove();
  const all = kept
    .enter()
    .append((child) => create(child) as SVGElement)
    .merge(kept);
  // Ordering takes quadratic time in some browsers, and is seldom needed.
  if (all.nodes().some((child, i, children) => child.nextSibling !== (children[i + 1] ?? null)))
    all.order();
  all.each(function ({ node }) {
    if (typeof node !== "string") join(this, node, parent.children.length <= MOST_SHIELDED);
    else if (this.nodeValue !== node) this.nodeValue = node;
  });
}
