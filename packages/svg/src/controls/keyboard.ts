import { readable, spokenText } from "@claryplot/core";
import type { ViewControl } from "../view/parts.ts";
import { showFocus } from "../view/styles.ts";
import type { PointerParts } from "./parts.ts";
import { KeyboardTrace } from "./trace.ts";

/** Across and down. */
const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const ZOOM = 1.5;
const ZOOMS: Readonly<Record<string, number>> = {
  "+": ZOOM,
  "=": ZOOM,
  "-": 1 / ZOOM,
  _: 1 / ZOOM,
};
/** Stops along a traced plot. */
const LEAPS: Readonly<Record<string, number>> = {
  PageUp: -10,
  PageDown: 10,
  Home: -Infinity,
  End: Infinity,
};
/** The share of the window that an arrow key pans by. */
const PAN = 0.1;

export class Keyboard implements ViewControl {
  private trace: KeyboardTrace | undefined;

  constructor(private readonly parts: PointerParts) {
    const { signal, surface } = parts;
    showFocus(surface.svg, signal);
    surface.stage.addEventListener("keydown", (event) => this.press(event), { signal });
    for (const type of ["focusout", "pointerdown"])
      surface.stage.addEventListener(type, () => this.endTrace(), { signal });
  }

  refresh(): void {
    this.trace?.refresh();
  }

  private press(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const isTraced = this.trace !== undefined && this.pressInTrace(this.trace, event);
    if (isTraced || this.moveWindow(event.key) || this.command(event.key.toLowerCase()))
      event.preventDefault();
  }

  private pressInTrace(trace: KeyboardTrace, { key, shiftKey }: KeyboardEvent): boolean {
    const arrow = ARROWS[key];
    if (arrow) {
      const [across, down] = arrow;
      if (shiftKey && trace.nudge(across, down)) return true;
      if (down === 0) trace.step(across);
      else trace.stepAcross(down > 0 ? 1 : -1);
    } else if (key in LEAPS) {
      trace.step(LEAPS[key]);
    } else if (key === "Enter") {
      trace.emit("click");
    } else if (key === "Escape" || key.toLowerCase() === "t") {
      this.endTrace();
      this.parts.surface.announce("Tracing is off.");
    } else {
      return false;
    }
    return true;
  }

  private moveWindow(key: string): boolean {
    const { windows } = this.parts;
    if (key in ARROWS) this.parts.mover.step(1, ARROWS[key][0] * PAN, ARROWS[key][1] * PAN);
    else if (key in ZOOMS) this.parts.mover.step(ZOOMS[key]);
    else if (key === "0" || key === "Home") windows.reset(windows.active);
    else return false;
    this.announceWindow();
    return true;
  }

  private command(key: string): boolean {
    const { windows, surface } = this.parts;
    const { layouts, active } = windows;
    const entry = /^[1-9]$/.test(key) ? layouts.at(active)?.switches[Number(key) - 1] : undefined;
    if (entry) {
      const isShown = windows.toggle(active, entry.plot, entry.series);
      surface.announce(`${spokenText(entry.label)} is ${isShown ? "shown" : "hidden"}.`);
    } else if (key === "t") {
      this.trace = new KeyboardTrace(this.parts);
    } else if (key === "p" && layouts.length > 1) {
      this.endTrace();
      windows.active = (active + 1) % layouts.length;
      const name = `Panel ${windows.active + 1} of ${layouts.length}`;
      surface.hint(name);
      surface.announce(name);
    } else {
      return false;
    }
    return true;
  }

  private announceWindow(): void {
    const { windows, surface } = this.parts;
    const camera = windows.cameraOf(windows.active);
    if (camera)
      return surface.announce(
        `Azimuth ${readable(camera.azimuth, 1)}, elevation ${readable(camera.elevation, 1)}, zoom ${readable(camera.zoom, 0.1)}`,
      );
    const window = windows.current.at(windows.active);
    if (!window) return;
    const spans = (["x", "y"] as const).map((axis) => {
      const [min, max] = [window[`${axis}min`], window[`${axis}max`]];
      return `${axis} from ${readable(min, (max - min) / 100)} to ${readable(max, (max - min) / 100)}`;
    });
    surface.announce(spans.join(", "));
  }

  private endTrace(): void {
    if (this.trace) this.parts.pointing.mark(undefined);
    this.trace = undefined;
  }
}
