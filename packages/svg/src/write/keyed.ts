import { select } from "d3-selection";

/** Gives an element one node for each child, in order. It keeps those whose keys it had before. */
export function matchByKey<Child extends { readonly key: string }>(
  element: SVGElement,
  children: readonly Child[],
  keys: WeakMap<Node, string>,
  create: (child: Child) => Node,
): Node[] {
  const kept = select(element)
    .selectAll<SVGElement, Child | undefined>(() => element.childNodes as NodeListOf<SVGElement>)
    .data(children, function (child) {
      return child?.key ?? keys.get(this as Node) ?? "";
    });
  kept.exit().remove();
  const all = kept
    .enter()
    .append((child) => create(child) as SVGElement)
    .merge(kept);
  const nodes = all.nodes();
  // Ordering takes quadratic time in some browsers, and is seldom needed.
  if (nodes.some((node, i) => node.nextSibling !== (nodes[i + 1] ?? null))) all.order();
  return nodes;
}
