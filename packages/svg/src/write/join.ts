// Joins a tree of nodes to the page's elements by key. What has not changed is not touched.

import { LazyPart } from "@claryplot/core";
import { SVG_NAMESPACE, type SvgNode } from "./nodes.ts";
import { shieldOf } from "./shield.ts";

/** More siblings than this are a cloud of markers, whose styles would double the time to draw it. */
const MOST_SHIELDED = 1000;
/** What each element was last given, since reading it back from the page is slow. */
const written = new WeakMap<SVGElement, { readonly node?: SvgNode; readonly shield?: string }>();

const keys = new WeakMap<Node, string>();

interface Child {
  readonly key: string;
  readonly node: SvgNode | string;
}

/** A child with no key of its own is known by its part, and by its turn among those like it. */
function childrenOf({ children, keys: given }: SvgNode): Child[] {
  const turns = new Map<string, number>();
  return children.map((node, i) => {
    const name =
      typeof node === "string" ? "" : `${node.tag} ${given?.[i] ?? node.attributes["data-part"]}`;
    const turn = turns.get(name) ?? 0;
    turns.set(name, turn + 1);
    return { key: `${name} ${turn}`, node };
  });
}

/** A first drawing has nothing to keep, and so need not wait for this. */
export const keyedPart = /* @__PURE__ */ new LazyPart("the controls", () => import("./keyed.ts"));

/** Makes an element match a node. */
export function join(element: SVGElement, node: SvgNode, isShielded = true): void {
  const old = written.get(element);
  if (old?.node === node) return;
  const shield = isShielded ? shieldOf(node) : undefined;
  written.set(element, { node, shield });
  if (shield !== old?.shield) element.style.cssText = shield ?? "";

  for (const name in { ...old?.node?.attributes, ...node.attributes }) {
    const value = node.attributes[name];
    if (value === undefined) element.removeAttribute(name);
    else if (value !== old?.node?.attributes[name]) element.setAttribute(name, value);
  }
  if (node.children.length > 0 || element.firstChild) joinChildren(element, node);
}

/** With more changes than this, layers would cost more than they save. */
const MOST_LIFTED = 4;
/** Fewer elements than this are quick to paint again. */
const LEAST_SPARED = 100;

/** A few plots that change among many that stay get layers of their own, so that the browser need not paint the rest again. */
function lift(elements: readonly Node[], children: readonly Child[]): void {
  const isKept = children.map(
    ({ node }, i) => written.get(elements[i] as SVGElement)?.node === node,
  );
  const spared = children.reduce(
    (sum, { node }, i) =>
      isKept[i] && typeof node !== "string" ? sum + 1 + node.children.length : sum,
    0,
  );
  const isWorthIt = spared >= LEAST_SPARED && isKept.filter((kept) => !kept).length <= MOST_LIFTED;
  for (const [i, element] of elements.entries()) {
    const { style } = element as SVGElement;
    if (isWorthIt && !isKept[i]) style?.setProperty("will-change", "opacity");
    else if (style?.willChange) style.removeProperty("will-change");
  }
}

/** Beyond so many styles, the models are made afresh. */
const MOST_MODELS = 200;
const models = new Map<string, SVGElement>();

/** Copies of one element share its style, which is then parsed and worked out once. */
function newElement(owner: Document, tag: string, shield = ""): SVGElement {
  if (models.size > MOST_MODELS) models.clear();
  let model = models.get(tag + shield);
  if (!model) {
    model = document.createElementNS(SVG_NAMESPACE, tag);
    if (shield) model.style.cssText = shield;
    models.set(tag + shield, model);
  }
  const element = owner.importNode(model);
  written.set(element, { shield: shield || undefined });
  return element;
}

function joinChildren(element: SVGElement, parent: SvgNode): void {
  const { ownerDocument: owner } = element;
  const children = childrenOf(parent);
  const areShielded = children.length <= MOST_SHIELDED;
  function create({ key, node }: Child): Node {
    const made =
      typeof node === "string"
        ? owner.createTextNode(node)
        : newElement(owner, node.tag, areShielded ? shieldOf(node) : undefined);
    keys.set(made, key);
    return made;
  }
  const matched =
    element.firstChild && keyedPart.module?.matchByKey(element, children, keys, create);
  const nodes = matched ?? children.map(create);
  if (!matched) element.replaceChildren();
  if (matched) lift(nodes, children);
  children.forEach(({ node }, i) => {
    if (typeof node !== "string") join(nodes[i] as SVGElement, node, areShielded);
    else if (nodes[i].nodeValue !== node) nodes[i].nodeValue = node;
    if (!matched) element.append(nodes[i]);
  });
}
