// The button and the scrubber under an animation.
import type { ViewParts } from "../view/parts.ts";
import { newElement, setStyle } from "../view/styles.ts";
import { iconButton, PLAY_ICONS, rangeInput, setIcon, TEXT } from "./widgets.ts";

export interface PlayerActions {
  toggle(): void;
  seek(frame: number): void;
}

export class PlayerBar {
  private readonly bar: HTMLElement;
  private readonly button: HTMLElement;
  private readonly scrubber: HTMLInputElement;
  private readonly counter: HTMLElement;

  constructor(
    parts: ViewParts,
    private readonly length: number,
    actions: PlayerActions,
  ) {
    const { surface, signal } = parts;
    const row = {
      display: "flex",
      "align-items": "center",
      gap: "8px",
      padding: "4px 10px 4px 4px",
      "box-sizing": "border-box",
    };
    this.bar = newElement(
      surface.element,
      "div",
      { ...TEXT, ...row },
      { role: "group", "aria-label": "Animation" },
    );
    this.button = iconButton(this.bar, actions.toggle, signal);
    this.scrubber = rangeInput(this.bar, "Frame", { min: 0, max: length - 1, step: 1 });
    const digits = {
      "white-space": "nowrap",
      "text-align": "right",
      flex: `0 0 ${2 * String(length).length + 2}ch`,
    };
    this.counter = newElement(this.bar, "span", { ...TEXT, ...digits }, { "aria-hidden": "true" });
    this.scrubber.addEventListener("input", () => actions.seek(this.scrubber.valueAsNumber), {
      signal,
    });
    const toggleOnSpace = (event: KeyboardEvent): void => {
      if (event.key !== " ") return;
      event.preventDefault();
      actions.toggle();
    };
    this.scrubber.addEventListener("keydown", toggleOnSpace, { signal });
    surface.svg.addEventListener("keydown", toggleOnSpace, { signal });
    this.bar.append(this.button, this.scrubber, this.counter);
    surface.stage.after(this.bar);
    const fit = (): void => setStyle(this.bar, { "max-width": surface.widthForControls });
    const sizes = new ResizeObserver(fit);
    sizes.observe(surface.svg);
    signal.addEventListener("abort", () => sizes.disconnect());
    fit();
  }

  show(frame: number, isPlaying: boolean): void {
    const name = isPlaying ? "Pause" : "Play";
    setIcon(this.button, name, PLAY_ICONS[name]);
    this.scrubber.value = String(frame);
    this.scrubber.ariaValueText = `${frame + 1} of ${this.length}`;
    this.counter.textContent = `${frame + 1} / ${this.length}`;
  }
}
