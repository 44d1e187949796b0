import type { Scene } from "@claryplot/core";
import { sceneToNodes, SVG_NAMESPACE, type SvgNode } from "./nodes.ts";

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};
/** What XML allows in no form: control characters, lone surrogates and two non-characters. */
const FORBIDDEN = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character]).replace(FORBIDDEN, "\ufffd");
}

/** Without its last bracket. */
export function startTag(node: SvgNode): string {
  let start = `<${node.tag}`;
  for (const [name, value] of Object.entries(node.attributes)) {
    // Path data is long, and is only ever numbers and letters.
    if (value !== undefined) start += ` ${name}="${name === "d" ? value : escapeMarkup(value)}"`;
  }
  return start;
}

export function serialize(node: SvgNode | string): string {
  if (typeof node === "string") return escapeMarkup(node);
  const start = startTag(node);
  if (node.children.length === 0) return `${start}/>`;
  return `${start}>${node.children.map(serialize).join("")}</${node.tag}>`;
}

/** A whole SVG document, which needs no stylesheet, font file or script. */
export function sceneToSvg(scene: Scene): string {
  const root = sceneToNodes(scene);
  // These rules hold only where the SVG is a document of its own, so none leaks into a page round it.
  const rules = scene.darkColors?.flatMap(([light, dark]) =>
    ["fill", "stroke"].map((role) => `svg:root [${role}='${light}']{${role}:${dark}}`),
  );
  const style = rules
    ? [
        {
          tag: "style",
          attributes: {},
          children: [`@media (prefers-color-scheme:dark){${rules.join("")}}`],
        },
      ]
    : [];
  return serialize({
    ...root,
    attributes: { xmlns: SVG_NAMESPACE, ...root.attributes },
    children: [...root.children, ...style],
  });
}
