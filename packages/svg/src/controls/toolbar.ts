// Buttons to zoom, reset and save, which show while the figure has the pointer or the focus.
import { faded, type Rgba, toHex } from "@claryplot/core";
import { groundOf } from "@claryplot/figure";
import type { ViewControl } from "../view/parts.ts";
import { fade, FONT, newElement, setStyle } from "../view/styles.ts";
import { isLive } from "../view/windows.ts";
import type { PointerParts } from "./parts.ts";
import { toolbarBox } from "./toolbar-place.ts";
import { BUTTON, iconButton, setIcon } from "./widgets.ts";

const ZOOM = 2;
const FORMATS = ["SVG", "PNG", "PDF"];
/** How long it stays after a touch, in milliseconds. */
const LINGER = 3000;
const ICONS = {
  "Zoom in": "M7 3h2v4h4v2H9v4H7V9H3V7h4z",
  "Zoom out": "M3 7h10v2H3z",
  "Reset view": "M8 2l7 6.5h-2.5V14h-3v-4h-3v4h-3V8.5H1z",
  Download: "M7 2h2v5h3l-4 4.5L4 7h3zM3 12.5h10V14H3z",
};

function css(color: Rgba): string {
  return toHex(color) + Math.round(255 * color.a).toString(16);
}

export class Toolbar implements ViewControl {
  private readonly bar: HTMLElement;
  private readonly opener: HTMLElement;
  private readonly formats: HTMLElement;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isPointed = false;
  /** The panel that it stands on. */
  private panel = 0;

  constructor(
    private readonly parts: PointerParts,
    download: (format: string) => void,
  ) {
    const { surface, windows, signal } = parts;
    const { stage } = surface;
    const look = { position: "absolute", display: "flex", "border-radius": "5px", opacity: "0" };
    this.bar = newElement(stage, "div", look, { role: "group", "aria-label": "Plot tools" });
    this.addButton("Zoom in", () => this.parts.mover.step(ZOOM));
    this.addButton("Zoom out", () => this.parts.mover.step(1 / ZOOM));
    this.addButton("Reset view", () => windows.reset());
    this.opener = this.addButton("Download", () => this.offerFormats(!this.formats.parentNode));
    this.formats = newElement(stage, "div", {
      position: "absolute",
      right: "0",
      display: "flex",
      background: "inherit",
      color: "inherit",
      "border-radius": "5px",
      "box-shadow": "inherit",
    });
    for (const format of FORMATS) this.addFormat(format, download);
    this.offerFormats(false);
    this.show(false);
    const page = stage.ownerDocument.defaultView;
    page?.addEventListener("beforeprint", () => setStyle(this.bar, { display: "none" }), {
      signal,
    });
    page?.addEventListener("afterprint", () => setStyle(this.bar, { display: "flex" }), { signal });
    // A handle may be dropped beneath it.
    surface.svg.addEventListener(
      "pointerup",
      () => requestAnimationFrame(() => this.bar.parentNode && this.place()),
      { signal },
    );
    signal.addEventListener("abort", () => clearTimeout(this.timer));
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
    const size = { width: Object.keys(ICONS).length * BUTTON, height: BUTTON };
    const page = surface.svg.viewBox.baseVal;
    const { left, top } = toolbarBox(windows.layouts, windows.active, page, size);
    // In shares, since the drawing may be enlarged.
    setStyle(this.bar, {
      left: `${(100 * left) / page.width}%`,
      top: `${(100 * top) / page.height}%`,
    });
    setStyle(
      this.formats,
      top < page.height / 2 ? { top: "100%", bottom: "auto" } : { top: "auto", bottom: "100%" },
    );
    this.panel = windows.active;
  }

  /** A finger leaves as it is lifted, so after a touch the buttons stay in sight for a while. */
  private follow(event: Event): void {
    const hasFocus =
      event.type !== "focusout" &&
      this.parts.surface.stage.querySelector(":focus-visible") !== null;
    if (event instanceof PointerEvent) {
      clearTimeout(this.timer);
      const lingers = event.type === "pointerleave" && event.pointerType !== "mouse";
      if (lingers) this.timer = setTimeout(() => this.show((this.isPointed = false)), LINGER);
      this.isPointed = event.type === "pointerenter" || lingers;
    }
    const staysWithin =
      event instanceof FocusEvent && this.bar.contains(event.relatedTarget as Node | null);
    this.show(this.isPointed || hasFocus || staysWithin);
  }

  /** What cannot be seen takes no taps. */
  private show(isShown: boolean): void {
    fade(this.bar, isShown);
    setStyle(this.bar, { "pointer-events": isShown ? "inherit" : "none" });
    if (!isShown) this.offerFormats(false);
  }

  private offerFormats(isOpen: boolean): void {
    this.opener.ariaExpanded = String(isOpen);
    if (isOpen) this.bar.append(this.formats);
    else this.formats.remove();
  }

  private addFormat(format: string, download: (format: string) => void): void {
    const choose = (): void => {
      this.opener.focus();
      this.offerFormats(false);
      download(format.toLowerCase());
    };
    const button = iconButton(this.bar, choose, this.parts.signal);
    button.textContent = format;
    button.ariaLabel = `Download ${format}`;
    setStyle(button, { font: FONT, "font-weight": "600" });
    this.formats.append(button);
  }

  private addButton(name: keyof typeof ICONS, action: () => void): HTMLElement {
    const button = iconButton(this.bar, action, this.parts.signal);
    setIcon(button, name, ICONS[name]);
    this.bar.append(button);
    return button;
  }
}
