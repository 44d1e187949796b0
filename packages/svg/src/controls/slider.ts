// A slider, with its value and perhaps a play button.
import { readable } from "@claryplot/core";
import type { SliderRange } from "@claryplot/figure";
import { newElement, setStyle } from "../view/styles.ts";
import type { ControlField, FieldSetting } from "./fields.ts";
import { iconButton, PLAY_ICONS, rangeInput, setIcon, TEXT } from "./widgets.ts";

/** With no step, an arrow key moves a slider by this share of its range. */
const KEY_SHARE = 0.01;
const KEY_DIRECTIONS: Readonly<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
};
/** In milliseconds: how long a sweep takes, and the most that one step may. */
const [SWEEP, LONGEST_STEP] = [6000, 600];

/** Sweeps the range again and again. Returns what stops it. */
function playButton(
  { min, max, step = 0 }: SliderRange,
  input: HTMLInputElement,
  { name, signal, choose }: FieldSetting,
): () => void {
  // The last step stays as long as the others.
  const length = max - min + step;
  const duration = step ? Math.min(SWEEP, (LONGEST_STEP * length) / step) : SWEEP;
  let frame: number | undefined;

  function stop(): void {
    if (frame !== undefined) cancelAnimationFrame(frame);
    frame = undefined;
    setIcon(button, `Play ${name}`, PLAY_ICONS.Play);
  }

  function play(): void {
    let [offset, last] = [
      input.valueAsNumber < max ? input.valueAsNumber - min : 0,
      performance.now(),
    ];
    function advance(): void {
      const now = performance.now();
      offset = (offset + (length * Math.min(now - last, 100)) / duration) % length;
      last = now;
      frame = requestAnimationFrame(advance);
      choose(min + (step ? step * Math.floor(offset / step + 1e-9) : offset));
    }
    setIcon(button, `Pause ${name}`, PLAY_ICONS.Pause);
    frame = requestAnimationFrame(advance);
  }

  const button = iconButton(input, () => (frame === undefined ? play() : stop()), signal);
  setStyle(button, { flex: "none" });
  input.before(button);
  signal.addEventListener("abort", stop);
  stop();
  return stop;
}

export function sliderField(
  slider: SliderRange & { readonly play: boolean },
  setting: FieldSetting,
): ControlField {
  const { row, name, signal, choose } = setting;
  const { min, max, step, play } = slider;
  const track = newElement(row, "div", {
    ...TEXT,
    display: "flex",
    "align-items": "center",
    gap: "4px",
  });
  const input = rangeInput(row, name, slider);
  const output = newElement(
    row,
    "span",
    { ...TEXT, "font-variant-numeric": "tabular-nums", "white-space": "nowrap" },
    { "aria-hidden": "true" },
  );
  track.append(input);
  row.append(track, output);
  const stop = play ? playButton(slider, input, setting) : undefined;

  function move(): void {
    stop?.();
    choose(input.valueAsNumber);
  }

  // Browsers differ in how far a key moves a slider that has no step.
  function press(event: KeyboardEvent): void {
    if (step || !(event.key in KEY_DIRECTIONS)) return;
    event.preventDefault();
    input.valueAsNumber += KEY_DIRECTIONS[event.key] * KEY_SHARE * (max - min);
    move();
  }

  input.addEventListener("input", move, { signal });
  input.addEventListener("keydown", press, { signal });
  return {
    show(value, isBusy) {
      // A reader must be able to move on past a value that could not be drawn.
      if (!(isBusy && input.matches(":focus"))) input.value = String(value);
      const text = typeof value === "number" ? readable(value) : value;
      if (output.textContent !== text) output.textContent = text;
    },
  };
}
