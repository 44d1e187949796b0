// Styles are set as properties, which strict policies allow, and outrank every rule of the page.

/** By CSS property names. */
export type Style = Readonly<Record<string, string>>;

export const FONT = "12px/1.4 system-ui, sans-serif";

/** A small notice that lies over the figure. */
export const NOTICE: Style = {
  position: "absolute",
  padding: "3px 10px",
  "border-radius": "12px",
  font: FONT,
  color: "white",
  background: "rgba(0, 0, 0, 0.75)",
  "pointer-events": "none",
};

/** For screen readers alone. */
export const UNSEEN: Style = {
  position: "absolute",
  width: "1px",
  height: "1px",
  overflow: "hidden",
  "clip-path": "inset(50%)",
  "white-space": "nowrap",
};

export function setStyle({ style }: ElementCSSInlineStyle, properties: Style): void {
  for (const [name, value] of Object.entries(properties))
    style.setProperty(name, value, "important");
}

/** Takes from the page only what a hidden or inert container needs to pass on, and the colour of its sliders. */
export function resetStyle(element: ElementCSSInlineStyle, properties: Style): void {
  const passed = {
    visibility: "inherit",
    "pointer-events": "inherit",
    "accent-color": "inherit",
    "color-scheme": "inherit",
    direction: "ltr",
  };
  setStyle(element, { all: "initial", display: "block", ...passed, ...properties });
}

export function newElement<Tag extends keyof HTMLElementTagNameMap>(
  near: Element,
  tag: Tag,
  style: Style,
  attributes: Readonly<Record<string, string>> = {},
): HTMLElementTagNameMap[Tag] {
  const element = near.ownerDocument.createElement(tag);
  resetStyle(element, style);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

export function fade(element: HTMLElement, isShown: boolean): void {
  const isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;
  setStyle(element, { transition: isCalm ? "none" : "opacity 0.2s", opacity: isShown ? "1" : "0" });
}

/** Gives it a ring while it has the keyboard's focus. */
export function showFocus(element: HTMLElement | SVGElement, signal: AbortSignal): void {
  function update(): void {
    const outline = element.matches(":focus-visible") ? "2px solid #2f7cf6" : "none";
    setStyle(element, { outline, "outline-offset": "-2px" });
  }
  for (const type of ["focus", "blur", "keyup"]) element.addEventListener(type, update, { signal });
}
