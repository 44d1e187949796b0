// The buttons and sliders that the controls are made of.
import type { SliderRange } from "@claryplot/figure";
import { newElement, setStyle, showFocus, type Style } from "../view/styles.ts";
import { FONT_STACKS } from "../write/nodes.ts";

/** In pixels. */
export const BUTTON = 26;
export const FONT_SIZE = 14;
const ICON = 16;

export const PLAY_ICONS = { Play: "M4 2l10 6-10 6z", Pause: "M3 2h4v12H3zM9 2h4v12H9z" };

export const TEXT: Style = {
  font: `${FONT_SIZE}px/1.4 ${FONT_STACKS["sans-serif"]}`,
  color: "inherit",
};

/** `setIcon` gives it its face. */
export function iconButton(near: Element, action: () => void, signal: AbortSignal): HTMLElement {
  const look = {
    padding: `${(BUTTON - ICON) / 2}px`,
    cursor: "pointer",
    color: "inherit",
    "border-radius": "5px",
    "touch-action": "manipulation",
  };
  const button = newElement(near, "button", look, { type: "button" });
  button.append(
    newElement(button, "span", {
      width: `${ICON}px`,
      height: `${ICON}px`,
      color: "inherit",
      background: "currentColor",
      "forced-color-adjust": "none",
      "pointer-events": "none",
    }),
  );
  button.addEventListener("click", action, { signal });
  for (const type of ["pointerenter", "pointerleave"]) {
    const background = type === "pointerenter" ? "rgba(128, 128, 128, 0.2)" : "none";
    button.addEventListener(type, () => setStyle(button, { background }), { signal });
  }
  showFocus(button, signal);
  return button;
}

/** The outline lies in a square of 16. It is a clip path, so that the drawing stays a view's only <svg>. */
export function setIcon(button: HTMLElement, name: string, outline: string): void {
  button.title = name;
  button.setAttribute("aria-label", name);
  setStyle(button.firstElementChild as HTMLElement, { "clip-path": `path("${outline}")` });
}

export function rangeInput(
  near: Element,
  name: string,
  { min, max, step }: SliderRange,
): HTMLInputElement {
  return newElement(
    near,
    "input",
    {
      all: "revert",
      width: "100%",
      "min-width": "0",
      height: "24px",
      margin: "0",
      cursor: "pointer",
    },
    { type: "range", min: `${min}`, max: `${max}`, step: `${step ?? "any"}`, "aria-label": name },
  );
}
