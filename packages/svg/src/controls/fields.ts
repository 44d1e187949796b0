// The menus, buttons, checkboxes and formula boxes that set parameters.
import { spokenText } from "@claryplot/core";
import { type Control, type ParamValue, readPlain } from "@claryplot/figure";
import { newElement, setStyle, showFocus, type Style } from "../view/styles.ts";
import { setCaption } from "./caption.ts";
import { TEXT } from "./widgets.ts";

/** What a control needs from its row. */
export interface FieldSetting {
  readonly row: HTMLElement;
  /** For a screen reader. */
  readonly name: string;
  /** Aborted when the row goes. */
  readonly signal: AbortSignal;
  choose(value: ParamValue): void;
}

export interface ControlField {
  /** `isBusy` says that the reader's last change is still to be drawn, or could not be. */
  show(value: ParamValue, isBusy: boolean): void;
  /** Absent if it has no place to say why its value cannot be drawn. */
  complain?(message: string): void;
}

/** How long typing must pause, in milliseconds. */
const TYPING_PAUSE = 400;
const ALARM = "#e5484d";

const BOX: Style = {
  ...TEXT,
  padding: "3px 8px",
  border: "1px solid rgba(128, 128, 128, 0.55)",
  "border-radius": "6px",
  background: "rgba(128, 128, 128, 0.08)",
  "box-sizing": "border-box",
  "min-height": "28px",
  "min-width": "0",
  "max-width": "100%",
};
const WIDE: Style = { "grid-column": "2 / 4" };

type Choices = Extract<Control, { choices: unknown }>["choices"];

/** A program may have set a formula's number in its place. */
function indexIn(choices: Choices, value: ParamValue): number {
  const exact = choices.findIndex(([, one]) => one === value);
  return exact >= 0 ? exact : choices.findIndex(([, one]) => readPlain(one, "A choice") === value);
}

export function menuField(
  choices: Choices,
  { row, name, signal, choose }: FieldSetting,
): ControlField {
  const menu = newElement(
    row,
    "select",
    { ...BOX, ...WIDE, appearance: "auto", "justify-self": "start", cursor: "pointer" },
    { "aria-label": name },
  );
  for (const [label] of choices) {
    const option = row.ownerDocument.createElement("option");
    option.textContent = spokenText(label);
    setStyle(option, { color: "CanvasText", background: "Canvas" });
    menu.append(option);
  }
  menu.addEventListener("change", () => choose(choices[menu.selectedIndex][1]), { signal });
  showFocus(menu, signal);
  row.append(menu);
  return { show: (value) => (menu.selectedIndex = indexIn(choices, value)) };
}

let groupsMade = 0;

export function buttonsField(
  choices: Choices,
  { row, name, signal, choose }: FieldSetting,
): ControlField {
  const group = newElement(
    row,
    "div",
    { ...TEXT, ...WIDE, display: "flex", "flex-wrap": "wrap", gap: "4px" },
    { role: "radiogroup", "aria-label": name },
  );
  const shared = `claryplot-choice${++groupsMade}`;
  const radios = choices.map(([label, value]) => {
    const button = newElement(row, "label", {
      ...BOX,
      position: "relative",
      display: "flex",
      "align-items": "center",
      cursor: "pointer",
    });
    const cover = {
      position: "absolute",
      inset: "0",
      width: "100%",
      height: "100%",
      "border-radius": "5px",
      cursor: "pointer",
    };
    // With no form of its own, the choice would be sent with one that stands round the figure.
    const radio = newElement(row, "input", cover, {
      type: "radio",
      name: shared,
      form: "",
      "aria-label": spokenText(label),
    });
    const caption = newElement(row, "span", TEXT, { "aria-hidden": "true" });
    setCaption(caption, label);
    radio.addEventListener("change", () => choose(value), { signal });
    showFocus(radio, signal);
    button.append(caption, radio);
    group.append(button);
    return { button, radio };
  });
  row.append(group);
  return {
    show(value) {
      const chosen = indexIn(choices, value);
      radios.forEach(({ button, radio }, i) => {
        radio.checked = i === chosen;
        setStyle(
          button,
          i === chosen
            ? { background: "rgba(47, 124, 246, 0.25)", border: "1px solid #2f7cf6" }
            : { background: BOX.background, border: BOX.border },
        );
      });
    },
  };
}

export function checkboxField({ row, name, signal, choose }: FieldSetting): ControlField {
  const look = {
    all: "revert",
    ...WIDE,
    width: "18px",
    height: "18px",
    margin: "5px 0",
    cursor: "pointer",
  };
  const box = newElement(row, "input", look, { type: "checkbox", "aria-label": name });
  box.addEventListener("change", () => choose(Number(box.checked)), { signal });
  row.firstElementChild?.addEventListener("click", () => box.click(), { signal });
  row.append(box);
  return { show: (value) => (box.checked = value !== 0) };
}

export function formulaField({ row, name, signal, choose }: FieldSetting): ControlField {
  // In smaller type, a phone would zoom the page to it.
  const look = {
    ...BOX,
    ...WIDE,
    width: "100%",
    font: "16px/1.3 ui-monospace, monospace",
    cursor: "text",
  };
  const input = newElement(row, "input", look, {
    type: "text",
    "aria-label": name,
    spellcheck: "false",
    autocomplete: "off",
    autocapitalize: "off",
  });
  const fault = newElement(
    row,
    "div",
    { ...TEXT, ...WIDE, color: ALARM, "white-space": "pre-wrap", "font-size": "12px" },
    { role: "alert" },
  );
  let timer: ReturnType<typeof setTimeout> | undefined;
  let shown: ParamValue | undefined;

  function complain(message: string): void {
    // The formula is there to see, so the message need not repeat it.
    fault.textContent = message.replace(/^params\..*? is ".*?"\. | At character [^]*/g, "");
    input.ariaInvalid = message ? "true" : null;
    setStyle(input, { "border-color": message ? ALARM : "rgba(128, 128, 128, 0.55)" });
    if (message) input.after(fault);
    else fault.remove();
  }

  function commit(): void {
    clearTimeout(timer);
    timer = undefined;
    complain("");
    choose(input.value);
  }

  input.addEventListener(
    "input",
    () => {
      clearTimeout(timer);
      timer = setTimeout(commit, TYPING_PAUSE);
    },
    { signal },
  );
  input.addEventListener("change", commit, { signal });
  input.addEventListener(
    "keydown",
    (event) => {
      if (event.key !== "Enter") return;
      event.preventDefault();
      commit();
    },
    { signal },
  );
  signal.addEventListener("abort", () => clearTimeout(timer));
  showFocus(input, signal);
  row.append(input);
  return {
    complain,
    show(value, isBusy) {
      if (value !== shown && !isBusy && timer === undefined) {
        input.value = String(value);
        complain("");
      }
      shown = value;
    },
  };
}

export function colorField({ row, name, signal, choose }: FieldSetting): ControlField {
  const look = { ...BOX, ...WIDE, width: "56px", padding: "2px", cursor: "pointer" };
  const well = newElement(row, "input", look, { type: "color", "aria-label": name });
  well.addEventListener("input", () => choose(well.value), { signal });
  row.append(well);
  return { show: (value, isBusy) => void (isBusy || (well.value = String(value))) };
}
