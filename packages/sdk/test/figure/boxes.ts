import {
  hullOf,
  measureText,
  NOWHERE,
  overlaps,
  rect,
  transformRect,
  union,
} from "@claryplot/core";
import { expect } from "vitest";
import { groupsOf } from "../support.ts";

/** The ink of an item, from its own coordinates and not from what layout says of it. */
export function boxOf(item) {
  if (item.type === "path") return hullOf(item.path);
  if (item.type === "markers") return NOWHERE;
  if (item.type === "group") {
    const box = item.items.map(boxOf).reduce(union, NOWHERE);
    return item.transform ? transformRect(box, item.transform) : box;
  }
  const width =
    measureText(item.text, item.font) + 0.72 * measureText(item.superscript ?? "", item.font);
  const left = item.x - { start: 0, middle: 0.5, end: 1 }[item.anchor] * width;
  return rect(left, item.y - 0.72 * item.font.size, left + width, item.y + 0.2 * item.font.size);
}

export function partBox({ scene }, part) {
  return groupsOf(scene.items, part).map(boxOf).reduce(union, NOWHERE);
}

export function expectLabelsWholeAndApart({ scene }) {
  const tickLabels = ["x-tick-labels", "y-tick-labels"]
    .flatMap((part) => groupsOf(scene.items, part))
    .flatMap(({ items }) => items);
  const others = ["x-label", "y-label", "title", "legend", "colorbar"].flatMap((part) =>
    groupsOf(scene.items, part),
  );
  const labels = [...tickLabels, ...others].map((item) => ({
    box: boxOf(item),
    name: item.text ?? item.label ?? item.part,
    isSlanted: item.transform,
  }));
  for (const [i, { box, name, isSlanted }] of labels.entries()) {
    const isInside =
      box.left >= 0 && box.top >= 0 && box.right <= scene.width && box.bottom <= scene.height;
    expect(isInside, `${name} is cut off`).toBe(true);
    const hit = labels
      .slice(0, i)
      .find((other) => overlaps(other.box, box) && !(isSlanted && other.isSlanted));
    expect(hit?.name, `${name} overlaps`).toBeUndefined();
  }
}
