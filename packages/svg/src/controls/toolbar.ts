// Four buttons, which show while the figure has the pointer or the focus.
import { faded, type Rgba, toHex } from "@claryplot/core";
import { groundOf } from "@claryplot/figure";
import type { ViewControl } from "../view/parts.ts";
import { fade, newElement, setStyle } from "../view/styles.ts";
import { isLive } from "../view/windows.ts";
import type { PointerParts } from "./parts.ts";
import { toolbarBox } from "./toolbar-place.ts";
import { BUTTON, iconButton, setIcon } from "./widgets.ts";

const ZOOM = 2;
const ICONS = {
  "Zoom in": "M7 3h2v4h4v2H9v4H7V9H3V7h4z",
  "Zoom out": "M3 7h10v2H3z",
  "Reset view": "M8 2l7 6.5h-2.5V14h-3v-4h-3v4h-3V8.5H1z",
  "Download SVG": "M7 2h2v5h3l-4 4.5L4 7h3zM3 12.5h10V14H3z",
};

function css(color: Rgba): string {
  return toHex(color) + Math.round(255 * color.a).toString(16);
}

export class Toolbar implements ViewControl {
  private readonly bar: HTMLElement;
  private isPointed = false;
  /** The panel that it stands on. */
  private panel = 0;

  constructor(
    private readonly parts: PointerParts,
    download: () => void,
  ) {
    const { surface, windows, signal } = parts;
    const { stage } = surface;
    const look = { position: "absolute", display: "flex", "border-radius": "5px", opacity: "0" };
    this.bar = newElement(stage, "div", look, { role: "group", "aria-label": "Plot tools" });
    this.addButton("Zoom in", () => this.parts.mover.step(ZOOM));
    this.addButton("Zoom out", () => this.parts.mover.step(1 / ZOOM));
    this.addButton("Reset view", () => windows.reset(windows.active));
    this.addButton("Download SVG", download);
    for (const type of ["pointerenter", "pointerleave", "focusin", "focusout"])
      stage.addEventListener(type, (event) => this.follow(event), { signal });
    for (const type of ["pointermove", "pointerdown", "keyup"])
      stage.addEventListener(type, () => this.panel !== windows.active && this.place(), { signal });
  }

  refresh(): void {
    const { surface, windows } = this.parts;
    const { layouts } = windows;
    if (!layouts.some(isLive) || layouts.some(({ settings }) => settings.toolbar === false))
      return this.bar.remove();
    // It keeps still under a reader who may be reaching for it.
    if (!this.isPointed) this.place();
    const { theme } = layouts[0];
    setStyle(this.bar, {
      background: css(faded(groundOf(theme), 0.9)),
      color: css(faded(theme.foreground, 0.7)),
      "box-shadow": `0 0 0 1px ${css(faded(theme.foreground, 0.15))}`,
    });
    if (!this.bar.parentNode) surface.svg.after(this.bar);
  }

  private place(): void {
    const { surface, windows } = this.parts;
    const size = { width: this.bar.childElementCount * BUTTON, height: BUTTON };
    const page = surface.svg.viewBox.baseVal;
    const { left, top } = toolbarBox(windows.layouts, windows.active, page, size);
    // In shares, since the drawing may be enlarged.
    setStyle(this.bar, {
      left: `${(100 * left) / page.width}%`,
      top: `${(100 * top) / page.height}%`,
    });
    this.panel = windows.active;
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
    const button = iconButton(this.bar, action, this.parts.signal);
    setIcon(button, name, ICONS[name]);
    this.bar.append(button);
  }
}
