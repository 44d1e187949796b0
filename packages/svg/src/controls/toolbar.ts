// Four buttons, which show while the figure has the pointer or the focus.
import { faded, groundOf, overlaps, rect, type Rgba, toHex } from "@claryplot/core";
import type { ViewControl, ViewParts } from "../view/parts.ts";
import { fade, newElement, setStyle, showFocus } from "../view/styles.ts";
import { isLive } from "../view/windows.ts";

const BUTTON = 26;
const INSET = 2;
const ZOOM = 2;
/** Outlines in a square of 16. They are clip paths, so that a view holds only one <svg>. */
const ICONS = {
  "Zoom in": "M7 3h2v4h4v2H9v4H7V9H3V7h4z",
  "Zoom out": "M3 7h10v2H3z",
  "Reset view": "M8 2l7 6.5h-2.5V14h-3v-4h-3v4h-3V8.5H1z",
  "Download SVG": "M7 2h2v5h3l-4 4.5L4 7h3zM3 12.5h10V14H3z",
};
/** Whether it is at the right and at the top, best first. */
const CORNERS = [
  [true, true],
  [false, true],
  [true, false],
] as const;

function css(color: Rgba): string {
  return toHex(color) + Math.round(255 * color.a).toString(16);
}

export class Toolbar implements ViewControl {
  private readonly parts: ViewParts;
  private readonly bar: HTMLElement;
  private isPointed = false;

  constructor(parts: ViewParts, download: () => void) {
    this.parts = parts;
    const { surface, windows, signal } = parts;
    const { stage } = surface;
    const look = { position: "absolute", display: "flex", "border-radius": "5px", opacity: "0" };
    this.bar = newElement(stage, "div", look, { role: "group", "aria-label": "Plot tools" });
    this.addButton("Zoom in", () => windows.step(ZOOM));
    this.addButton("Zoom out", () => windows.step(1 / ZOOM));
    this.addButton("Reset view", () => windows.reset());
    this.addButton("Download SVG", download);
    for (const type of ["pointerenter", "pointerleave", "focusin", "focusout"])
      stage.addEventListener(type, (event) => this.follow(event), { signal });
  }

  refresh(): void {
    const { surface, windows } = this.parts;
    const { layouts } = windows;
    if (!layouts.some(isLive) || layouts.some(({ settings }) => settings.toolbar === false))
      return this.bar.remove();
    const { width, height } = surface.svg.viewBox.baseVal;
    const entries = layouts.flatMap(({ switches }) => switches.map(({ box }) => box));
    const [across, down] = [this.bar.childElementCount * BUTTON + INSET, BUTTON + INSET];
    const isClear = ([isRight, isTop]: readonly [boolean, boolean]): boolean => {
      const [left, top] = [isRight ? width - across : 0, isTop ? 0 : height - down];
      return !entries.some((box) => overlaps(box, rect(left, top, left + across, top + down)));
    };
    const [isRight, isTop] = CORNERS.find(isClear) ?? CORNERS[0];
    const inset = [isTop, isRight, !isTop, !isRight].map((isNear) =>
      isNear ? `${INSET}px` : "auto",
    );
    const { theme } = layouts[0];
    setStyle(this.bar, {
      inset: inset.join(" "),
      background: css(faded(groundOf(theme), 0.9)),
      color: css(faded(theme.foreground, 0.7)),
      "box-shadow": `0 0 0 1px ${css(faded(theme.foreground, 0.15))}`,
    });
    if (!this.bar.parentNode) surface.svg.after(this.bar);
  }

  /** A finger leaves as it is lifted, so after a touch the buttons stay in sight. */
  private follow(event: Event): void {
    if (event instanceof PointerEvent)
      this.isPointed = event.type === "pointerenter" || event.pointerType === "touch";
    const { stage } = this.parts.surface;
    fade(
      this.bar,
      this.isPointed ||
        (event.type !== "focusout" && stage.querySelector(":focus-visible") !== null),
    );
  }

  private addButton(name: keyof typeof ICONS, action: () => void): void {
    const { signal } = this.parts;
    const look = {
      padding: `${(BUTTON - 16) / 2}px`,
      cursor: "pointer",
      color: "inherit",
      "border-radius": "5px",
      "touch-action": "manipulation",
    };
    const button = newElement(this.bar, "button", look, {
      type: "button",
      title: name,
      "aria-label": name,
    });
    button.append(
      newElement(button, "span", {
        width: "16px",
        height: "16px",
        color: "inherit",
        background: "currentColor",
        "forced-color-adjust": "none",
        "pointer-events": "none",
        "clip-path": `path("${ICONS[name]}")`,
      }),
    );
    button.addEventListener("click", action, { signal });
    for (const type of ["pointerenter", "pointerleave"]) {
      const background = type === "pointerenter" ? "rgba(128, 128, 128, 0.2)" : "none";
      button.addEventListener(type, () => setStyle(button, { background }), { signal });
    }
    showFocus(button, signal);
    this.bar.append(button);
  }
}
