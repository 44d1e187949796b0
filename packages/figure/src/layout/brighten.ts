// Lifts the colours that would vanish on a dark page. Fills stay, since a colour map must match its bar.
import { mixed, type Rgba, type SceneItem, toHex } from "@claryplot/core";
import { groundOf, type Theme } from "../style/theme.ts";

/** The least brightness of a line, a marker or a word, from 0 to 1. */
const LEAST = 0.45;

function brightened(color: Rgba, foreground: Rgba): Rgba {
  const brightness = 0.3 * color.r + 0.59 * color.g + 0.11 * color.b;
  if (brightness >= LEAST) return color;
  const isGrey = Math.max(color.r, color.g, color.b) - Math.min(color.r, color.g, color.b) < 0.05;
  return {
    ...mixed(color, foreground, isGrey ? 1 - brightness : (LEAST - brightness) / (1 - brightness)),
    a: color.a,
  };
}

/** `isInk` says that the item is part of a word or an arrow. */
export function brightenedItem(item: SceneItem, theme: Theme, isInk = false): SceneItem {
  const lift = (color: Rgba): Rgba =>
    toHex(color) === toHex(groundOf(theme)) ? color : brightened(color, theme.foreground);
  if (item.type === "image") return item;
  if (item.type === "text") return { ...item, color: lift(item.color) };
  if (item.type === "group")
    return {
      ...item,
      items: item.items.map((inner) =>
        brightenedItem(inner, theme, isInk || item.tex !== undefined),
      ),
    };
  const { fill, stroke } = item;
  if (fill && item.type === "path" && !isInk) return item;
  return {
    ...item,
    fill: fill && lift(fill),
    stroke: stroke && { ...stroke, color: lift(stroke.color) },
  };
}
