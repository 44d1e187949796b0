// Any rule of the page beats an SVG attribute, so a live element repeats its paint as inline style.
import type { SvgNode } from "./nodes.ts";

/** What pages' rules are likely to set, with its value where a node sets none. */
const PAINT = {
  fill: "inherit",
  "fill-opacity": "inherit",
  "fill-rule": "inherit",
  stroke: "inherit",
  "stroke-width": "inherit",
  "stroke-opacity": "inherit",
  "stroke-dasharray": "inherit",
  "stroke-linecap": "inherit",
  "stroke-linejoin": "inherit",
  opacity: "1",
};
const LETTERING = {
  "font-family": "inherit",
  "font-size": "inherit",
  "font-weight": "inherit",
  "font-style": "inherit",
  "font-variant": "inherit",
  "text-anchor": "inherit",
  "text-transform": "none",
  "text-decoration": "none",
  "text-shadow": "none",
  "dominant-baseline": "auto",
};
const STILL = "transition:none!important;animation:none!important;filter:none!important";
const SHIELDED: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  path: PAINT,
  g: { ...PAINT, "font-family": "inherit" },
  text: { ...PAINT, ...LETTERING },
  tspan: { ...PAINT, ...LETTERING },
};

/** For a path with no paint of its own, of which there may be hundreds. */
const BARE = `fill:inherit!important;stroke:inherit!important;stroke-width:inherit!important;opacity:1!important;${STILL}`;

/** The inline style for a node, if it needs one. */
export function shieldOf({ tag, attributes }: SvgNode): string | undefined {
  if (!Object.hasOwn(SHIELDED, tag)) return undefined;
  if (tag === "path" && attributes.fill === undefined) return BARE;
  // A reader must stay free to space text out (WCAG 1.4.12), so that alone is not important.
  let style = tag.startsWith("t") ? `letter-spacing:normal;word-spacing:normal;${STILL}` : STILL;
  for (const [property, usual] of Object.entries(SHIELDED[tag])) {
    const own = attributes[property];
    const unit = own !== undefined && property === "font-size" ? "px" : "";
    style += `;${property}:${own ?? usual}${unit}!important`;
  }
  return style;
}
